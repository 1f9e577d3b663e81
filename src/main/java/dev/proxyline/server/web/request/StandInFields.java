package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Whether the answer is to say who would step in for each proxy. */
public record StandInFields(
        @AlsoLimitedBy(Limit.MAX_STAND_IN_PAIRS)
        @Schema(description = "Whether to add a `standIn` to each proxy. Default: false.")
        @Nullable
        Boolean standIns) {

    public boolean isAsked() {
        return Boolean.TRUE.equals(standIns);
    }
}
