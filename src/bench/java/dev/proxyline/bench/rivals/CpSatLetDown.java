package dev.proxyline.bench.rivals;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The least let-down in the plane as a 0-1 programme for CP-SAT. Choose at most k candidates. A voter is let down unless some
 * chosen candidate serves them and, for each chosen one who fails them, a nearer one who serves them is chosen too.
 */
public final class CpSatLetDown {

    static {
        Loader.loadNativeLibraries();
    }

    private static final int MOST_SECONDS = 180;

    /** The times are the solver's alone, without building the programme. */
    public record Run(long letDown, boolean proved, double millisToBest, double millisToEnd) {}

    private final CpModel model = new CpModel();
    private final List<Point> places;
    private final BoolVar[] chosen;
    private final Rational toleranceSquared;

    private CpSatLetDown(List<Point> candidates, Rational theta) {
        places = candidates.stream().distinct().toList();
        chosen = places.stream().map(place -> model.newBoolVar("")).toArray(BoolVar[]::new);
        toleranceSquared = places.stream()
                .flatMap(one -> places.stream().map(other -> squared(one, other)))
                .reduce(Rational.ZERO, (a, b) -> a.isAbove(b) ? a : b)
                .times(theta.times(theta));
    }

    /** Each voter has one vote. CP-SAT runs with its default settings, on all processors. */
    public static Run minimize(List<Point> candidates, List<Point> voters, Rational theta, int seats) {
        CpSatLetDown programme = new CpSatLetDown(candidates, theta);
        programme.model.addLessOrEqual(LinearExpr.sum(programme.chosen), seats);
        programme.model.minimize(
                LinearExpr.sum(voters.stream().map(programme::letDown).toArray(BoolVar[]::new)));
        CpSolver solver = new CpSolver();
        solver.getParameters().setMaxTimeInSeconds(MOST_SECONDS);
        double[] secondsToBest = {0};
        CpSolverStatus status = solver.solve(programme.model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                secondsToBest[0] = wallTime();
            }
        });
        return new Run(
                Math.round(solver.objectiveValue()),
                status == CpSolverStatus.OPTIMAL,
                1000 * secondsToBest[0],
                1000 * solver.wallTime());
    }

    /** Beyond the last place that serves a voter, the first clause implies all others, so those are left out. */
    private BoolVar letDown(Point voter) {
        TreeMap<Rational, List<Integer>> byDistance = new TreeMap<>();
        for (int place = 0; place < places.size(); place++) {
            byDistance
                    .computeIfAbsent(squared(voter, places.get(place)), distance -> new ArrayList<>())
                    .add(place);
        }
        List<Integer> favorites = byDistance.firstEntry().getValue();
        BoolVar letDown = model.newBoolVar("");
        List<Literal> nearerServers = new ArrayList<>(List.of(letDown));
        List<Integer> failing = new ArrayList<>();
        for (List<Integer> equallyFar : byDistance.values()) {
            Map<Boolean, List<Integer>> serves = equallyFar.stream()
                    .collect(Collectors.partitioningBy(place -> favorites.stream()
                            .anyMatch(own ->
                                    !squared(places.get(own), places.get(place)).isAbove(toleranceSquared))));
            failing.addAll(serves.get(false));
            if (!serves.get(true).isEmpty()) {
                for (int place : failing) {
                    model.addBoolOr(Stream.concat(nearerServers.stream(), Stream.of(chosen[place].not()))
                            .toList());
                }
                failing.clear();
                serves.get(true).forEach(place -> nearerServers.add(chosen[place]));
            }
        }
        model.addBoolOr(nearerServers);
        return letDown;
    }

    private static Rational squared(Point a, Point b) {
        Rational across = a.x().minus(b.x());
        Rational up = a.y().minus(b.y());
        return across.times(across).plus(up.times(up));
    }
}
