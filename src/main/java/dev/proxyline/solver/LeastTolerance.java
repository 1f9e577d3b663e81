package dev.proxyline.solver;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;

/**
 * The dual problem: the least tolerance that a number of proxies can guarantee. The paper only bounds it (Corollary 1).
 *
 * <p>The optimum never rises with the tolerance and changes only at a distance between two candidates, so bisection finds
 * it exactly. Each probe is one sweep, which moves a bound on to such a distance (see {@link WatchedCloseness}).
 */
public final class LeastTolerance {

    private final Sweeps sweeps;
    private final RationalList candidates;

    /** A tolerance that is enough for the budget last asked about, and so for any greater one. */
    private Whole enough;

    private int lastMaxProxies;

    /** Prepares a search on this setup. */
    public LeastTolerance(Setup setup, Budget budget) {
        sweeps = new Sweeps(setup, budget);
        candidates = setup.candidates().positions();
        enough = span();
    }

    /**
     * The least tolerance, in the candidates' units. Asking for budgets in ascending order is cheapest, as each answer
     * narrows the next search.
     *
     * @param maxProxies at least as many as the side constraints need when the tolerance is the whole span
     */
    public Rational forBudget(int maxProxies) {
        if (maxProxies < lastMaxProxies) {
            enough = span();
        }
        lastMaxProxies = maxProxies;
        Whole least = Whole.ZERO;
        // Probes below the answer are cheap, so the search creeps up from what evenly spread candidates would need.
        Whole stride = span().floorDiv(Whole.of(2L * maxProxies));
        while (least.isBelow(enough)) {
            Whole probe = least.plus(stride).min(least.plus(enough).shiftRight(1));
            WatchedCloseness closeness = new WatchedCloseness(candidates, probe);
            if (sweeps.run(closeness, maxProxies).isComplete()) {
                enough = closeness.greatestClose();
            } else {
                least = closeness.leastFar();
                stride = stride.twice().plus(1);
            }
        }
        return Rational.of(enough, candidates.denominator());
    }

    private Whole span() {
        return candidates.numerator(candidates.size() - 1).minus(candidates.numerator(0));
    }
}
