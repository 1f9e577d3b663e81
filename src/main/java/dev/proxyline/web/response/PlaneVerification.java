package dev.proxyline.web.response;

import dev.proxyline.model.ListView;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.plane.PlaneViolation;
import dev.proxyline.service.PlaneService;
import dev.proxyline.web.request.GivenTolerance;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /plane/verify}. */
@Schema(description = "The verdict on an arrangement, for all voters in the candidates' convex hull.")
public record PlaneVerification(
        @Schema(description = "Whether no group of voters that has an area is let down.")
        boolean representative,

        Quantity worstGapSquared,
        double worstGap,
        Quantity toleranceSquared,
        double tolerance,
        Quantity diameterSquared,
        double diameter,

        @Schema(description = "The share of the hull's area whose voters are let down.")
        Quantity letDownShare,

        @Schema(
                description =
                        "Only where summing `letDownShare` takes more than 30,000 digits: true, and it is rounded up to 30 decimals.")
        @Nullable
        Boolean letDownShareRounded,

        @Schema(description = "How many regions of voters are let down.")
        int violationCount,

        @Schema(description = "Up to `maxViolations` of them, worst first.")
        List<Region> violations,

        @Nullable List<String> notices,
        @Nullable List<NoticeDetail> noticeDetails)
        implements PlaneMeasures {

    /** A {@link PlaneViolation}. */
    @Schema(name = "PlaneViolation", description = "Voters who share a favourite and a proxy, and are let down.")
    public record Region(
            @Schema(description = "One of them, strictly inside `polygon`, to check by hand.")
            PlanePosition voter,

            @Schema(description = "The corners of their region, which is convex, counter-clockwise.")
            List<PlanePosition> polygon,

            @Schema(description = "The candidate nearest to these voters.")
            PlaneFavorite voterFavorite,

            @Schema(description = "The proxy nearest to them.")
            PlanePosition proxy,

            @Schema(description = "The candidate nearest to that proxy; of several, the worst for these voters.")
            PlaneFavorite proxyFavorite,

            @Schema(description = "The square of the distance between the two favourites.")
            Quantity gapSquared,

            @Schema(description = "That distance, approximately.")
            double gap) {

        static Region of(PlaneViolation violation) {
            return new Region(
                    PlanePosition.of(violation.voter()),
                    ListView.map(violation.polygon(), PlanePosition::of),
                    PlaneFavorite.of(violation.voterFavorite()),
                    PlanePosition.of(violation.proxy()),
                    PlaneFavorite.of(violation.proxyFavorite()),
                    Quantity.of(violation.gapSquared()),
                    PlaneMeasures.root(violation.gapSquared()));
        }
    }

    public static PlaneVerification of(PlaneService.Answer<PlaneVerdict> answer, GivenTolerance request) {
        PlaneVerdict verdict = answer.result();
        Notices notices = Notices.of(request);
        return new PlaneVerification(
                verdict.representative(),
                Quantity.of(verdict.worstGapSquared()),
                PlaneMeasures.root(verdict.worstGapSquared()),
                Quantity.of(answer.tolerance().squared()),
                PlaneMeasures.root(answer.tolerance().squared()),
                Quantity.of(answer.diameterSquared()),
                PlaneMeasures.root(answer.diameterSquared()),
                Quantity.of(verdict.letDownShare()),
                verdict.shareIsExact() ? null : true,
                verdict.violationCount(),
                ListView.map(verdict.violations(), Region::of),
                notices.textsOrNull(),
                notices.detailsOrNull());
    }
}
