package dev.proxyline.internal.number;

import java.util.function.IntPredicate;

/** Binary search on a condition. */
public final class Bisection {

    private Bisection() {}

    /** The least index in {@code [from, to)} that meets a condition which stays true once it is; else {@code to}. */
    public static int firstTrue(int from, int to, IntPredicate condition) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (condition.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
