package dev.proxyline.internal.choice;

import dev.proxyline.model.Budget;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Looks for a choice of a given size that serves everyone. Each move serves a voter who is let down, and drops the proxy who is
 * missed least if there are then too many. Voters weigh more the longer they stay let down, which leads out of dead ends. While
 * there is room it only adds, and so it is also the greedy method that gives the first answer. It proves nothing.
 */
final class LocalSearch {

    private final AllowedPlaces places;
    private final Budget budget;
    private final Demands demands;
    private final Delegation delegation;
    private final Random random = new Random(0);
    private final long[] flippedAt;
    private long flips = 2;

    /** The start holds the fixed proxies. */
    LocalSearch(AllowedPlaces places, Demands demands, BitSet start, Budget budget) {
        this.places = places;
        this.budget = budget;
        this.demands = demands;
        delegation = new Delegation(places.count(), budget);
        delegation.moveTo(start);
        flippedAt = new long[places.count()];
    }

    /** Makes one move among choices of at most this size, which leaves room for the fixed proxies. Returns one that serves all. */
    Optional<BitSet> move(int size) {
        BitSet chosen = delegation.chosen();
        while (chosen.cardinality() > size) {
            flip(leastMissed());
        }
        if (delegation.letDown().isEmpty()) {
            demands.letDownBy(chosen).forEach(voter -> delegation.add(voter, 1));
            if (delegation.letDown().isEmpty()) {
                BitSet found = (BitSet) chosen.clone();
                dropSpare();
                return Optional.of(found);
            }
        }
        delegation.stressLetDown();
        if (chosen.cardinality() == size && size > places.fixedCount()) {
            flip(leastMissed());
        }
        List<Delegation.Voter> letDown = delegation.letDown();
        if (!letDown.isEmpty()) {
            serve(letDown.get(random.nextInt(letDown.size())));
        }
        return Optional.empty();
    }

    /** Drops the proxies whom no voter known so far needs. */
    private void dropSpare() {
        for (int place : delegation.chosen().stream().toArray()) {
            if (!places.isFixed(place) && delegation.costOfFlip(place) == 0) {
                flip(place);
            }
        }
    }

    /** Adds the best serving place that is nearer than the voter's proxy. If there is none, that proxy has to go. */
    private void serve(Delegation.Voter voter) {
        budget.spend(1 + voter.nearest() / 8);
        Ranking ranking = voter.ranking;
        int best = -1;
        for (int rank = 0; rank < voter.nearest(); rank++) {
            if (ranking.serves(rank)) {
                best = better(best, ranking.place(rank));
            }
        }
        if (best >= 0) {
            flip(best);
        } else if (voter.nearest() < ranking.length()) {
            flip(ranking.place(voter.nearest()));
        }
    }

    private int leastMissed() {
        BitSet chosen = delegation.chosen();
        budget.spend(1 + chosen.cardinality() / 4);
        int best = -1;
        for (int place = chosen.nextSetBit(0); place >= 0; place = chosen.nextSetBit(place + 1)) {
            best = places.isFixed(place) ? best : better(best, place);
        }
        return best;
    }

    /** The cheaper place to flip, and of equally cheap ones the longer untouched. A flip is not undone at once, if that can be helped. */
    private int better(int best, int other) {
        if (best < 0 || flippedAt[best] == flips) {
            return other;
        }
        if (flippedAt[other] == flips) {
            return best;
        }
        int order = Long.compare(delegation.costOfFlip(other), delegation.costOfFlip(best));
        return order < 0 || (order == 0 && flippedAt[other] < flippedAt[best]) ? other : best;
    }

    private void flip(int place) {
        delegation.flip(place);
        flippedAt[place] = ++flips;
    }
}
