package dev.proxyline.internal.choice;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Improves a choice for real voters until no single change helps: no swap of a proxy for another place, no proxy less, and no
 * proxy more. A change helps if it lets down less, or as much with fewer proxies, or as much with as many who are nearer to the
 * voters. Every comparison is exact. A round through the proxies costs about as much as there are pairs of a voter and a place.
 */
final class ExactDescent {

    private static final int NONE = NearestProxies.NONE;

    private final AllowedPlaces places;
    private final WeightedVoters voters;
    private final int seats;
    private final NearestProxies nearest;
    private final Budget budget;
    private final BitSet chosen;
    private Whole loss;

    /** What adding each place to the proxies who stay would do to their loss. */
    private final Whole[] costOfAdding;

    ExactDescent(
            AllowedPlaces places,
            WeightedVoters voters,
            VoterDistances distances,
            BitSet start,
            int seats,
            Budget budget) {
        this.places = places;
        this.voters = voters;
        this.seats = seats;
        this.budget = budget;
        chosen = (BitSet) start.clone();
        loss = voters.weightOf(voters.indicesLetDownBy(chosen));
        nearest = new NearestProxies(distances, chosen, budget);
        budget.hold(places.count() * (48L + loss.bitLength() / 8));
        costOfAdding = new Whole[places.count()];
    }

    /** Hands over each choice on the way. */
    void run(Consumer<BitSet> improved) {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int leaving :
                    IntStream.concat(chosen.stream(), IntStream.of(NONE)).toArray()) {
                boolean allowed = leaving == NONE ? chosen.cardinality() < seats : !places.isFixed(leaving);
                if (allowed && replace(leaving)) {
                    changed = true;
                    improved.accept((BitSet) chosen.clone());
                }
            }
        }
    }

    /** Makes a change that helps, if there is one in which this proxy leaves, or in which {@link #NONE} does. */
    private boolean replace(int leaving) {
        BitSet staying = (BitSet) chosen.clone();
        if (leaving != NONE) {
            staying.clear(leaving);
        }
        Whole without = weighAdditions(staying);
        int[] others = IntStream.range(0, places.count())
                .filter(place -> !chosen.get(place))
                .toArray();
        Whole least = IntStream.of(others)
                .mapToObj(place -> without.plus(costOfAdding[place]))
                .reduce(loss, Whole::min);
        if (leaving != NONE && !staying.isEmpty() && !without.isAbove(least)) {
            nearest.considerDropping(leaving, staying);
            return moveTo(staying, NONE, without);
        }
        boolean letsDownLess = least.isBelow(loss);
        int[] best = IntStream.of(others)
                .filter(place -> without.plus(costOfAdding[place]).equals(least))
                .toArray();
        if (best.length == 0 || (leaving == NONE && !letsDownLess)) {
            return false;
        }
        nearest.considerDropping(leaving, staying);
        int added = letsDownLess ? best[0] : oneThatIsNearer(best);
        return added != NONE && moveTo(staying, added, least);
    }

    /** Fills {@link #costOfAdding}, and returns the loss of the proxies who stay. */
    private Whole weighAdditions(BitSet staying) {
        budget.spend(places.count());
        Arrays.fill(costOfAdding, Whole.ZERO);
        Whole without = Whole.ZERO;
        for (int i = 0; i < voters.weights().length; i++) {
            Ranking ranking = voters.rankings().get(i);
            int proxy = ranking.nextChosen(staying, 0);
            budget.spend(1 + proxy / 4);
            boolean served = ranking.serves(proxy);
            Whole change = served ? voters.weights()[i] : voters.weights()[i].negate();
            without = served ? without : without.plus(voters.weights()[i]);
            for (int rank = 0; rank < proxy; rank++) {
                if (ranking.serves(rank) != served) {
                    costOfAdding[ranking.place(rank)] = costOfAdding[ranking.place(rank)].plus(change);
                }
            }
        }
        return without;
    }

    /** Tries the most promising first. Returns {@link #NONE} if none of the places lowers the distance. */
    private int oneThatIsNearer(int[] some) {
        long[] roughChanges = IntStream.of(some).mapToLong(nearest::roughChange).toArray();
        List<Integer> promising = IntStream.range(0, some.length)
                .filter(i -> roughChanges[i] < 0)
                .boxed()
                .sorted(Comparator.comparingLong(i -> roughChanges[i]))
                .toList();
        for (int i : promising) {
            if (nearest.change(some[i]).signum() < 0) {
                return some[i];
            }
        }
        return NONE;
    }

    private boolean moveTo(BitSet staying, int added, Whole newLoss) {
        nearest.swapIn(added);
        chosen.and(staying);
        if (added != NONE) {
            chosen.set(added);
        }
        loss = newLoss;
        return true;
    }
}
