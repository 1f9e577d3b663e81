package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.election.Electorate;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.number.RationalList;
import dev.proxyline.server.service.VoterQuestion;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Real voters on the line, for a request that also works without them. */
public record VoterFields(
        @LimitedBy(Limit.MAX_VOTERS)
        @Schema(
                description =
                        "Real voters, anywhere on the line, for `letDownWeight`. An empty list counts as none, and gets a notice.")
        @Nullable
        RationalList voters,

        @JsonUnwrapped @LimitedBy(Limit.MAX_VOTERS) VoterDetailFields details) {

    public VoterQuestion<Electorate> toQuestion() {
        RationalList positions = Objects.requireNonNullElse(voters, RationalList.EMPTY);
        return details.toQuestion(voters, (weights, names) -> new Electorate(positions, weights, names));
    }
}
