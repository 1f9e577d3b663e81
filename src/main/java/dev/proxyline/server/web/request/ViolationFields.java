package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.server.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How much a check should describe. */
public record ViolationFields(
        @Min(0)
        @AlsoLimitedBy(Limit.MAX_VIOLATIONS)
        @Schema(description = "How many violations to list; all are counted. Default: 100.")
        @Nullable
        Integer maxViolations) {

    public int toMaxViolations(Limits limits) {
        return Objects.requireNonNullElse(maxViolations, limits.defaultViolations());
    }
}
