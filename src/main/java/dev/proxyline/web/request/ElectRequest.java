package dev.proxyline.web.request;

import dev.proxyline.election.Electorate;
import dev.proxyline.election.Rule;
import dev.proxyline.model.Limit;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /elect}. */
@Schema(description = "Candidates, proxies and voters.", example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "candidateNames": ["Left", "Greens", "Liberals", "Right"],
         "proxies": ["-0.15", "0.5", "1.15"], "voters": ["0.1", "0.6", "0.9"], "voterWeights": ["30", "45", "25"]}""")
public record ElectRequest(
        @NotNull RationalList candidates,
        @Nullable List<String> candidateNames,
        @Nullable TieBreak tieBreak,
        @NotNull RationalList proxies,

        @NotNull
        @LimitedBy(Limit.MAX_VOTERS)
        @Schema(description = "Voter positions, anywhere on the line and in any order.")
        RationalList voters,

        @LimitedBy(Limit.MAX_VOTERS)
        @Schema(description = "One weight for each voter: none negative, not all zero. Default: 1 each.")
        @Nullable
        RationalList voterWeights,

        @Schema(
                description =
                        "How the winner is chosen. Ties between winners go the `tieBreak` way. Default: `condorcet`.")
        @Nullable
        Rule rule)
        implements ProxyFields {

    public Electorate toElectorate() {
        // Generated clients send an empty list for one that was never set.
        return new Electorate(voters, voterWeights == null || voterWeights.isEmpty() ? null : voterWeights);
    }

    public Rule toRule() {
        return Objects.requireNonNullElse(rule, Rule.CONDORCET);
    }
}
