package dev.proxyline.internal.line.bounds;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.stream.IntStream;

/**
 * The first phase of both constructions: from the left, groups of candidates that are all close to the group's first.
 * Any arrangement that has a proxy bisector between each two groups, and a proxy in each group's cells, is representative.
 */
final class GreedyCuts {

    private GreedyCuts() {}

    /** The last candidate of every group but the final one. */
    static int[] of(RationalList candidates, Rational tolerance, Budget budget) {
        Whole reach = tolerance.floorTimes(candidates.denominator());
        IntStream.Builder cuts = IntStream.builder();
        int last = candidates.floorIndex(candidates.numerator(0).plus(reach), 0);
        for (int groups = 2; last + 1 < candidates.size(); groups++) {
            budget.spend(1);
            budget.needProxies(groups);
            cuts.add(last);
            last = candidates.floorIndex(candidates.numerator(last + 1).plus(reach), last);
        }
        return cuts.build().toArray();
    }
}
