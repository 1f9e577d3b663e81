package dev.proxyline.plane;

import dev.proxyline.model.CurvePoint;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Objects;

/**
 * The least that is let down in the plane, for each number of seats. It never rises.
 *
 * @param points ascending, from the fewest seats that hold the fixed proxies up to the number that was asked for
 * @param committee the best proxies for the last point
 */
public record PlaneLetDownCurve(List<Entry> points, PlaneCommittee committee) {

    /**
     * One number of seats.
     *
     * @param maxProxies the number of seats
     * @param letDown the weight of real voters, or else the share of the region, that the best arrangement found lets down
     * @param optimal whether it is proved that none lets down less
     */
    public record Entry(int maxProxies, Rational letDown, boolean optimal) implements CurvePoint {

        /** Refuses fewer than one seat, and a negative loss. */
        public Entry {
            if (maxProxies < 1 || letDown.signum() < 0) {
                throw new InvalidInputException("points", "A point has at least one seat, and lets down at least 0.");
            }
        }
    }

    /** Copies the points. */
    public PlaneLetDownCurve {
        points = List.copyOf(points);
        Objects.requireNonNull(committee, "committee");
    }
}
