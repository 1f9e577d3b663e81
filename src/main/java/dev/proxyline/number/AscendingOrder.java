package dev.proxyline.number;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Sorts integers of any size by the {@link RadixOrder} of their leading bits. Runs that tie on those are sorted again, on their own range. */
final class AscendingOrder {
    private static final int LEADING_BITS = 31;

    private AscendingOrder() {}

    /** The indices of {@code values} from least value to greatest. Equal values keep their order. */
    static int[] of(WholeArray values) {
        int[] order = IntStream.range(0, values.size()).toArray();
        sort(values, order, 0, order.length);
        return order;
    }

    private static void sort(WholeArray values, int[] order, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int[] run = Arrays.copyOfRange(order, from, to);
        Whole least = values.get(run[0]);
        Whole greatest = least;
        for (int index : run) {
            Whole value = values.get(index);
            least = least.min(value);
            greatest = greatest.max(value);
        }
        int droppedBits = Math.max(0, greatest.minus(least).bitLength() - LEADING_BITS);
        int[] leading = new int[run.length];
        for (int i = 0; i < run.length; i++) {
            leading[i] = (int)
                    values.get(run[i]).minus(least).shiftRight(droppedBits).longValueExact();
        }
        int[] sorted = new RadixOrder(run.length).of(leading);
        for (int i = 0; i < run.length; i++) {
            order[from + i] = run[sorted[i]];
        }
        int start = 0;
        for (int end = 1; droppedBits > 0 && end <= run.length; end++) {
            if (end == run.length || leading[sorted[end]] != leading[sorted[start]]) {
                sort(values, order, from + start, from + end);
                start = end;
            }
        }
    }
}
