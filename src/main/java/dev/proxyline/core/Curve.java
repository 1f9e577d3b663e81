package dev.proxyline.core;

import dev.proxyline.model.Tolerance;
import java.util.List;

/**
 * The least tolerance for each budget of proxies.
 *
 * @param points ascending, from {@code minimumProxies} on; none if the greatest budget is below that
 * @param minimumProxies the fewest proxies that meet the side constraints, whatever the tolerance
 */
public record Curve(List<Point> points, int minimumProxies) {

    /** The least tolerance that a number of proxies can guarantee. */
    public record Point(int maxProxies, Tolerance tolerance) {}
}
