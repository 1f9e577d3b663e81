package dev.proxyline.internal.plane.verify;

import dev.proxyline.internal.number.Coordinates;
import dev.proxyline.number.Rational;
import java.util.List;

/**
 * What an {@link Overlay} found, in the candidates' own units.
 *
 * @param worst the overlaps with the widest gaps among the {@code failureCount} that are let down, worst first
 */
public record AreaReport(
        Rational worstGapSquared, Rational letDownShare, boolean shareIsExact, int failureCount, List<Failure> worst) {

    /** An overlap that is let down, with one voter strictly inside it. Candidates and the proxy are given by index. */
    public record Failure(
            Coordinates voter,
            List<Coordinates> polygon,
            int favorite,
            int proxy,
            int proxyFavorite,
            Rational gapSquared) {}
}
