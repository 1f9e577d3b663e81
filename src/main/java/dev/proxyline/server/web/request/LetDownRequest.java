package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.election.Electorate;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.server.service.LetDownQuestion;
import io.swagger.v3.oas.annotations.media.Schema;

/** The body of {@code POST /minimize-let-down}. */
@Schema(
        description =
                "An instance, a number of seats, and perhaps real voters. Here `placement` defaults to `restricted`; `unrestricted` and `maxVoterDistance` are refused.",
        example = """
        {"candidates": ["0", "0.35", "0.65", "1"], "theta": "1/3", "maxProxies": 2,
         "voters": ["0.1", "0.4", "0.6", "0.9"], "voterWeights": ["30", "25", "35", "10"]}""")
public record LetDownRequest(
        @JsonUnwrapped CandidateFields candidates,
        @JsonUnwrapped @AlsoLimitedBy(Limit.MAX_SEATS) SeatsFields seats,
        @JsonUnwrapped ToleranceFields tolerance,
        @JsonUnwrapped VoterFields voters,
        @JsonUnwrapped CurveFields curve,
        @JsonUnwrapped SetupFields options)
        implements ApiRequest {

    public Setup toSetup() {
        if (options.placement() == Placement.UNRESTRICTED) {
            throw new InvalidInputException(
                    "placement",
                    "Seats are filled by people, so placement cannot be unrestricted here. Leave it out, and proxies stand on the candidates or on sites.",
                    "Seats are filled by people, so proxies cannot stand just anywhere here.");
        }

        return options.toSetup(candidates, Placement.RESTRICTED);
    }

    public LetDownQuestion<Electorate> toLetDownQuestion() {
        return new LetDownQuestion<>(seats.maxProxies(), voters.toQuestion(), curve.isAsked());
    }
}
