package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sum over the voters that is to be small. A voter's part is {@code weight / divisor} times a measure, such as their distance
 * from the site that they follow. The measure is at least {@code level × unit}, and is always a multiple of the {@code grain}.
 */
public final class Aim {

    /** In the guide, no weight is more than this many bits above the next smaller one. */
    private static final int WIDEST_JUMP = 16;

    private final Whole[] weights;
    private final Whole[] divisors;
    private final Levels levels;
    private final Rational unit;
    private final Rational grain;
    private final Rational greatestMeasure;

    /** The least common multiple of the divisors, or null if it outgrows a machine word. */
    private final @Nullable Whole commonDivisor;

    /** Takes over the two arrays, which have a positive number for each voter. No measure over its divisor is above {@code greatestMeasure}. */
    public Aim(
            Whole[] weights, Whole[] divisors, Levels levels, Rational unit, Rational grain, Rational greatestMeasure) {
        this.weights = weights;
        this.divisors = divisors;
        this.levels = levels;
        this.unit = unit;
        this.grain = grain;
        this.greatestMeasure = greatestMeasure;
        Whole common = Whole.ONE;
        for (int voter = 0; voter < divisors.length && common.fitsLong(); voter++) {
            common = common.isMultipleOf(divisors[voter]) ? common : common.lcm(divisors[voter]);
        }
        commonDivisor = common.fitsLong() ? common : null;
    }

    /**
     * The costs as whole numbers, none of them above its exact value.
     *
     * @param bits no voter's cost exceeds two to this power
     * @param cap a cost above it may be cut down to it, which leaves more bits for the smaller ones; null for none
     */
    public RoundedAim roundedDown(int bits, @Nullable Rational cap, Budget budget) {
        budget.spend(weights.length * (4L + weights[0].bitLength() / 64));
        Rational greatestCost = costOfALevel(1).times(Rational.of(levels.greatest()));
        Rational top = cap == null || cap.signum() == 0 ? greatestCost : greatestCost.min(cap);
        // Above this level everyone's cost is cut down anyway. Stopping there leaves more bits for the factors.
        int greatestLevel = (int) top.dividedBy(costOfALevel(-1))
                .ceilTimes(Whole.ONE)
                .min(Whole.of(levels.greatest()))
                .longValueExact();
        Rational scale = scaleFor(top, bits);
        int fractionBits = RoundedAim.fractionBits(greatestLevel);
        Rational perLevel = unit.times(scale).times(powerOfTwo(fractionBits));
        long[] factors = new long[weights.length];
        for (int voter = 0; voter < weights.length; voter++) {
            factors[voter] = weights[voter]
                    .times(perLevel.numerator())
                    .floorDiv(divisors[voter].times(perLevel.denominator()))
                    .min(Whole.of(Long.MAX_VALUE))
                    .longValueExact();
        }
        Rational step = commonDivisor == null ? null : grain.dividedBy(Rational.of(commonDivisor, Whole.ONE));
        return new RoundedAim(levels, greatestLevel, factors, 1L << bits, scale, step, null);
    }

    /**
     * As {@link #roundedDown}, for sharing the voters out among seats of equal weight. A cost is then a whole supply times a whole cost
     * for each unit of it. Weights that take more than half of the bits lose their last ones.
     */
    public RoundedAim sharedOut(int seats, int bitsOfACost, Budget budget) {
        // Two bits are left for the prices of the seats, which add to the costs.
        int bits = bitsOfACost - 2;
        int heaviestBits = Stream.of(weights).reduce(Whole.ZERO, Whole::max).bitLength();
        int seatBits = Whole.of(seats).bitLength();
        int dropped = Math.max(0, heaviestBits - (bits - seatBits) / 2);
        Whole[] ones = new Whole[weights.length];
        Arrays.fill(ones, Whole.ONE);
        return new Aim(ones, divisors, levels, unit, grain, greatestMeasure)
                .roundedDown(bits - seatBits - (heaviestBits - dropped), greatestMeasure, budget)
                .times(new Supplies(weights, dropped, seats));
    }

    /** The greatest of any voter, or with a sign of -1 the least. */
    private Rational costOfALevel(int sign) {
        int extreme = 0;
        for (int voter = 1; voter < weights.length; voter++) {
            if (weights[voter].times(divisors[extreme]).compareTo(weights[extreme].times(divisors[voter])) == sign) {
                extreme = voter;
            }
        }
        return Rational.of(weights[extreme], divisors[extreme]).times(unit);
    }

    /** Where the bits suffice, the scale makes every cost whole, so that nothing is lost and equal sums stay equal. */
    private Rational scaleFor(Rational top, int bits) {
        Rational room = powerOfTwo(bits).dividedBy(top);
        Rational lossless = commonDivisor == null
                ? null
                : Rational.of(commonDivisor, Whole.ONE).dividedBy(unit);
        Rational base = lossless == null || lossless.isAbove(room) ? Rational.ONE : lossless;
        Rational spare = room.dividedBy(base);
        int doublings = spare.numerator().bitLength() - spare.denominator().bitLength();
        return base.times(powerOfTwo(powerOfTwo(doublings).isAbove(spare) ? doublings - 1 : doublings));
    }

    private static Rational powerOfTwo(int exponent) {
        Whole power = Whole.of(BigInteger.ONE.shiftLeft(Math.abs(exponent)));
        return exponent < 0 ? Rational.of(Whole.ONE, power) : Rational.of(power, Whole.ONE);
    }

    /**
     * An aim for guiding swaps, and for nothing else. Beside a weight of 10²⁴, one of 10⁻¹⁸ would round to nothing, and yet it
     * decides the seats that the heavy voters do not need. So each wide jump between weights is narrowed.
     */
    Aim withJumpsNarrowed() {
        Map<Integer, Integer> surplusByLength = new HashMap<>();
        int[] lengths = Stream.of(weights)
                .mapToInt(Whole::bitLength)
                .distinct()
                .sorted()
                .toArray();
        int surplus = 0;
        for (int i = 0; i < lengths.length; i++) {
            surplus += i == 0 ? 0 : Math.max(0, lengths[i] - lengths[i - 1] - WIDEST_JUMP);
            surplusByLength.put(lengths[i], surplus);
        }
        if (surplus == 0) {
            return this;
        }
        Whole[] narrowed = Stream.of(weights)
                .map(weight -> weight.shiftRight(surplusByLength.getOrDefault(weight.bitLength(), 0)))
                .toArray(Whole[]::new);
        return new Aim(narrowed, divisors, levels, unit, grain, greatestMeasure);
    }
}
