package dev.proxyline.web.request;

import dev.proxyline.model.Placement;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /minimize-theta} and {@code POST /tradeoff}. */
@Schema(description = "An instance without a tolerance, and a budget of proxies.", example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "maxProxies": 3}""")
public record BudgetRequest(
        @NotNull RationalList candidates,
        @Nullable List<String> candidateNames,

        @NotNull @Min(1) @Schema(description = "The most proxies allowed.")
        Integer maxProxies,

        @Nullable Placement placement,
        @Nullable TieBreak tieBreak,
        @Nullable RationalList tieExceptions,
        @Nullable Rational margin,
        @Nullable Integer topK,
        @Nullable RationalList sites,
        @Nullable List<String> siteNames,
        @Nullable RationalList fixedProxies,
        @Nullable List<String> fixedProxyNames,
        @Valid @Nullable ProxyRange proxyRange,
        @Nullable Rational maxVoterDistance,

        @Schema(
                description =
                        "For `/minimize-theta` only: whether to add a `proof` that `maxProxies` fail at every smaller θ. Default: false.")
        @Nullable
        Boolean prove)
        implements SetupFields {}
