package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.election.Electorate;
import dev.proxyline.election.Rule;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /elect}. */
@Schema(description = "Candidates, proxies and voters.", example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "candidateNames": ["Left", "Greens", "Liberals", "Right"],
         "proxies": ["-0.15", "0.5", "1.15"], "voters": ["0.1", "0.6", "0.9"], "voterWeights": ["30", "45", "25"]}""")
public record ElectRequest(
        @JsonUnwrapped CandidateFields candidates,
        @JsonUnwrapped TieFields ties,
        @JsonUnwrapped ProxyFields arrangement,

        @LimitedBy(Limit.MAX_VOTERS) @Schema(description = "Voter positions, anywhere on the line and in any order.")
        RationalList voters,

        @JsonUnwrapped @LimitedBy(Limit.MAX_VOTERS) WeightFields weights,

        @Schema(
                description =
                        "How the winner is chosen. Ties between winners go the `tieBreak` way. Default: `condorcet`.")
        @Nullable
        Rule rule)
        implements ApiRequest {

    public Setup toSetup() {
        return Setup.of(candidates.toCandidates(), Placement.UNRESTRICTED, TieBreak.LEFT)
                .withTies(ties.toTies());
    }

    public Electorate toElectorate() {
        return new Electorate(voters, weights.toWeights());
    }

    public Rule toRule() {
        return Objects.requireNonNullElse(rule, Rule.CONDORCET);
    }
}
