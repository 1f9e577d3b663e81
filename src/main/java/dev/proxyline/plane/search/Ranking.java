package dev.proxyline.plane.search;

import dev.proxyline.choice.sat.Clause;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A voter, as the places in the order of their distance. Each place serves or fails the voter, and the first that is chosen
 * decides. The list ends with the last serving place that can matter, so a voter is also let down if none of it is chosen.
 */
final class Ranking {

    /** Which of several equally near proxies counts. */
    enum Tie {
        /** For a real voter, who may go to any of them. */
        FAILING_FIRST,
        /** For a point that stands for the area around it, where the tie may be broken either way. */
        SERVING_FIRST
    }

    /** A serving place as itself, and a failing one as its complement, which is negative. */
    private final int[] entries;

    Ranking(int[] entries) {
        this.entries = entries;
    }

    static Ranking of(Spot voter, BitSet serving, Tie tie, Layout layout) {
        BitSet near = placesUpToLastServing(voter, serving, layout);
        IntStream.Builder ordered = IntStream.builder();
        layout.inOrderFrom(voter, near, group -> {
            for (int pass = 0; pass < 2; pass++) {
                boolean servingTurn = (pass == 0) == (tie == Tie.SERVING_FIRST);
                for (int place : group) {
                    if (serving.get(place) == servingTurn) {
                        ordered.add(servingTurn ? place : ~place);
                    }
                }
            }
        });
        Ranking all = new Ranking(ordered.build().toArray());
        int length = 0;
        for (int rank = 0; rank < all.length(); rank++) {
            length = all.serves(rank) ? rank + 1 : length;
            if (layout.isFixed(all.place(rank))) {
                break;
            }
        }
        return new Ranking(Arrays.copyOf(all.entries, length));
    }

    private static BitSet placesUpToLastServing(Spot voter, BitSet serving, Layout layout) {
        layout.budget().spend(2 + layout.placeCount() / 8);
        long farthest = 0;
        for (int place = serving.nextSetBit(0); place >= 0; place = serving.nextSetBit(place + 1)) {
            farthest = Math.max(farthest, voter.roughSquaredTo(layout.place(place)));
        }
        BitSet near = new BitSet(layout.placeCount());
        for (int place = 0; place < layout.placeCount(); place++) {
            if (voter.roughSquaredTo(layout.place(place)) <= farthest + Spot.DOUBT) {
                near.set(place);
            }
        }
        return near;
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

    boolean isLetDownBy(BitSet chosen) {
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

    long bytes() {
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
