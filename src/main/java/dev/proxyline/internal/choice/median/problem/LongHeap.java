package dev.proxyline.internal.choice.median.problem;

import java.util.Arrays;

/** A binary heap of machine words, which the JDK lacks. Most are only asked for their least, so it is put in order on the first change. */
final class LongHeap {

    private long[] entries = {};
    private int size;
    private boolean leastIsFirst;
    private boolean ordered;

    /** Empties it, and returns the array into which the caller must write this many entries. */
    long[] refill(int count) {
        entries = entries.length < count ? new long[count + count / 4] : entries;
        size = count;
        leastIsFirst = false;
        ordered = false;
        return entries;
    }

    boolean isEmpty() {
        return size == 0;
    }

    long least() {
        if (!leastIsFirst) {
            int first = 0;
            for (int i = 1; i < size; i++) {
                first = entries[i] < entries[first] ? i : first;
            }
            long least = entries[first];
            entries[first] = entries[0];
            entries[0] = least;
            leastIsFirst = true;
        }
        return entries[0];
    }

    void add(long entry) {
        entries = size == entries.length ? Arrays.copyOf(entries, 2 * size + 1) : entries;
        int place = size++;
        while (place > 0 && entries[above(place)] > entry) {
            entries[place] = entries[above(place)];
            place = above(place);
        }
        entries[place] = entry;
    }

    private int above(int place) {
        return ordered ? (place - 1) / 2 : 0;
    }

    void removeLeast() {
        for (int place = size / 2 - 1; !ordered && place >= 0; place--) {
            sink(place, entries[place]);
        }
        ordered = true;
        leastIsFirst = true;
        sink(0, entries[--size]);
    }

    private void sink(int from, long entry) {
        int place = from;
        for (int below = 2 * place + 1; below < size; below = 2 * place + 1) {
            below += below + 1 < size && entries[below + 1] < entries[below] ? 1 : 0;
            if (entries[below] >= entry) {
                break;
            }
            entries[place] = entries[below];
            place = below;
        }
        entries[place] = entry;
    }
}
