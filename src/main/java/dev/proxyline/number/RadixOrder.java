package dev.proxyline.number;

import java.util.Arrays;

/** Sorts indices by small whole numbers. It is several times quicker than sorting by comparison, and a survey has a sort for each voter. */
public final class RadixOrder {
    private final int digitBits;
    private final int[] counts;
    private final int[] order;

    /** A number above its index, in one word. Looking each number up would miss the cache in a long list. */
    private long[] entries;

    private long[] spare;

    /** For lists of this many numbers. */
    public RadixOrder(int size) {
        digitBits = Math.max(4, Math.min(11, Whole.of(size).bitLength()));
        counts = new int[(1 << digitBits) + 1];
        order = new int[size];
        entries = new long[size];
        spare = new long[size];
    }

    /** The indices from the least number to the greatest. None may be negative. The array is reused. */
    public int[] of(int[] numbers) {
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        return refine(numbers);
    }

    /** Sorts the last result by other numbers. Where those are equal, it keeps its order. */
    public int[] refine(int[] numbers) {
        int any = 0;
        for (int i = 0; i < order.length; i++) {
            int number = numbers[order[i]];
            entries[i] = (long) number << Integer.SIZE | order[i];
            any |= number;
        }
        int allBits = Whole.of(any).bitLength();
        int passes = (allBits + digitBits - 1) / digitBits;
        for (int pass = 0; pass < passes; pass++) {
            int bits = (allBits + passes - 1) / passes;
            sortByDigit(Integer.SIZE + pass * bits, (1 << bits) - 1, pass == passes - 1);
        }
        return order;
    }

    private void sortByDigit(int shift, int mask, boolean isLast) {
        long[] unsorted = entries;
        Arrays.fill(counts, 0, mask + 2, 0);
        for (long entry : unsorted) {
            counts[((int) (entry >>> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit < mask; digit++) {
            counts[digit + 1] += counts[digit];
        }
        entries = spare;
        spare = unsorted;
        for (long entry : unsorted) {
            int place = counts[(int) (entry >>> shift) & mask]++;
            if (isLast) {
                order[place] = (int) entry;
            } else {
                entries[place] = entry;
            }
        }
    }
}
