package dev.proxyline.plane;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Turns any choice of candidates into a representative one that has little to spare. */
final class Repair {

    private final Overlay overlay;

    Repair(Overlay overlay) {
        this.overlay = overlay;
    }

    BitSet of(BitSet start) {
        BitSet chosen = (BitSet) start.clone();
        while (addFavorites(chosen)) {
            // Voters whose favourite is chosen are never let down again, so this ends.
        }
        BitSet untried = (BitSet) chosen.clone();
        while (!untried.isEmpty() && chosen.cardinality() > 1) {
            dropSpare(chosen, untried);
        }
        return chosen;
    }

    /** For each proxy who lets voters down, chooses the favourite of those who fare worst. False if there is none. */
    private boolean addFavorites(BitSet chosen) {
        Map<Integer, Piece> worst = new HashMap<>();
        overlay.check(
                overlay.diagram(chosen),
                piece -> worst.merge(
                        piece.proxy(), piece, BinaryOperator.maxBy(Comparator.comparing(Piece::gapSquared))));
        worst.values().forEach(piece -> chosen.set(piece.favorite()));
        return !worst.isEmpty();
    }

    /**
     * Drops untried proxies of whom no two are neighbours, and takes back each in whose cell somebody is then let down. A
     * cell falls to its neighbours, who all stay, so one check decides on them all.
     */
    private void dropSpare(BitSet chosen, BitSet untried) {
        int[] before = chosen.stream().toArray();
        Voronoi cells = overlay.diagram(chosen);
        for (int i = 0; i < before.length; i++) {
            if (untried.get(before[i])
                    && IntStream.of(cells.neighbours(i)).allMatch(other -> chosen.get(before[other]))) {
                chosen.clear(before[i]);
                untried.clear(before[i]);
            }
        }
        overlay.check(
                overlay.diagram(chosen),
                piece -> chosen.set(before[cells.nearest(piece.voters().inside())]));
    }
}
