package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.ListView;
import dev.proxyline.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
        if (!names.isEmpty() && names.size() != points.size()) {
            throw new InvalidInputException(
                    "candidateNames",
                    "There are " + names.size() + " names for " + points.size()
                            + " candidates. Give one for each, or none.");
        }
        Map<Point, List<String>> merged = new TreeMap<>();
        for (int i = 0; i < points.size(); i++) {
            budget.spend(32);
            List<String> sharing = merged.computeIfAbsent(points.get(i), point -> new ArrayList<>(1));
            if (!names.isEmpty()) {
                sharing.add(names.get(i));
            }
        }
        List<PlaneCandidate> all = new ArrayList<>();
        merged.forEach((point, sharing) -> all.add(new PlaneCandidate(point, List.copyOf(sharing))));
        if (all.size() < 2) {
            throw new InvalidInputException("candidates", "Give at least three candidates that are not on one line.");
        }
        List<Point> distinct = ListView.map(all, PlaneCandidate::position);
        Frame frame = Frame.around(distinct, budget);
        budget.hold(all.size() * frame.bytesPerCell() / 8);
        Polygon hull = Hull.of(frame.sites(distinct, budget), budget);
        if (hull == null) {
            throw new InvalidInputException(
                    "candidates",
                    "The candidates all lie on one line, so their voters fill no area. Send their positions along it to"
                            + " the line's routes, /solve and /verify.");
        }
        return new PlaneCandidates(List.copyOf(all), frame.outside(Hull.diameterSquared(hull, budget)));
    }

    public List<PlaneCandidate> all() {
        return all;
    }

    public List<Point> positions() {
        return ListView.map(all, PlaneCandidate::position);
    }

    /** The square of the greatest distance between two candidates. */
    public Rational diameterSquared() {
        return diameterSquared;
    }
}
