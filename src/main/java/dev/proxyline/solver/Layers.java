package dev.proxyline.solver;

import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.Arrays;

/**
 * What a sweep found. Layer {@code j} holds the points that proxy {@code j} can take and no earlier proxy could, as
 * ascending closed pieces, each inside one cell. All layers share flat arrays, so a piece is just an index.
 */
final class Layers {

    private final WholeArray from = new WholeArray();
    private final WholeArray to = new WholeArray();
    private int[] cells = new int[16];
    private int[] starts = new int[16];
    private int count;
    private boolean complete;

    /** Appends a piece to the layer under construction, joining it to the one before where they touch in one cell. */
    void add(Whole first, Whole last, int cell) {
        int piece = pieceCount();
        if (piece > starts[count]
                && cells[piece - 1] == cell
                && !first.isAbove(to.last().plus(1))) {
            to.set(piece - 1, last);
            return;
        }
        cells = withRoomFor(piece, cells);
        cells[piece] = cell;
        from.add(first);
        to.add(last);
    }

    /** Ends the layer under construction, unless it is empty; returns whether it did. */
    boolean closeLayer() {
        if (pieceCount() == starts[count]) {
            return false;
        }
        starts = withRoomFor(++count, starts);
        starts[count] = pieceCount();
        return true;
    }

    private static int[] withRoomFor(int index, int[] array) {
        return index < array.length ? array : Arrays.copyOf(array, index + index / 2);
    }

    void markComplete() {
        complete = true;
    }

    /** Whether the last layer holds a point that can end the chain. */
    boolean isComplete() {
        return complete;
    }

    int count() {
        return count;
    }

    int pieceCount() {
        return from.size();
    }

    /** The first piece of a layer. */
    int start(int layer) {
        return starts[layer];
    }

    /** The index after the last piece of a layer. */
    int end(int layer) {
        return starts[layer + 1];
    }

    Whole from(int piece) {
        return from.get(piece);
    }

    Whole to(int piece) {
        return to.get(piece);
    }

    int cell(int piece) {
        return cells[piece];
    }
}
