package dev.proxyline.internal.line.search;

import dev.proxyline.internal.number.Bisection;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.Arrays;

/**
 * What a sweep found. Layer {@code j} holds the points that proxy {@code j} can take and no earlier proxy could, as
 * ascending closed pieces, each inside one slot. All layers share flat arrays, so a piece is just an index.
 */
final class Layers {

    private final Budget budget;
    private final WholeArray from = new WholeArray();
    private final WholeArray to = new WholeArray();
    private Thinning thinning = Thinning.NONE;
    private int[] slots = new int[16];
    private int[] starts = new int[16];
    private int count;
    private long scratch;
    private boolean thinned;
    private boolean complete;

    Layers(Budget budget) {
        this.budget = budget;
    }

    /** Empties these layers for another sweep. The arrays are kept, to spare allocating them again. */
    Layers restart(Thinning other) {
        thinning = other;
        from.truncate(0);
        to.truncate(0);
        count = 0;
        thinned = false;
        complete = false;
        return this;
    }

    /** Adds a piece to the layer under construction, unless it is empty. It joins the last one if they touch in one slot. */
    void add(Whole first, Whole last, int slot) {
        if (first.isAbove(last)) {
            return;
        }
        int newest = pieceCount() - 1;
        if (newest >= starts[count]
                && slots[newest] == slot
                && !first.isAbove(to.get(newest).plus(1))) {
            to.set(newest, last);
        } else {
            append(first, last, slot);
        }
    }

    /** Adds the slots from {@code first} to before {@code end}. */
    void addWhole(Slots line, int first, int end) {
        for (int slot = first; slot < end; slot++) {
            begin(slot);
            from.addFrom(line.starts(), slot, 0);
            to.addFrom(line.starts(), slot + 1, 1);
        }
    }

    void addSite(Sites sites, int site) {
        begin(sites.slot(site));
        from.addFrom(sites.points(), site, 0);
        to.addFrom(sites.points(), site, 0);
    }

    /** Adds a piece that is not empty, and does not touch the last one in its slot. */
    void append(Whole first, Whole last, int slot) {
        begin(slot);
        from.add(first);
        to.add(last);
    }

    private void begin(int slot) {
        if (pieceCount() == slots.length) {
            slots = grown(slots);
        }
        slots[pieceCount()] = slot;
        if (pieceCount() % 64 == 63) {
            budget.needPieces(pieceCount() + scratch);
        }
    }

    /**
     * Reserves memory for this many intervals in {@link Predecessors} or {@link LayerUnion}. An interval there takes no
     * more than three pieces do.
     */
    void needScratch(long intervals) {
        scratch = Math.max(scratch, 3 * intervals);
        budget.needPieces(pieceCount() + scratch);
    }

    /** Ends the layer under construction, unless it is empty; returns whether it did. */
    boolean closeLayer() {
        if (pieceCount() == starts[count]) {
            return false;
        }
        if (pieceCount() > thinning.allowance(slots[pieceCount() - 1])) {
            thin();
        }
        if (++count == starts.length) {
            starts = grown(starts);
        }
        starts[count] = pieceCount();
        return true;
    }

    /** Drops or joins each piece that has {@code kept} others of its slot on either side. */
    private void thin() {
        int size = starts[count];
        int first = size;
        while (first < pieceCount()) {
            int slot = slots[first];
            int end = Bisection.firstTrue(first, pieceCount(), piece -> slots[piece] > slot);
            for (int piece = first; piece < end; piece++) {
                boolean middle = piece - first >= thinning.kept() && end - piece > thinning.kept();
                thinned |= middle;
                if (!middle || (thinning.joins() && piece - first == thinning.kept())) {
                    from.set(size, from.get(piece));
                    slots[size++] = slot;
                }
                if (!middle || thinning.joins()) {
                    to.set(size - 1, to.get(piece));
                }
            }
            first = end;
        }
        from.truncate(size);
        to.truncate(size);
    }

    private static int[] grown(int[] array) {
        return Arrays.copyOf(array, array.length + array.length / 2 + 16);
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

    boolean endsBefore(int piece, Whole point) {
        return to.isBelow(piece, point);
    }

    /** Whether this piece begins right after the one before it ends. */
    boolean adjoins(int piece) {
        return (from.isNarrow() && to.isNarrow())
                ? from.word(piece) - 1 == to.word(piece - 1)
                : from.get(piece).minus(1).equals(to.get(piece - 1));
    }

    int slot(int piece) {
        return slots[piece];
    }
}
