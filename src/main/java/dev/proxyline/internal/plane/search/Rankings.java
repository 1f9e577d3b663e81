package dev.proxyline.internal.plane.search;

import dev.proxyline.internal.choice.Ranking;
import java.util.BitSet;

/** Turns a point of the plane into a {@link Ranking} of the places. */
final class Rankings {

    private Rankings() {}

    /** A real voter may go to any of several equally near proxies, so one who fails them comes first. */
    static Ranking ofVoter(ScaledPoint voter, BitSet serving, ScaledProblem problem) {
        return of(voter, serving, false, problem);
    }

    /** For a point that stands for the area around it, a tie may be broken either way, so a proxy who serves comes first. */
    static Ranking ofArea(ScaledPoint point, BitSet serving, ScaledProblem problem) {
        return of(point, serving, true, problem);
    }

    private static Ranking of(ScaledPoint point, BitSet serving, boolean servingFirst, ScaledProblem problem) {
        BitSet near = placesUpToLastServing(point, serving, problem);
        int[] ordered = new int[near.cardinality()];
        int[] filled = {0};
        problem.inOrderFrom(point, near, group -> {
            for (int pass = 0; pass < 2; pass++) {
                boolean servingTurn = (pass == 0) == servingFirst;
                for (int place : group) {
                    if (serving.get(place) == servingTurn) {
                        ordered[filled[0]++] = place;
                    }
                }
            }
        });
        return Ranking.of(ordered, serving, problem.allowed());
    }

    private static BitSet placesUpToLastServing(ScaledPoint point, BitSet serving, ScaledProblem problem) {
        problem.budget().spend(2 + problem.placeCount() / 8);
        long farthest = 0;
        for (int place = serving.nextSetBit(0); place >= 0; place = serving.nextSetBit(place + 1)) {
            farthest = Math.max(farthest, point.roughSquaredTo(problem.place(place)));
        }
        BitSet near = new BitSet(problem.placeCount());
        for (int place = 0; place < problem.placeCount(); place++) {
            if (point.roughSquaredTo(problem.place(place)) <= farthest + ScaledPoint.DOUBT) {
                near.set(place);
            }
        }
        return near;
    }
}
