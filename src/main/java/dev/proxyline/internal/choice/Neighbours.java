package dev.proxyline.internal.choice;

import java.util.BitSet;
import java.util.function.IntConsumer;

/** Which places are near one another. It only guides a search, to the proxies whom a change may concern. */
@FunctionalInterface
public interface Neighbours {

    /** Hands over at most {@code count} of some places: those that are nearest to a given one. */
    void forNearest(int place, BitSet among, int count, IntConsumer action);
}
