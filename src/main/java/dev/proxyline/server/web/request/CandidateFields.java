package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.model.Candidates;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The candidates on the line. */
public record CandidateFields(
        @LimitedBy(Limit.MAX_CANDIDATES)
        @Schema(
                description =
                        "Positions on any scale, in any order; at least two distinct. Equal ones merge and keep all their names.")
        RationalList candidates,

        @LimitedBy(Limit.MAX_CANDIDATES)
        @Schema(description = "One name for each of `candidates`, in the same order.")
        @Nullable
        List<String> candidateNames) {

    public Candidates toCandidates() {
        return Candidates.of(candidates, Objects.requireNonNullElse(candidateNames, List.of()));
    }
}
