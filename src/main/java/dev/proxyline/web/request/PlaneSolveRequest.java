package dev.proxyline.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.model.Limit;
import dev.proxyline.service.PlaneService;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /plane/solve}. */
@Schema(description = "Candidates in the plane, and a tolerance.")
public record PlaneSolveRequest(
        @JsonUnwrapped @LimitedBy(Limit.MAX_PLANE_SOLVE_POINTS)
        PlaneFields plane,

        @JsonUnwrapped PlaneToleranceFields tolerance,

        @Min(1)
        @Schema(
                description =
                        "How long to search before settling for the best so far. Default, and at most: nearly until the service's deadline.")
        @Nullable
        Integer timeLimitMillis)
        implements ApiRequest {

    public PlaneService.Question toQuestion() {
        return plane.toQuestion(tolerance);
    }

    public @Nullable Duration toTimeLimit() {
        return timeLimitMillis == null ? null : Duration.ofMillis(timeLimitMillis);
    }
}
