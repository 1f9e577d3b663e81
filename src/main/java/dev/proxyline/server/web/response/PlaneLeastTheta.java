package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.plane.PlaneLeastTolerance;
import dev.proxyline.server.service.PlaneService;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The answer of {@code POST /plane/minimize-theta}. */
@Schema(
        description =
                "The least tolerance that the seats can keep for every voter of the region, and verified proxies who keep it.")
public record PlaneLeastTheta(
        @Schema(
                description =
                        "How many proxies there are. It is below `maxProxies` where fewer keep the same tolerance.")
        int proxyCount,

        @Schema(
                description =
                        "Whether the seats keep no smaller tolerance. False if the search was cut short before that was known; a notice says by what.")
        boolean optimal,

        @Schema(description = "No arrangement with fewer proxies than this keeps the answer's tolerance.")
        int lowerBound,

        @Schema(description = "The proxies, from left to right.")
        List<PlaneProxy> proxies,

        @Schema(
                description =
                        "The tolerance as a share of the greatest distance between two candidates, approximately. To ask again at this tolerance, send `toleranceSquared`.")
        double theta,

        @JsonUnwrapped PlaneWorstGap gap,
        @JsonUnwrapped PlaneMeasures measures,

        @Schema(
                description =
                        "It is proved that the seats keep no tolerance whose square is below this. It equals `toleranceSquared` when the answer is optimal.")
        Quantity toleranceSquaredLowerBound,

        @JsonUnwrapped NoticeFields notices) {

    public static PlaneLeastTheta of(PlaneService.Answer<PlaneLeastTolerance> answer) {
        PlaneLeastTolerance least = answer.result();
        PlaneArrangement arrangement = least.arrangement();
        return new PlaneLeastTheta(
                arrangement.proxies().size(),
                least.optimal(),
                arrangement.lowerBound(),
                PlaneProxy.listOf(answer.proxies(), List.of()),
                PlaneMeasures.root(least.tolerance()
                        .squared()
                        .dividedBy(answer.candidates().diameterSquared())),
                PlaneWorstGap.of(arrangement),
                PlaneMeasures.of(answer),
                Quantity.of(least.lowerBoundSquared()),
                NoticeFields.of(Notices.of(answer).and(Notices.of(least.end()))));
    }
}
