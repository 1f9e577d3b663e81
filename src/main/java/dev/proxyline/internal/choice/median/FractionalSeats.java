package dev.proxyline.internal.choice.median;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Seats by kind of site, in fractions, that miss the quotas and the total by as little as they can, in the sense of least squares.
 * They are found by coordinate descent. If they still miss, the amounts by which they do are prices that refute the quotas, by
 * Farkas's lemma. This only suggests: {@link QuotaSearch} checks each suggestion in whole numbers.
 */
final class FractionalSeats {

    /** A price is a whole number of such parts of a seat. */
    private static final double PARTS = 1 << 20;

    private final Quotas quotas;
    private final SiteKinds kinds;
    private final double[] seats;
    private final double[] held;
    private double surplus;

    FractionalSeats(Quotas quotas, SiteKinds kinds, BitSet fixed, int freeSeats) {
        this.quotas = quotas;
        this.kinds = kinds;
        seats = new double[kinds.count()];
        held = new double[quotas.size()];
        Arrays.setAll(held, new QuotaTally(quotas, fixed.stream().toArray())::held);
        surplus = -freeSeats;
    }

    /** Moves each kind's seats once, within these limits. */
    void sweep(int[] least, int[] most) {
        for (int kind = 0; kind < seats.length; kind++) {
            int[] own = quotas.of(kinds.example(kind));
            double slope = surplus;
            for (int quota : own) {
                slope += missedBy(quota);
            }
            double moved = Math.max(least[kind], Math.min(most[kind], seats[kind] - slope / (own.length + 1)));
            for (int quota : own) {
                held[quota] += moved - seats[kind];
            }
            surplus += moved - seats[kind];
            seats[kind] = moved;
        }
    }

    /** Above 0 for too many seats, and below 0 for too few. */
    private double missedBy(int quota) {
        Quotas.Quota limits = quotas.get(quota);
        return held[quota] - Math.max(limits.min(), Math.min(limits.max(), held[quota]));
    }

    /** For each quota, what a seat above its most costs, or with a minus what a seat short of its least does. */
    long[] prices() {
        return IntStream.range(0, held.length)
                .mapToLong(quota -> Math.round(missedBy(quota) * PARTS))
                .toArray();
    }

    int[] rounded() {
        return Arrays.stream(seats)
                .mapToInt(fraction -> (int) Math.round(fraction))
                .toArray();
    }

    int roundedDown(int kind) {
        return (int) seats[kind];
    }

    /** How far a kind's seats are from a whole number. */
    double doubt(int kind) {
        return Math.abs(seats[kind] - Math.rint(seats[kind]));
    }
}
