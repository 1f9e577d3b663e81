package dev.proxyline.plane;

import dev.proxyline.model.CurvePoint;
import java.util.List;
import java.util.Objects;

/**
 * The least that is let down in the plane, for each number of seats. It never rises.
 *
 * @param points ascending, from the fewest seats that hold the fixed proxies up to the number that was asked for
 * @param committee the best proxies for the last point
 */
public record PlaneLetDownCurve(List<CurvePoint> points, PlaneCommittee committee) {

    /** Copies the points. */
    public PlaneLetDownCurve {
        points = List.copyOf(points);
        Objects.requireNonNull(committee, "committee");
    }
}
