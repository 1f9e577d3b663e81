package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.geometry.Hull;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Candidates in the plane: distinct, ascending, and not all on one line. */
public final class PlaneCandidates {

    private final List<PlaneCandidate> all;
    private final Rational diameterSquared;

    private PlaneCandidates(List<PlaneCandidate> all, Rational diameterSquared) {
        this.all = all;
        this.diameterSquared = diameterSquared;
    }

    /** Points in any order, with no names or one for each. Equal points merge, and keep all their names. */
    public static PlaneCandidates of(List<Point> points, List<String> names, Budget budget) {
        List<PlaneCandidate> all = PlaneCandidate.merged(points, names, "candidateNames", budget);
        if (all.size() < 2) {
            throw new InvalidInputException("candidates", "Give at least three candidates that are not on one line.");
        }
        Rational diameterSquared = Hull.diameterSquared(Point.coordinatesOf(PlaneCandidate.positionsOf(all)), budget);
        if (diameterSquared == null) {
            String finding = "The candidates all lie on one line, so their voters fill no area.";
            throw new InvalidInputException(
                    "candidates",
                    finding + " Take their positions along that line, and ask the same question in one dimension.",
                    finding,
                    "collinear");
        }
        return new PlaneCandidates(all, diameterSquared);
    }

    public List<PlaneCandidate> all() {
        return all;
    }

    public List<Point> positions() {
        return PlaneCandidate.positionsOf(all);
    }

    /** The square of the greatest distance between two candidates. */
    public Rational diameterSquared() {
        return diameterSquared;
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
