package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.server.service.PlaneQuestion;
import io.swagger.v3.oas.annotations.media.Schema;

/** The body of {@code POST /plane/minimize-theta}. */
@Schema(description = "Candidates in the plane, and a number of seats.")
public record PlaneSeatsRequest(
        @JsonUnwrapped @LimitedBy(Limit.MAX_PLANE_SOLVE_POINTS)
        PlaneFields plane,

        @JsonUnwrapped SeatsFields seats,
        @JsonUnwrapped TimeLimitFields time)
        implements ApiRequest {

    public PlaneQuestion toQuestion() {
        return plane.toQuestion(time.toTimeLimit());
    }
}
