package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.model.Setup;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /minimize-theta} and {@code POST /tradeoff}. */
@Schema(
        name = "BudgetRequest",
        description =
                "An instance without a tolerance, and a number of seats. `maxProxies` is limited by `max-tradeoff-points` on `/tradeoff`, and with `prove` by `max-proxies`.",
        example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "maxProxies": 3}""")
public record SeatsRequest(
        @JsonUnwrapped CandidateFields candidates,

        @JsonUnwrapped SeatsFields seats,

        @JsonUnwrapped SetupFields options,

        @Schema(
                description =
                        "For `/minimize-theta` only: whether to add a `proof` that `maxProxies` fail at every smaller θ. Default: false.")
        @Nullable
        Boolean prove)
        implements ApiRequest {
    public Setup toSetup() {
        return options.toSetup(candidates);
    }
}
