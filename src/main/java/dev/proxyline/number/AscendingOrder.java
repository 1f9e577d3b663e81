package dev.proxyline.number;

import java.util.Arrays;

/** Sorts integers of any size by the {@link RadixOrder} of their leading bits. Runs that tie on those are sorted again, on their own range. */
final class AscendingOrder {
    private static final int LEADING_BITS = 31;

    private AscendingOrder() {}

    /** The indices of {@code values} from least value to greatest. Equal values keep their order. */
    static int[] of(WholeArray values) {
        if (values.size() == 0) {
            return new int[0];
        }
        int least = 0;
        int greatest = 0;
        for (int i = 1; i < values.size(); i++) {
            Whole value = values.get(i);
            if (value.isBelow(values.get(least))) {
                least = i;
            } else if (value.isAbove(values.get(greatest))) {
                greatest = i;
            }
        }
        Whole origin = values.get(least);
        int droppedBits = Math.max(0, values.get(greatest).minus(origin).bitLength() - LEADING_BITS);
        int[] leading = new int[values.size()];
        for (int i = 0; i < leading.length; i++) {
            leading[i] =
                    (int) values.get(i).minus(origin).shiftRight(droppedBits).longValueExact();
        }
        int[] order = new RadixOrder(leading.length).of(leading);
        int start = 0;
        for (int end = 1; droppedBits > 0 && end <= order.length; end++) {
            if (end == order.length || leading[order[end]] != leading[order[start]]) {
                if (end - start > 1) {
                    sortRun(values, order, start, end);
                }
                start = end;
            }
        }
        return order;
    }

    private static void sortRun(WholeArray values, int[] order, int from, int to) {
        int[] run = Arrays.copyOfRange(order, from, to);
        WholeArray own = new WholeArray(run.length);
        for (int index : run) {
            own.add(values.get(index));
        }
        int[] sorted = of(own);
        for (int i = 0; i < run.length; i++) {
            order[from + i] = run[sorted[i]];
        }
    }
}
