package dev.proxyline.plane;

import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Voters who are let down alike: the part of the region where one candidate's cell and one proxy's overlap.
 *
 * @param voter one of them, strictly inside the polygon
 * @param polygon convex and counter-clockwise
 * @param voterFavorite the candidate nearest to these voters
 * @param proxy the proxy nearest to them
 * @param proxyFavorite the candidate nearest to the proxy; of several, the farthest from the voters' favourite
 * @param gapSquared the square of the distance between the two favourites
 */
public record PlaneViolation(
        Point voter,
        List<Point> polygon,
        PlaneCandidate voterFavorite,
        Point proxy,
        PlaneCandidate proxyFavorite,
        Rational gapSquared) {

    /** Refuses nulls, and copies the polygon. */
    public PlaneViolation {
        polygon = List.copyOf(polygon);
        Stream.of(voter, voterFavorite, proxy, proxyFavorite, gapSquared).forEach(Objects::requireNonNull);
    }
}
