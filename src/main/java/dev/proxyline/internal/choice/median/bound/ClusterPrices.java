package dev.proxyline.internal.choice.median.bound;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the best prices for a subproblem's limits on clusters. As those are nested or apart, the worthiest committee within them is
 * found greedily, from the least cluster up. A cluster then has a threshold of worth at which it takes a site. That is the
 * threshold of the one around it, as far as its limit allows, and the difference is its price.
 */
final class ClusterPrices {

    private static final byte FREE = 0;
    private static final byte TAKEN = 1;
    private static final byte BARRED = 2;

    private final int seats;
    private final long greatestPrice;
    private final byte[] marks;
    private final int[] free;
    private final long[] thresholds;

    ClusterPrices(int sites, int seats, long greatestPrice) {
        this.seats = seats;
        this.greatestPrice = greatestPrice;
        marks = new byte[sites];
        free = new int[sites];
        thresholds = new long[sites];
    }

    /** The price of each limit: it adds to a site's worth if it is on a least, and is negative if it is on a most. */
    long[] solve(Subproblem part, long[] worth) {
        for (int site : part.remaining()) {
            marks[site] = part.isOpen(site) ? TAKEN : FREE;
        }
        long[][] ranges = part.limits.stream()
                .map(limit -> mark(part, limit.sites(), limit.min(), limit.max(), worth))
                .toArray(long[][]::new);
        long[] whole = mark(part, part.remaining(), seats, seats, worth);
        long threshold = whole[0] == -greatestPrice
                ? whole[1]
                : whole[1] == greatestPrice ? whole[0] : (whole[0] + whole[1]) / 2;
        Arrays.fill(thresholds, threshold);
        long[] prices = new long[ranges.length];
        for (int index = ranges.length - 1; index >= 0; index--) {
            int[] sites = part.limits.get(index).sites();
            long outer = thresholds[sites[0]];
            long own = Math.max(ranges[index][0], Math.min(outer, ranges[index][1]));
            prices[index] = Math.max(-greatestPrice, Math.min(greatestPrice, outer - own));
            for (int site : sites) {
                thresholds[site] = own;
            }
        }
        return prices;
    }

    /** Takes the sites that a cluster needs, and bars those that it has no room for. Returns the range of thresholds that do so. */
    private long[] mark(Subproblem part, int[] sites, int min, int max, long[] worth) {
        int count = 0;
        int taken = 0;
        for (int site : sites) {
            if (!part.isClosed(site)) {
                free[count] = site;
                count += marks[site] == FREE ? 1 : 0;
                taken += marks[site] == TAKEN ? 1 : 0;
            }
        }
        int room = max == seats && min < max ? count : Math.max(0, Math.min(count, max - taken));
        int needed = Math.max(0, Math.min(room, min - taken));
        Selection.greatestFirst(free, 0, room, count, worth);
        Selection.greatestFirst(free, 0, needed, room, worth);
        for (int i = 0; i < count; i++) {
            marks[free[i]] = i < needed ? TAKEN : i < room ? FREE : BARRED;
        }
        if (taken > max || taken + count < min) {
            long unmet = taken > max ? greatestPrice : -greatestPrice;
            return new long[] {unmet, unmet};
        }
        return new long[] {
            Selection.greatest(free, room, count, worth, -greatestPrice),
            Selection.least(free, 0, needed, worth, greatestPrice)
        };
    }

    /** After {@link #solve}: the committee that it found, which has another size if the limits cannot be met. */
    int[] committee(Subproblem part) {
        return IntStream.of(part.remaining())
                .filter(site -> marks[site] == TAKEN)
                .toArray();
    }
}
