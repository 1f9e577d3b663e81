package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Assignment;
import dev.proxyline.model.VoterReview;
import dev.proxyline.plane.Point;
import dev.proxyline.server.web.request.VoterDetailFields;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How real voters fare in the plane. Every field is left out where there are none. */
public record PlaneVoters(
        @JsonUnwrapped VoterTotals totals,

        @Schema(
                description =
                        "Only with `voters`: the weighted mean of the squared distance from a voter to their proxy.")
        @Nullable
        Quantity meanSquaredDistance,

        @Schema(description = "Only with `listVoters`: one for each of `voters`, in the order given.") @Nullable
        List<Follower> assignments) {

    /** An {@link Assignment}. */
    @Schema(name = "PlaneAssignment", description = "Whom one voter follows.")
    public record Follower(
            @Schema(description = "Only with `voterNames`: who the voter is.") @Nullable
            String name,

            @Schema(
                    description =
                            "The position of the proxy whom they follow, or of all between whom they are torn, from left to right.")
            List<PlanePosition> proxies,

            @Schema(description = "Whether the voter is let down.")
            boolean letDown) {

        static Follower of(Assignment<Point> voter) {
            return new Follower(voter.name(), ListView.map(voter.proxies(), PlanePosition::of), voter.letDown());
        }
    }

    static PlaneVoters of(Optional<VoterReview<Point>> review, VoterDetailFields given) {
        return new PlaneVoters(
                VoterTotals.of(review),
                review.map(voters -> Quantity.of(voters.meanDistance())).orElse(null),
                review.filter(voters -> given.list().isAsked())
                        .map(voters -> ListView.map(voters.assignments(), Follower::of))
                        .orElse(null));
    }
}
