package dev.proxyline.number;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.number.RationalListBuilder;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An immutable list of rationals, stored as integers over one common denominator. Algorithms work on the {@linkplain
 * #numerator numerators}; {@link #get} reduces one element for the outside world.
 */
public final class RationalList extends AbstractList<Rational> implements RandomAccess {

    public static final RationalList EMPTY = new RationalList(new WholeArray(0), Whole.ONE);

    private final WholeArray numerators;
    private final Whole denominator;

    private RationalList(WholeArray numerators, Whole denominator) {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    /** Takes over {@code numerators}, which the caller must leave alone from here on. */
    public static RationalList over(WholeArray numerators, Whole positiveDenominator) {
        return new RationalList(numerators, positiveDenominator);
    }

    public static RationalList copyOf(Collection<Rational> values) {
        RationalListBuilder builder = RationalListBuilder.unlimited();
        values.forEach(value -> builder.add(new Quotient(value.numerator(), value.denominator())));
        return builder.build();
    }

    /** Reads numbers separated by spaces, such as {@code "0 1/3 0.5"}. */
    public static RationalList parse(String numbers) {
        return copyOf(
                numbers.strip().replace(' ', '\n').lines().map(Rational::parse).toList());
    }

    @Override
    public int size() {
        return numerators.size();
    }

    @Override
    public Rational get(int index) {
        return Rational.of(numerators.get(Objects.checkIndex(index, size())), denominator);
    }

    public Whole numerator(int index) {
        return numerators.get(index);
    }

    public Whole denominator() {
        return denominator;
    }

    /** The bits of the widest numerator. */
    public int bitLength() {
        int bits = 0;
        for (int i = 0; i < size(); i++) {
            bits = Math.max(bits, numerators.get(i).bitLength());
        }
        return bits;
    }

    /** As {@link WholeArray#floorIndex}, on the numerators of an ascending list. */
    public int floorIndex(Whole numerator, int hint) {
        return numerators.floorIndex(numerator, hint);
    }

    /** As {@link WholeArray#lastWithin}, on the numerators of an ascending list. */
    public void lastWithin(Whole distance, int[] lasts) {
        numerators.lastWithin(distance, lasts);
    }

    /** In an ascending list, the index of this value, or -1. O(log n). */
    public int search(Rational value) {
        if (isEmpty() || !denominator.isMultipleOf(value.denominator())) {
            return -1;
        }
        Whole numerator = value.floorTimes(denominator);
        int index = floorIndex(numerator, size() / 2);
        return index >= 0 && numerators.get(index).equals(numerator) ? index : -1;
    }

    /** The numerators that the elements have over a multiple of the {@link #denominator}. */
    public WholeArray numeratorsOver(Whole multiple) {
        Whole factor = multiple.floorDiv(denominator);
        WholeArray scaled = new WholeArray(size());
        for (int i = 0; i < size(); i++) {
            scaled.add(numerators.get(i).times(factor));
        }
        return scaled;
    }

    /** Whether each element is greater than the one before. */
    public boolean isStrictlyAscending() {
        for (int i = 1; i < size(); i++) {
            if (!numerators.get(i - 1).isBelow(numerators.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The indices from least element to greatest. Equal elements keep their order. */
    public int[] ascendingOrder() {
        return AscendingOrder.of(numerators);
    }

    /** The distinct elements, ascending. */
    public RationalList distinctAscending() {
        return distinct(ascendingOrder(), new int[size() + 1]);
    }

    /**
     * The distinct elements, ascending.
     *
     * @param order the result of {@link #ascendingOrder()}
     * @param starts receives, for each distinct element and then for the end, where its run begins in {@code order}
     */
    public RationalList distinct(int[] order, int[] starts) {
        WholeArray distinct = new WholeArray(size());
        for (int index : order) {
            distinct.add(numerators.get(index));
        }
        int count = 0;
        for (int i = 0; i < order.length; i++) {
            if (count == 0 || distinct.get(i).isAbove(distinct.get(count - 1))) {
                starts[count] = i;
                distinct.set(count++, distinct.get(i));
            }
        }
        starts[count] = order.length;
        distinct.truncate(count);
        return new RationalList(distinct, denominator);
    }

    /** The midpoints of neighbouring elements. */
    public RationalList midpoints() {
        WholeArray sums = new WholeArray(size());
        for (int i = 1; i < size(); i++) {
            sums.add(numerators.get(i - 1).plus(numerators.get(i)));
        }
        return new RationalList(sums, denominator.twice());
    }
}
