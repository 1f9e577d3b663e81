package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import java.util.Arrays;

/**
 * The multipliers of the {@link Relaxation}, in units of the rounded loss: one for each voter, and then for each quota one for its
 * most and one for its least.
 */
public final class Multipliers {

    final double[] values;

    Multipliers(double[] values) {
        this.values = values;
    }

    /** Each voter's cost in a known committee, which is near what the best multipliers will be. */
    public static Multipliers from(MedianProblem problem, RoundedAim loss, int[] sites) {
        double[] values = new double[problem.voters() + 2 * problem.quotas().size()];
        Arrays.fill(values, 0, problem.voters(), Double.POSITIVE_INFINITY);
        for (int site : sites) {
            int[] keys = problem.preferences().keysFor(site);
            for (int voter = 0; voter < keys.length; voter++) {
                values[voter] = Math.min(values[voter], (double) loss.cost(voter, keys[voter]));
            }
        }
        return new Multipliers(values);
    }
}
