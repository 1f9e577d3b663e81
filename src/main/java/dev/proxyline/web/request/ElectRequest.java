package dev.proxyline.web.request;

import dev.proxyline.election.Rule;
import dev.proxyline.model.Limit;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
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
        @Nullable RationalList tieExceptions,
        @NotNull RationalList proxies,

        @NotNull
        @LimitedBy(Limit.MAX_VOTERS)
        @Schema(description = "Voter positions, anywhere on the line and in any order.")
        RationalList voters,

        @Nullable RationalList voterWeights,

        @Schema(
                description =
                        "How the winner is chosen. Ties between winners go the `tieBreak` way. Default: `condorcet`.")
        @Nullable
        Rule rule)
        implements ProxyFields, TieFields, VoterFields {

    public Setup toSetup() {
        return Setup.of(toCandidates(), Placement.UNRESTRICTED, toTieBreak()).withTies(toTies());
    }

    public Rule toRule() {
        return Objects.requireNonNullElse(rule, Rule.CONDORCET);
    }
}
