package dev.proxyline.internal.choice.median.quota;

import dev.proxyline.internal.choice.median.problem.QuotaTally;
import dev.proxyline.internal.choice.median.problem.Quotas;
import dev.proxyline.model.Budget;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds some committee that meets the quotas, or proves that there is none. With overlapping groups that is NP-hard. It is also
 * full of pigeonhole arguments, such as thirty seats for 29 districts with one each, which take a SAT solver exponential time.
 *
 * <p>So this first counts each group alone. Then it branches on how many seats each kind of site gets, and refutes a branch by
 * prices. Put a price on every seat above a quota's most, and on every seat short of its least. If even the cheapest seats of the branch
 * have something to pay, none meet the quotas. {@link FractionalSeats} suggests the prices, and the sum is worked out here in whole
 * numbers. Meanwhile {@link QuotaRepair} looks for a committee, and as a rule has one at once.
 */
public final class QuotaSearch {

    private static final int REPAIRS_IN_A_TURN = 60;
    private static final int BRANCHES_IN_A_TURN = 100;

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
    private final QuotaTally ofFixed;
    private final Budget budget;
    private final Deque<Branch> branches = new ArrayDeque<>();

    /** Prepares a search for at least as many seats as there are fixed sites, and at most as many as there are sites. */
    public QuotaSearch(Quotas quotas, BitSet fixed, int seats, Budget budget) {
        this.quotas = quotas;
        this.fixed = fixed;
        this.budget = budget;
        freeSeats = seats - fixed.cardinality();
        kinds = new SiteKinds(quotas, fixed, budget);
        ofFixed = new QuotaTally(quotas, fixed.stream().toArray());
    }

    /** The sites of a committee, the fixed ones included, or null if none meets the quotas. */
    public int @Nullable [] find(Random random) {
        QuotaRepair repair = new QuotaRepair(quotas, kinds, fixed, freeSeats, budget);
        int[] seats = search(() -> repair.move(REPAIRS_IN_A_TURN + freeSeats, budget));
        return seats == null
                ? null
                : IntStream.concat(fixed.stream(), kinds.draw(seats, random)).toArray();
    }

    /** The seats of each kind, or null. The shortcut is asked now and then, and may know an answer. */
    public int @Nullable [] search(Supplier<int @Nullable []> shortcut) {
        Branch everything = everything();
        if (!countsAllow(everything.most)) {
            return null;
        }
        int[] seats = shortcut.get();
        if (seats != null) {
            return seats;
        }
        FractionalSeats fractions = new FractionalSeats(quotas, kinds, ofFixed, freeSeats, budget);
        branches.push(everything);
        int deepest = 0;
        for (long tried = 1; seats == null && !branches.isEmpty(); tried++) {
            if (branches.size() > deepest) {
                deepest++;
                budget.hold(8L * kinds.count());
            }
            seats = priceOrSplit(branches.pop(), fractions);
            seats = seats == null && tried % BRANCHES_IN_A_TURN == 0 ? shortcut.get() : seats;
        }
        return seats;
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
    private boolean countsAllow(int[] mostSeats) {
        long surplus = IntStream.of(mostSeats).asLongStream().sum() - freeSeats;
        QuotaTally atMost = tally(mostSeats);
        Map<Integer, Long> neededByGroup = new HashMap<>();
        Map<Integer, Long> barredByGroup = new HashMap<>();
        for (int index = 0; index < quotas.size(); index++) {
            Quotas.Quota quota = quotas.get(index);
            int fewest = Math.max(quota.min(), ofFixed.held(index));
            int most = Math.min(quota.max(), atMost.held(index));
            if (fewest > most
                    || neededByGroup.merge(quota.group(), (long) fewest - ofFixed.held(index), Long::sum) > freeSeats
                    || barredByGroup.merge(quota.group(), (long) atMost.held(index) - most, Long::sum) > surplus) {
                return false;
            }
        }
        return surplus >= 0;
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
    private int @Nullable [] priceOrSplit(Branch branch, FractionalSeats fractions) {
        if (!fractions.solve(branch.least, branch.most)) {
            if (leastCharge(branch, fractions.prices()) > 0) {
                return null;
            }
            fractions.forget();
        }
        int[] seats = fractions.rounded();
        if (IntStream.of(seats).sum() == freeSeats && tally(seats).missed() == 0) {
            return seats;
        }
        split(branch, fractions);
        return null;
    }

    /** The least that any seats within a branch pay. A committee that meets the quotas and the total pays nothing, or is paid. */
    private long leastCharge(Branch branch, long[] prices) {
        budget.spend(1L + kinds.count() / 2);
        long ofASeat = prices[quotas.size()];
        long charge = -ofASeat * freeSeats;
        for (int index = 0; index < quotas.size(); index++) {
            Quotas.Quota quota = quotas.get(index);
            int limit = prices[index] > 0 ? quota.max() : quota.min();
            charge = Math.addExact(charge, prices[index] * (ofFixed.held(index) - limit));
        }
        for (int kind = 0; kind < kinds.count(); kind++) {
            long price = ofASeat;
            for (int quota : quotas.of(kinds.example(kind))) {
                price += prices[quota];
            }
            charge = Math.addExact(charge, price * (price > 0 ? branch.least[kind] : branch.most[kind]));
        }
        return charge;
    }

    /** Splits on the kind whose seats are farthest from a whole number. A branch that leaves no choice has been tried, and is dropped. */
    private void split(Branch branch, FractionalSeats fractions) {
        int kind = -1;
        for (int other = 0; other < kinds.count(); other++) {
            if (branch.least[other] < branch.most[other]
                    && (kind < 0 || fractions.doubt(other) > fractions.doubt(kind))) {
                kind = other;
            }
        }
        if (kind >= 0) {
            Branch fewer = new Branch(branch.least.clone(), branch.most.clone());
            fewer.most[kind] =
                    Math.max(branch.least[kind], Math.min(fractions.roundedDown(kind), branch.most[kind] - 1));
            branch.least[kind] = fewer.most[kind] + 1;
            branches.push(fewer);
            branches.push(branch);
        }
    }
}
