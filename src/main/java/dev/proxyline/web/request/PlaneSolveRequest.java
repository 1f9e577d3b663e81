package dev.proxyline.web.request;

import dev.proxyline.model.Limit;
import dev.proxyline.number.Rational;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /plane/solve}. */
@Schema(description = "Candidates in the plane, and a tolerance.")
public record PlaneSolveRequest(
        @NotNull @LimitedBy(Limit.MAX_PLANE_SOLVE_POINTS) List<PlanePoint> candidates,
        @LimitedBy(Limit.MAX_PLANE_SOLVE_POINTS) @Nullable List<String> candidateNames,
        @Nullable Rational theta,
        @Nullable Rational tolerance,

        @Min(1)
        @Schema(
                description =
                        "How long to search before settling for the best so far. Default, and at most: nearly until the service's deadline.")
        @Nullable
        Integer timeLimitMillis)
        implements PlaneFields {

    public @Nullable Duration toTimeLimit() {
        return timeLimitMillis == null ? null : Duration.ofMillis(timeLimitMillis);
    }
}
