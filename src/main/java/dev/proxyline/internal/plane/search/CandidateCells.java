package dev.proxyline.internal.plane.search;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** For each candidate, the voters of the region who favour them. Each cell is the region, cut by the other candidates. */
final class CandidateCells {

    /** Cutting by this many nearest rivals first makes a cell so small that nearly all other rivals can be skipped. */
    private static final int NEAREST_RIVALS = 10;

    private final ScaledProblem problem;
    private final ConvexPolygon region;
    private final Budget budget;
    private final List<ConvexPolygon> cells = new ArrayList<>();

    CandidateCells(ScaledProblem problem, ConvexPolygon region, Budget budget) {
        this.budget = budget;
        this.problem = problem;
        this.region = region;
        for (int candidate = 0; candidate < problem.candidateCount(); candidate++) {
            ConvexPolygon cell = build(candidate);
            budget.hold(cell.size() * problem.scale().bytesPerPoint());
            cells.add(cell);
        }
    }

    ConvexPolygon region() {
        return region;
    }

    ConvexPolygon of(int candidate) {
        return cells.get(candidate);
    }

    private ConvexPolygon build(int candidate) {
        budget.spend(1 + problem.candidateCount() / 8);
        ScaledPoint centre = problem.candidate(candidate);
        ConvexPolygon cell = region;
        for (int rival : nearestRivals(candidate)) {
            cell = cut(cell, centre, rival);
        }
        // A rival who is more than twice as far away as the farthest corner takes no voter.
        long reach = cell.roughReachFrom(centre);
        for (int rival = 0; rival < problem.candidateCount(); rival++) {
            if (rival != candidate
                    && centre.roughSquaredTo(problem.candidate(rival)) / 4 <= reach + ScaledPoint.DOUBT) {
                cell = cut(cell, centre, rival);
                reach = cell.roughReachFrom(centre);
            }
        }
        return cell;
    }

    /** A candidate stands in the region, so some area around them always stays theirs. */
    private ConvexPolygon cut(ConvexPolygon cell, ScaledPoint centre, int rival) {
        return Objects.requireNonNull(cell.nearer(centre, problem.candidate(rival), rival, problem.scale(), budget));
    }

    private int[] nearestRivals(int candidate) {
        int[] rivals = new int[Math.min(NEAREST_RIVALS, problem.candidateCount() - 1)];
        long[] distances = new long[rivals.length];
        Arrays.fill(distances, Long.MAX_VALUE);
        for (int rival = 0; rival < problem.candidateCount(); rival++) {
            long distance = problem.candidate(candidate).roughSquaredTo(problem.candidate(rival));
            int slot = rivals.length - 1;
            if (rival != candidate && distance < distances[slot]) {
                for (; slot > 0 && distance < distances[slot - 1]; slot--) {
                    distances[slot] = distances[slot - 1];
                    rivals[slot] = rivals[slot - 1];
                }
                distances[slot] = distance;
                rivals[slot] = rival;
            }
        }
        return rivals;
    }
}
