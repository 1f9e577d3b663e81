package dev.proxyline.web.request;

import dev.proxyline.model.Placement;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /solve}. */
@Schema(description = "An instance to solve.", example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "candidateNames": ["Left", "Greens", "Liberals", "Right"], "theta": "1/3"}""")
public record SolveRequest(
        @NotNull RationalList candidates,
        @Nullable List<String> candidateNames,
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

        @Schema(description = "Whether to return `feasibilitySets` too. Default: false.") @Nullable
        Boolean explain,

        @Schema(description = "Whether to add a `proof` that no fewer proxies will do. Default: false.") @Nullable
        Boolean prove)
        implements SetupFields, ToleranceFields {
    /** A request with no option but the placement. */
    public static SolveRequest of(RationalList candidates, List<String> names, Rational theta, Placement placement) {
        return new SolveRequest(
                candidates,
                names,
                theta,
                null,
                placement,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }
}
