package dev.proxyline.solver;

import dev.proxyline.number.Rational;

/** A non-empty stretch of the line in the user's units, each end included or not. */
public record Interval(Rational from, Rational to, boolean fromClosed, boolean toClosed) {}
