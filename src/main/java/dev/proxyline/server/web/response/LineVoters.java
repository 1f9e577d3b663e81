package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Assignment;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.server.web.request.VoterDetailFields;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How real voters fare on the line. Every field is left out where there are none. */
public record LineVoters(
        @JsonUnwrapped VoterTotals totals,

        @Schema(
                description =
                        "Only with `voters`: the weighted mean distance from a voter to their proxy, in the candidates' units.")
        @Nullable
        Quantity meanDistance,

        @Schema(description = "Only with `listVoters`: one for each of `voters`, in the order given.") @Nullable
        List<Follower> assignments) {

    /** An {@link Assignment}. */
    @Schema(name = "Assignment", description = "Whom one voter follows.")
    public record Follower(
            @Schema(description = "Only with `voterNames`: who the voter is.") @Nullable
            String name,

            @Schema(
                    description =
                            "The position of the proxy whom they follow. On the line the list always has one element.")
            List<Quantity> proxies,

            @Schema(description = "Whether the voter is let down.")
            boolean letDown) {

        static Follower of(Assignment<Rational> voter) {
            return new Follower(voter.name(), ListView.map(voter.proxies(), Quantity::of), voter.letDown());
        }
    }

    static LineVoters of(Optional<VoterReview<Rational>> review, VoterDetailFields given) {
        return new LineVoters(
                VoterTotals.of(review),
                review.map(voters -> Quantity.of(voters.meanDistance())).orElse(null),
                review.filter(voters -> given.list().isAsked())
                        .map(voters -> ListView.map(voters.assignments(), Follower::of))
                        .orElse(null));
    }
}
