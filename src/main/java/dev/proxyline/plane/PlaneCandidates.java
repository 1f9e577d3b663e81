package dev.proxyline.plane;

import dev.proxyline.internal.plane.Points;
import dev.proxyline.internal.plane.verify.Hull;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Candidates in the plane: at least two, distinct and ascending. */
public final class PlaneCandidates {

    private final List<PlaneCandidate> all;
    private final Hull.Extent extent;
    private final int mergedCount;
    private final int sharedPointCount;

    private PlaneCandidates(List<PlaneCandidate> all, List<Point> given, Budget budget) {
        this.all = all;
        extent = Hull.extentOf(Points.coordinatesOf(Points.positionsOf(all)), budget);
        mergedCount = given.size() - all.size();
        sharedPointCount = mergedCount == 0 ? 0 : countShared(given, budget);
    }

    private static int countShared(List<Point> given, Budget budget) {
        Set<Point> seen = new TreeSet<>();
        Set<Point> shared = new TreeSet<>();
        for (Point point : given) {
            budget.spend(32);
            if (!seen.add(point)) {
                shared.add(point);
            }
        }
        return shared.size();
    }

    /** Points in any order and not all on one line, with no names or one for each. Equal points merge, and keep all their names. */
    public static PlaneCandidates of(List<Point> points, List<String> names, Budget budget) {
        PlaneCandidates candidates = evenIfCollinear(points, names, budget);
        if (candidates.areCollinear()) {
            throw noArea();
        }
        return candidates;
    }

    /** As {@link #of}, but the points may lie on one line, as two always do. Real voters can be counted all the same. */
    public static PlaneCandidates evenIfCollinear(List<Point> points, List<String> names, Budget budget) {
        List<PlaneCandidate> all = PlaneCandidate.merged(points, names, "candidateNames", budget);
        if (all.size() < 2) {
            throw new InvalidInputException(
                    "candidates",
                    "Give at least three candidates that are not on one line. For real voters, two will do.");
        }
        return new PlaneCandidates(all, points, budget);
    }

    static InvalidInputException noArea() {
        String finding = "The candidates all lie on one line, so their voters fill no area.";
        return new InvalidInputException(
                "candidates",
                finding + " Take their positions along that line, and ask the same question in one dimension."
                        + " Or give a voterRegion, or where the question takes them, real voters.",
                finding,
                "collinear");
    }

    /** Whether they all lie on one line. */
    public boolean areCollinear() {
        return !extent.hasArea();
    }

    /** How many of the given candidates repeated an earlier point. */
    public int mergedCount() {
        return mergedCount;
    }

    /** On how many points more than one of the given candidates stands. */
    public int sharedPointCount() {
        return sharedPointCount;
    }

    public List<PlaneCandidate> all() {
        return all;
    }

    public List<Point> positions() {
        return Points.positionsOf(all);
    }

    /** The square of the greatest distance between two candidates. */
    public Rational diameterSquared() {
        return extent.diameterSquared();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof PlaneCandidates other && all.equals(other.all);
    }

    @Override
    public int hashCode() {
        return all.hashCode();
    }

    @Override
    public String toString() {
        return all.size() + " candidates in the plane";
    }
}
