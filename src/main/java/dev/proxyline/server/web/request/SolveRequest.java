package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.model.Setup;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /solve}. */
@Schema(description = "An instance to solve.", example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "candidateNames": ["Left", "Greens", "Liberals", "Right"], "theta": "1/3"}""")
public record SolveRequest(
        @JsonUnwrapped CandidateFields candidates,
        @JsonUnwrapped ToleranceFields tolerance,
        @JsonUnwrapped SetupFields options,

        @Schema(description = "Whether to return `feasibilitySets` too. Default: false.") @Nullable
        Boolean explain,

        @Schema(description = "Whether to add a `proof` that no fewer proxies will do. Default: false.") @Nullable
        Boolean prove)
        implements ApiRequest {

    public Setup toSetup() {
        return options.toSetup(candidates);
    }
}
