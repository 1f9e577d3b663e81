package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * Looks for a choice with one candidate fewer than the best so far, by swapping one candidate for another. Each swap mends
 * a broken row, and rows weigh more the longer they stay broken, which leads out of dead ends. It proves nothing, but keeps
 * improving the answer while the {@link Programme} is stuck on a hard bound.
 */
final class LocalSearch {

    /** A row, with its weight and the number of ways in which the choice meets it. */
    private static final class Weighed {
        final Row row;
        int weight = 1;
        int met;

        Weighed(Row row) {
            this.row = row;
        }
    }

    private final Rows rows;
    private final Budget budget;
    private final Random random = new Random(0);
    private final List<List<Weighed>> helps = new ArrayList<>();
    private final List<List<Weighed>> burdens = new ArrayList<>();
    private final Set<Weighed> broken = new LinkedHashSet<>();
    private final BitSet chosen = new BitSet();
    private final long[] flippedAt;
    private long flips;

    LocalSearch(Rows rows, BitSet start, int candidates, Budget budget) {
        this.rows = rows;
        this.budget = budget;
        flippedAt = new long[candidates];
        for (int i = 0; i < candidates; i++) {
            helps.add(new ArrayList<>());
            burdens.add(new ArrayList<>());
        }
        chosen.or(start);
        rows.covering().forEach(this::add);
    }

    /** Goes on for this many swaps, and returns a representative choice of at most {@code size}, if it meets one. */
    Optional<BitSet> find(int size, int swaps) {
        for (int swap = 0; swap < swaps; swap++) {
            while (chosen.cardinality() > size) {
                flip(cheapest(chosen));
            }
            if (broken.isEmpty()) {
                rows.brokenBy(chosen).forEach(this::add);
                if (broken.isEmpty()) {
                    return Optional.of((BitSet) chosen.clone());
                }
            }
            budget.spend(broken.size());
            Row row = broken.stream()
                    .skip(random.nextInt(broken.size()))
                    .findFirst()
                    .orElseThrow()
                    .row;
            flip(cheapest(row.anyOf()));
            broken.forEach(still -> still.weight++);
        }
        return Optional.empty();
    }

    private void add(Row row) {
        budget.spend(row.anyOf().cardinality());
        budget.hold(160 + flippedAt.length / 4 + 6L * row.anyOf().cardinality());
        Weighed weighed = new Weighed(row);
        row.anyOf().stream().forEach(helper -> helps.get(helper).add(weighed));
        weighed.met = (int) row.anyOf().stream().filter(chosen::get).count();
        if (row.condition() != Row.ALWAYS) {
            burdens.get(row.condition()).add(weighed);
            weighed.met += chosen.get(row.condition()) ? 0 : 1;
        }
        if (weighed.met == 0) {
            broken.add(weighed);
        }
    }

    /** The candidate whose flip leaves the least weight broken. The last to be flipped are spared, and ties go to the oldest. */
    private int cheapest(BitSet among) {
        int best = among.nextSetBit(0);
        long least = Long.MAX_VALUE;
        for (int candidate = best; candidate >= 0; candidate = among.nextSetBit(candidate + 1)) {
            if (flippedAt[candidate] == 0 || flippedAt[candidate] < flips - 1) {
                long cost = weight(losing(candidate), 1) - weight(gaining(candidate), 0);
                if (cost < least || (cost == least && flippedAt[candidate] < flippedAt[best])) {
                    least = cost;
                    best = candidate;
                }
            }
        }
        return best;
    }

    private long weight(List<Weighed> some, int met) {
        budget.spend(1 + some.size() / 16);
        long sum = 0;
        for (Weighed weighed : some) {
            sum += weighed.met == met ? weighed.weight : 0;
        }
        return sum;
    }

    private void flip(int candidate) {
        for (Weighed weighed : gaining(candidate)) {
            if (weighed.met++ == 0) {
                broken.remove(weighed);
            }
        }
        for (Weighed weighed : losing(candidate)) {
            if (--weighed.met == 0) {
                broken.add(weighed);
            }
        }
        chosen.flip(candidate);
        flippedAt[candidate] = ++flips;
    }

    private List<Weighed> gaining(int candidate) {
        return (chosen.get(candidate) ? burdens : helps).get(candidate);
    }

    private List<Weighed> losing(int candidate) {
        return (chosen.get(candidate) ? helps : burdens).get(candidate);
    }
}
