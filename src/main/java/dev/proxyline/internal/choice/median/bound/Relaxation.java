package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.QuotaTally;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import java.util.Arrays;

/** The Lagrangian lower bound for one subproblem, in whole numbers: steps 2 to 4 of this package's argument. */
public final class Relaxation {

    private final MedianProblem problem;
    private final RoundedAim loss;
    private final int seats;
    private final Budget budget;
    private final int voters;

    /** So low that all prices together cannot overflow. */
    private final long greatestPrice;

    private final long[] rounded;
    private final long[] worth;
    private final long[] sorted;
    private final boolean[] isPicked;
    private final int[] picked;
    private long scanned;
    private long bound;

    /** Among the undecided sites: the least worth of a picked one, and the greatest of the others. */
    private long leastPicked;

    private long greatestPassedOver;

    public Relaxation(MedianProblem problem, RoundedAim loss, int seats, Budget budget) {
        this.problem = problem;
        this.loss = loss;
        this.seats = seats;
        this.budget = budget;
        voters = problem.voters();
        greatestPrice = (1L << 59) / (seats + 2) / (problem.quotas().size() + 1);
        rounded = new long[voters + 2 * problem.quotas().size()];
        worth = new long[problem.sites()];
        sorted = new long[problem.sites()];
        isPicked = new boolean[problem.sites()];
        picked = new int[seats];
    }

    /** The most that the multiplier at an index may be. The least is 0. */
    long limitOf(int index, NearSites near) {
        return index < voters ? near.cap(index) : greatestPrice;
    }

    /** The bound at these multipliers, for a subproblem that leaves a choice. The other methods then tell more about it. */
    public long solve(Subproblem part, double[] multipliers) {
        NearSites near = part.near;
        for (int index = 0; index < rounded.length; index++) {
            rounded[index] = Math.max(0, Math.min(limitOf(index, near), (long) multipliers[index]));
        }
        int[] remaining = part.remaining();
        for (int site : remaining) {
            worth[site] = 0;
            for (int quota : problem.quotas().of(site)) {
                worth[site] += rounded[voters + 2 * quota + 1] - rounded[voters + 2 * quota];
            }
        }
        bound = 0;
        for (int quota = 0; quota < problem.quotas().size(); quota++) {
            bound += rounded[voters + 2 * quota + 1]
                            * problem.quotas().get(quota).min()
                    - rounded[voters + 2 * quota] * mostSeats(quota);
        }
        addWorth(near);
        pickWorthiest(part, remaining);
        budget.spend(Work.onCells(2 * scanned + 24L * rounded.length + 16L * remaining.length));
        return bound;
    }

    private int mostSeats(int quota) {
        return Math.min(seats, problem.quotas().get(quota).max());
    }

    /** The lists may still hold closed sites. Their worth is never read. */
    private void addWorth(NearSites near) {
        long looks = 0;
        for (int voter = 0; voter < voters; voter++) {
            long multiplier = rounded[voter];
            long end = near.entryFor(multiplier);
            long[] entries = near.entriesOf(voter);
            int i = 0;
            for (; i < entries.length && entries[i] < end; i++) {
                worth[near.siteOf(entries[i])] += multiplier - near.costOf(entries[i]);
            }
            looks += i;
            bound += multiplier;
        }
        scanned = looks;
    }

    private void pickWorthiest(Subproblem part, int[] remaining) {
        for (int site : picked) {
            isPicked[site] = false;
        }
        int undecided = 0;
        int count = 0;
        for (int site : remaining) {
            if (part.isOpen(site)) {
                picked[count++] = site;
            } else {
                sorted[undecided++] = worth[site];
            }
        }
        int passedOver = undecided - (seats - count);
        leastPicked = Selection.nthLeast(sorted, undecided, passedOver);
        greatestPassedOver = Long.MIN_VALUE;
        for (int site : remaining) {
            if (!part.isOpen(site) && worth[site] > leastPicked) {
                picked[count++] = site;
            }
        }
        for (int site : remaining) {
            if (!part.isOpen(site) && worth[site] == leastPicked && count < seats) {
                picked[count++] = site;
            } else if (!part.isOpen(site) && worth[site] <= leastPicked) {
                greatestPassedOver = Math.max(greatestPassedOver, worth[site]);
            }
        }
        for (int site : picked) {
            isPicked[site] = true;
            bound -= worth[site];
        }
    }

    /** The open sites and the worthiest others. The array is reused. */
    int[] picked() {
        return picked;
    }

    /** For each multiplier, how the bound changes as it grows: for a voter, one less the picked sites that cost less. */
    void subgradient(NearSites near, int[] slopes) {
        Arrays.fill(slopes, 0, voters, 1);
        // Counting by the picked sites is quicker where the seats are few, and by the lists where they are many.
        if (2L * seats * voters < scanned) {
            budget.spend(Work.onCells(3L * seats * voters));
            for (int site : picked) {
                int[] keys = problem.preferences().keysFor(site);
                for (int voter = 0; voter < voters; voter++) {
                    slopes[voter] -= (int) ((loss.cost(voter, keys[voter]) - rounded[voter]) >>> 63);
                }
            }
        } else {
            budget.spend(Work.onCells(scanned + 8L * voters));
            for (int voter = 0; voter < voters; voter++) {
                long end = near.entryFor(rounded[voter]);
                long[] entries = near.entriesOf(voter);
                for (int i = 0; i < entries.length && entries[i] < end; i++) {
                    slopes[voter] -= isPicked[near.siteOf(entries[i])] ? 1 : 0;
                }
            }
        }
        QuotaTally tally = new QuotaTally(problem.quotas(), picked);
        for (int quota = 0; quota < problem.quotas().size(); quota++) {
            slopes[voters + 2 * quota] = tally.held(quota) - mostSeats(quota);
            slopes[voters + 2 * quota + 1] = problem.quotas().get(quota).min() - tally.held(quota);
        }
    }

    /** Seating a site that was passed over, or unseating one that was picked, raises the bound by a difference in worth. */
    public void decideSites(Subproblem part, long cutoff) {
        for (int site : part.remaining()) {
            if (!part.isUndecided(site)) {
                continue;
            }
            if (isPicked[site] && bound + worth[site] - greatestPassedOver >= cutoff) {
                part.open(site);
            } else if (!isPicked[site] && bound + leastPicked - worth[site] >= cutoff) {
                part.close(site);
            }
        }
    }
}
