package dev.proxyline.server.web.request;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneTolerance;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tolerance in the plane, in one of its three forms. */
public record PlaneToleranceFields(
        @Schema(
                description =
                        "How far a voter's favourite may be from their proxy's, as a share (0 to 1) of the greatest distance between two candidates. Give this, `tolerance` or `toleranceSquared`.")
        @MayBeFraction
        @Nullable
        Rational theta,

        @Schema(description = "The same as a distance, at least 0, in the candidates' own units.")
        @MayBeFraction
        @Nullable
        Rational tolerance,

        @Schema(description = "The square of that distance. Use it to send back the exact tolerance of an answer.")
        @MayBeFraction
        @Nullable
        Rational toleranceSquared)
        implements GivenTolerance {

    public PlaneTolerance toTolerance(PlaneCandidates candidates) {
        if (Stream.of(theta, tolerance, toleranceSquared)
                        .filter(Objects::nonNull)
                        .count()
                != 1) {
            throw new InvalidInputException(
                    toleranceSquared != null ? "toleranceSquared" : tolerance != null ? "tolerance" : "theta",
                    "Give exactly one of theta (a share of the greatest distance between two candidates), tolerance (in their own units) and toleranceSquared.",
                    "Say how far off a proxy may be, either as a share or as a distance.");
        }
        return toleranceSquared != null
                ? new PlaneTolerance(toleranceSquared)
                : inEitherForm(share -> PlaneTolerance.ofTheta(share, candidates), PlaneTolerance::ofDistance);
    }
}
