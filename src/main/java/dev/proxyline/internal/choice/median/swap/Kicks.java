package dev.proxyline.internal.choice.median.swap;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.ShareLimits;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Iterated local search. It throws a few members out of a good committee at random, descends from there, and goes on from the
 * result unless that is clearly worse. The random numbers are seeded, so a search repeats.
 */
public final class Kicks {

    /** The walk may go on from a committee whose loss is above the best by one part in this many. */
    private static final int TOLERATED_PART = 400;

    private static final int MOST_THROWN_OUT = 4;

    private final MedianProblem problem;
    private final RoundedAims guide;
    private final Standings standings;
    private final Random random;
    private final SearchBudget budget;
    private int[] present;
    private int[] last;
    private int @Nullable [] unreported;
    private SwapDescent.@Nullable Score best;

    /** The walk begins at the given sites. */
    public Kicks(
            MedianProblem problem,
            RoundedAims guide,
            Standings standings,
            int[] start,
            Random random,
            SearchBudget budget) {
        this.problem = problem;
        this.guide = guide;
        this.standings = standings;
        this.random = random;
        this.budget = budget;
        present = start;
        last = start;
    }

    /** Descends from some sites, which need not meet the quotas. */
    public void descendFrom(int[] sites, int[] newcomers) {
        descend(new Following(problem, guide, sites, budget), newcomers);
    }

    /** Offers the best committee of the walk to the standings, unless they have seen it. Judging it takes a while. */
    public void report() {
        int[] sites = unreported;
        unreported = null;
        if (sites != null) {
            standings.offerPolished(sites);
        }
    }

    /** Where the last descent that met the quotas ended. */
    public int[] lastSites() {
        return last;
    }

    /** Where the walk goes on from. */
    public int[] presentSites() {
        return present;
    }

    /** Replaces a few members of the present committee at random, and descends. */
    public void kick(int[] newcomers) {
        kick(newcomers, 1 + random.nextInt(MOST_THROWN_OUT));
    }

    /** As {@link #kick(int[])}, but so hard that little of the present committee is left. */
    public void restart(int[] newcomers) {
        kick(newcomers, 2 * present.length);
    }

    private void kick(int[] newcomers, int draws) {
        int[] sites = present.clone();
        for (int draw = 0; draw < draws && newcomers.length > 0; draw++) {
            int seat = random.nextInt(sites.length);
            int site = newcomers[random.nextInt(newcomers.length)];
            if (IntStream.of(sites).noneMatch(seated -> seated == site)
                    && !problem.fixed().get(sites[seat])) {
                sites[seat] = site;
            }
        }
        descendFrom(sites, newcomers);
    }

    private void descend(Following committee, int[] newcomers) {
        int start = random.nextInt(newcomers.length + 1);
        ShareLimits shares = problem.shares();
        if (shares == null) {
            // With equal votes and many seats, even a first descent may have to stop.
            budget.until(
                    () -> !budget.hasAmpleTime()
                            || (problem.equalVotes() && problem.mustBeOnTime() && budget.isOverdue()),
                    () -> SwapDescent.run(committee, problem.fixed(), newcomers, start, SwapDescent.STRICT));
        } else {
            // With many seats, weighing the shares takes so long that even a first descent may have to stop.
            long enough = budget.steps() + (long) problem.voters() * newcomers.length;
            budget.until(
                    () -> budget.steps() > enough && budget.isOverdue(),
                    () -> descendTowards(shares, committee, newcomers, start));
        }
        goOnFrom(committee);
    }

    /**
     * Held strictly to the shares, most swaps are barred. So the first descents only pay for missing them, at a price that is drawn
     * anew each time, as no one price suits all problems.
     */
    private void descendTowards(ShareLimits shares, Following committee, int[] newcomers, int start) {
        double lossPerWeight = (committee.loss() + 1.0) / shares.roundedTotal();
        for (double price = lossPerWeight * Math.pow(2, -5 * random.nextDouble());
                price < 4 * lossPerWeight;
                price *= 4) {
            SwapDescent.run(committee, problem.fixed(), newcomers, start, price);
            if (committee.excess() == 0) {
                return;
            }
        }
        SwapDescent.run(committee, problem.fixed(), newcomers, start, SwapDescent.STRICT);
    }

    private void goOnFrom(Following committee) {
        SwapDescent.Score score = SwapDescent.Score.of(committee, SwapDescent.STRICT);
        if (score.missedSeats() > 0) {
            return;
        }
        last = committee.sites();
        if (best == null || score.compareTo(best) < 0) {
            unreported = last;
            best = score;
        }
        if (score.excess() <= 2 * best.excess()
                && (best.excess() > 0 || score.loss() <= best.loss() + best.loss() / TOLERATED_PART)) {
            present = committee.sites();
        }
    }
}
