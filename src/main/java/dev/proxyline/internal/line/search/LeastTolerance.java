package dev.proxyline.internal.line.search;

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

    private final SweepRunner sweeps;
    private final RationalList candidates;
    private final Budget budget;

    /** The upper bound: a tolerance at which the seats last asked about are enough. More seats are then enough too. */
    private Whole enough;

    /** Proxies that keep the tolerance {@link #enough}; null before any were found. */
    private @Nullable RationalList proxies;

    /**
     * A running average of how far a successful probe's worst gap lay below the tolerance that it tried. It estimates
     * the spacing of the tolerances at which the optimum changes, and only guides the choice of probes.
     */
    private Whole fall = Whole.ZERO;

    private int lastMaxProxies;

    /** Prepares a search on this setup. */
    public LeastTolerance(Setup setup, Budget budget) {
        this.budget = budget;
        sweeps = new SweepRunner(setup, budget);
        candidates = setup.candidates().positions();
        enough = span();
    }

    /**
     * The least tolerance, in the candidates' units. Asking for numbers of seats in ascending order is cheapest, as each answer
     * narrows the next search.
     *
     * @param maxProxies at least as many as the side constraints need when the tolerance is the whole span
     */
    public Rational forSeats(int maxProxies) {
        boolean continues = proxies != null && maxProxies >= lastMaxProxies;
        lastMaxProxies = maxProxies;
        narrow(continues ? stepDown(maxProxies) : creepUp(maxProxies), maxProxies);
        return Rational.of(enough, candidates.denominator());
    }

    /** Ascending proxies, no more than the seats last asked about, whose worst gap is the tolerance that was found. */
    public RationalList proxies() {
        if (proxies == null) {
            throw new IllegalStateException("No number of seats that is enough was asked about");
        }
        return proxies;
    }

    /**
     * Brackets the answer from below, and returns a lower bound. The first probe is the tolerance that evenly spread
     * candidates would need, and the steps then double. It comes from below because probes that fail are the cheaper
     * ones.
     */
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

    /**
     * Brackets the answer from above, starting at the answer for fewer seats, and returns a lower bound. The tolerance
     * tends to be inversely proportional to the seats, which gives the first step; the steps then double.
     */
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

    /**
     * Bisects between the bounds. When the upper bound looks like the answer, it probes just below that instead, since
     * a failure there ends the search. It never does so twice in a row, so the bounds still halve with every two
     * probes.
     */
    private void narrow(Whole lowerBound, int maxProxies) {
        Whole least = lowerBound;
        int failures = 0;
        boolean triedToEnd = false;
        while (least.isBelow(enough)) {
            triedToEnd = !triedToEnd && (failures >= 3 || enough.minus(least).isBelow(fall.times(4)));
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
        ChainRules rules = sweeps.rules();
        rules.closeness().setTolerance(tolerance);
        Chain chain = WalkBack.toAnyPositions(sweeps.within(maxProxies), rules, budget);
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
