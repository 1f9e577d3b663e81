package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.server.service.LetDownQuestion;
import dev.proxyline.server.service.PlaneQuestion;
import io.swagger.v3.oas.annotations.media.Schema;

/** The body of {@code POST /plane/minimize-let-down}. */
@Schema(description = "Candidates in the plane, a tolerance, a number of seats, and perhaps real voters.")
public record PlaneLetDownRequest(
        @JsonUnwrapped @LimitedBy(Limit.MAX_PLANE_SOLVE_POINTS)
        PlaneFields plane,

        @JsonUnwrapped @AlsoLimitedBy(Limit.MAX_SEATS) SeatsFields seats,
        @JsonUnwrapped PlaneToleranceFields tolerance,
        @JsonUnwrapped PlaneVoterFields voters,
        @JsonUnwrapped CurveFields curve,
        @JsonUnwrapped TimeLimitFields time)
        implements ApiRequest {

    public PlaneQuestion toQuestion() {
        return plane.toQuestion(time.toTimeLimit());
    }

    public LetDownQuestion<PlaneElectorate> toLetDownQuestion() {
        return new LetDownQuestion<>(seats.maxProxies(), voters.toQuestion(), curve.isAsked());
    }
}
