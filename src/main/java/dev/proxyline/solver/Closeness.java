package dev.proxyline.solver;

import dev.proxyline.model.Budget;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;

/** Which cells have favourites within the tolerance of which. This is the only way that the tolerance enters a sweep. */
sealed interface Closeness {

    /** The tolerance is in the units of the candidates' numerators. */
    static Closeness of(RationalList candidates, int topK, Whole tolerance, Budget budget) {
        OfCandidates single = new OfCandidates(candidates, tolerance);
        if (topK == 1) {
            return single;
        }
        budget.spend(candidates.size());
        return new OfRuns(single, candidates.size(), topK);
    }

    /** The leftmost cell close to this one. */
    int first(int cell);

    /** The rightmost cell close to this one. */
    int last(int cell);

    /** One favourite each. A lookup starts where the one before ended, so a sweep pays O(1) for each. */
    final class OfCandidates implements Closeness {
        private final RationalList candidates;
        private final Whole tolerance;
        private int lastFirst;
        private int lastLast;

        private OfCandidates(RationalList candidates, Whole tolerance) {
            this.candidates = candidates;
            this.tolerance = tolerance;
        }

        @Override
        public int first(int cell) {
            lastFirst = candidates.floorIndex(
                    candidates.numerator(cell).minus(tolerance).minus(1), lastFirst);
            return lastFirst + 1;
        }

        @Override
        public int last(int cell) {
            lastLast = candidates.floorIndex(candidates.numerator(cell).plus(tolerance), lastLast);
            return lastLast;
        }
    }

    /** Runs of k favourites. A run can shift as far as its least mobile member: a sliding minimum, O(m) for any k. */
    final class OfRuns implements Closeness {
        static final int BYTES_PER_CANDIDATE = 16;

        private final int[] firsts;
        private final int[] lasts;

        private OfRuns(OfCandidates single, int candidates, int topK) {
            lasts = new int[candidates - topK + 1];
            int[] shifts = new int[candidates];
            int[] queue = new int[candidates];
            int head = 0;
            int tail = 0;
            for (int i = 0; i < candidates; i++) {
                shifts[i] = single.last(i) - i;
                while (tail > head && shifts[queue[tail - 1]] >= shifts[i]) {
                    tail--;
                }
                queue[tail++] = i;
                int run = i - topK + 1;
                if (run >= 0) {
                    head += queue[head] < run ? 1 : 0;
                    lasts[run] = run + shifts[queue[head]];
                }
            }
            firsts = new int[lasts.length];
            int first = 0;
            for (int run = 0; run < lasts.length; run++) {
                while (lasts[first] < run) {
                    first++;
                }
                firsts[run] = first;
            }
        }

        @Override
        public int first(int cell) {
            return firsts[cell];
        }

        @Override
        public int last(int cell) {
            return lasts[cell];
        }
    }
}
