package dev.proxyline.web.request;

import dev.proxyline.election.Electorate;
import dev.proxyline.model.Limit;
import dev.proxyline.number.RationalList;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The weights of a request that brings real voters. */
public interface VoterFields {

    @LimitedBy(Limit.MAX_VOTERS)
    @Schema(description = "One weight for each voter: none negative, not all zero. Default: 1 each.")
    @Nullable
    RationalList voterWeights();

    default Electorate toElectorate(RationalList voters) {
        RationalList weights = voterWeights();
        // Generated clients send an empty list for one that was never set.
        return new Electorate(voters, weights == null || weights.isEmpty() ? null : weights);
    }
}
