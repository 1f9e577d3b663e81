package dev.proxyline.web.request;

import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.List;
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
        @Nullable TieBreak tieBreak,

        @Schema(
                description =
                        "Also check that no voter between the extreme candidates is farther than this from their proxy.")
        @Nullable
        Rational maxVoterDistance,

        @Min(0) @Schema(description = "How many violations to list; all are counted. Default: 100.") @Nullable
        Integer maxViolations,

        @Schema(
                description =
                        "Whether to return the `proxies` with their favourites, and their `bisectors`. Default: false.")
        @Nullable
        Boolean explain)
        implements ProxyFields, ToleranceFields {}
