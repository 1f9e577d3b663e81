package dev.proxyline.internal.choice;

import java.util.BitSet;

/** Every choice of few seats among many places, depth first. A choice's number is its position in that order. */
final class SubsetWalk implements Enumeration {

    /** What a walk may cost: about a tenth of a second. */
    private static final long MOST_STEPS = 4_000_000;

    private final AllowedPlaces places;
    private final WeightedVoters voters;
    private final int[] free;
    private final int mostAdded;
    private final SearchBudget budget;
    private int visited;

    SubsetWalk(AllowedPlaces places, WeightedVoters voters, int mostAdded, SearchBudget budget) {
        this.places = places;
        this.voters = voters;
        this.mostAdded = mostAdded;
        this.budget = budget;
        free = places.free();
    }

    /** The most free places in a choice for which a walk is quick. */
    static int affordable(int free, int voters) {
        long stepsPerChoice = 1L + (free + voters) / 4;
        int added = 1;
        for (long choices = free; added < free / 2 && choices * stepsPerChoice <= MOST_STEPS; ) {
            added++;
            choices = choices * (free - added + 1) / added;
        }
        return added;
    }

    @Override
    public void weighLosses(long[] weights, Visitor visitor) {
        budget.withOwnMemory(() -> {
            Delegation delegation = voters.delegation(places, weights);
            visited = 0;
            visitor.visit(visited++, 0, delegation.loss());
            walk(delegation, 0, 0, visitor);
        });
    }

    /** Weighs each way to add one of the free places from an index on. The last place of a choice is never really flipped. */
    private void walk(Delegation delegation, int added, int from, Visitor visitor) {
        budget.spend(1 + (free.length - from) / 8);
        for (int i = from; i < free.length && added < mostAdded; i++) {
            visitor.visit(visited++, added + 1, delegation.loss() + delegation.costOfFlip(free[i]));
            if (added + 1 < mostAdded) {
                delegation.flip(free[i]);
                walk(delegation, added + 1, i + 1, visitor);
                delegation.flip(free[i]);
            }
        }
    }

    /** Follows the walk to a number, and skips each branch that ends before it. */
    @Override
    public BitSet choice(int number) {
        budget.spend(free.length);
        BitSet chosen = places.fixed();
        int room = mostAdded;
        long ahead = number;
        for (int i = 0; ahead > 0; i++) {
            long branch = subsetsUpTo(room - 1, free.length - i - 1);
            if (ahead <= branch) {
                chosen.set(free[i]);
                room--;
                ahead--;
            } else {
                ahead -= branch;
            }
        }
        return chosen;
    }

    /** How many subsets of at most this size there are. */
    private static long subsetsUpTo(int size, int among) {
        long sum = 1;
        long ofOneSize = 1;
        for (int k = 1; k <= size; k++) {
            ofOneSize = ofOneSize * (among - k + 1) / k;
            sum += ofOneSize;
        }
        return sum;
    }
}
