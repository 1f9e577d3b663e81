package dev.proxyline.number;

import java.util.Arrays;

/**
 * Sorts integers of any size by radix. Each element's leading bits and its index are packed into one {@code long}; the
 * rare runs that tie on those bits are sorted again on their own, narrower range.
 */
final class AscendingOrder {

    private static final int DIGIT_BITS = 11;
    private static final int MOST_DIGITS = 3;

    /** For fewer keys, clearing the counts costs more than comparing. */
    private static final int LEAST_FOR_RADIX = 1024;

    private final WholeArray values;
    private final int[] order;
    private final long[] keys;
    private final int indexBits;

    private AscendingOrder(WholeArray values) {
        this.values = values;
        order = new int[values.size()];
        Arrays.setAll(order, i -> i);
        keys = new long[values.size()];
        indexBits = 32 - Integer.numberOfLeadingZeros(values.size());
    }

    /** The indices of {@code values} from least value to greatest. Equal values keep their order. */
    static int[] of(WholeArray values) {
        AscendingOrder sorter = new AscendingOrder(values);
        if (values.size() > 1) {
            sorter.sort(0, values.size());
        }
        return sorter.order;
    }

    private void sort(int from, int to) {
        int least = order[from];
        int greatest = least;
        for (int i = from + 1; i < to; i++) {
            Whole value = values.get(order[i]);
            if (value.isBelow(values.get(least))) {
                least = order[i];
            } else if (value.isAbove(values.get(greatest))) {
                greatest = order[i];
            }
        }
        Whole origin = values.get(least);
        int bits = values.get(greatest).minus(origin).bitLength();
        int keptBits = Math.min(bits, Math.min(63 - indexBits, MOST_DIGITS * DIGIT_BITS));
        int droppedBits = bits - keptBits;
        for (int i = from; i < to; i++) {
            long leading =
                    values.get(order[i]).minus(origin).shiftRight(droppedBits).longValueExact();
            keys[i] = (leading << indexBits) | order[i];
        }
        if (to - from < LEAST_FOR_RADIX) {
            Arrays.sort(keys, from, to);
        } else {
            sortByDigits(from, to, keptBits);
        }
        for (int i = from; i < to; i++) {
            order[i] = (int) (keys[i] & ((1L << indexBits) - 1));
        }
        if (droppedBits > 0) {
            sortTies(from, to);
        }
    }

    private void sortByDigits(int from, int to, int bits) {
        long[] sorted = new long[to - from];
        for (int shift = indexBits; shift < indexBits + bits; shift += DIGIT_BITS) {
            int[] starts = new int[(1 << DIGIT_BITS) + 1];
            for (int i = from; i < to; i++) {
                starts[digit(keys[i], shift) + 1]++;
            }
            for (int digit = 1; digit < starts.length; digit++) {
                starts[digit] += starts[digit - 1];
            }
            for (int i = from; i < to; i++) {
                sorted[starts[digit(keys[i], shift)]++] = keys[i];
            }
            System.arraycopy(sorted, 0, keys, from, sorted.length);
        }
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & ((1 << DIGIT_BITS) - 1);
    }

    private void sortTies(int from, int to) {
        int start = from;
        while (start < to) {
            int end = start + 1;
            while (end < to && keys[end] >>> indexBits == keys[start] >>> indexBits) {
                end++;
            }
            if (end - start > 1) {
                sort(start, end);
            }
            start = end;
        }
    }
}
