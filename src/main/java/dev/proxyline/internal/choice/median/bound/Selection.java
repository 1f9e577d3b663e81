package dev.proxyline.internal.choice.median.bound;

/** Hoare's selection, which the JDK lacks. */
public final class Selection {

    private Selection() {}

    /** The value that would be at an index if the first {@code count} were sorted. It reorders them. O(count) on average. */
    public static long nthLeast(long[] values, int count, int index) {
        int from = 0;
        int to = count - 1;
        while (from < to) {
            long pivot = values[(from + to) >>> 1];
            int left = from;
            int right = to;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    long kept = values[left];
                    values[left++] = values[right];
                    values[right--] = kept;
                }
            }
            if (index <= right) {
                to = right;
            } else if (index >= left) {
                from = left;
            } else {
                break;
            }
        }
        return values[index];
    }
}
