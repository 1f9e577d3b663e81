package dev.proxyline.core;

import dev.proxyline.model.CurvePoint;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;

/**
 * The least that is let down for each number of seats.
 *
 * @param points ascending, from the fewest seats that hold the fixed proxies up to the number that was asked for
 * @param committee the best proxies for the last point
 */
public record LetDownCurve(List<Point> points, Committee committee) {
    /** Copies the points. */
    public LetDownCurve {
        points = List.copyOf(points);
        Objects.requireNonNull(committee, "committee");
    }

    /**
     * One number of seats.
     *
     * @param maxProxies the number of seats
     * @param letDown the least weight of real voters that so many proxies let down, or without voters the least share of the span
     */
    public record Point(int maxProxies, Rational letDown) implements CurvePoint {
        /** Refuses fewer than one seat, and a negative loss. */
        public Point {
            Seats.requireAtLeastOne(maxProxies, "maxProxies");
            if (letDown.signum() < 0) {
                throw new InvalidInputException("letDown", "Those who are let down cannot weigh less than 0.");
            }
        }

        /** On the line, every point is. */
        @Override
        public boolean optimal() {
            return true;
        }
    }
}
