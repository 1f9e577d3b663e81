package dev.proxyline.bench.rivals;

import java.util.BitSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The table T(j, k) from the proof of Theorem 1. To be fair to it, the table stops at the first column that succeeds,
 * and each entry tries only the set entries of the column before, nearest first, up to the first that fits.
 */
public final class PrintedTable {

    private PrintedTable() {}

    public static int fewest(BigFraction[] candidates, BigFraction tolerance) {
        Line line = new Line(candidates, tolerance);
        BitSet column = new BitSet();
        column.set(0, line.lastClose[0] + 1);
        int proxies = 1;
        while (!line.canEnd(column.length() - 1)) {
            BitSet next = new BitSet();
            for (int j = proxies; j < line.size; j++) {
                for (int i = column.previousSetBit(j - 1); i >= 0 && !next.get(j); i = column.previousSetBit(i - 1)) {
                    next.set(j, fit(line, i, j));
                }
            }
            column = next;
            proxies++;
        }
        return proxies;
    }

    /** Condition (b): the voters on both sides of the proxies' bisector are represented. */
    private static boolean fit(Line line, int i, int j) {
        BigFraction bisector = line.candidates[i].add(line.candidates[j]).divide(2);
        return bisector.compareTo(line.hi(i)) <= 0 && bisector.compareTo(line.lo(j)) >= 0;
    }
}
