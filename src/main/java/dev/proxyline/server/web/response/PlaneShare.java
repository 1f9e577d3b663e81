package dev.proxyline.server.web.response;

import dev.proxyline.plane.PlaneVerdict;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How all possible voters of the region fare. Every field is left out where the region has no area. */
public record PlaneShare(
        @Schema(
                description =
                        "Whether no group of voters in the region that has an area is let down. It says nothing of given `voters` outside the region."
                                + NEEDS_AREA)
        @Nullable
        Boolean representative,

        @Schema(
                description =
                        "The share of the region's area whose voters are let down. The region is the convex hull of the candidates and `voterRegion`."
                                + NEEDS_AREA)
        @Nullable
        Quantity letDownShare,

        @Schema(
                description =
                        "Only where summing `letDownShare` takes more than 30,000 digits: true, and it is rounded up to 30 decimals.")
        @Nullable
        Boolean letDownShareRounded,

        @Schema(description = PlaneWorstGap.SQUARED + NEEDS_AREA) @Nullable
        Quantity worstGapSquared,

        @Schema(description = PlaneWorstGap.PLAIN + NEEDS_AREA) @Nullable
        Double worstGap) {

    static final String NEEDS_AREA = " It is only left out where `voters` were counted in a region that has no area.";

    static PlaneShare of(Optional<PlaneVerdict> region) {
        return region.map(verdict -> new PlaneShare(
                        verdict.representative(),
                        Quantity.of(verdict.letDownShare()),
                        verdict.shareIsExact() ? null : true,
                        Quantity.of(verdict.worstGapSquared()),
                        PlaneMeasures.root(verdict.worstGapSquared())))
                .orElse(new PlaneShare(null, null, null, null, null));
    }
}
