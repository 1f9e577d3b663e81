package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.plane.PlaneCommittee;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.server.service.LetDownAnswer;
import dev.proxyline.server.service.PlaneService;
import dev.proxyline.server.web.request.PlaneLetDownRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;

/** The answer of {@code POST /plane/minimize-let-down}. */
@Schema(
        name = "PlaneCommittee",
        description =
                "The proxies in the plane who let down the least weight of `voters`, or without voters the least `letDownShare`. Of such committees it is a smallest, and with `voters` a near one to them. Every loss, weight and distance is the verifier's.")
public record PlaneCommitteeResponse(
        @JsonUnwrapped CommitteeFields seats,

        @Schema(description = "The proxies, from left to right.")
        List<PlaneProxy> proxies,

        @JsonUnwrapped PlaneVoters voters,
        @JsonUnwrapped PlaneShare share,
        @JsonUnwrapped PlaneMeasures measures,
        @JsonUnwrapped NoticeFields notices) {

    public static PlaneCommitteeResponse of(
            PlaneService.Answer<LetDownAnswer<PlaneCommittee>> answer, PlaneLetDownRequest request) {
        PlaneCommittee committee = answer.result().committee();
        Optional<PlaneVerdict> verdict = Optional.ofNullable(committee.verdict());
        return new PlaneCommitteeResponse(
                CommitteeFields.of(answer.result()),
                PlaneProxy.listOf(answer.proxies(), committee.weights()),
                PlaneVoters.of(committee.voters(), request.voters().details()),
                PlaneShare.of(verdict),
                PlaneMeasures.of(answer),
                NoticeFields.of(Notices.of(answer)
                        .and(Notices.of(request.tolerance()))
                        .and(Notices.ofVoters(request.voters().voters()))
                        .and(Notices.ofArea(verdict.isPresent()))
                        .and(Notices.of(committee, request.seats().maxProxies()))));
    }
}
