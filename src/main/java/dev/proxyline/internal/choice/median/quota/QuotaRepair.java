package dev.proxyline.internal.choice.median.quota;

import dev.proxyline.internal.choice.median.problem.QuotaTally;
import dev.proxyline.internal.choice.median.problem.Quotas;
import dev.proxyline.model.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Looks for seats by kind of site that meet the quotas, by Morris's breakout method. Each move takes the seat that is least
 * missed and gives it to the kind that helps most. A quota that stays missed counts for more with every move.
 */
final class QuotaRepair {

    private final Quotas quotas;
    private final SiteKinds kinds;
    private final QuotaTally tally;
    private final int[] seats;
    private final long[] urgency;
    private final Random random = new Random(1);

    QuotaRepair(Quotas quotas, SiteKinds kinds, BitSet fixed, int freeSeats, Budget budget) {
        this.quotas = quotas;
        this.kinds = kinds;
        tally = new QuotaTally(quotas, fixed.stream().toArray());
        seats = new int[kinds.count()];
        urgency = new long[quotas.size()];
        Arrays.fill(urgency, 1);
        for (int seat = 0; seat < freeSeats; seat++) {
            changeBestKind(1, -1, budget);
        }
    }

    /** Makes at most this many more moves. Returns the seats of each kind once they meet the quotas, and else null. */
    int @Nullable [] move(int moves, Budget budget) {
        for (int move = 0; move < moves && tally.missed() > 0; move++) {
            int left = changeBestKind(-1, -1, budget);
            if (left >= 0 && changeBestKind(1, left, budget) < 0) {
                change(left, 1);
            }
            for (int quota = 0; quota < urgency.length; quota++) {
                urgency[quota] += Integer.signum(quotas.missedBy(quota, tally.held(quota)));
            }
        }
        return tally.missed() == 0 ? seats : null;
    }

    /** Adds or removes the one seat that does least harm. Returns its kind, or -1 if there is none. */
    private int changeBestKind(int change, int barred, Budget budget) {
        budget.spend(1L + seats.length / 2 + quotas.size() / 8);
        int best = -1;
        long leastHarm = Long.MAX_VALUE;
        int equallyGood = 0;
        for (int kind = 0; kind < seats.length; kind++) {
            if (kind == barred || seats[kind] + change < 0 || seats[kind] + change > kinds.size(kind)) {
                continue;
            }
            long harm = 0;
            for (int quota : quotas.of(kinds.example(kind))) {
                int held = tally.held(quota);
                harm += urgency[quota] * (quotas.missedBy(quota, held + change) - quotas.missedBy(quota, held));
            }
            equallyGood = harm < leastHarm ? 0 : equallyGood;
            if (harm <= leastHarm && random.nextInt(++equallyGood) == 0) {
                best = kind;
                leastHarm = harm;
            }
        }
        if (best >= 0) {
            change(best, change);
        }
        return best;
    }

    private void change(int kind, int change) {
        seats[kind] += change;
        tally.add(kinds.example(kind), change);
    }
}
