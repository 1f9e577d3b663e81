package dev.proxyline.server.web.request;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A tolerance as a request gives it, on the line or in the plane: as a share or as a distance. */
public interface GivenTolerance {
    @Nullable
    Rational theta();

    @Nullable
    Rational tolerance();

    /** Converts the one form that was given, and refuses both or neither. */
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
                "Give exactly one of theta (a share of the candidates' span) and tolerance (in their own units).",
                "Say how far off a proxy may be, either as a share or as a distance.");
    }
}
