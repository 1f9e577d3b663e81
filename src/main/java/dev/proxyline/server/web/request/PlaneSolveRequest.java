package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.server.service.PlaneQuestion;
import io.swagger.v3.oas.annotations.media.Schema;

/** The body of {@code POST /plane/solve}. */
@Schema(description = "Candidates in the plane, and a tolerance.")
public record PlaneSolveRequest(
        @JsonUnwrapped @LimitedBy(Limit.MAX_PLANE_SOLVE_POINTS)
        PlaneFields plane,

        @JsonUnwrapped PlaneToleranceFields tolerance,
        @JsonUnwrapped TimeLimitFields time)
        implements ApiRequest {

    public PlaneQuestion toQuestion() {
        return plane.toQuestion(time.toTimeLimit());
    }
}
