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

/** The body of {@code POST /decide}. */
@Schema(description = "An instance and a budget of proxies.", example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "theta": "1/3", "maxProxies": 3}""")
public record DecideRequest(
        @NotNull RationalList candidates,
        @Nullable List<String> candidateNames,

        @NotNull @Min(1) @Schema(description = "The most proxies allowed.")
        Integer maxProxies,

        @Nullable Rational theta,
        @Nullable Rational tolerance,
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

        @Schema(description = "Whether to add a `proof` that fewer than `minimumProxies` fail. Default: false.")
        @Nullable
        Boolean prove)
        implements SetupFields, ToleranceFields {}
