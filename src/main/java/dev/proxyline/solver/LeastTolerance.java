package dev.proxyline.solver;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import org.jspecify.annotations.Nullable;

/**
 * The dual problem: the least tolerance that a number of proxies can guarantee. The paper only bounds it (Corollary 1).
 *
 * <p>The optimum never rises with the tolerance, so bisection finds it. A probe that succeeds lowers the upper bound to the
 * worst gap of the chain that it found, which is a distance between two candidates. One that fails just below that bound
 * ends the search.
 */
public final class LeastTolerance {

    private final Sweeps sweeps;
    private final RationalList candidates;
    private final Budget budget;

    /** A tolerance that is enough for the budget last asked about, and so for any greater one. */
    private Whole enough;

    /** The proxies that show it; null before any were found. */
    private @Nullable RationalList proxies;

    /** How far the latest successes fell below their probes, which is about how far apart the gaps that matter are. */
    private Whole fall = Whole.ZERO;

    private int lastMaxProxies;

    /** Prepares a search on this setup. */
    public LeastTolerance(Setup setup, Budget budget) {
        this.budget = budget;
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
        boolean continues = proxies != null && maxProxies >= lastMaxProxies;
        lastMaxProxies = maxProxies;
        narrow(continues ? stepDown(maxProxies) : creepUp(maxProxies), maxProxies);
        return Rational.of(enough, candidates.denominator());
    }

    /** Ascending proxies, within the budget last asked about, whose worst gap is the tolerance that was found. */
    public RationalList proxies() {
        if (proxies == null) {
            throw new IllegalStateException("No budget that can be met was asked about");
        }
        return proxies;
    }

    /** Probes below the answer are cheap, so this starts at what evenly spread candidates need. Returns a lower bound. */
    private Whole creepUp(int maxProxies) {
        enough = span();
        proxies = null;
        Whole least = Whole.ZERO;
        Whole stride = span().floorDiv(Whole.of(2L * maxProxies));
        while (!least.isAbove(span()) && !suffices(least.plus(stride).min(span()), maxProxies)) {
            least = least.plus(stride).min(span()).plus(1);
            stride = stride.twice().plus(1);
        }
        return least;
    }

    /** The tolerance tends to fall in inverse proportion to the budget. Returns a lower bound. */
    private Whole stepDown(int maxProxies) {
        Whole stride = enough.floorDiv(Whole.of(maxProxies)).plus(1);
        while (enough.signum() > 0) {
            Whole probe = enough.minus(stride).max(Whole.ZERO);
            if (!suffices(probe, maxProxies)) {
                return probe.plus(1);
            }
            stride = stride.twice();
        }
        return Whole.ZERO;
    }

    /** Bisects, but tries to end the search where it looks to be over, with every second probe at most. */
    private void narrow(Whole lowerBound, int maxProxies) {
        Whole least = lowerBound;
        int failures = 0;
        boolean triedToEnd = false;
        while (least.isBelow(enough)) {
            triedToEnd = !triedToEnd && (failures >= 3 || enough.minus(least).isBelow(fall.times(3)));
            Whole probe = triedToEnd ? enough.minus(1) : least.plus(enough).shiftRight(1);
            if (suffices(probe, maxProxies)) {
                failures = 0;
            } else {
                least = probe.plus(1);
                failures++;
            }
        }
    }

    private boolean suffices(Whole tolerance, int maxProxies) {
        ChainRules rules = sweeps.rules(tolerance);
        Chain chain = WalkBack.quickly(sweeps.within(rules, maxProxies), rules, budget);
        if (chain == null) {
            return false;
        }
        enough = chain.worstGap(rules.lattice(), rules.slots(), budget);
        proxies = chain.proxies(rules.lattice());
        fall = fall.plus(tolerance.minus(enough)).shiftRight(1);
        return true;
    }

    private Whole span() {
        return candidates.numerator(candidates.size() - 1).minus(candidates.numerator(0));
    }
}
