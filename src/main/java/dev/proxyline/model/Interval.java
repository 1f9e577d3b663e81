package dev.proxyline.model;

import dev.proxyline.number.Rational;

/** A non-empty stretch of the line in the user's units, each end included or not. */
public record Interval(Rational from, Rational to, boolean fromClosed, boolean toClosed) {
    /** Refuses ends between which there is no point. */
    public Interval {
        if (!from.isBelow(to) && !(from.equals(to) && fromClosed && toClosed)) {
            throw new InvalidInputException("to", "An interval must hold at least one point.");
        }
    }
}
