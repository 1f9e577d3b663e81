package dev.proxyline.web.response;

import dev.proxyline.model.ListView;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.service.PlaneService;
import dev.proxyline.web.request.GivenTolerance;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /plane/solve}. */
@Schema(description = "Proxies on candidates, who have been verified to be representative.")
public record PlaneSolution(
        @Schema(description = "How many proxies there are.") int proxyCount,

        @Schema(
                description =
                        "Whether no fewer will do. False if time, work or memory ran short before that was known.")
        boolean optimal,

        @Schema(description = "No fewer proxies on candidates than this are representative.")
        int lowerBound,

        @Schema(description = "The candidates on whom they stand, from left to right.")
        List<PlaneFavorite> proxies,

        Quantity worstGapSquared,
        double worstGap,
        Quantity toleranceSquared,
        double tolerance,
        Quantity diameterSquared,
        double diameter,
        @Nullable List<String> notices,
        @Nullable List<NoticeDetail> noticeDetails)
        implements PlaneMeasures {

    public static PlaneSolution of(PlaneService.Answer<PlaneArrangement> answer, GivenTolerance request) {
        PlaneArrangement arrangement = answer.result();
        Notices notices = Notices.of(request);
        return new PlaneSolution(
                arrangement.proxies().size(),
                arrangement.optimal(),
                arrangement.lowerBound(),
                ListView.map(arrangement.proxies(), PlaneFavorite::of),
                Quantity.of(arrangement.worstGapSquared()),
                PlaneMeasures.root(arrangement.worstGapSquared()),
                Quantity.of(answer.tolerance().squared()),
                PlaneMeasures.root(answer.tolerance().squared()),
                Quantity.of(answer.diameterSquared()),
                PlaneMeasures.root(answer.diameterSquared()),
                notices.textsOrNull(),
                notices.detailsOrNull());
    }
}
