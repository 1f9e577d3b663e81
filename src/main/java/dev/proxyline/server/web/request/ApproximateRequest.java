package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.core.Construction;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /approximate}. */
@Schema(
        description = "An instance without side constraints. A number of seats may replace the tolerance.",
        example = """
        {"candidates": ["0", "4", "5", "13", "18"], "tolerance": "4"}""")
public record ApproximateRequest(
        @JsonUnwrapped CandidateFields candidates,
        @JsonUnwrapped ToleranceFields tolerance,

        @Min(1)
        @Schema(
                description =
                        "In place of `theta` or `tolerance`: a number of seats, k. Then θ is 1/⌊2k/3⌋ unrestricted, 1/(⌊k/2⌋+1) restricted, and 1 for k = 1. The tight construction has θ = 1/k.")
        @Nullable
        Integer maxProxies,

        @Schema(description = "Where the construction puts its proxies. Default: `unrestricted`.") @Nullable
        Placement placement,

        @JsonUnwrapped TieBreakFields ties,

        @Schema(
                description =
                        "`paper`: the paper's construction for the placement. `tight`: at most ⌈1/θ⌉ proxies, unrestricted only. Default: `paper`.")
        @Nullable
        Construction construction)
        implements ApiRequest {

    public Setup toSetup() {
        return Setup.of(
                candidates.toCandidates(),
                Objects.requireNonNullElse(placement, Placement.UNRESTRICTED),
                ties.toTieBreak());
    }

    public Construction toConstruction() {
        return Objects.requireNonNullElse(construction, Construction.PAPER);
    }

    /** The tolerance that was given, or the one that the number of seats guarantees. */
    public Tolerance toleranceFor(Setup setup) {
        if (Stream.of(tolerance.theta(), tolerance.tolerance(), maxProxies)
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw new InvalidInputException(
                    maxProxies == null ? "theta" : "maxProxies",
                    "Give exactly one of theta, tolerance and maxProxies.",
                    "Give exactly one of a share, a distance and a number of proxies.");
        }
        return maxProxies == null
                ? tolerance.toTolerance(setup.candidates())
                : Tolerance.ofTheta(toConstruction().thetaFor(setup.placement(), maxProxies), setup.candidates());
    }
}
