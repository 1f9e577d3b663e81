package dev.proxyline.server.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How long a search may take. */
public record TimeLimitFields(
        @Min(1)
        @Schema(
                description =
                        "How long to search before settling for the best so far. A first sensible answer is finished even if it takes longer. No search goes on past the service's deadline. By default, one in the plane may go on until then, and one in a survey gives up proving after a fixed amount of work.")
        @Nullable
        Integer timeLimitMillis) {

    /** Null if none was given. */
    public @Nullable Duration toTimeLimit() {
        return timeLimitMillis == null ? null : Duration.ofMillis(timeLimitMillis);
    }
}
