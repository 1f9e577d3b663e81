package dev.proxyline.core;

import dev.proxyline.model.CurvePoint;
import java.util.List;
import java.util.Objects;

/**
 * The least that is let down for each number of seats.
 *
 * @param points ascending, from the fewest seats that hold the fixed proxies up to the number that was asked for
 * @param committee the best proxies for the last point
 */
public record LetDownCurve(List<CurvePoint> points, Committee committee) {
    /** Copies the points. */
    public LetDownCurve {
        points = List.copyOf(points);
        Objects.requireNonNull(committee, "committee");
    }
}
