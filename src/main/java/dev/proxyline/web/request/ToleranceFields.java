package dev.proxyline.web.request;

import dev.proxyline.model.Candidates;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tolerance, given in one of its two forms. */
public interface ToleranceFields {

    @Schema(
            description =
                    "How far a voter's favourite may be from their proxy's, as a share (0 to 1) of the span between the extreme candidates. Give this or `tolerance`.")
    @Nullable
    Rational theta();

    @Schema(description = "The same as a distance, at least 0, in the candidates' own units. Give this or `theta`.")
    @Nullable
    Rational tolerance();

    default Tolerance toTolerance(Candidates candidates) {
        return inEitherForm(
                theta -> Tolerance.ofTheta(theta, candidates), distance -> Tolerance.ofDistance(distance, candidates));
    }

    default <T> T inEitherForm(Function<Rational, T> ofTheta, Function<Rational, T> ofDistance) {
        Rational theta = theta();
        Rational distance = tolerance();
        if (theta != null && distance == null) {
            return ofTheta.apply(theta);
        }
        if (theta == null && distance != null) {
            return ofDistance.apply(distance);
        }
        throw new InvalidInputException(
                theta == null ? "theta" : "tolerance",
                "Give exactly one of theta (a share of the candidates' span) and tolerance (in their own units).");
    }
}
