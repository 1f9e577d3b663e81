package dev.proxyline.model;

import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;

/**
 * Proxies that have passed the verifier.
 *
 * @param proxies ascending
 * @param favorites each proxy's favourite candidate
 * @param worstGap the greatest distance, over all voters, between their favourite and their proxy's
 * @param optimal whether the number of proxies is known to be the least
 * @param dependsOnTies whether a proxy is equally near two candidates, so that the tie direction picks its favourite
 */
public record Arrangement(
        Setup setup,
        Tolerance tolerance,
        RationalList proxies,
        List<Candidate> favorites,
        Rational worstGap,
        boolean optimal,
        boolean dependsOnTies) {}
