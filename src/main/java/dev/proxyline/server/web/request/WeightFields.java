package dev.proxyline.server.web.request;

import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The weights of real voters, on the line or in the plane. The request gives the list the same limit as its voters. */
public record WeightFields(
        @Schema(description = "One weight for each voter: none negative, not all zero. Default: 1 each.") @Nullable
        RationalList voterWeights) {

    /** Null if there are none. Generated clients send an empty list for one that was never set. */
    @Nullable
    RationalList toWeights() {
        return voterWeights == null || voterWeights.isEmpty() ? null : voterWeights;
    }
}
