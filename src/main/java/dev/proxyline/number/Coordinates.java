package dev.proxyline.number;

/** Machinery:  Two exact numbers: the form in which the plane's machinery takes and gives points. */
public record Coordinates(Rational x, Rational y) {}
