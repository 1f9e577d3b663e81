package dev.proxyline.web.request;

import dev.proxyline.model.Candidates;
import dev.proxyline.model.Limit;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields that every request has. */
public interface CandidateFields extends ApiRequest {

    @LimitedBy(Limit.MAX_CANDIDATES)
    @Schema(
            description =
                    "Positions on any scale, in any order; at least two distinct. Equal ones merge and keep all their names.")
    RationalList candidates();

    @LimitedBy(Limit.MAX_CANDIDATES)
    @Schema(description = "One name for each of `candidates`, in the same order.")
    @Nullable
    List<String> candidateNames();

    @Schema(description = "Which of two equally near points wins, for voters and proxies alike. Default: `left`.")
    @Nullable
    TieBreak tieBreak();

    default Candidates toCandidates() {
        return Candidates.of(candidates(), Objects.requireNonNullElse(candidateNames(), List.of()));
    }

    default TieBreak toTieBreak() {
        return Objects.requireNonNullElse(tieBreak(), TieBreak.LEFT);
    }
}
