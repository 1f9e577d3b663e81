package dev.proxyline.server.web.request;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Whether the least loss is also wanted for fewer seats. */
public record CurveFields(
        @Schema(
                description =
                        "Whether to add the `curve`: the least loss for each number of seats up to the one given. Default: false.")
        @Nullable
        Boolean curve) {

    public boolean isAsked() {
        return Boolean.TRUE.equals(curve);
    }
}
