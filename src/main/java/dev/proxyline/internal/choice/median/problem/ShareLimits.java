package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.stream.Stream;

/** The least and the most weight that one proxy may carry, both exactly and in machine words. */
public final class ShareLimits {

    /** The rounded weights add up to fewer bits than this, so that an excess for each seat still fits a word. */
    private static final int TOTAL_BITS = 40;

    private final Whole least;
    private final Whole most;
    private final Whole total;
    private final Whole heaviest;
    private final int droppedBits;
    private final long[] roundedWeights;
    private final long roundedLeast;
    private final long roundedMost;

    /** Takes a positive weight for each voter, and two shares of their sum. */
    public ShareLimits(Whole[] weights, Rational leastShare, Rational mostShare) {
        total = Stream.of(weights).reduce(Whole.ZERO, Whole::plus);
        heaviest = Stream.of(weights).reduce(Whole.ZERO, Whole::max);
        least = leastShare.ceilTimes(total);
        most = mostShare.floorTimes(total);
        droppedBits = Math.max(0, total.bitLength() - TOTAL_BITS);
        roundedWeights = Stream.of(weights).mapToLong(this::rounded).toArray();
        // Each voter's weight may have lost almost one unit, so the limits give way by as much.
        roundedLeast = rounded(least) - (droppedBits == 0 ? 0 : weights.length);
        roundedMost = rounded(most) + (droppedBits == 0 ? 0 : 1);
    }

    /** By how much a proxy who carries this weight misses the limits. */
    public Whole excess(Whole load) {
        return load.minus(most).max(Whole.ZERO).plus(least.minus(load).max(Whole.ZERO));
    }

    /** The same for a sum of {@linkplain #weight rounded weights}. It is never more than the exact excess, {@link #rounded}. */
    public long roundedExcess(long load) {
        return Math.max(0, load - roundedMost) + Math.max(0, roundedLeast - load);
    }

    public long rounded(Whole weight) {
        return weight.shiftRight(droppedBits).longValueExact();
    }

    public long weight(int voter) {
        return roundedWeights[voter];
    }

    public long roundedTotal() {
        return rounded(total);
    }

    /** Whether counting alone shows that no committee of this size meets the limits. */
    public boolean areImpossibleFor(int seats) {
        return most.times(seats).isBelow(total) || least.times(seats).isAbove(total) || heaviest.isAbove(most);
    }
}
