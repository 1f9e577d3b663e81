package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.server.service.PlaneService;
import dev.proxyline.server.web.request.GivenTolerance;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The answer of {@code POST /plane/solve}. */
@Schema(
        description =
                "Proxies who have been verified to let down no voter of the region: the convex hull of the candidates and `voterRegion`.")
public record PlaneSolution(
        @Schema(description = "How many proxies there are.") int proxyCount,

        @Schema(
                description =
                        "Whether no fewer will do. False if the search was cut short before that was known; a notice says by what.")
        boolean optimal,

        @Schema(description = "No arrangement on the allowed places with fewer proxies than this is representative.")
        int lowerBound,

        @Schema(description = "The proxies, from left to right.")
        List<PlaneProxy> proxies,

        @JsonUnwrapped PlaneWorstGap gap,
        @JsonUnwrapped PlaneMeasures measures,
        @JsonUnwrapped NoticeFields notices) {

    public static PlaneSolution of(PlaneService.Answer<PlaneArrangement> answer, GivenTolerance given) {
        PlaneArrangement arrangement = answer.result();
        return new PlaneSolution(
                arrangement.proxies().size(),
                arrangement.optimal(),
                arrangement.lowerBound(),
                PlaneProxy.listOf(answer.proxies(), List.of()),
                PlaneWorstGap.of(arrangement),
                PlaneMeasures.of(answer),
                NoticeFields.of(Notices.of(answer).and(Notices.of(given)).and(Notices.of(arrangement.end()))));
    }
}
