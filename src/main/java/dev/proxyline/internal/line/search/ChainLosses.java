package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.ArrayList;
import java.util.List;

/**
 * The losses that the rounds of {@link LeastLetDown} found, for reading from the last round to the first. They are worked out again
 * from the predecessors. Only every 32nd round is kept for good, so that many seats among many places take little memory.
 */
final class ChainLosses {

    /** Stands for the loss of a place that a round did not improve. */
    private static final Whole NONE = Whole.of(-1);

    private static final int ROUNDS_PER_BLOCK = 32;

    private final ServedRanges ranges;
    private final List<int[]> predecessors;
    private final Budget budget;
    private final List<WholeArray> blockStarts = new ArrayList<>();
    private final List<WholeArray> block = new ArrayList<>();
    private int blockIndex;

    /** There are predecessors for each round after the first, with -1 for a place that it did not improve. */
    ChainLosses(ServedRanges ranges, List<int[]> predecessors, Budget budget) {
        this.ranges = ranges;
        this.predecessors = predecessors;
        this.budget = budget;
        long kept = (long) Math.min(rounds(), ROUNDS_PER_BLOCK) + rounds() / ROUNDS_PER_BLOCK;
        budget.hold(kept
                * ranges.count()
                * WholeArray.bytesPerElement(1 + ranges.to(ranges.count() - 1).bitLength()));
        WholeArray losses = new WholeArray(ranges.count());
        for (int place = 0; place < ranges.count(); place++) {
            losses.add(ranges.fixedBefore(place) < 0 ? ranges.from(place) : NONE);
        }
        blockStarts.add(losses);
        fillBlock(0);
        while ((blockIndex + 1) * ROUNDS_PER_BLOCK < rounds()) {
            blockStarts.add(next(block.get(ROUNDS_PER_BLOCK - 1), (blockIndex + 1) * ROUNDS_PER_BLOCK));
            fillBlock(blockIndex + 1);
        }
    }

    int rounds() {
        return predecessors.size() + 1;
    }

    /** For each place, the loss of the best chain of {@code round + 1} proxies that ends there; negative if a shorter one is as good. */
    WholeArray of(int round) {
        if (round / ROUNDS_PER_BLOCK != blockIndex) {
            fillBlock(round / ROUNDS_PER_BLOCK);
        }
        return block.get(round % ROUNDS_PER_BLOCK);
    }

    private void fillBlock(int index) {
        blockIndex = index;
        block.clear();
        block.add(blockStarts.get(index));
        int first = index * ROUNDS_PER_BLOCK;
        for (int round = first + 1; round < Math.min(rounds(), first + ROUNDS_PER_BLOCK); round++) {
            block.add(next(block.get(block.size() - 1), round));
        }
    }

    private WholeArray next(WholeArray before, int round) {
        int[] from = predecessors.get(round - 1);
        budget.spend(from.length);
        WholeArray losses = new WholeArray(from.length);
        for (int place = 0; place < from.length; place++) {
            losses.add(from[place] < 0 ? NONE : before.get(from[place]).plus(ranges.lossOfLink(from[place], place)));
        }
        return losses;
    }
}
