package dev.proxyline.plane.search;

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

    /** In the ruler's units, where every squared distance between two candidates is whole. */
    static Whole leastSquaredTolerance(Layout layout, int seats) {
        if (seats >= layout.candidateCount()) {
            return Whole.ZERO;
        }
        List<Spot> picked = new ArrayList<>();
        long[] roughGaps = new long[layout.candidateCount()];
        Arrays.fill(roughGaps, Long.MAX_VALUE);
        long leastRoughGap = Long.MAX_VALUE;
        for (int next = 0; picked.size() <= seats; ) {
            layout.budget().spend(1 + roughGaps.length / 8);
            Spot latest = layout.candidate(next);
            picked.add(latest);
            leastRoughGap = roughGaps[next];
            for (int i = 0; i < roughGaps.length; i++) {
                roughGaps[i] = Math.min(roughGaps[i], latest.roughSquaredTo(layout.candidate(i)));
            }
            for (int i = 0; i < roughGaps.length; i++) {
                next = roughGaps[i] > roughGaps[next] ? i : next;
            }
        }
        return leastSquaredDistance(picked, leastRoughGap, layout).ceilDiv(Whole.of(4));
    }

    /** Only the pairs that are roughly the nearest need to be measured exactly. */
    private static Whole leastSquaredDistance(List<Spot> spots, long leastRough, Layout layout) {
        Whole least = spots.get(0).squaredTo(spots.get(1));
        for (int i = 2; i < spots.size(); i++) {
            layout.budget().spend(1 + i / 8);
            for (int j = 0; j < i; j++) {
                if (spots.get(i).roughSquaredTo(spots.get(j)) <= leastRough + Spot.DOUBT) {
                    layout.budget().spend(layout.ruler().stepsPerExactTest());
                    least = least.min(spots.get(i).squaredTo(spots.get(j)));
                }
            }
        }
        return least;
    }
}
