package dev.proxyline.model;

import dev.proxyline.number.Rational;

/** The least that one number of seats lets down, on the line or in the plane. */
public interface CurvePoint {

    /** The number of seats. */
    int maxProxies();

    /** The weight of the real voters who are let down, or without voters the share of all possible ones. */
    Rational letDown();

    /** Whether it is proved that no arrangement of at most this size lets down less. */
    boolean optimal();
}
