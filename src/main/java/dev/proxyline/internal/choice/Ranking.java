package dev.proxyline.internal.choice;

import dev.proxyline.internal.choice.sat.Clause;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A voter, as the places in the order of their distance. Each place serves or fails the voter, and the first that is chosen
 * decides. The list ends with the last serving place that can matter, so a voter is also let down if none of it is chosen.
 */
public final class Ranking {

    /** A serving place as itself, and a failing one as its complement, which is negative. */
    private final int[] entries;

    private Ranking(int[] entries) {
        this.entries = entries;
    }

    /**
     * Ranks some places.
     *
     * @param nearestFirst at least those up to the farthest that serves
     * @param serving the places that serve the voter
     */
    public static Ranking of(int[] nearestFirst, BitSet serving, AllowedPlaces places) {
        int length = 0;
        for (int rank = 0; rank < nearestFirst.length; rank++) {
            length = serving.get(nearestFirst[rank]) ? rank + 1 : length;
            if (places.isFixed(nearestFirst[rank])) {
                break;
            }
        }
        int[] entries = new int[length];
        Arrays.setAll(entries, rank -> serving.get(nearestFirst[rank]) ? nearestFirst[rank] : ~nearestFirst[rank]);
        return new Ranking(entries);
    }

    /** It is 0 for a voter whom no choice serves. */
    int length() {
        return entries.length;
    }

    int place(int rank) {
        return entries[rank] < 0 ? ~entries[rank] : entries[rank];
    }

    /** False beyond the end of the list. */
    boolean serves(int rank) {
        return rank < entries.length && entries[rank] >= 0;
    }

    /** The first rank from this one on whose place is chosen, or the length if there is none. */
    int nextChosen(BitSet chosen, int from) {
        int rank = from;
        while (rank < entries.length && !chosen.get(place(rank))) {
            rank++;
        }
        return Math.min(rank, entries.length);
    }

    public boolean isLetDownBy(BitSet chosen) {
        return !serves(nextChosen(chosen, 0));
    }

    /** For a choice that lets this voter down, a clause that it breaks: with their proxy, choose a nearer one who serves. */
    Clause clauseAgainst(BitSet chosen) {
        int proxy = nextChosen(chosen, 0);
        BitSet nearer = new BitSet();
        for (int rank = 0; rank < proxy; rank++) {
            if (serves(rank)) {
                nearer.set(place(rank));
            }
        }
        return new Clause(proxy == entries.length ? Clause.ALWAYS : place(proxy), nearer);
    }

    public long bytes() {
        return 48 + 4L * entries.length;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Ranking other && Arrays.equals(entries, other.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }
}
