package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import org.jspecify.annotations.Nullable;

/** An {@link Aim} in machine words. A rounded sum is never more than the exact sum times the scale, plus an allowance that is 0 unless {@link Supplies} were rounded. */
public final class RoundedAim {

    private final Levels levels;
    private final int greatestLevel;
    private final int levelShift;
    private final long[] factors;
    private final long ceiling;
    private final Rational scale;
    private final @Nullable Rational step;
    private final @Nullable Supplies supplies;
    private final long allowance;

    /**
     * Holds the parts that {@link Aim#roundedDown} works out.
     *
     * @param greatestLevel a higher level is counted as this one
     * @param factors each voter's cost of one level, with {@link #fractionBits} bits after the point
     * @param step every exact sum is a multiple of it; null if there is no such number worth knowing
     * @param supplies null unless votes are equal. The factors and the ceiling are then for one unit of supply.
     */
    RoundedAim(
            Levels levels,
            int greatestLevel,
            long[] factors,
            long ceiling,
            Rational scale,
            @Nullable Rational step,
            @Nullable Supplies supplies) {
        this.levels = levels;
        this.greatestLevel = greatestLevel;
        this.factors = factors;
        this.ceiling = ceiling;
        this.scale = scale;
        this.step = step;
        this.supplies = supplies;
        // Supply that was lost may have made room for other supply. Each unit of that gains at most the greatest cost.
        allowance = supplies == null ? 0 : supplies.lost() * ceiling;
        levelShift = Long.SIZE - fractionBits(greatestLevel);
    }

    /** So many that rounding a factor down costs less than one unit, even at the greatest level. */
    static int fractionBits(int greatestLevel) {
        return Whole.of(greatestLevel).bitLength() + 2;
    }

    /** From the costs of a weight of 1, those of these supplies. Some best sharing-out splits no unit of exact supply. */
    RoundedAim times(Supplies weights) {
        Rational finer = step == null ? null : step.dividedBy(Rational.of(weights.seats()));
        return new RoundedAim(levels, greatestLevel, factors, ceiling, scale.times(weights.scale()), finer, weights);
    }

    /** Null unless votes are equal. */
    public @Nullable Supplies supplies() {
        return supplies;
    }

    /** A cost is about this many times the exact one. */
    public Rational scale() {
        return scale;
    }

    /** What a voter costs who goes wholly to the site with this key. */
    public long cost(int voter, int key) {
        return supplies == null ? unitCost(voter, key) : unitCost(voter, key) * supplies.of(voter);
    }

    /** With equal votes, what one unit of the voter's supply costs. */
    public long unitCost(int voter, int key) {
        long level = Math.min(greatestLevel, levels.of(voter, key));
        return Math.min(ceiling, Math.multiplyHigh(factors[voter], level << levelShift));
    }

    /** The least rounded sum which shows that the exact sum is not below this. */
    public long provingAtLeast(Rational sum) {
        long plainly =
                sum.signum() == 0 ? 0 : toWord(sum.ceilTimes(scale.numerator()).ceilDiv(scale.denominator()));
        return step == null ? plainly : Math.min(plainly, provingMoreThan(sum.minus(step)));
    }

    /** The least rounded sum which shows that the exact sum is above this. */
    public long provingMoreThan(Rational sum) {
        return toWord(
                sum.floorTimes(scale.numerator()).floorDiv(scale.denominator()).plus(1));
    }

    private long toWord(Whole sum) {
        return sum.plus(allowance).max(Whole.ZERO).min(Whole.of(Long.MAX_VALUE)).longValueExact();
    }

    /** The least that an exact sum can be whose rounded sum is at least this. */
    public Rational leastExact(long rounded) {
        Rational least = Rational.of(Math.max(allowance, rounded) - allowance).dividedBy(scale);
        return step == null
                ? least
                : step.times(Rational.of(least.dividedBy(step).ceilTimes(Whole.ONE), Whole.ONE));
    }
}
