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

    /** Whether every element fits one machine word. */
    public boolean isNarrow() {
        return high == null;
    }

    /** An element of a {@linkplain #isNarrow narrow} array. */
    public long word(int index) {
        return low[index];
    }

    /** As {@code get(index).isAbove(key)}. Hot loops use this, as it makes no object where words will do. */
    public boolean isAbove(int index, Whole key) {
        return (high == null && key.fitsLong())
                ? low[index] > key.low
                : get(index).isAbove(key);
    }

    /** As {@link #isAbove}. */
    public boolean isBelow(int index, Whole key) {
        return (high == null && key.fitsLong())
                ? low[index] < key.low
                : get(index).isBelow(key);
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

    /** As {@code add(source.get(index).minus(less))}, for {@code less} of 0 or more, and as a rule with no object made. */
    public void addFrom(WholeArray source, int index, int less) {
        long word = source.low[index];
        if (high == null && source.high == null && size < low.length && word - less <= word) {
            low[size++] = word - less;
        } else {
            add(source.get(index).minus(less));
        }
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
        return floorIndex(key.high, key.low, key.big, hint);
    }

    /**
     * As {@link #floorIndex(Whole, int)}. It takes the fields of the key, so that the JIT compiler need not allocate
     * the key in the caller.
     */
    private int floorIndex(long keyHigh, long keyLow, @Nullable BigInteger keyBig, int hint) {
        Whole key = new Whole(keyHigh, keyLow, keyBig);
        int atMost = Math.max(-1, Math.min(hint, size - 1));
        int above = atMost + 1;
        for (int step = 1; above < size && !isAbove(above, key); step *= 2) {
            atMost = above;
            above = Math.min(size, above + step);
        }
        for (int step = 1; atMost >= 0 && isAbove(atMost, key); step *= 2) {
            above = atMost;
            atMost = Math.max(-1, atMost - step);
        }
        while (above - atMost > 1) {
            int middle = (above + atMost) >>> 1;
            if (isAbove(middle, key)) {
                above = middle;
            } else {
                atMost = middle;
            }
        }
        return atMost;
    }

    /**
     * In an ascending array, finds for each element the index of the last that is at most {@code distance ≥ 0} greater. O(n).
     *
     * @param lasts receives them. It is quickest when it holds those for a similar distance, and otherwise holds zeros
     */
    public void lastWithin(Whole distance, int[] lasts) {
        if (size == 0
                || high != null
                || !distance.fitsLong()
                || !last().minus(get(0)).fitsLong()) {
            for (int i = 0; i < size; i++) {
                lasts[i] = floorIndex(get(i).plus(distance), i == 0 ? 0 : lasts[i - 1]);
            }
        } else if (!mendLastWithin(distance.low, lasts)) {
            findLastWithin(distance.low, lasts);
        }
    }

    /**
     * Corrects the indices that were found for another distance. Returns false, with the work unfinished, once that has
     * taken more than n/4 moves.
     */
    private boolean mendLastWithin(long distance, int[] lasts) {
        int moves = size / 4;
        for (int i = 0; i < size && moves >= 0; i++) {
            for (; low[lasts[i]] - low[i] > distance; moves--) {
                lasts[i]--;
            }
            for (; lasts[i] + 1 < size && low[lasts[i] + 1] - low[i] <= distance; moves--) {
                lasts[i]++;
            }
        }
        return moves >= 0;
    }

    /**
     * Finds the indices afresh, with two cursors. A processor cannot predict which cursor moves next, so arithmetic
     * decides that in place of a branch.
     */
    private void findLastWithin(long distance, int[] lasts) {
        int from = 0;
        int beyond = 0;
        while (beyond < size) {
            int tooFar = (int) ((distance - (low[beyond] - low[from])) >>> 63);
            lasts[from] = beyond - 1;
            from += tooFar;
            beyond += 1 - tooFar;
        }
        Arrays.fill(lasts, from, size, size - 1);
    }
}
