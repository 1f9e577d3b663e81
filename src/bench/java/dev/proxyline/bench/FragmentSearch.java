package dev.proxyline.bench;

import dev.proxyline.internal.line.search.SweepCost;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/** Looks, by simulated annealing, for a repeating pattern of gaps that costs the solver the most steps. */
final class FragmentSearch {

    private static final int TOLERANCE = 100_000;
    private static final int CANDIDATES = 240;
    private static final int STEPS = 2500;
    private static final int RESTARTS = 16;

    /** Without thinning this pattern is quadratic. About half of the searches start from it. */
    private static final int[] FRAGMENTING = {2 * TOLERANCE, 5, TOLERANCE - 1, TOLERANCE / 2, TOLERANCE - 2};

    private FragmentSearch() {}

    static void run() {
        Markdown.table(
                "Steps for each candidate, at tolerance 100,000", "Gaps", "m = 240", "2,400", "24,000", "240,000");
        for (int period = 4; period <= 9; period++) {
            int length = period;
            int[] best = IntStream.range(0, RESTARTS)
                    .mapToObj(restart -> anneal(length, new Random(77L * restart + length)))
                    .max(Comparator.comparingDouble(gaps -> score(gaps, CANDIDATES)))
                    .orElseThrow();
            Markdown.row(
                    Arrays.toString(best),
                    score(best, CANDIDATES),
                    score(best, 10 * CANDIDATES),
                    score(best, 100 * CANDIDATES),
                    score(best, 1000 * CANDIDATES));
        }
    }

    private static int[] anneal(int period, Random random) {
        int[] gaps = random.ints(period, 1, 2 * TOLERANCE).toArray();
        if (random.nextInt(1000) % 2 == 0) {
            System.arraycopy(FRAGMENTING, 0, gaps, 0, Math.min(period, FRAGMENTING.length));
        }
        int[] best = gaps;
        double score = score(gaps, CANDIDATES);
        double bestScore = score;
        for (int step = 0; step < STEPS; step++) {
            int[] changed = mutate(gaps, random);
            double changedScore = score(changed, CANDIDATES);
            if (changedScore >= score + 0.04 * score * Math.log(random.nextDouble())) {
                gaps = changed;
                score = changedScore;
            }
            if (score > bestScore) {
                best = gaps;
                bestScore = score;
            }
        }
        return best;
    }

    /** Changes a few gaps by amounts of any scale, sometimes two by the same amount. */
    private static int[] mutate(int[] gaps, Random random) {
        int[] changed = gaps.clone();
        for (int moves = random.nextInt(1, 4); moves > 0; moves--) {
            int i = random.nextInt(gaps.length);
            int reach = 2 * TOLERANCE >> random.nextInt(12);
            int shift =
                    Math.min(3 * TOLERANCE, Math.max(1, changed[i] + random.nextInt(-reach, reach + 1))) - changed[i];
            changed[i] += shift;
            if (random.nextBoolean()) {
                int j = random.nextInt(gaps.length);
                changed[j] = Math.max(1, changed[j] + (random.nextBoolean() ? shift : -shift));
            }
        }
        return changed;
    }

    private static double score(int[] gaps, int m) {
        WholeArray points = new WholeArray();
        points.add(Whole.ZERO);
        IntStream.range(0, m).forEach(i -> points.add(points.last().plus(gaps[i % gaps.length])));
        Setup setup =
                Setup.of(Candidates.of(RationalList.over(points, Whole.ONE)), Placement.UNRESTRICTED, TieBreak.LEFT);
        return SweepCost.steps(setup, Rational.of(TOLERANCE)) / (double) m;
    }
}
