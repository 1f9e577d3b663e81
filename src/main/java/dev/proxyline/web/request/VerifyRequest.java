package dev.proxyline.web.request;

import dev.proxyline.election.Electorate;
import dev.proxyline.model.Limit;
import dev.proxyline.model.Placement;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /verify}. */
@Schema(description = "An arrangement to check.", example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "theta": "1/3", "proxies": ["0", "0.5", "1"]}""")
public record VerifyRequest(
        @NotNull RationalList candidates,
        @Nullable List<String> candidateNames,
        @NotNull RationalList proxies,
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

        @LimitedBy(Limit.MAX_VOTERS)
        @Schema(description = "Real voters, anywhere on the line, for `letDownWeight`.")
        @Nullable
        RationalList voters,

        @Nullable RationalList voterWeights,

        @Min(0) @Schema(description = "How many violations to list; all are counted. Default: 100.") @Nullable
        Integer maxViolations,

        @Schema(
                description =
                        "Whether to return the `proxies` with their favourites, and their `bisectors`. Default: false.")
        @Nullable
        Boolean explain)
        implements SetupFields, ProxyFields, ToleranceFields, VoterFields {

    /** Null if neither voters nor weights were given. */
    public @Nullable Electorate toElectorate() {
        RationalList given = Objects.requireNonNullElse(voters, RationalList.EMPTY);
        return given.isEmpty() && (voterWeights == null || voterWeights.isEmpty()) ? null : toElectorate(given);
    }
}
