package dev.proxyline.core;

import dev.proxyline.internal.answer.Seats;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Tolerance;
import java.util.List;
import java.util.Objects;

/**
 * The least tolerance for each number of seats.
 *
 * @param points ascending, from {@code minimumProxies} on; none if the greatest number asked for is below that
 * @param minimumProxies the fewest proxies that meet the side constraints, whatever the tolerance
 */
public record Curve(List<Point> points, int minimumProxies) {
    /** Copies the points, and refuses a minimum below 1. */
    public Curve {
        points = List.copyOf(points);
        if (minimumProxies < 1) {
            throw new InvalidInputException("minimumProxies", "An arrangement has at least one proxy.");
        }
    }

    /** The least tolerance that a number of proxies can guarantee. */
    public record Point(int maxProxies, Tolerance tolerance) {
        /** Refuses fewer than one proxy. */
        public Point {
            Seats.requireAtLeastOne(maxProxies, "maxProxies");
            Objects.requireNonNull(tolerance, "tolerance");
        }
    }
}
