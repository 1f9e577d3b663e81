package dev.proxyline.solver;

import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.Arrays;

/**
 * What a sweep found. Layer {@code j} holds the points that proxy {@code j} can take and no earlier proxy could, as
 * ascending closed pieces, each inside one slot. All layers share flat arrays, so a piece is just an index.
 */
final class Layers {

    private final Thinning thinning;
    private final WholeArray from = new WholeArray();
    private final WholeArray to = new WholeArray();
    private int[] slots = new int[16];
    private int[] starts = new int[16];
    private int count;

    /** The first of the pieces, in the layer under construction, that share the slot of its newest one. */
    private int slotStart;

    private boolean thinned;
    private boolean complete;

    Layers(Thinning thinning) {
        this.thinning = thinning;
    }

    /** Appends a piece to the layer under construction, joining it to the one before where they touch in one slot. */
    void add(Whole first, Whole last, int slot) {
        if (pieceCount() > slotStart) {
            if (slots[slotStart] != slot) {
                closeSlot();
            } else if (!first.isAbove(to.last().plus(1))) {
                to.set(pieceCount() - 1, last);
                return;
            }
        }
        if (pieceCount() == slots.length) {
            slots = grown(slots);
        }
        slots[pieceCount()] = slot;
        from.add(first);
        to.add(last);
    }

    private void closeSlot() {
        if (pieceCount() - slotStart > 2 * thinning.kept()) {
            thin(slotStart + thinning.kept(), pieceCount() - thinning.kept());
        }
        slotStart = pieceCount();
    }

    /** Drops or joins the pieces from {@code middle} to before {@code rest}. */
    private void thin(int middle, int rest) {
        thinned = true;
        int size = middle;
        if (thinning.joins()) {
            to.set(size++, to.get(rest - 1));
        }
        for (int piece = rest; piece < pieceCount(); piece++) {
            from.set(size, from.get(piece));
            to.set(size++, to.get(piece));
        }
        from.truncate(size);
        to.truncate(size);
    }

    /** Ends the layer under construction, unless it is empty; returns whether it did. */
    boolean closeLayer() {
        if (pieceCount() == starts[count]) {
            return false;
        }
        closeSlot();
        if (++count == starts.length) {
            starts = grown(starts);
        }
        starts[count] = pieceCount();
        return true;
    }

    private static int[] grown(int[] array) {
        return Arrays.copyOf(array, array.length + array.length / 2);
    }

    void markComplete() {
        complete = true;
    }

    /** Whether the last layer holds a point that can end the chain. */
    boolean isComplete() {
        return complete;
    }

    /** Whether no piece was dropped or joined. */
    boolean isExact() {
        return !thinned;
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

    int slot(int piece) {
        return slots[piece];
    }
}
