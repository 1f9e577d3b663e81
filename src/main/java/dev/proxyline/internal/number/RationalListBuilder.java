package dev.proxyline.internal.number;

import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.BadNumberException.Reason;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Collects numbers one by one into a {@link RationalList} over their least common denominator. When that denominator
 * grows, the earlier elements are not touched until the end, so each is rescaled once.
 */
public final class RationalListBuilder {

    /** The elements before {@code count} still have to be multiplied by {@code factor}. */
    private record Growth(int count, Whole factor) {}

    /** What a number over {@code denominator} is multiplied by to come onto the common one. */
    private record Scaling(Whole denominator, Whole factor) {}

    private static final Scaling UNKNOWN = new Scaling(Whole.ZERO, Whole.ZERO);

    private final int maxDenominatorDigits;
    private final WholeArray numerators = new WholeArray();
    private final List<Growth> growths = new ArrayList<>();

    /** Indexed by the denominator's bit length, which tells the powers of ten apart. */
    private final Scaling[] recentScalings = new Scaling[128];

    private Whole denominator = Whole.ONE;
    private int bitLength;

    /** A builder that refuses a common denominator which fails {@link #checkDenominator}. */
    public RationalListBuilder(int maxDenominatorDigits) {
        this.maxDenominatorDigits = maxDenominatorDigits;
        Arrays.fill(recentScalings, UNKNOWN);
    }

    public static RationalListBuilder unlimited() {
        return new RationalListBuilder(Integer.MAX_VALUE);
    }

    /**
     * Throws {@link BadNumberException} for a common denominator with too many digits. Factors of two do not count:
     * answers add nothing else to it, so an answer to an accepted request is accepted too.
     */
    public static void checkDenominator(Whole denominator, int maxDigits) {
        if (denominator.bitLength() <= 3L * maxDigits) {
            return;
        }
        BigInteger value = denominator.toBigInteger();
        if (value.shiftRight(value.getLowestSetBit()).compareTo(BigInteger.TEN.pow(maxDigits)) >= 0) {
            throw new BadNumberException(
                    Reason.DENOMINATOR_TOO_LARGE,
                    "The numbers' common denominator has more than " + maxDigits
                            + " digits, factors of two aside. Round them to decimals.");
        }
    }

    public int size() {
        return numerators.size();
    }

    /** At least the bits of the widest numerator that {@link #build} will make. */
    public int bitLength() {
        return bitLength;
    }

    public void add(Quotient value) {
        Scaling scaling = recentScalings[slot(value.denominator())];
        if (scaling.denominator().equals(value.denominator())) {
            append(value.numerator().times(scaling.factor()));
        } else {
            addWithNewDenominator(value);
        }
    }

    private void addWithNewDenominator(Quotient value) {
        if (denominator.isMultipleOf(value.denominator())) {
            Scaling scaling = new Scaling(value.denominator(), denominator.floorDiv(value.denominator()));
            recentScalings[slot(value.denominator())] = scaling;
            append(value.numerator().times(scaling.factor()));
            return;
        }
        Rational reduced = value.reduce();
        Whole common = denominator.lcm(reduced.denominator());
        if (!common.equals(denominator)) {
            checkDenominator(common, maxDenominatorDigits);
            Whole factor = common.floorDiv(denominator);
            growths.add(new Growth(size(), factor));
            bitLength += factor.bitLength();
            denominator = common;
            Arrays.fill(recentScalings, UNKNOWN);
        }
        append(reduced.floorTimes(denominator));
    }

    private int slot(Whole writtenDenominator) {
        return writtenDenominator.bitLength() % recentScalings.length;
    }

    private void append(Whole numerator) {
        numerators.add(numerator);
        bitLength = Math.max(bitLength, numerator.bitLength());
    }

    /** Ends the building; nothing may be added afterwards. */
    public RationalList build() {
        Whole factor = Whole.ONE;
        for (int g = growths.size() - 1; g >= 0; g--) {
            factor = factor.times(growths.get(g).factor());
            int from = g == 0 ? 0 : growths.get(g - 1).count();
            for (int i = from; i < growths.get(g).count(); i++) {
                numerators.set(i, numerators.get(i).times(factor));
            }
        }
        growths.clear();
        return RationalList.over(numerators, denominator);
    }
}
