package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.LongStream;

/**
 * With equal votes, the loss of a committee, and what it would be after a swap. That takes a {@link Transport}, so most swaps
 * are first ruled out by a bound: leave the other seats' prices as they are, and give the newcomer the best of a few prices.
 */
public final class Sharing {

    private final RoundedAim aim;
    private final Supplies supplies;
    private final Budget budget;
    private final Transport transport;

    /** For one unit of supply, by seat and voter. */
    private final long[][] costs;

    private final long[] prices;
    private long loss;

    /** What each voter pays for a unit, in cost and price, at the cheapest seat and at the next. */
    private final long[] first;

    private final long[] second;
    private final int[] firstSeat;

    /** For each seat, the bound if it is left empty. */
    private final long[] ifVacated;

    /** The prices that a newcomer is tried at go up from the least in steps of a power of two. */
    private final int rungs;

    private long leastPrice;
    private int stepBits;

    /**
     * For the newcomer who is being weighed, by the highest rung at which voters would come: their supply, and what they would
     * save without a price. A last row is for all voters, and each seat's row has what changes if that seat is given up.
     */
    private final long[] supplyByRung;

    private final long[] savingByRung;
    private final long[] newcomer;
    private final int[] drawn;
    private final long[] boundAfter;
    private final long[] priceAfter;

    /** The aim must be for equal votes. */
    public Sharing(RoundedAim aim, int[][] keysInSeat, Budget budget) {
        this.aim = aim;
        supplies = Objects.requireNonNull(aim.supplies());
        this.budget = budget;
        int seats = keysInSeat.length;
        int voters = keysInSeat[0].length;
        transport = new Transport(supplies, voters, seats, budget);
        costs = new long[seats][voters];
        prices = new long[seats];
        first = new long[voters];
        second = new long[voters];
        firstSeat = new int[voters];
        ifVacated = new long[seats];
        rungs = Math.max(16, Math.min(128, voters / seats / 2));
        supplyByRung = new long[(seats + 1) * rungs];
        savingByRung = new long[(seats + 1) * rungs];
        newcomer = new long[voters];
        drawn = new int[voters + 1];
        boundAfter = new long[seats];
        priceAfter = new long[seats];
        for (int seat = 0; seat < seats; seat++) {
            fill(costs[seat], keysInSeat[seat]);
        }
        settle();
    }

    /** The memory that one takes. */
    public static long bytesFor(int voters, int seats) {
        return (28L * seats + 36) * voters + 64L * seats * seats;
    }

    private void fill(long[] unitCosts, int[] keys) {
        budget.spend(Work.onCells(keys.length));
        for (int voter = 0; voter < keys.length; voter++) {
            unitCosts[voter] = aim.unitCost(voter, keys[voter]);
        }
    }

    private void settle() {
        loss = transport.solve(costs, prices, Long.MAX_VALUE);
        budget.spend(Work.onCells(3L * costs.length * first.length));
        Arrays.fill(first, Long.MAX_VALUE);
        Arrays.fill(second, Long.MAX_VALUE);
        for (int seat = 0; seat < costs.length; seat++) {
            ifVacated[seat] = loss + prices[seat] * supplies.perSeat();
            for (int voter = 0; voter < first.length; voter++) {
                long paid = costs[seat][voter] + prices[seat];
                second[voter] = costs.length == 1 ? paid : Math.min(second[voter], Math.max(paid, first[voter]));
                firstSeat[voter] = paid < first[voter] ? seat : firstSeat[voter];
                first[voter] = Math.min(first[voter], paid);
            }
        }
        for (int voter = 0; voter < first.length; voter++) {
            ifVacated[firstSeat[voter]] += (second[voter] - first[voter]) * supplies.of(voter);
        }
        long margin = 1 + loss / supplies.perSeat() / costs.length / 4;
        leastPrice = -margin;
        stepBits = Whole.of((LongStream.of(prices).max().orElseThrow() + 2 * margin) / rungs)
                .bitLength();
    }

    public long loss() {
        return loss;
    }

    public void swap(int seat, int[] keys) {
        fill(costs[seat], keys);
        settle();
    }

    /** Bounds what would come of giving each seat to the site with these keys. */
    public void weigh(int[] keys) {
        fill(newcomer, keys);
        int count = 0;
        for (int voter = 0; voter < keys.length; voter++) {
            drawn[count] = voter;
            count += (int) ((newcomer[voter] + leastPrice - second[voter]) >>> 63);
        }
        budget.spend(Work.onCells(keys.length + 8L * count + 2L * supplyByRung.length));
        Arrays.fill(supplyByRung, 0);
        Arrays.fill(savingByRung, 0);
        for (int i = 0; i < count; i++) {
            int voter = drawn[i];
            long supply = supplies.of(voter);
            tally(firstSeat[voter], second[voter] - newcomer[voter], supply);
            long saving = first[voter] - newcomer[voter];
            if (saving > leastPrice) {
                tally(costs.length, saving, supply);
                tally(firstSeat[voter], saving, -supply);
            }
        }
        for (int seat = 0; seat < costs.length; seat++) {
            findBestPrice(seat);
        }
    }

    private void tally(int row, long saving, long supply) {
        int cell = row * rungs + (int) Math.min(rungs - 1L, (saving - leastPrice) >> stepBits);
        supplyByRung[cell] += supply;
        savingByRung[cell] += supply * saving;
    }

    /** Lowers the price until the newcomer draws a seat's supply. */
    private void findBestPrice(int seat) {
        long lacking = supplies.perSeat();
        long saving = 0;
        boundAfter[seat] = Long.MIN_VALUE;
        for (int rung = rungs - 1; rung >= 0 && lacking > 0; rung--) {
            lacking -= supplyByRung[costs.length * rungs + rung] + supplyByRung[seat * rungs + rung];
            saving += savingByRung[costs.length * rungs + rung] + savingByRung[seat * rungs + rung];
            long price = leastPrice + ((long) rung << stepBits);
            long bound = ifVacated[seat] - saving - price * lacking;
            if (bound > boundAfter[seat]) {
                boundAfter[seat] = bound;
                priceAfter[seat] = price;
            }
        }
    }

    public long leastLossAfter(int seat) {
        return boundAfter[seat];
    }

    /** The loss, or else a lower bound on it that is above the limit. */
    public long lossAfter(int seat, long limit) {
        long[][] trialCosts = costs.clone();
        long[] trialPrices = prices.clone();
        trialCosts[seat] = newcomer;
        trialPrices[seat] = priceAfter[seat];
        return transport.solve(trialCosts, trialPrices, limit);
    }
}
