package dev.proxyline.internal.choice.median;

import dev.proxyline.model.Budget;
import java.util.ArrayDeque;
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
 * meets the quotas. {@link FractionalSeats} suggests the prices. Meanwhile {@link QuotaRepair} looks for a committee,
 * and as a rule has one at once.
 */
public final class QuotaSearch {

    private static final int PRICINGS_AT_FIRST = 50;
    private static final int PRICINGS_IN_A_BRANCH = 3;
    private static final int SWEEPS_BETWEEN_PRICINGS = 20;
    private static final int REPAIRS_BETWEEN_BRANCHES = 60;

    /** The least and the most seats of each kind. */
    private static final class Branch {
        final int[] least;
        final int[] most;

        Branch(int[] least, int[] most) {
            this.least = least;
            this.most = most;
        }
    }

    private final Quotas quotas;
    private final BitSet fixed;
    private final int freeSeats;
    private final SiteKinds kinds;
    private final FractionalSeats fractions;
    private final Budget budget;
    private final Deque<Branch> branches = new ArrayDeque<>();

    /** Prepares a search for at least as many seats as there are fixed sites, and at most as many as there are sites. */
    public QuotaSearch(Quotas quotas, BitSet fixed, int seats, Budget budget) {
        this.quotas = quotas;
        this.fixed = fixed;
        this.budget = budget;
        freeSeats = seats - fixed.cardinality();
        kinds = new SiteKinds(quotas, fixed, budget);
        fractions = new FractionalSeats(quotas, kinds, fixed, freeSeats);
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
                budget.hold(8L * kinds.count());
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
        return new Branch(new int[most.length], most);
    }

    /** Looks at each group alone: its quotas must leave room for exactly the seats that there are. */
    private boolean countsAllow(Branch branch) {
        long spare = freeSeats - IntStream.of(branch.least).asLongStream().sum();
        long surplus = IntStream.of(branch.most).asLongStream().sum() - freeSeats;
        QuotaTally atLeast = tally(branch.least);
        QuotaTally atMost = tally(branch.most);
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
        for (int round = 0; round < pricings; round++) {
            for (int sweep = 0; sweep < SWEEPS_BETWEEN_PRICINGS; sweep++) {
                budget.spend(1 + kinds.count());
                fractions.sweep(branch.least, branch.most);
            }
            int[] seats = fractions.rounded();
            if (IntStream.of(seats).sum() == freeSeats && tally(seats).missed() == 0) {
                return seats;
            }
            long[] prices = fractions.prices();
            if (charge(tally(cheapest(branch, prices)), prices) > 0) {
                return null;
            }
        }
        split(branch);
        return null;
    }

    private int[] cheapest(Branch branch, long[] prices) {
        budget.spend(4L * kinds.count());
        long[] ofKinds = new long[kinds.count()];
        for (int kind = 0; kind < ofKinds.length; kind++) {
            for (int quota : quotas.of(kinds.example(kind))) {
                ofKinds[kind] += prices[quota];
            }
        }
        int[] seats = branch.least.clone();
        int left = freeSeats - IntStream.of(seats).sum();
        List<Integer> byPrice = IntStream.range(0, ofKinds.length)
                .boxed()
                .sorted(Comparator.comparingLong(kind -> ofKinds[kind]))
                .toList();
        for (int kind : byPrice) {
            int taken = Math.min(left, branch.most[kind] - seats[kind]);
            seats[kind] += taken;
            left -= taken;
        }
        return seats;
    }

    /** What a committee pays. One that meets the quotas pays nothing, or is paid. */
    private long charge(QuotaTally tally, long[] prices) {
        long charge = 0;
        for (int index = 0; index < prices.length; index++) {
            Quotas.Quota quota = quotas.get(index);
            charge += prices[index] * (tally.held(index) - (prices[index] > 0 ? quota.max() : quota.min()));
        }
        return charge;
    }

    /** Splits on the kind whose seats are farthest from a whole number. */
    private void split(Branch branch) {
        IntStream.range(0, kinds.count())
                .filter(kind -> branch.least[kind] < branch.most[kind])
                .boxed()
                .max(Comparator.comparingDouble(fractions::doubt))
                .ifPresent(kind -> {
                    Branch fewer = new Branch(branch.least.clone(), branch.most.clone());
                    fewer.most[kind] = Math.min(fractions.roundedDown(kind), branch.most[kind] - 1);
                    branch.least[kind] = fewer.most[kind] + 1;
                    branches.push(fewer);
                    branches.push(branch);
                });
    }
}
