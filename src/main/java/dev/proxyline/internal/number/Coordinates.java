package dev.proxyline.internal.number;

import dev.proxyline.number.Rational;

/** Two exact numbers, the form in which the plane's internal packages take and give points. */
public record Coordinates(Rational x, Rational y) {}
