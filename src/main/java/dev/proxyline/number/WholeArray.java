package dev.proxyline.number;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A growable array of {@link Whole}s that takes 8 bytes an element while they all fit one machine word, 16 while they
 * fit two, and holds objects only beyond that.
 */
public final class WholeArray {

    private long[] low;
    private long @Nullable [] high;
    private @Nullable BigInteger @Nullable [] big;
    private int size;

    public WholeArray() {
        this(16);
    }

    public WholeArray(int capacity) {
        low = new long[capacity];
    }

    /** The memory that one element of this many bits takes, at most. */
    public static long bytesPerElement(int bitLength) {
        return bitLength < 64 ? 8 : bitLength < 128 ? 16 : 88 + bitLength / 8;
    }

    public int size() {
        return size;
    }

    public Whole get(int index) {
        long word = low[index];
        return new Whole(high == null ? word >> 63 : high[index], word, big == null ? null : big[index]);
    }

    public Whole last() {
        return get(size - 1);
    }

    public void set(int index, Whole value) {
        if (high != null || !value.fitsLong()) {
            setUpperPart(index, value.high, value.big);
        }
        low[index] = value.low;
    }

    private void setUpperPart(int index, long highWord, @Nullable BigInteger bigValue) {
        if (high == null) {
            high = new long[low.length];
            for (int i = 0; i < size; i++) {
                high[i] = low[i] >> 63;
            }
        }
        high[index] = highWord;
        if (big == null && bigValue != null) {
            big = new BigInteger[low.length];
        }
        if (big != null) {
            big[index] = bigValue;
        }
    }

    public void add(Whole value) {
        if (size == low.length) {
            grow();
        }
        set(size++, value);
    }

    private void grow() {
        int capacity = size + size / 2 + 16;
        low = Arrays.copyOf(low, capacity);
        if (high != null) {
            high = Arrays.copyOf(high, capacity);
        }
        if (big != null) {
            big = Arrays.copyOf(big, capacity);
        }
    }

    /** A copy, from the last element to the first. */
    public WholeArray reversed() {
        WholeArray reversed = new WholeArray(size);
        for (int i = size - 1; i >= 0; i--) {
            reversed.add(get(i));
        }
        return reversed;
    }

    /** Keeps only the first {@code count} elements. */
    public void truncate(int count) {
        size = Math.min(size, count);
    }

    /**
     * In an ascending array, the index of the last element that is at most {@code key}, or -1. The search gallops from
     * {@code hint}, so it takes O(log d) steps for an answer d places away.
     */
    public int floorIndex(Whole key, int hint) {
        int atMost = Math.max(-1, Math.min(hint, size - 1));
        int above = atMost + 1;
        for (int step = 1; above < size && !get(above).isAbove(key); step *= 2) {
            atMost = above;
            above = Math.min(size, above + step);
        }
        for (int step = 1; atMost >= 0 && get(atMost).isAbove(key); step *= 2) {
            above = atMost;
            atMost = Math.max(-1, atMost - step);
        }
        while (above - atMost > 1) {
            int middle = (above + atMost) >>> 1;
            if (get(middle).isAbove(key)) {
                above = middle;
            } else {
                atMost = middle;
            }
        }
        return atMost;
    }
}
