package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.Certificate;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.QuotaTally;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The Lagrangian lower bound for one subproblem, in whole numbers: steps 3 and 4 of this package's argument. Its multipliers are one
 * for each voter, and then for each quota one for its most and one for its least.
 */
final class Relaxation {

    /** A subproblem has no more limits on clusters. */
    static final int MOST_LIMITS = 60;

    /** The multipliers keep about so many bits, so that a certificate is short, and exact in any reader of JSON. */
    private static final int BITS_OF_A_MULTIPLIER = 26;

    private final MedianProblem problem;
    private final int seats;
    private final Budget budget;
    private final int voters;

    /** All multipliers and prices are multiples of this power of two. */
    private final long unit;

    /** So low that all prices together cannot overflow. */
    private final long greatestPrice;

    private final long[] rounded;
    private final Worths worths;
    private final ClusterPrices clusters;

    /** With all prices. */
    private final long[] worth;

    /** The undecided sites, of which the first are picked. */
    private final int[] ranked;

    private int undecided;
    private int pickedUndecided;
    private int[] picked = {};
    private long[] pricesOfSplits = {};
    private long bound;

    /** The rounded loss of a known committee tells how large the multipliers will be. */
    Relaxation(MedianProblem problem, RoundedAim loss, int seats, long knownLoss, Budget budget) {
        this.problem = problem;
        this.seats = seats;
        this.budget = budget;
        voters = problem.voters();
        unit = Math.max(1, Long.highestOneBit(knownLoss / voters) >> BITS_OF_A_MULTIPLIER);
        long safe = (1L << 59) / (seats + 2) / (problem.quotas().size() + (problem.equalVotes() ? MOST_LIMITS : 1));
        greatestPrice = Math.min(1L << 52, safe / unit) * unit;
        rounded = new long[voters + 2 * problem.quotas().size()];
        worths = new Worths(problem, loss, rounded, budget);
        clusters = new ClusterPrices(problem.sites(), seats, greatestPrice);
        worth = new long[problem.sites()];
        ranked = new int[problem.sites()];
    }

    long unit() {
        return unit;
    }

    /** The most that the multiplier at an index may be. The least is 0. */
    long limitOf(int index, NearSites near) {
        return index < voters ? near.cap(index) : greatestPrice;
    }

    /** The bound at these multipliers, for a subproblem that leaves a choice. The other methods then tell more about it. */
    long solve(Subproblem part, NearSites near, double[] multipliers) {
        round(multipliers, near);
        worths.addUp(part.remaining(), near);
        do {
            pickWorthiest(part);
        } while (worths.reprice(picked));
        return bound;
    }

    /** As {@link #solve}, where the lists lack some of the subproblem's sites. It takes a pass over all pairs. */
    long price(Subproblem part, NearSites near, double[] multipliers) {
        round(multipliers, near);
        worths.price(part.remaining());
        pickWorthiest(part);
        return bound;
    }

    private void round(double[] multipliers, NearSites near) {
        for (int index = 0; index < rounded.length; index++) {
            long most = Math.min(limitOf(index, near), Math.min(unit, 1L << 10) << 52);
            rounded[index] = Math.max(0, Math.min(most, (long) multipliers[index])) & -unit;
        }
    }

    private void pickWorthiest(Subproblem part) {
        budget.spend(Work.onCells(voters + (16L + 6L * part.limits.size()) * part.remaining().length));
        bound = Arrays.stream(rounded, 0, voters).sum() + priceQuotas(part) + priceClusters(part);
        undecided = 0;
        picked = new int[seats];
        int open = 0;
        for (int site : part.remaining()) {
            if (part.isOpen(site)) {
                picked[open++] = site;
            } else {
                ranked[undecided++] = site;
            }
        }
        pickedUndecided = seats - open;
        Selection.greatestFirst(ranked, 0, pickedUndecided, undecided, worth);
        System.arraycopy(ranked, 0, picked, open, pickedUndecided);
        for (int site : picked) {
            bound -= worth[site];
        }
        // The best prices make sites tie. Of the committees that are then worthiest, one within the limits shows the
        // way up.
        int[] withinLimits = part.limits.isEmpty() ? picked : clusters.committee(part);
        picked = withinLimits.length == seats ? withinLimits : picked;
    }

    /** Adds the prices to the sites' worth, and returns what they add to the bound. */
    private long priceQuotas(Subproblem part) {
        for (int site : part.remaining()) {
            worth[site] = worths.of(site);
            for (int quota : problem.quotas().of(site)) {
                worth[site] += rounded[voters + 2 * quota + 1] - rounded[voters + 2 * quota];
            }
        }
        long sum = 0;
        for (int quota = 0; quota < problem.quotas().size(); quota++) {
            sum += rounded[voters + 2 * quota + 1] * problem.quotas().get(quota).min()
                    - rounded[voters + 2 * quota] * mostSeats(quota);
        }
        return sum;
    }

    private long priceClusters(Subproblem part) {
        pricesOfSplits = new long[part.depth];
        long[] prices = part.limits.isEmpty() ? new long[0] : clusters.solve(part, worth);
        long sum = 0;
        for (int index = 0; index < prices.length; index++) {
            Subproblem.Limit limit = part.limits.get(index);
            long price = (limit.min() > 0 ? Math.max(0, prices[index]) : Math.min(0, prices[index])) / unit * unit;
            pricesOfSplits[limit.depth()] = Math.abs(price);
            sum += price * (price > 0 ? limit.min() : limit.max());
            for (int site : limit.sites()) {
                worth[site] += part.isClosed(site) ? 0 : price;
            }
        }
        return sum;
    }

    private int mostSeats(int quota) {
        return Math.min(seats, problem.quotas().get(quota).max());
    }

    /** The open sites and the worthiest others. */
    int[] picked() {
        return picked;
    }

    /** The undecided sites, from the worthiest on. */
    IntStream byWorth() {
        budget.spend(8L * undecided);
        return Arrays.stream(ranked, 0, undecided)
                .boxed()
                .sorted(Comparator.comparingLong(site -> -worth[site]))
                .mapToInt(Integer::intValue);
    }

    /** For each multiplier, how the bound changes as it grows. */
    void subgradient(NearSites near, double[] slopes) {
        worths.subgradient(picked, near, slopes);
        QuotaTally tally = new QuotaTally(problem.quotas(), picked);
        for (int quota = 0; quota < problem.quotas().size(); quota++) {
            slopes[voters + 2 * quota] = tally.held(quota) - mostSeats(quota);
            slopes[voters + 2 * quota + 1] = problem.quotas().get(quota).min() - tally.held(quota);
        }
    }

    /**
     * Seating a site that was passed over, or unseating one that was picked, raises the bound by a difference in worth. Where that
     * reaches the cutoff, the site is decided. Each time takes room in a certificate, so it is only done for many at once.
     *
     * @return whether any were decided
     */
    boolean decideSites(Subproblem part, long cutoff, double leastPart) {
        long leastPicked = Selection.least(ranked, 0, pickedUndecided, worth, Long.MAX_VALUE);
        long greatestPassedOver = Selection.greatest(ranked, pickedUndecided, undecided, worth, Long.MIN_VALUE);
        int[] places = IntStream.range(0, undecided)
                .filter(place -> cutoff
                        <= bound
                                + (place < pickedUndecided
                                        ? worth[ranked[place]] - greatestPassedOver
                                        : leastPicked - worth[ranked[place]]))
                .toArray();
        if (places.length == 0 || places.length < leastPart * undecided) {
            return false;
        }
        for (int place : places) {
            if (place < pickedUndecided) {
                part.open(ranked[place]);
            } else {
                part.close(ranked[place]);
            }
        }
        return true;
    }

    int multiplierCount() {
        return rounded.length + pricesOfSplits.length;
    }

    /** The present multipliers, in units. */
    Certificate.Step step() {
        int shift = Long.numberOfTrailingZeros(unit);
        long[] ofVoters = new long[voters];
        for (int voter = 0; voter < voters; voter++) {
            ofVoters[voter] = rounded[voter] >> shift;
        }
        LongStream prices =
                LongStream.concat(Arrays.stream(rounded, voters, rounded.length), LongStream.of(pricesOfSplits));
        return new Certificate.Step(
                ofVoters, prices.map(price -> price >> shift).toArray());
    }
}
