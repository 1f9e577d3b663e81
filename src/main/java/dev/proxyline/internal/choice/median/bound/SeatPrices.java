package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.Supplies;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import java.util.stream.IntStream;

/**
 * With equal votes, a site takes only a seat's supply, and charges a price for each unit of it. Any price gives a true bound. The
 * best is that at which just so much supply still wants to come.
 */
final class SeatPrices {

    private final RoundedAim loss;
    private final Supplies supplies;
    private final Budget budget;
    private final long[] prices;

    /** One over each voter's supply. */
    private final double[] perUnit;

    /** For the site at hand, by voter: what they gain there, and the greatest price at which they would still come. */
    private final long[] gains;

    private final long[] offers;
    private final int[] drawn;

    SeatPrices(MedianProblem problem, RoundedAim loss, Supplies supplies, Budget budget) {
        this.loss = loss;
        this.supplies = supplies;
        this.budget = budget;
        prices = new long[problem.sites()];
        perUnit = IntStream.range(0, problem.voters())
                .mapToDouble(voter -> 1.0 / Math.max(1, supplies.of(voter)))
                .toArray();
        gains = new long[problem.voters()];
        offers = new long[problem.voters()];
        drawn = new int[problem.voters() + 1];
    }

    /** What a site charges a voter at the price that it was last given. */
    long charge(int voter, int site) {
        return prices[site] * supplies.of(voter);
    }

    /** What it takes in at that price. */
    long income(int site) {
        return prices[site] * supplies.perSeat();
    }

    /** Gives a site its best price for these multipliers, and returns its worth. */
    long reprice(int site, int[] keys, long[] multipliers) {
        int count = gather(keys, multipliers, 0);
        long supply = 0;
        for (int i = 0; i < count; i++) {
            offers[drawn[i]] = (long) (gains[drawn[i]] * perUnit[drawn[i]]);
            supply += supplies.of(drawn[i]);
        }
        budget.spend(Work.onCells((supply > supplies.perSeat() ? 24L : 6L) * count));
        prices[site] = supply > supplies.perSeat() ? offerThatFills(count) : 0;
        long worth = income(site);
        for (int i = 0; i < count; i++) {
            worth += Math.max(0, gains[drawn[i]] - charge(drawn[i], site));
        }
        return worth;
    }

    /** Lists the voters who would gain at a price. */
    private int gather(int[] keys, long[] multipliers, long price) {
        budget.spend(Work.onCells(2L * keys.length));
        int count = 0;
        for (int voter = 0; voter < keys.length; voter++) {
            gains[voter] = multipliers[voter] - (loss.unitCost(voter, keys[voter]) + price) * supplies.of(voter);
            drawn[count] = voter;
            count += (int) (-gains[voter] >>> 63);
        }
        return count;
    }

    private long offerThatFills(int count) {
        long room = supplies.perSeat();
        int from = 0;
        for (int to = count; to - from > 1; ) {
            int middle = (from + to) >>> 1;
            Selection.greatestFirst(drawn, from, middle, to, offers);
            long supply = 0;
            for (int i = from; i < middle; i++) {
                supply += supplies.of(drawn[i]);
            }
            if (supply > room) {
                to = middle;
            } else {
                room -= supply;
                from = middle;
            }
        }
        return offers[drawn[from]];
    }

    /** Subtracts the part of each voter that a site takes, which was just repriced. Those on the margin share the last room. */
    void subtractParts(int site, int[] keys, long[] multipliers, double[] slopes) {
        int count = gather(keys, multipliers, Math.max(0, prices[site] - 1));
        budget.spend(Work.onCells(4L * count));
        long room = supplies.perSeat();
        long onTheMargin = 0;
        for (int i = 0; i < count; i++) {
            long supply = supplies.of(drawn[i]);
            boolean inside = prices[site] == 0 || gains[drawn[i]] > 2 * supply;
            room -= inside ? supply : 0;
            onTheMargin += inside ? 0 : supply;
        }
        double part = Math.max(0, Math.min(1, (double) room / Math.max(1, onTheMargin)));
        for (int i = 0; i < count; i++) {
            slopes[drawn[i]] -= prices[site] == 0 || gains[drawn[i]] > 2 * supplies.of(drawn[i]) ? 1 : part;
        }
    }
}
