package dev.proxyline.internal.choice.median.bound;

/** Hoare's selection, which the JDK lacks. */
final class Selection {

    private Selection() {}

    /**
     * Reorders a range of indices so that none before the place {@code middle} has a smaller value than any from there on. It takes
     * time in proportion to the range, on average.
     */
    static void greatestFirst(int[] indices, int start, int middle, int end, long[] values) {
        int from = start;
        int to = end - 1;
        while (from < middle && middle <= to) {
            long pivot = values[indices[(from + to) >>> 1]];
            int left = from;
            int right = to;
            while (left <= right) {
                while (values[indices[left]] > pivot) {
                    left++;
                }
                while (values[indices[right]] < pivot) {
                    right--;
                }
                if (left <= right) {
                    int kept = indices[left];
                    indices[left++] = indices[right];
                    indices[right--] = kept;
                }
            }
            if (middle <= right) {
                to = right;
            } else {
                from = left;
            }
        }
    }

    /** The least value in a range of indices, or {@code otherwise} if that is less. */
    static long least(int[] indices, int start, int end, long[] values, long otherwise) {
        long least = otherwise;
        for (int place = start; place < end; place++) {
            least = Math.min(least, values[indices[place]]);
        }
        return least;
    }

    /** The greatest value in a range of indices, or {@code otherwise} if that is greater. */
    static long greatest(int[] indices, int start, int end, long[] values, long otherwise) {
        long greatest = otherwise;
        for (int place = start; place < end; place++) {
            greatest = Math.max(greatest, values[indices[place]]);
        }
        return greatest;
    }
}
