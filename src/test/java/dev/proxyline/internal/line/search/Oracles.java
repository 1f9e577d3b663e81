package dev.proxyline.internal.line.search;

import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.testing.Definition;
import dev.proxyline.testing.Samples;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Exhaustive searches that know only the definition. */
final class Oracles {

    /** Grid points to a unit: three times as fine as the solver's own lattice on integer input. */
    static final int GRID = 12;

    private Oracles() {}

    static boolean satisfies(Setup setup, Rational tolerance, List<Rational> proxies) {
        List<Rational> candidates = List.copyOf(setup.candidates().positions());
        Rational distance = setup.constraints().maxVoterDistance();
        return proxies.stream().allMatch(proxy -> inRange(setup, proxy))
                && (setup.allowedSites() == null || setup.allowedSites().containsAll(proxies))
                && !Definition.worstGap(candidates, proxies, setup.tieBreak()).isAbove(tolerance)
                && (distance == null
                        || !Definition.worstDistance(candidates, proxies).isAbove(distance));
    }

    private static boolean inRange(Setup setup, Rational proxy) {
        Range range = setup.constraints().proxyRange();
        return range == null || !(proxy.isBelow(range.from()) || proxy.isAbove(range.to()));
    }

    static int bySubsets(Setup setup, Rational tolerance) {
        List<Rational> sites = setup.allowedSites();
        int fewest = Samples.IMPOSSIBLE;
        for (int subset = 1; subset < 1 << sites.size(); subset++) {
            List<Rational> proxies = new ArrayList<>();
            for (int i = 0; i < sites.size(); i++) {
                if ((subset >> i & 1) == 1) {
                    proxies.add(sites.get(i));
                }
            }
            if (proxies.size() < fewest && satisfies(setup, tolerance, proxies)) {
                fewest = proxies.size();
            }
        }
        return fewest;
    }

    /** A breadth-first search over the grid, for integer input between 0 and {@code greatest}. */
    static final class GridSearch {

        private final int first;
        private final int last;
        private final int limit;
        private final int tolerance;
        private final int distance;
        private final int[] favorites;
        private final Setup setup;

        GridSearch(Setup setup, Rational tolerance, int greatest) {
            this.setup = setup;
            List<Rational> candidates = List.copyOf(setup.candidates().positions());
            first = onGrid(candidates.get(0));
            last = onGrid(candidates.get(candidates.size() - 1));
            limit = 3 * greatest * GRID;
            this.tolerance = onGrid(tolerance);
            Rational maxDistance = setup.constraints().maxVoterDistance();
            distance = maxDistance == null ? 4 * limit : onGrid(maxDistance);
            // Indexed in quarters of a grid step, to hold proxy bisectors and the voters just beside them.
            int[] points = candidates.stream().mapToInt(GridSearch::onGrid).toArray();
            favorites = IntStream.rangeClosed(-4 * limit - 1, 4 * limit + 1)
                    .map(at -> nearest(at, points))
                    .toArray();
        }

        private int nearest(int quarterVoter, int[] ascending) {
            int best = ascending[0];
            for (int point : ascending) {
                int gain = Math.abs(4 * best - quarterVoter) - Math.abs(4 * point - quarterVoter);
                best = gain > 0 || (gain == 0 && setup.tieBreak() == TieBreak.RIGHT) ? point : best;
            }
            return best;
        }

        static int onGrid(Rational value) {
            return (int) value.floorTimes(Whole.of(GRID)).longValueExact();
        }

        int fewest() {
            return fewest(point -> true);
        }

        int fewest(IntPredicate allowed) {
            int[] counts = counts(allowed);
            return IntStream.rangeClosed(-limit, limit)
                    .filter(point -> counts[point + limit] > 0 && serves(point, 4 * last))
                    .map(point -> counts[point + limit])
                    .min()
                    .orElse(Samples.IMPOSSIBLE);
        }

        /** The fewest proxies in a chain that ends on this grid point, or 0. */
        IntUnaryOperator chainLengths(IntPredicate allowed) {
            int[] counts = counts(allowed);
            return point -> counts[point + limit];
        }

        private int[] counts(IntPredicate allowed) {
            int[] points = IntStream.rangeClosed(-limit, limit)
                    .filter(point -> allowed.test(point) && inRange(setup, Rational.of(point, GRID)))
                    .toArray();
            int[] counts = new int[2 * limit + 1];
            Deque<Integer> queue = new ArrayDeque<>();
            for (int point : points) {
                if (serves(point, 4 * first)) {
                    counts[point + limit] = 1;
                    queue.add(point);
                }
            }
            while (!queue.isEmpty()) {
                int left = queue.remove();
                for (int right : points) {
                    if (right > left && counts[right + limit] == 0 && fit(left, right)) {
                        counts[right + limit] = counts[left + limit] + 1;
                        queue.add(right);
                    }
                }
            }
            return counts;
        }

        /** Favourites move right with the voter, so the voters at and beside the bisector are the ones to ask. */
        private boolean fit(int left, int right) {
            int bisector = 2 * (left + right);
            return right - left <= 2 * distance
                    && close(left, bisector - 1)
                    && close(right, bisector + 1)
                    && close(setup.tieBreak() == TieBreak.LEFT ? left : right, bisector);
        }

        private boolean serves(int proxy, int quarterVoter) {
            return close(proxy, quarterVoter) && Math.abs(4 * proxy - quarterVoter) <= 4 * distance;
        }

        private boolean close(int proxy, int quarterVoter) {
            return Math.abs(favorites[4 * proxy + 4 * limit + 1] - favorites[quarterVoter + 4 * limit + 1])
                    <= tolerance;
        }
    }
}
