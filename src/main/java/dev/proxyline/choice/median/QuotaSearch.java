package dev.proxyline.choice.median;

import dev.proxyline.model.Budget;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds some committee that meets the quotas, or proves that there is none. With overlapping groups that is NP-hard. It is also
 * full of pigeonhole arguments, such as thirty seats for 29 districts with one each, which take a SAT solver exponential time.
 *
 * <p>So this branches on how many seats each kind of site gets, and refutes a branch by counting or by prices. Put a price on
 * every seat above a quota's most, and on every seat short of its least. If even the cheapest committee has something to pay, none
 * meets the quotas. The prices are found as a perceptron finds its weights. Meanwhile {@link QuotaRepair} looks for a committee,
 * and as a rule has one at once.
 */
public final class QuotaSearch {

    private static final int PRICINGS_AT_FIRST = 2000;
    private static final int PRICINGS_IN_A_BRANCH = 60;
    private static final int REPAIRS_BETWEEN_BRANCHES = 60;

    /** The least and the most seats of each kind, and the prices that the branch before it ended with. */
    private record Branch(int[] least, int[] most, long[] overPrices, long[] underPrices) {
        Branch copy() {
            return new Branch(least.clone(), most.clone(), overPrices.clone(), underPrices.clone());
        }
    }

    private final Quotas quotas;
    private final BitSet fixed;
    private final int freeSeats;
    private final SiteKinds kinds;
    private final Budget budget;
    private final Deque<Branch> branches = new ArrayDeque<>();

    /** Prepares a search for at least as many seats as there are fixed sites, and at most as many as there are sites. */
    public QuotaSearch(Quotas quotas, BitSet fixed, int seats, Budget budget) {
        this.quotas = quotas;
        this.fixed = fixed;
        this.budget = budget;
        freeSeats = seats - fixed.cardinality();
        kinds = new SiteKinds(quotas, fixed, budget);
    }

    /** The sites of a committee, the fixed ones included, or null if none meets the quotas. */
    public int @Nullable [] find(Random random) {
        QuotaRepair repair = new QuotaRepair(quotas, kinds, fixed, freeSeats, budget);
        int[] seats = search(() -> repair.move(REPAIRS_BETWEEN_BRANCHES + freeSeats, budget));
        return seats == null
                ? null
                : IntStream.concat(fixed.stream(), kinds.draw(seats, random)).toArray();
    }

    /** The seats of each kind, or null. The shortcut is asked before each branch, and may know an answer. */
    int @Nullable [] search(Supplier<int @Nullable []> shortcut) {
        branches.push(everything());
        int deepest = 0;
        for (int pricings = PRICINGS_AT_FIRST; !branches.isEmpty(); pricings = PRICINGS_IN_A_BRANCH) {
            if (branches.size() > deepest) {
                deepest++;
                budget.hold(8L * kinds.count() + 16L * quotas.size());
            }
            Branch branch = branches.pop();
            if (countsAllow(branch)) {
                int[] seats = shortcut.get();
                seats = seats != null ? seats : priceOrSplit(branch, pricings);
                if (seats != null) {
                    return seats;
                }
            }
        }
        return null;
    }

    private Branch everything() {
        int[] most = new int[kinds.count()];
        for (int kind = 0; kind < most.length; kind++) {
            most[kind] = Math.min(freeSeats, kinds.size(kind));
            for (int quota : quotas.of(kinds.example(kind))) {
                most[kind] = Math.min(most[kind], quotas.get(quota).max());
            }
        }
        return new Branch(new int[most.length], most, new long[quotas.size()], new long[quotas.size()]);
    }

    /** Looks at each group alone: its quotas must leave room for exactly the seats that there are. */
    private boolean countsAllow(Branch branch) {
        long spare = freeSeats - IntStream.of(branch.least()).asLongStream().sum();
        long surplus = IntStream.of(branch.most()).asLongStream().sum() - freeSeats;
        QuotaTally atLeast = tally(branch.least());
        QuotaTally atMost = tally(branch.most());
        Map<Integer, Long> neededByGroup = new HashMap<>();
        Map<Integer, Long> barredByGroup = new HashMap<>();
        for (int index = 0; index < quotas.size(); index++) {
            Quotas.Quota quota = quotas.get(index);
            int fewest = Math.max(quota.min(), atLeast.held(index));
            int most = Math.min(quota.max(), atMost.held(index));
            if (fewest > most
                    || neededByGroup.merge(quota.group(), (long) fewest - atLeast.held(index), Long::sum) > spare
                    || barredByGroup.merge(quota.group(), (long) atMost.held(index) - most, Long::sum) > surplus) {
                return false;
            }
        }
        return spare >= 0 && surplus >= 0;
    }

    private QuotaTally tally(int[] seatsByKind) {
        budget.spend(1L + seatsByKind.length / 4 + quotas.size() / 4);
        QuotaTally tally = new QuotaTally(quotas, fixed.stream().toArray());
        for (int kind = 0; kind < seatsByKind.length; kind++) {
            if (seatsByKind[kind] > 0) {
                tally.add(kinds.example(kind), seatsByKind[kind]);
            }
        }
        return tally;
    }

    /** Returns seats that meet the quotas, if it comes upon some. Otherwise it refutes the branch, or splits it in two. */
    private int @Nullable [] priceOrSplit(Branch branch, int pricings) {
        long[] seatsInAll = new long[kinds.count()];
        for (int round = 0; round < pricings; round++) {
            int[] seats = cheapest(branch);
            QuotaTally tally = tally(seats);
            if (tally.missed() == 0) {
                return seats;
            }
            if (chargeAndReprice(branch, tally) > 0) {
                return null;
            }
            Arrays.setAll(seatsInAll, kind -> seatsInAll[kind] + seats[kind]);
        }
        split(branch, seatsInAll, pricings);
        return null;
    }

    private int[] cheapest(Branch branch) {
        budget.spend(4L * kinds.count());
        long[] prices = new long[kinds.count()];
        for (int kind = 0; kind < prices.length; kind++) {
            for (int quota : quotas.of(kinds.example(kind))) {
                prices[kind] += branch.overPrices()[quota] - branch.underPrices()[quota];
            }
        }
        int[] seats = branch.least().clone();
        int left = freeSeats - IntStream.of(seats).sum();
        List<Integer> byPrice = IntStream.range(0, prices.length)
                .boxed()
                .sorted(Comparator.comparingLong(kind -> prices[kind]))
                .toList();
        for (int kind : byPrice) {
            int taken = Math.min(left, branch.most()[kind] - seats[kind]);
            seats[kind] += taken;
            left -= taken;
        }
        return seats;
    }

    /** What a committee pays at the present prices. One that meets the quotas pays nothing, or is paid. */
    private long chargeAndReprice(Branch branch, QuotaTally tally) {
        long charge = 0;
        for (int quota = 0; quota < quotas.size(); quota++) {
            long over = (long) tally.held(quota) - quotas.get(quota).max();
            long under = (long) quotas.get(quota).min() - tally.held(quota);
            charge += branch.overPrices()[quota] * over + branch.underPrices()[quota] * under;
            branch.overPrices()[quota] = Math.max(0, branch.overPrices()[quota] + over);
            branch.underPrices()[quota] = Math.max(0, branch.underPrices()[quota] + under);
        }
        return charge;
    }

    /** Splits on the kind whose mean number of seats, over the cheapest committees, was farthest from a whole number. */
    private void split(Branch branch, long[] seatsInAll, int rounds) {
        IntStream.range(0, kinds.count())
                .filter(kind -> branch.least()[kind] < branch.most()[kind])
                .boxed()
                .min(Comparator.comparingLong(kind -> Math.abs(seatsInAll[kind] % rounds - rounds / 2)))
                .ifPresent(kind -> {
                    int below = (int) Math.min(seatsInAll[kind] / rounds, branch.most()[kind] - 1);
                    Branch fewer = branch.copy();
                    fewer.most()[kind] = below;
                    branch.least()[kind] = below + 1;
                    branches.push(fewer);
                    branches.push(branch);
                });
    }
}
