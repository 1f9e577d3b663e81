package dev.proxyline.web.response;

import dev.proxyline.plane.PlaneVerdict;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How much of the voters' region is let down. */
public record PlaneShare(
        @Schema(
                description =
                        "Whether no group of voters in the region that has an area is let down. It says nothing of given `voters` outside the region.")
        boolean representative,

        @Schema(
                description =
                        "The share of the region's area whose voters are let down. The region is the convex hull of the candidates and `voterRegion`.")
        Quantity letDownShare,

        @Schema(
                description =
                        "Only where summing `letDownShare` takes more than 30,000 digits: true, and it is rounded up to 30 decimals.")
        @Nullable
        Boolean letDownShareRounded) {

    static PlaneShare of(PlaneVerdict verdict) {
        return new PlaneShare(
                verdict.representative(), Quantity.of(verdict.letDownShare()), verdict.shareIsExact() ? null : true);
    }
}
