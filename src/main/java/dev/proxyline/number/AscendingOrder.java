package dev.proxyline.number;

import java.util.Arrays;

/**
 * Sorts integers of any size at the speed of a primitive sort. Each element's leading bits and its index are packed into
 * one {@code long}; the rare runs that tie on those bits are sorted again on their own, narrower range.
 */
final class AscendingOrder {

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
        int droppedBits = Math.max(0, values.get(greatest).minus(origin).bitLength() - (63 - indexBits));
        for (int i = from; i < to; i++) {
            long leading =
                    values.get(order[i]).minus(origin).shiftRight(droppedBits).longValueExact();
            keys[i] = (leading << indexBits) | order[i];
        }
        Arrays.sort(keys, from, to);
        for (int i = from; i < to; i++) {
            order[i] = (int) (keys[i] & ((1L << indexBits) - 1));
        }
        if (droppedBits > 0) {
            sortTies(from, to);
        }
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
