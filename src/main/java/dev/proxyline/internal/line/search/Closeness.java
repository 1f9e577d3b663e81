package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.Arrays;

/** Which cells have favourites within the tolerance of which. This is the only way that the tolerance enters a sweep. */
final class Closeness {

    private final RationalList candidates;
    private final int topK;
    private final Budget budget;
    private final int[] lastCandidates;
    private final int[] firsts;
    private final int[] lasts;

    /** Call {@link #setTolerance} before asking anything. */
    Closeness(RationalList candidates, int topK, Budget budget) {
        this.candidates = candidates;
        this.topK = topK;
        this.budget = budget;
        budget.hold((topK == 1 ? 8L : 16L) * candidates.size());
        lastCandidates = new int[candidates.size()];
        lasts = topK == 1 ? lastCandidates : new int[candidates.size() - topK + 1];
        firsts = new int[lasts.length + 1];
    }

    /** The tolerance is in the units of the candidates' numerators. O(m) for any {@code topK}. */
    void setTolerance(Whole tolerance) {
        budget.spend(candidates.size() / 8 + 1);
        candidates.lastWithin(tolerance, lastCandidates);
        if (topK > 1) {
            slideMinimum();
        }
        // The first close cell comes after all those whose last close cell is too far left.
        Arrays.fill(firsts, 0);
        for (int cell = 0; cell < lasts.length; cell++) {
            firsts[lasts[cell] + 1] = cell + 1;
        }
        int first = 0;
        for (int cell = 0; cell < lasts.length; cell++) {
            first = Math.max(first, firsts[cell]);
            firsts[cell] = first;
        }
    }

    /**
     * Finds the last close cell of each cell under top-k. A list of k favourites can shift to the right by as many
     * places as each of its members can without leaving the tolerance. That is a minimum over a sliding window, which a
     * queue keeps.
     */
    private void slideMinimum() {
        budget.spend(candidates.size());
        int[] queue = new int[candidates.size()];
        int head = 0;
        int tail = 0;
        for (int i = 0; i < queue.length; i++) {
            while (tail > head && shift(queue[tail - 1]) >= shift(i)) {
                tail--;
            }
            queue[tail++] = i;
            int run = i - topK + 1;
            if (run >= 0) {
                head += queue[head] < run ? 1 : 0;
                lasts[run] = run + shift(queue[head]);
            }
        }
    }

    private int shift(int candidate) {
        return lastCandidates[candidate] - candidate;
    }

    /** The leftmost cell close to this one. */
    int first(int cell) {
        return firsts[cell];
    }

    /** The rightmost cell close to this one. */
    int last(int cell) {
        return lasts[cell];
    }
}
