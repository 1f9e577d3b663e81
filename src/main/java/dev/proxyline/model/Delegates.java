package dev.proxyline.model;

import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Optional;

/**
 * The proxies who let down the least for a number of seats: what the answers on the line and in the plane have in common.
 *
 * @param <P> a position: a number on the line, or a point of the plane
 */
public interface Delegates<P> {

    /** Where the proxies stand, from left to right. */
    List<P> positions();

    /** What was minimised first: the weight of the real voters who are let down, or without voters the share of all possible ones. */
    Rational letDown();

    /** Whether it is proved that no arrangement lets down less, and that no smaller one lets down as little. */
    boolean optimal();

    /** Whether the search was cut short, and by what. */
    SearchEnd end();

    /** Who follows whom, and how far away; empty without real voters. */
    Optional<VoterReview<P>> voters();
}
