package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.model.Setup;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /decide}. */
@Schema(description = "An instance and a number of seats.", example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "theta": "1/3", "maxProxies": 3}""")
public record DecideRequest(
        @JsonUnwrapped CandidateFields candidates,

        @JsonUnwrapped SeatsFields seats,

        @JsonUnwrapped ToleranceFields tolerance,
        @JsonUnwrapped SetupFields options,

        @Schema(description = "Whether to add a `proof` that fewer than `minimumProxies` fail. Default: false.")
        @Nullable
        Boolean prove)
        implements ApiRequest {
    public Setup toSetup() {
        return options.toSetup(candidates);
    }
}
