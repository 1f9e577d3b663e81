package dev.proxyline.web.request;

import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneTolerance;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The tolerance in the plane, in one of its two forms. */
public record PlaneToleranceFields(
        @Schema(
                description =
                        "How far a voter's favourite may be from their proxy's, as a share (0 to 1) of the greatest distance between two candidates. Give this or `tolerance`.")
        @Nullable
        Rational theta,

        @Schema(description = "The same as a distance, at least 0, in the candidates' own units. Give this or `theta`.")
        @Nullable
        Rational tolerance)
        implements GivenTolerance {

    PlaneTolerance toTolerance(PlaneCandidates candidates) {
        return inEitherForm(share -> PlaneTolerance.ofTheta(share, candidates), PlaneTolerance::ofDistance);
    }
}
