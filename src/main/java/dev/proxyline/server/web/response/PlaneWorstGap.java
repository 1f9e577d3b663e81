package dev.proxyline.server.web.response;

import dev.proxyline.plane.PlaneArrangement;
import io.swagger.v3.oas.annotations.media.Schema;

/** The worst gap of proxies who are representative. */
public record PlaneWorstGap(
        @Schema(description = SQUARED) Quantity worstGapSquared,
        @Schema(description = PLAIN) double worstGap) {

    static final String SQUARED =
            "The square of the greatest distance, over all voters of the region, between their favourite and their proxy's.";
    static final String PLAIN = "The greatest distance between a voter's favourite and their proxy's, approximately.";

    static PlaneWorstGap of(PlaneArrangement arrangement) {
        return new PlaneWorstGap(
                Quantity.of(arrangement.worstGapSquared()), PlaneMeasures.root(arrangement.worstGapSquared()));
    }
}
