package dev.proxyline.internal.choice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * Finds a choice that lets little weight down, among too many places to try every subset. It grows a choice greedily, and swaps
 * proxies for better places until no swap helps. Then it kicks the choice at random and swaps again, many times over. It is
 * seeded, and ends after a fixed number of kicks without gain, so it always gives the same answer. It proves nothing.
 */
final class SwapSearch {

    /** The search ends after this many kicks for each seat have brought no gain, or sooner after this many steps. */
    private static final int KICKS_PER_SEAT = 20;

    private static final long MOST_STEPS_WITHOUT_GAIN = 60_000_000;

    private static final int MOST_FRESH_STARTS = 4;
    private static final long MOST_STEPS_OF_FRESH_STARTS = 4_000_000;

    /** A kick forces in at most this many places. */
    private static final int MOST_PLACES_PER_KICK = 3;

    private static final int MOST_VOTERS_TO_INSIST_ON = 6;

    /** So many boosts of this size still fit a machine word beside all the weights. */
    private static final long MOST_BOOST = 1L << 59;

    /** When a place is added or dropped, swaps are tried again for this many of the nearest proxies. */
    private static final int NEIGHBOURS = 5;

    /** The search goes on from a choice that is worse than the best by at most this many percent. */
    private static final int SLACK_PERCENT = 5;

    private final AllowedPlaces places;
    private final Neighbours neighbours;
    private final Delegation delegation;
    private final long totalWeight;
    private final SearchBudget budget;
    private final Random random = new Random(0);

    /** The proxies near whom something has changed since a swap was last tried for them. */
    private final BitSet unsettled = new BitSet();

    SwapSearch(AllowedPlaces places, WeightedVoters voters, Neighbours neighbours, SearchBudget budget) {
        this.places = places;
        this.neighbours = neighbours;
        this.budget = budget;
        long[] weights = voters.guidingWeights();
        totalWeight = LongStream.of(weights).sum();
        delegation = voters.delegation(places, weights);
    }

    /** The {@linkplain WeightedVoters#guidingWeights guiding weight} that a choice lets down. */
    long lossOf(BitSet chosen) {
        delegation.moveTo(chosen);
        return delegation.loss();
    }

    /** Whether a choice lets down at most one percent. */
    boolean letsHardlyAnyoneDown(BitSet chosen) {
        return lossOf(chosen) <= totalWeight / 100;
    }

    /** Grows a choice to at most this size, and swaps until no single swap helps. */
    BitSet settle(BitSet start, int seats) {
        delegation.moveTo(start);
        unsettled.or(start);
        descend(seats);
        return current();
    }

    /** Goes on from a settled choice, and hands over each that is better than all before it. */
    void improve(BitSet start, int seats, Consumer<BitSet> improved) {
        BitSet base = start;
        BitSet best = start;
        long baseLoss = lossOf(start);
        long bestLoss = baseLoss;
        long lastGain = budget.steps();
        int patience = KICKS_PER_SEAT * (seats + 2);
        for (int idle = 0; bestLoss > 0 && goesOn(idle / patience, best.cardinality() < seats, lastGain); idle++) {
            if (idle > 0 && idle % patience == 0) {
                delegation.moveTo(places.fixed());
                baseLoss = Long.MAX_VALUE;
            }
            if (delegation.chosen().cardinality() < seats && delegation.loss() > 0 && random.nextBoolean()) {
                insist(seats);
            } else {
                kick(seats);
            }
            descend(seats);
            long loss = delegation.loss();
            if (loss < bestLoss || (loss == bestLoss && delegation.chosen().cardinality() < best.cardinality())) {
                best = current();
                bestLoss = loss;
                improved.accept(best);
                idle = 0;
                lastGain = budget.steps();
            }
            // Going on from a choice that is a little worse than the best lets the search wander across ridges.
            if (loss <= Math.max(baseLoss, bestLoss + bestLoss / (100 / SLACK_PERCENT))) {
                base = current();
                baseLoss = loss;
            } else {
                delegation.moveTo(base);
            }
        }
    }

    /** Empty seats hint at a dead end, so then a search that is still cheap starts afresh a few times. */
    private boolean goesOn(int vainStarts, boolean hasEmptySeats, long lastGain) {
        long vainSteps = budget.steps() - lastGain;
        return vainStarts == 0
                ? vainSteps < MOST_STEPS_WITHOUT_GAIN
                : hasEmptySeats && vainStarts <= MOST_FRESH_STARTS && vainSteps < MOST_STEPS_OF_FRESH_STARTS;
    }

    private BitSet current() {
        return (BitSet) delegation.chosen().clone();
    }

    /** Forces in places that serve a few voters who are let down, and drops other proxies to make room. */
    private void kick(int seats) {
        BitSet forced = new BitSet();
        int room = seats - places.fixedCount();
        for (int left = Math.min(room, 1 + random.nextInt(MOST_PLACES_PER_KICK)); left > 0; left--) {
            int place = placeToForce();
            if (!delegation.chosen().get(place)) {
                flip(place);
                forced.set(place);
            }
        }
        dropAtRandomDownTo(seats, forced);
    }

    /**
     * Where seats stay empty, every place that would serve someone draws others away from their proxies, so it takes several changes
     * at once to gain. This serves a voter who is let down, and lets the swaps repair the harm while that voter outweighs it. Then
     * it does the same for some who are let down next.
     */
    private void insist(int seats) {
        long boost = Math.min(MOST_BOOST, 2 * delegation.loss());
        List<Delegation.Voter> boosted = new ArrayList<>();
        for (int left = 1 + random.nextInt(MOST_VOTERS_TO_INSIST_ON); left > 0 && delegation.loss() > 0; left--) {
            Delegation.Voter voter =
                    delegation.letDown().get(random.nextInt(delegation.letDown().size()));
            boosted.add(voter);
            delegation.reweigh(voter, boost);
            serve(voter.ranking, seats);
            descend(seats);
        }
        boosted.forEach(voter -> delegation.reweigh(voter, -boost));
        unsettled.or(delegation.chosen());
    }

    /** Chooses a place that serves a voter, and drops the proxies who stand in its way. No fixed one does, as it ends a ranking. */
    private void serve(Ranking ranking, int seats) {
        int serving = random.nextInt(1 + random.nextInt(ranking.length()));
        while (!ranking.serves(serving)) {
            serving++;
        }
        budget.spend(1 + serving / 8);
        for (int rank = serving; rank >= 0; rank--) {
            if (delegation.chosen().get(ranking.place(rank)) ? !ranking.serves(rank) : rank == serving) {
                flip(ranking.place(rank));
            }
        }
        BitSet forced = new BitSet();
        forced.set(ranking.place(serving));
        dropAtRandomDownTo(seats, forced);
    }

    private void dropAtRandomDownTo(int seats, BitSet forced) {
        while (delegation.chosen().cardinality() > seats) {
            int[] droppable = delegation.chosen().stream()
                    .filter(place -> !places.isFixed(place) && !forced.get(place))
                    .toArray();
            budget.spend(droppable.length);
            flip(droppable[random.nextInt(droppable.length)]);
        }
    }

    private int placeToForce() {
        List<Delegation.Voter> letDown = delegation.letDown();
        if (letDown.isEmpty() || random.nextBoolean()) {
            return random.nextInt(places.count());
        }
        Ranking ranking = letDown.get(random.nextInt(letDown.size())).ranking;
        return ranking.place(random.nextInt(ranking.length()));
    }

    private void descend(int seats) {
        fill(seats);
        while (!unsettled.isEmpty()) {
            int[] waiting = unsettled.stream().toArray();
            int proxy = waiting[random.nextInt(waiting.length)];
            unsettled.clear(proxy);
            if (delegation.chosen().get(proxy) && !places.isFixed(proxy)) {
                trySwap(proxy);
                fill(seats);
            }
        }
    }

    /** Adds the best place while there is room and it helps. A choice is never left empty. */
    private void fill(int seats) {
        while (delegation.chosen().cardinality() < Math.min(seats, places.count())) {
            int place = bestToAdd();
            if (delegation.costOfFlip(place) >= 0 && !delegation.chosen().isEmpty()) {
                return;
            }
            flip(place);
        }
    }

    /** Drops a proxy, and adds the best place instead unless none is needed. That may be the same place again. */
    private void trySwap(int proxy) {
        long before = delegation.loss();
        delegation.flip(proxy);
        int place = bestToAdd();
        if (delegation.loss() + delegation.costOfFlip(place) < before && delegation.costOfFlip(place) < 0) {
            unsettleAround(proxy);
            flip(place);
            unsettled.clear(place);
        } else if (delegation.loss() <= before && !delegation.chosen().isEmpty()) {
            unsettleAround(proxy);
        } else {
            delegation.flip(proxy);
        }
    }

    /** Among equally good places it takes the first from a random start. */
    private int bestToAdd() {
        int count = places.count();
        budget.spend(1 + count / 8);
        int best = -1;
        for (int seen = 0, place = random.nextInt(count);
                seen < count;
                seen++, place = place + 1 == count ? 0 : place + 1) {
            if ((best < 0 || delegation.costOfFlip(place) < delegation.costOfFlip(best))
                    && !delegation.chosen().get(place)) {
                best = place;
            }
        }
        return best;
    }

    private void flip(int place) {
        delegation.flip(place);
        unsettleAround(place);
    }

    private void unsettleAround(int place) {
        neighbours.forNearest(place, delegation.chosen(), NEIGHBOURS, unsettled::set);
    }
}
