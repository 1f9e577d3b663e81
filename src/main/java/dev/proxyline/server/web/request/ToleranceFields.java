package dev.proxyline.server.web.request;

import dev.proxyline.model.Candidates;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The tolerance on the line, in one of its two forms. */
public record ToleranceFields(
        @Schema(
                description =
                        "How far a voter's favourite may be from their proxy's, as a share (0 to 1) of the span between the extreme candidates. Give this or `tolerance`.")
        @MayBeFraction
        @Nullable
        Rational theta,

        @Schema(description = "The same as a distance, at least 0, in the candidates' own units. Give this or `theta`.")
        @MayBeFraction
        @Nullable
        Rational tolerance)
        implements GivenTolerance {

    public Tolerance toTolerance(Candidates candidates) {
        return inEitherForm(
                share -> Tolerance.ofTheta(share, candidates), distance -> Tolerance.ofDistance(distance, candidates));
    }
}
