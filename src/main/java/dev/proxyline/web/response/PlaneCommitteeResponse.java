package dev.proxyline.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.model.ListView;
import dev.proxyline.plane.PlaneCommittee;
import dev.proxyline.plane.PlaneLetDownCurve;
import dev.proxyline.service.PlaneService;
import dev.proxyline.web.request.GivenTolerance;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /plane/minimize-let-down}. */
@Schema(
        name = "PlaneCommittee",
        description =
                "The proxies in the plane who let down the least weight of `voters`, or without voters the least `letDownShare`. Every figure is the verifier's.")
public record PlaneCommitteeResponse(
        @Schema(description = "How many proxies there are. It is below `maxProxies` where more would gain nothing.")
        int proxyCount,

        @Schema(
                description =
                        "Whether it is proved that no arrangement within `maxProxies` lets down less, and that no smaller one lets down as little. With up to twenty places it is, unless the search was cut short.")
        boolean optimal,

        @Schema(description = "The proxies, from left to right.")
        List<PlaneProxy> proxies,

        @Schema(description = "Only with `voters`: the weight of those who are let down, which is what was minimised.")
        @Nullable
        Quantity letDownWeight,

        @Schema(description = "Only with `voters`: the weight of them all.") @Nullable
        Quantity totalWeight,

        @JsonUnwrapped PlaneShare share,
        @JsonUnwrapped PlaneMeasures measures,

        @Schema(
                description =
                        "Only with `curve`: one point for each number of seats, from the fewest that hold the `fixedProxies` up to `maxProxies`. It never rises.")
        @Nullable
        List<LetDownPoint> curve,

        @JsonUnwrapped NoticeFields notices) {

    public static PlaneCommitteeResponse of(PlaneService.Answer<PlaneLetDownCurve> answer, GivenTolerance given) {
        PlaneCommittee committee = answer.result().committee();
        List<PlaneLetDownCurve.Entry> points = answer.result().points();
        boolean hasVoters = !committee.weights().isEmpty();
        return new PlaneCommitteeResponse(
                committee.proxies().size(),
                committee.optimal(),
                PlaneProxy.listOf(answer.proxies(), committee.weights()),
                hasVoters ? Quantity.of(committee.letDown()) : null,
                hasVoters ? Quantity.of(committee.total()) : null,
                PlaneShare.of(committee.verdict()),
                PlaneMeasures.of(answer, committee.verdict().worstGapSquared()),
                points.isEmpty()
                        ? null
                        : ListView.map(
                                points,
                                point -> LetDownPoint.of(
                                        point.maxProxies(), point.letDown(), hasVoters, point.optimal())),
                NoticeFields.of(Notices.of(given)));
    }
}
