package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.model.Setup;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /verify}. */
@Schema(description = "An arrangement to check.", example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "theta": "1/3", "proxies": ["0", "0.5", "1"]}""")
public record VerifyRequest(
        @JsonUnwrapped CandidateFields candidates,
        @JsonUnwrapped ProxyFields arrangement,
        @JsonUnwrapped ToleranceFields tolerance,
        @JsonUnwrapped SetupFields options,

        @JsonUnwrapped VoterFields voters,

        @JsonUnwrapped ViolationFields violations,

        @Schema(
                description =
                        "Whether to return the `proxies` with their favourites, and their `bisectors`. With `voters`, the `proxies` are returned anyway. Default: false.")
        @Nullable
        Boolean explain)
        implements ApiRequest {

    public Setup toSetup() {
        return options.toSetup(candidates);
    }
}
