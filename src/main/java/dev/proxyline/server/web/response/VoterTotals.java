package dev.proxyline.server.web.response;

import dev.proxyline.model.VoterReview;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What every answer says of real voters as a whole. Both fields are left out where there are none. */
public record VoterTotals(
        @Schema(description = "Only with `voters`: the weight of those who are let down.") @Nullable
        Quantity letDownWeight,

        @Schema(description = "Only with `voters`: the weight of them all.") @Nullable
        Quantity totalWeight) {

    static VoterTotals of(Optional<? extends VoterReview<?>> review) {
        return review.map(voters ->
                        new VoterTotals(Quantity.of(voters.letDownWeight()), Quantity.of(voters.totalWeight())))
                .orElse(new VoterTotals(null, null));
    }
}
