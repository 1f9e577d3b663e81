package dev.proxyline.internal.plane.search;

import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A quick lower bound on the tolerance that k seats can keep. Among any k + 1 candidates, two have voters who share a proxy. That
 * proxy's favourite is within the tolerance of both, so the tolerance is at least half the least distance between those
 * candidates. They are picked farthest first, as in Gonzalez's method for the k-center problem.
 */
final class FarApartCandidates {

    private FarApartCandidates() {}

    /** In the scale's units, where every squared distance between two candidates is whole. */
    static Whole leastSquaredTolerance(ScaledProblem problem, int seats) {
        if (seats >= problem.candidateCount()) {
            return Whole.ZERO;
        }
        List<ScaledPoint> picked = new ArrayList<>();
        long[] roughGaps = new long[problem.candidateCount()];
        Arrays.fill(roughGaps, Long.MAX_VALUE);
        long leastRoughGap = Long.MAX_VALUE;
        for (int next = 0; picked.size() <= seats; ) {
            problem.budget().spend(1 + roughGaps.length / 8);
            ScaledPoint latest = problem.candidate(next);
            picked.add(latest);
            leastRoughGap = roughGaps[next];
            for (int i = 0; i < roughGaps.length; i++) {
                roughGaps[i] = Math.min(roughGaps[i], latest.roughSquaredTo(problem.candidate(i)));
            }
            for (int i = 0; i < roughGaps.length; i++) {
                next = roughGaps[i] > roughGaps[next] ? i : next;
            }
        }
        return leastSquaredDistance(picked, leastRoughGap, problem).ceilDiv(Whole.of(4));
    }

    /** Only the pairs that are roughly the nearest need to be measured exactly. */
    private static Whole leastSquaredDistance(List<ScaledPoint> points, long leastRough, ScaledProblem problem) {
        Whole least = points.get(0).squaredTo(points.get(1));
        for (int i = 2; i < points.size(); i++) {
            problem.budget().spend(1 + i / 8);
            for (int j = 0; j < i; j++) {
                if (points.get(i).roughSquaredTo(points.get(j)) <= leastRough + ScaledPoint.DOUBT) {
                    problem.budget().spend(problem.scale().stepsPerExactTest());
                    least = least.min(points.get(i).squaredTo(points.get(j)));
                }
            }
        }
        return least;
    }
}
