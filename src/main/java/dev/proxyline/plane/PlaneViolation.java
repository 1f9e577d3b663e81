package dev.proxyline.plane;

import dev.proxyline.number.Rational;
import java.util.List;

/**
 * Voters who are let down alike: one candidate's cell cut with one proxy's, within the hull.
 *
 * @param voter one of them, strictly inside the polygon
 * @param polygon convex and counter-clockwise
 * @param proxyFavorite the candidate nearest to the proxy; of several, the farthest from the voters' favourite
 */
public record PlaneViolation(
        Point voter,
        List<Point> polygon,
        PlaneCandidate voterFavorite,
        Point proxy,
        PlaneCandidate proxyFavorite,
        Rational gapSquared) {}
