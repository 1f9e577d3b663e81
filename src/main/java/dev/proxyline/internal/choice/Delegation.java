package dev.proxyline.internal.choice;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Weighted voters under a choice that changes one place at a time. It knows at once what flipping any place would do to the
 * weight that is let down. For that it keeps each voter's nearest and second nearest proxy, as in Whitaker's fast interchange
 * for the p-median problem, and a flip only revisits the voters for whom one of these two changes.
 */
final class Delegation {

    /** A voter, with the ranks of their two nearest proxies. A missing proxy has the ranking's length for its rank. */
    static final class Voter {
        final Ranking ranking;
        private final int firstFailing;
        private long weight;
        private int nearest;
        private int second;
        private int slotAmongLetDown;

        private Voter(Ranking ranking, long weight) {
            this.ranking = ranking;
            this.weight = weight;
            int rank = 0;
            while (ranking.serves(rank)) {
                rank++;
            }
            firstFailing = rank;
        }

        int nearest() {
            return nearest;
        }
    }

    /** The voters who rank one place, each with the rank that they give it. */
    private static final class Mentions {
        Voter[] voters = new Voter[4];
        int[] ranks = new int[4];
        int count;

        void add(Voter voter, int rank) {
            if (count == ranks.length) {
                voters = Arrays.copyOf(voters, count + count / 2);
                ranks = Arrays.copyOf(ranks, voters.length);
            }
            voters[count] = voter;
            ranks[count++] = rank;
        }
    }

    private static final int OPERATIONS_PER_STEP = 12;

    private final Budget budget;
    private final Mentions[] mentions;
    private final long[] costOfFlip;
    private final BitSet chosen = new BitSet();
    private final List<Voter> letDown = new ArrayList<>();
    private long loss;
    private long operations;

    /** Starts with no voters and no place chosen. */
    Delegation(int places, Budget budget) {
        this.budget = budget;
        budget.hold(112L * places);
        mentions = Stream.generate(Mentions::new).limit(places).toArray(Mentions[]::new);
        costOfFlip = new long[places];
    }

    void add(Ranking ranking, long weight) {
        budget.hold(48 + 10L * ranking.length());
        Voter voter = new Voter(ranking, weight);
        for (int rank = 0; rank < ranking.length(); rank++) {
            mentions[ranking.place(rank)].add(voter, rank);
        }
        operations += 4L * ranking.length();
        voter.nearest = ranking.nextChosen(chosen, 0);
        voter.second = nextChosen(voter, voter.nearest);
        count(voter, weight);
        if (!ranking.serves(voter.nearest)) {
            listAsLetDown(voter);
        }
        reportWork();
    }

    /** The current choice, which the caller must not change. */
    BitSet chosen() {
        return chosen;
    }

    /** The weight that is let down. */
    long loss() {
        return loss;
    }

    List<Voter> letDown() {
        return letDown;
    }

    /** By how much the loss would rise if this place were added, or dropped if it is chosen. */
    long costOfFlip(int place) {
        return costOfFlip[place];
    }

    /** Makes each voter who is let down weigh one more. */
    void stressLetDown() {
        for (Voter voter : letDown) {
            voter.weight++;
            count(voter, 1);
        }
        reportWork();
    }

    /** Changes a voter's weight by this much. */
    void reweigh(Voter voter, long more) {
        voter.weight += more;
        count(voter, more);
        reportWork();
    }

    /** Changes the choice into another. */
    void moveTo(BitSet target) {
        BitSet differing = (BitSet) target.clone();
        differing.xor(chosen);
        differing.stream().filter(target::get).forEach(this::flip);
        differing.stream().filter(place -> !target.get(place)).forEach(this::flip);
    }

    void flip(int place) {
        chosen.flip(place);
        boolean added = chosen.get(place);
        Mentions all = mentions[place];
        operations += all.count;
        for (int i = 0; i < all.count; i++) {
            Voter voter = all.voters[i];
            int rank = all.ranks[i];
            if (rank > voter.second) {
                continue;
            }
            if (added) {
                reassign(voter, Math.min(rank, voter.nearest), Math.max(rank, voter.nearest));
            } else {
                reassign(voter, rank == voter.nearest ? voter.second : voter.nearest, nextChosen(voter, voter.second));
            }
        }
        reportWork();
    }

    private int nextChosen(Voter voter, int after) {
        int rank = voter.ranking.nextChosen(chosen, after + 1);
        operations += rank - after;
        return rank;
    }

    private void reassign(Voter voter, int nearest, int second) {
        operations += 8;
        boolean wasServed = voter.ranking.serves(voter.nearest);
        boolean isServed = voter.ranking.serves(nearest);
        // While the voter's lot stays the same, so does their part in adding any place that is nearer than both
        // proxies.
        int unchanged = wasServed == isServed ? Math.min(nearest, voter.nearest) : 0;
        count(voter, -voter.weight, unchanged);
        voter.nearest = nearest;
        voter.second = second;
        count(voter, voter.weight, unchanged);
        if (wasServed && !isServed) {
            listAsLetDown(voter);
        } else if (isServed && !wasServed) {
            Voter last = letDown.get(letDown.size() - 1);
            last.slotAmongLetDown = voter.slotAmongLetDown;
            letDown.set(voter.slotAmongLetDown, last);
            letDown.remove(letDown.size() - 1);
        }
    }

    private void listAsLetDown(Voter voter) {
        voter.slotAmongLetDown = letDown.size();
        letDown.add(voter);
    }

    private void count(Voter voter, long weight) {
        count(voter, weight, 0);
    }

    /** Adds a voter's part, at this weight, to the loss and to the costs of their proxy and of nearer places from a rank on. */
    private void count(Voter voter, long weight, int fromRank) {
        Ranking ranking = voter.ranking;
        boolean served = ranking.serves(voter.nearest);
        long change = served ? weight : -weight;
        int from = served ? Math.max(fromRank, voter.firstFailing) : fromRank;
        for (int rank = from; rank < voter.nearest; rank++) {
            if (ranking.serves(rank) != served) {
                costOfFlip[ranking.place(rank)] += change;
            }
        }
        operations += Math.max(0, voter.nearest - from);
        if (ranking.serves(voter.second) != served) {
            costOfFlip[ranking.place(voter.nearest)] += change;
        }
        loss += served ? 0 : weight;
    }

    private void reportWork() {
        long steps = 1 + operations / OPERATIONS_PER_STEP;
        operations = 0;
        budget.spend(steps);
    }
}
