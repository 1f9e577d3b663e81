package dev.proxyline.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.election.Electorate;
import dev.proxyline.model.Limit;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Real voters on the line, for a request that also works without them. */
public record VoterFields(
        @LimitedBy(Limit.MAX_VOTERS)
        @Schema(description = "Real voters, anywhere on the line, for `letDownWeight`.")
        @Nullable
        RationalList voters,

        @JsonUnwrapped @LimitedBy(Limit.MAX_VOTERS) WeightFields weights) {

    /** Null if neither voters nor weights were given. */
    public @Nullable Electorate toElectorate() {
        RationalList positions = Objects.requireNonNullElse(voters, RationalList.EMPTY);
        return positions.isEmpty() && weights.toWeights() == null
                ? null
                : new Electorate(positions, weights.toWeights());
    }
}
