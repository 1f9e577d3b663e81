package dev.proxyline.internal.plane.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Coordinates;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The convex hull of sites, by Andrew's monotone chain, and its diameter, by rotating calipers. Both are linear after a sort. */
public final class Hull {

    private static final Comparator<Vertex> ASCENDING =
            Comparator.comparing(Vertex::x).thenComparing(Vertex::y);

    private Hull() {}

    /**
     * How far some points are spread.
     *
     * @param diameterSquared the square of the greatest distance between two of them
     * @param hasArea false if they all lie on one line
     */
    public record Extent(Rational diameterSquared, boolean hasArea) {}

    /** Measures at least two distinct points. */
    public static Extent extentOf(List<Coordinates> points, Budget budget) {
        Frame frame = Frame.around(points, budget);
        budget.hold(points.size() * frame.bytesPerCell() / 8);
        List<Vertex> sites = frame.sites(points, budget);
        Polygon hull = of(sites, budget);
        Whole diameterSquared = hull == null
                ? Collections.min(sites, ASCENDING).distanceSquared(Collections.max(sites, ASCENDING))
                : diameterSquared(hull, budget);
        return new Extent(frame.toGivenUnits(diameterSquared), hull != null);
    }

    /** The hull of sites in any order, or null if they lie on one line. */
    static @Nullable Polygon of(List<Vertex> given, Budget budget) {
        budget.spend(8L * given.size());
        List<Vertex> sites = given.stream().sorted(ASCENDING).distinct().toList();
        List<Vertex> corners = chain(sites, budget);
        corners.addAll(chain(ListView.of(sites.size(), i -> sites.get(sites.size() - 1 - i)), budget));
        int count = corners.size();
        return count < 3
                ? null
                : new Polygon(
                        corners,
                        IntStream.range(0, count)
                                .mapToObj(i -> HalfPlane.leftOf(corners.get(i), corners.get((i + 1) % count)))
                                .toList());
    }

    /** The corners from the first site up to the last, which is left out. */
    private static List<Vertex> chain(List<Vertex> sites, Budget budget) {
        List<Vertex> chain = new ArrayList<>();
        for (Vertex site : sites) {
            budget.spend(4);
            while (chain.size() > 1
                    && Vertex.turn(chain.get(chain.size() - 2), chain.get(chain.size() - 1), site) <= 0) {
                chain.remove(chain.size() - 1);
            }
            chain.add(site);
        }
        chain.remove(chain.size() - 1);
        return chain;
    }

    private static Whole diameterSquared(Polygon hull, Budget budget) {
        List<Vertex> twice =
                ListView.of(2 * hull.size() + 1, i -> hull.corners().get(i % hull.size()));
        Whole longest = Whole.ZERO;
        int far = 1;
        for (int i = 0; i < hull.size(); i++) {
            budget.spend(4);
            Vertex along = twice.get(i + 1).minus(twice.get(i));
            while (Vertex.cross(along, twice.get(far + 1).minus(twice.get(far))).signum() > 0) {
                far++;
            }
            longest = longest.max(twice.get(far).distanceSquared(twice.get(i)))
                    .max(twice.get(far).distanceSquared(twice.get(i + 1)));
        }
        return longest;
    }
}
