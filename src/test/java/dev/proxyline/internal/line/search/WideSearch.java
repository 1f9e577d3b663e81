package dev.proxyline.internal.line.search;

import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.testing.Samples;
import dev.proxyline.testing.WideDefinition;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A search over all chains on a grid, under every option. It asks the definition about the voters between neighbours. */
final class WideSearch {

    /** Three times as fine as the lattice on integer input. Proxies take every fourth step, which leaves room for voters. */
    private static final int STEPS = 48;

    private final WideDefinition definition;
    private final Rational tolerance;
    private final int first;
    private final int last;
    private final int distance;
    private final int[] fixed;
    private final int[] places;
    private final Map<Integer, List<Rational>> voterFavorites = new HashMap<>();
    private final Map<Set<List<Rational>>, BitSet> contentVoters = new HashMap<>();
    private final BitSet[] content;

    /** Looks from {@code -reach} to {@code reach}. */
    WideSearch(Setup setup, Rational tolerance, int reach) {
        this.tolerance = tolerance;
        definition = new WideDefinition(setup);
        RationalList candidates = setup.candidates().positions();
        first = step(candidates.get(0));
        last = step(candidates.get(candidates.size() - 1));
        Rational given = setup.constraints().maxVoterDistance();
        distance = given == null ? Integer.MAX_VALUE : step(given);
        fixed = setup.fixedProxies().stream().mapToInt(WideSearch::step).toArray();
        places = IntStream.rangeClosed(-reach * STEPS / 4, reach * STEPS / 4)
                .map(i -> 4 * i)
                .filter(at -> definition.allows(position(at)))
                .toArray();
        content = IntStream.of(places)
                .mapToObj(at ->
                        contentVoters.computeIfAbsent(definition.favoritesOfProxy(position(at)), this::contentWith))
                .toArray(BitSet[]::new);
    }

    private BitSet contentWith(Set<List<Rational>> favorites) {
        BitSet voters = new BitSet();
        for (int voter = first; voter <= last; voter++) {
            List<Rational> own = voterFavorites.computeIfAbsent(voter, at -> definition.favorites(position(at)));
            voters.set(
                    voter - first,
                    favorites.stream()
                            .noneMatch(theirs -> WideDefinition.gap(own, theirs).isAbove(tolerance)));
        }
        return voters;
    }

    int fewest() {
        int[] counts = new int[places.length];
        int fewest = Samples.IMPOSSIBLE;
        for (int q = 0; q < places.length; q++) {
            boolean starts = !fixedBetween(Integer.MIN_VALUE, places[q]) && serves(q, first, places[q]);
            counts[q] = starts ? 1 : Samples.IMPOSSIBLE;
            for (int p = 0; p < q; p++) {
                if (counts[p] < counts[q] - 1 && fit(p, q)) {
                    counts[q] = counts[p] + 1;
                }
            }
            if (!fixedBetween(places[q], Integer.MAX_VALUE) && serves(q, places[q], last)) {
                fewest = Math.min(fewest, counts[q]);
            }
        }
        return fewest;
    }

    private boolean fit(int p, int q) {
        int bisector = (places[p] + places[q]) / 2;
        return !fixedBetween(places[p], places[q])
                && serves(p, places[p], bisector - 1)
                && serves(q, bisector + 1, places[q])
                && serves(definition.tieAt(position(bisector)) == TieBreak.LEFT ? p : q, bisector, bisector);
    }

    /** Whether a proxy may serve all voters from one step to another. */
    private boolean serves(int proxy, int fromStep, int toStep) {
        int from = Math.max(first, fromStep);
        int to = Math.min(last, toStep);
        return from > to
                || (content[proxy].nextClearBit(from - first) > to - first
                        && Math.max(Math.abs(from - places[proxy]), Math.abs(to - places[proxy])) <= distance);
    }

    private boolean fixedBetween(int from, int to) {
        for (int at : fixed) {
            if (from < at && at < to) {
                return true;
            }
        }
        return false;
    }

    private static int step(Rational position) {
        return (int) position.floorTimes(Whole.of(STEPS)).longValueExact();
    }

    private static Rational position(int step) {
        return Rational.of(step, STEPS);
    }
}
