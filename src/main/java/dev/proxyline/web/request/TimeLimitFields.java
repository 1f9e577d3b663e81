package dev.proxyline.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How long a search in the plane may take. */
public record TimeLimitFields(
        @Min(1)
        @Schema(
                description =
                        "How long to search before settling for the best so far. A first sensible answer is finished even if it takes longer. Default, and at most: nearly until the service's deadline.")
        @Nullable
        Integer timeLimitMillis) {

    @Nullable
    Duration toTimeLimit() {
        return timeLimitMillis == null ? null : Duration.ofMillis(timeLimitMillis);
    }
}
