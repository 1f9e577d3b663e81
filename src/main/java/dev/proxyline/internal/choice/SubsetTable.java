package dev.proxyline.internal.choice;

import dev.proxyline.model.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Every choice among few places, with a slot for each. Both sums that it offers are made of terms that count if a choice avoids
 * some set of places. Summing the table over subsets, one place at a time, gives them for all 2<sup>n</sup> choices in
 * n·2<sup>n</sup> additions, however many voters there are. A choice's number has a bit for each free place.
 */
final class SubsetTable implements Enumeration {

    /** Up to this many free places, the table takes at most 8 MB. */
    static final int MOST_FREE_PLACES = 20;

    private final AllowedPlaces places;
    private final List<Ranking> rankings;
    private final int[] free;
    private final int mostAdded;
    private final long[] table;
    private final Budget budget;

    SubsetTable(AllowedPlaces places, List<Ranking> rankings, int mostAdded, Budget budget) {
        this.places = places;
        this.rankings = rankings;
        this.mostAdded = mostAdded;
        this.budget = budget;
        free = places.free();
        budget.hold(8L << free.length);
        table = new long[1 << free.length];
    }

    /** The bit of a free place. */
    int bitOf(int place) {
        return 1 << Arrays.binarySearch(free, place);
    }

    /** A voter goes to the place q exactly if the choice avoids the set A of nearer places, but does not avoid A with q. */
    @Override
    public void weighLosses(long[] weights, Visitor visitor) {
        Arrays.fill(table, 0);
        for (int i = 0; i < weights.length; i++) {
            Ranking ranking = rankings.get(i);
            budget.spend(ranking.length());
            table[0] += weights[i];
            int nearer = 0;
            for (int rank = 0; rank < ranking.length(); rank++) {
                long served = ranking.serves(rank) ? weights[i] : 0;
                table[nearer] -= served;
                // A fixed proxy is never avoided, and ends the ranking.
                if (!places.isFixed(ranking.place(rank))) {
                    nearer |= bitOf(ranking.place(rank));
                    table[nearer] += served;
                }
            }
        }
        sumAndVisit(visitor);
    }

    /** Visits each choice with the sum of the weights of the sets that it avoids. */
    void weighAvoided(int[] sets, long[] weights, Visitor visitor) {
        Arrays.fill(table, 0);
        for (int i = 0; i < sets.length; i++) {
            table[sets[i]] += weights[i];
        }
        sumAndVisit(visitor);
    }

    private void sumAndVisit(Visitor visitor) {
        for (int bit = 1; bit < table.length; bit *= 2) {
            budget.spend(table.length / 16);
            for (int avoided = bit; avoided < table.length; avoided = (avoided + 1) | bit) {
                table[avoided] += table[avoided ^ bit];
            }
        }
        budget.spend(table.length / 4);
        for (int subset = 0; subset < table.length; subset++) {
            if (Integer.bitCount(subset) <= mostAdded) {
                visitor.visit(subset, Integer.bitCount(subset), table[table.length - 1 - subset]);
            }
        }
    }

    @Override
    public BitSet choice(int number) {
        BitSet chosen = places.fixed();
        BitSet.valueOf(new long[] {number}).stream().forEach(bit -> chosen.set(free[bit]));
        return chosen;
    }
}
