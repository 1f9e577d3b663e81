package dev.proxyline.internal.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.Point;
import dev.proxyline.testing.Samples;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded sets of points, most of them degenerate on purpose. */
enum Shapes {
    GRID,
    CIRCLE,
    COLLINEAR_RUNS,
    SCATTERED,
    SEVENTEEN_DECIMALS;

    /** The 36 integer points at distance 65 from the origin. */
    static final List<Point> RING = IntStream.range(0, 131 * 131)
            .mapToObj(i -> new int[] {i / 131 - 65, i % 131 - 65})
            .filter(xy -> xy[0] * xy[0] + xy[1] * xy[1] == 65 * 65)
            .map(xy -> point(xy[0], xy[1]))
            .toList();

    static Point point(long x, long y) {
        return new Point(Rational.of(x), Rational.of(y));
    }

    static PlaneCandidates candidates(List<Point> points) {
        return PlaneCandidates.of(points, List.of(), Budget.UNLIMITED);
    }

    /** Points that are spread evenly over a square, which makes a search hard. */
    static List<Point> scattered(int count, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> point(random.nextInt(1000), random.nextInt(1000)))
                .limit(count)
                .toList();
    }

    /** Points that may repeat, and may all lie on a line. */
    List<Point> any(int count, Samples sample) {
        return Stream.generate(() -> one(sample)).limit(count).toList();
    }

    /** Points that span an area. */
    List<Point> spanning(int count, Samples sample) {
        return Stream.generate(() -> any(count, sample))
                .filter(points -> PlaneDefinition.hull(points).size() > 2)
                .findFirst()
                .orElseThrow();
    }

    private Point one(Samples sample) {
        return switch (this) {
            case GRID -> point(26L * sample.between(-2, 2), 26L * sample.between(-2, 2));
            case CIRCLE -> sample.between(0, 9) == 0 ? point(0, 0) : RING.get(sample.between(0, RING.size() - 1));
            case COLLINEAR_RUNS -> {
                long along = 13L * sample.between(-5, 5);
                yield List.of(point(along, -65), point(-65, along), point(along, -along))
                        .get(sample.between(0, 2));
            }
            case SCATTERED -> point(sample.between(-90, 90), sample.between(-90, 90));
            case SEVENTEEN_DECIMALS -> {
                // A grid, off by less than a double can tell.
                Point exact = GRID.one(sample);
                long unit = 100_000_000_000_000_000L;
                yield new Point(
                        exact.x().plus(Rational.of(sample.between(-1, 1), unit)),
                        exact.y().plus(Rational.of(sample.between(-1, 1), unit)));
            }
        };
    }
}
