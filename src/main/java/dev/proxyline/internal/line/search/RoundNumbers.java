package dev.proxyline.internal.line.search;

import dev.proxyline.internal.number.Bisection;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds lattice points that are short to write. Rank 0 is the multiples of the greatest power of ten that fits the
 * candidates' span; each further rank has one more digit, and the last ones are the lattice's own steps.
 */
final class RoundNumbers {

    private static final Whole TEN = Whole.of(10);

    /** From coarse to fine, each a multiple of the next. */
    private final List<Whole> steps = new ArrayList<>();

    RoundNumbers(Lattice lattice) {
        Whole span = lattice.hull().to().minus(lattice.hull().from());
        Whole step = lattice.scale();
        while (!step.times(TEN).isAbove(span)) {
            step = step.times(TEN);
        }
        while (step.isMultipleOf(TEN)) {
            steps.add(step);
            step = step.floorDiv(TEN);
        }
        steps.add(step);
        steps.add(step.gcd(Whole.of(4)));
        steps.add(step.gcd(Whole.of(2)));
        steps.add(Whole.ONE);
    }

    /** The best rank among the points from {@code from} to {@code to}, of which there must be one. */
    int rank(Whole from, Whole to, Budget budget) {
        return Bisection.firstTrue(0, steps.size() - 1, rank -> {
            budget.spend(1);
            return !atMost(to, rank).isBelow(from);
        });
    }

    Whole atLeast(Whole point, int rank) {
        return point.ceilDiv(steps.get(rank)).times(steps.get(rank));
    }

    Whole atMost(Whole point, int rank) {
        return point.floorDiv(steps.get(rank)).times(steps.get(rank));
    }
}
