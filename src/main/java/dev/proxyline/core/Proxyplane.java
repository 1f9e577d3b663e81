package dev.proxyline.core;

import dev.proxyline.model.Budget;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneSolver;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.plane.PlaneVerifier;
import dev.proxyline.plane.Point;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Representative proxies in the plane, reached through {@link Proxyline#inPlane}:
 *
 * <pre>{@code
 * Proxyplane problem = Proxyline.inPlane(List.of(point(0, 0), point(4, 0), point(0, 3), point(1, 1))).theta("1/2");
 * PlaneArrangement fewest = problem.solve(Duration.ofSeconds(10));
 * PlaneVerdict mine = problem.verify(List.of(point(0.5, 0.5), point(3, "1/3")));
 * }</pre>
 *
 * <p>Instances are immutable. Solving, and nothing else, needs {@code org.ow2.sat4j:org.ow2.sat4j.core}.
 */
public final class Proxyplane {

    private final PlaneCandidates candidates;
    private final @Nullable PlaneTolerance tolerance;
    private final Budget budget;

    private Proxyplane(PlaneCandidates candidates, @Nullable PlaneTolerance tolerance, Budget budget) {
        this.candidates = candidates;
        this.tolerance = tolerance;
        this.budget = budget;
    }

    /** A problem that is already in the plane's terms. */
    public static Proxyplane of(PlaneCandidates candidates) {
        return new Proxyplane(candidates, null, Budget.UNLIMITED);
    }

    /** A point whose coordinates are read {@linkplain Numbers#of exactly}. */
    public static Point point(Object x, Object y) {
        return new Point(Numbers.of(x), Numbers.of(y));
    }

    /** The tolerance as a share of the greatest distance between two candidates. */
    public Proxyplane theta(Object share) {
        return at(PlaneTolerance.ofTheta(Numbers.of(share), candidates));
    }

    /** The tolerance in the candidates' own units. */
    public Proxyplane tolerance(Object distance) {
        return at(PlaneTolerance.ofDistance(Numbers.of(distance)));
    }

    /** The tolerance in the plane's terms. */
    public Proxyplane at(PlaneTolerance other) {
        return new Proxyplane(candidates, other, budget);
    }

    /** Limits the work of every question; see {@link Budget#ofTime}. */
    public Proxyplane within(Budget other) {
        return new Proxyplane(candidates, tolerance, other);
    }

    /** The fewest proxies on candidates, however long that takes. If a budget runs short, the fewest found by then. */
    public PlaneArrangement solve() {
        return solve(ChronoUnit.FOREVER.getDuration());
    }

    /** The fewest proxies on candidates that are found in this time; see {@link PlaneArrangement#optimal}. */
    public PlaneArrangement solve(Duration timeLimit) {
        try {
            Class.forName("org.sat4j.specs.ISolver");
        } catch (ClassNotFoundException absent) {
            throw new IllegalStateException(
                    "Solving in the plane needs the dependency org.ow2.sat4j:org.ow2.sat4j.core.", absent);
        }
        return PlaneSolver.solve(candidates, Proxyline.given(tolerance), timeLimit, budget);
    }

    /** Checks proxies that stand anywhere, and describes the worst hundred violations. Equal proxies count once. */
    public PlaneVerdict verify(List<Point> proxies) {
        return verify(proxies, Proxyline.DEFAULT_VIOLATIONS);
    }

    /** As {@link #verify(List)}, and describes this many violations. */
    public PlaneVerdict verify(List<Point> proxies, int maxViolations) {
        return PlaneVerifier.verify(candidates, Proxyline.given(tolerance), proxies, maxViolations, budget);
    }
}
