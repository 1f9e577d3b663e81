package dev.proxyline.internal.choice;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Each real voter's nearest proxy under a choice that changes, and what a swap would do to their weighted distance. */
final class NearestProxies {

    /** Stands for no place, and for the proxy of a voter who has none. */
    static final int NONE = -1;

    private final VoterDistances distances;
    private final Budget budget;
    private final int[] nearest;

    /** Each weight, rounded down to so few bits that a sum of its products with rough distances fits a machine word. */
    private final long[] roughWeights;

    /** Each voter's nearest proxy without the one who {@linkplain #considerDropping may be dropped}. */
    private final int[] fallback;

    private final long[] roughNow;
    private final long[] roughFallback;

    NearestProxies(VoterDistances distances, BitSet chosen, Budget budget) {
        this.distances = distances;
        this.budget = budget;
        int voters = distances.voterCount();
        budget.hold(32L * voters);
        Whole total = IntStream.range(0, voters).mapToObj(distances::weight).reduce(Whole.ZERO, Whole::plus);
        Whole scale = Whole.of(1L << (WeightedVoters.WORD_BITS - VoterDistances.ROUGH_BITS));
        budget.spend(8L * voters);
        roughWeights = IntStream.range(0, voters)
                .mapToLong(voter ->
                        distances.weight(voter).times(scale).floorDiv(total).longValueExact())
                .toArray();
        int[] proxies = chosen.stream().toArray();
        nearest = IntStream.range(0, voters)
                .map(voter -> nearestAmong(proxies, voter))
                .toArray();
        fallback = new int[voters];
        roughNow = new long[voters];
        roughFallback = new long[voters];
    }

    /** Prepares for swaps in which a proxy leaves, or {@link #NONE} does, and these others stay. */
    void considerDropping(int proxy, BitSet staying) {
        budget.spend(1 + nearest.length / 2);
        int[] others = staying.stream().toArray();
        for (int voter = 0; voter < nearest.length; voter++) {
            fallback[voter] = nearest[voter] == proxy ? nearestAmong(others, voter) : nearest[voter];
            roughNow[voter] = distances.rough(voter, nearest[voter]);
            roughFallback[voter] =
                    fallback[voter] == NONE ? Long.MAX_VALUE / 2 : distances.rough(voter, fallback[voter]);
        }
    }

    /** A quick figure that is at least 0 only if adding this place instead does not lower the distance. The lower, the more it may. */
    long roughChange(int added) {
        budget.spend(1 + nearest.length / 8);
        long change = 0;
        for (int voter = 0; voter < nearest.length; voter++) {
            long rough = distances.rough(voter, added);
            if (fallback[voter] != nearest[voter] || rough < roughNow[voter] + VoterDistances.DOUBT) {
                long least = Math.min(rough, roughFallback[voter]) - roughNow[voter] - VoterDistances.DOUBT;
                change += least * (least < 0 ? roughWeights[voter] + 1 : roughWeights[voter]);
            }
        }
        return change;
    }

    /** By how much adding this place instead raises the weighted distance, exactly. */
    Whole change(int added) {
        budget.spend(1 + nearest.length / 8);
        Whole change = Whole.ZERO;
        for (int voter = 0; voter < nearest.length; voter++) {
            int next = nearer(voter, fallback[voter], added);
            if (next != nearest[voter]) {
                budget.spend(2L * distances.stepsPerDistance());
                Whole farther = distances.distance(voter, next).minus(distances.distance(voter, nearest[voter]));
                change = change.plus(farther.times(distances.weight(voter)));
            }
        }
        return change;
    }

    /** Makes the swap that was considered, with this place or with {@link #NONE}. */
    void swapIn(int added) {
        budget.spend(1 + nearest.length / 4);
        Arrays.setAll(nearest, voter -> added == NONE ? fallback[voter] : nearer(voter, fallback[voter], added));
    }

    private int nearestAmong(int[] proxies, int voter) {
        budget.spend(1 + proxies.length / 4);
        int best = NONE;
        for (int proxy : proxies) {
            best = nearer(voter, best, proxy);
        }
        return best;
    }

    /** The first place, unless it is {@link #NONE} or the second is nearer. */
    private int nearer(int voter, int first, int second) {
        if (first == NONE) {
            return second;
        }
        long gain = distances.rough(voter, first) - distances.rough(voter, second);
        if (Math.abs(gain) >= VoterDistances.DOUBT) {
            return gain > 0 ? second : first;
        }
        budget.spend(2L * distances.stepsPerDistance());
        return distances.distance(voter, second).isBelow(distances.distance(voter, first)) ? second : first;
    }
}
