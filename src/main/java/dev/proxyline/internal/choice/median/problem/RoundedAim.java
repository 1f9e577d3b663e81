package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import org.jspecify.annotations.Nullable;

/** An {@link Aim} in machine words. A rounded sum is never more than the exact sum times the scale. */
public final class RoundedAim {

    private final Levels levels;
    private final int greatestLevel;
    private final int levelShift;
    private final long[] factors;
    private final long ceiling;
    private final Rational scale;
    private final @Nullable Rational step;

    /**
     * Holds the parts that {@link Aim#roundedDown} works out.
     *
     * @param greatestLevel a higher level is counted as this one
     * @param factors each voter's cost of one level, with {@link #fractionBits} bits after the point
     * @param step every exact sum is a multiple of it; null if there is no such number worth knowing
     */
    RoundedAim(
            Levels levels, int greatestLevel, long[] factors, long ceiling, Rational scale, @Nullable Rational step) {
        this.levels = levels;
        this.greatestLevel = greatestLevel;
        this.factors = factors;
        this.ceiling = ceiling;
        this.scale = scale;
        this.step = step;
        levelShift = Long.SIZE - fractionBits(greatestLevel);
    }

    /** So many that rounding a factor down costs less than one unit, even at the greatest level. */
    static int fractionBits(int greatestLevel) {
        return Whole.of(greatestLevel).bitLength() + 2;
    }

    public long cost(int voter, int key) {
        long level = Math.min(greatestLevel, levels.of(voter, key));
        return Math.min(ceiling, Math.multiplyHigh(factors[voter], level << levelShift));
    }

    /** The least rounded sum which shows that the exact sum is not below this. */
    public long provingAtLeast(Rational sum) {
        long plainly = toWord(sum.ceilTimes(scale.numerator()).ceilDiv(scale.denominator()));
        return step == null ? plainly : Math.min(plainly, provingMoreThan(sum.minus(step)));
    }

    /** The least rounded sum which shows that the exact sum is above this. */
    public long provingMoreThan(Rational sum) {
        return toWord(
                sum.floorTimes(scale.numerator()).floorDiv(scale.denominator()).plus(1));
    }

    private static long toWord(Whole sum) {
        return sum.max(Whole.ZERO).min(Whole.of(Long.MAX_VALUE)).longValueExact();
    }

    /** The least that an exact sum can be whose rounded sum is at least this. */
    public Rational leastExact(long rounded) {
        Rational least = Rational.of(Math.max(0, rounded)).dividedBy(scale);
        return step == null
                ? least
                : step.times(Rational.of(least.dividedBy(step).ceilTimes(Whole.ONE), Whole.ONE));
    }
}
