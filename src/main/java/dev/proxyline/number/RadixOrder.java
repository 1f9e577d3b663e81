package dev.proxyline.number;

import java.util.Arrays;

/** Sorts indices by small whole numbers. It is several times quicker than sorting by comparison, and a survey has a sort for each voter. */
public final class RadixOrder {

    private final int digitBits;
    private final int[] counts;
    private int[] order;
    private int[] spare;

    /** For lists of this many numbers. */
    public RadixOrder(int size) {
        digitBits = Math.max(4, Math.min(11, Whole.of(size).bitLength()));
        counts = new int[(1 << digitBits) + 1];
        order = new int[size];
        spare = new int[size];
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
        for (int number : numbers) {
            any |= number;
        }
        int allBits = Whole.of(any).bitLength();
        int passes = (allBits + digitBits - 1) / digitBits;
        for (int pass = 0; pass < passes; pass++) {
            int bits = (allBits + passes - 1) / passes;
            sortByDigit(numbers, pass * bits, (1 << bits) - 1);
        }
        return order;
    }

    private void sortByDigit(int[] numbers, int shift, int mask) {
        Arrays.fill(counts, 0, mask + 2, 0);
        for (int number : numbers) {
            counts[(number >>> shift & mask) + 1]++;
        }
        for (int digit = 0; digit < mask; digit++) {
            counts[digit + 1] += counts[digit];
        }
        int[] sorted = spare;
        for (int index : order) {
            sorted[counts[numbers[index] >>> shift & mask]++] = index;
        }
        spare = order;
        order = sorted;
    }
}
