package dev.proxyline.model;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Evidence that, at this tolerance, every arrangement of fewer than {@code atLeast} proxies fails.
 *
 * @param tolerance in the candidates' units
 * @param atLeast the fewest proxies that can do
 * @param witnesses a largest set of voters, ascending, of whom no two can share a proxy
 * @param layers empty if the witnesses are enough. Otherwise {@code atLeast - 1} lists of ascending stretches, where the
 *     first {@code j} lists hold every place that proxy {@code j} can take, and none of them can end an arrangement
 */
public record Proof(Rational tolerance, int atLeast, List<Witness> witnesses, List<List<Stretch>> layers) {
    /** Refuses a negative tolerance and a count below 1. Whether the evidence holds is for a proof checker to say. */
    public Proof {
        witnesses = ListView.readOnly(witnesses);
        layers = ListView.readOnly(layers);
        if (tolerance.signum() < 0 || atLeast < 1) {
            throw new InvalidInputException(
                    "proof", "A proof is about a tolerance of at least 0, and at least one proxy.");
        }
    }

    /**
     * A voter who is on no bisector.
     *
     * @param favorites their {@code topK} nearest candidates, from left to right
     */
    public record Witness(Rational voter, Candidate favorite, List<Candidate> favorites) {
        /** Refuses nulls. */
        public Witness {
            Objects.requireNonNull(voter, "voter");
            Objects.requireNonNull(favorite, "favorite");
            favorites = ListView.readOnly(favorites);
        }
    }

    /** A stretch of the line. A null end is unbounded. */
    public record Stretch(@Nullable Rational from, @Nullable Rational to, boolean fromClosed, boolean toClosed) {}
}
