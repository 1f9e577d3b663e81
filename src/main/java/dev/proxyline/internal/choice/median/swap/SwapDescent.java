package dev.proxyline.internal.choice.median.swap;

import java.util.BitSet;

/**
 * Swaps one member for a newcomer until no swap helps. It goes round the newcomers, and takes each one's best swap at once if that
 * is an improvement. Quotas come first, then the shares, then the loss, then the distance.
 */
final class SwapDescent {

    /** As a price: any excess is worse than any loss. */
    static final double STRICT = Double.POSITIVE_INFINITY;

    /** How good a committee is. Less is better. */
    record Score(long missedSeats, long excess, long loss, long distance) implements Comparable<Score> {

        /** At a finite price the excess is added to the loss, which lets a search cross ground where shares are missed. */
        static Score of(long missedSeats, long excess, long loss, long distance, double excessPrice) {
            return excessPrice == STRICT
                    ? new Score(missedSeats, excess, loss, distance)
                    : new Score(missedSeats, 0, loss + (long) Math.min(0x1p61, excessPrice * excess), distance);
        }

        static Score of(Following committee, double excessPrice) {
            return of(committee.missedSeats(), committee.excess(), committee.loss(), committee.distance(), excessPrice);
        }

        @Override
        public int compareTo(Score other) {
            if (missedSeats != other.missedSeats) {
                return Long.compare(missedSeats, other.missedSeats);
            }
            if (excess != other.excess) {
                return Long.compare(excess, other.excess);
            }
            return loss != other.loss ? Long.compare(loss, other.loss) : Long.compare(distance, other.distance);
        }
    }

    private SwapDescent() {}

    /** Descends among these newcomers, beginning with the one at an index. Fixed sites keep their seats. */
    static void run(Following committee, BitSet fixed, int[] newcomers, int start, double excessPrice) {
        Score present = Score.of(committee, excessPrice);
        int next = start;
        for (int sinceLastSwap = 0; sinceLastSwap < newcomers.length; sinceLastSwap++) {
            int site = newcomers[next++ % newcomers.length];
            if (committee.isSeated(site)) {
                continue;
            }
            committee.weigh(site);
            long tried = committee.sharesOut() && present.missedSeats() == 0
                    ? leastBound(committee, fixed, site)
                    : Long.MAX_VALUE;
            int bestSeat = -1;
            for (int seat = 0; seat < committee.seats(); seat++) {
                Score after = fixed.get(committee.siteIn(seat)) || committee.leastLossAfter(seat) > tried
                        ? present
                        : scoreAfter(committee, seat, site, present, excessPrice);
                if (after.compareTo(present) < 0) {
                    present = after;
                    bestSeat = seat;
                }
            }
            if (bestSeat >= 0) {
                committee.swap(bestSeat, site);
                sinceLastSwap = 0;
            }
        }
    }

    /** With equal votes each try is dear, so a newcomer only tries the allowed seat that promises most. */
    private static long leastBound(Following committee, BitSet fixed, int site) {
        long least = Long.MAX_VALUE;
        for (int seat = 0; seat < committee.seats(); seat++) {
            if (committee.leastLossAfter(seat) < least
                    && !fixed.get(committee.siteIn(seat))
                    && committee.missedSeatsAfter(seat, site) == 0) {
                least = committee.leastLossAfter(seat);
            }
        }
        return least;
    }

    /** It gives the present score for a swap that is surely worse, as soon as that shows. */
    private static Score scoreAfter(Following committee, int seat, int site, Score present, double excessPrice) {
        long limit = present.missedSeats() == 0 && present.excess() == 0 ? present.loss() : Long.MAX_VALUE;
        if (committee.leastLossAfter(seat) > limit) {
            return present;
        }
        long missedSeats = committee.missedSeatsAfter(seat, site);
        if (missedSeats > present.missedSeats()) {
            return present;
        }
        long loss = committee.lossAfter(seat, limit);
        return loss > limit
                ? present
                : Score.of(missedSeats, committee.excessAfter(seat), loss, committee.distanceAfter(seat), excessPrice);
    }
}
