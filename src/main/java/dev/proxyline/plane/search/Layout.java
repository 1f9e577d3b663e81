package dev.proxyline.plane.search;

import dev.proxyline.model.ListView;
import dev.proxyline.number.Coordinates;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem as the searches see it, whatever the tolerance. A choice of proxies is a set of indices into its places. */
public final class Layout {

    /**
     * The points of a problem.
     *
     * @param candidates distinct, and not all on one line
     * @param region with the candidates, these span the voters' region
     * @param places the distinct points where a proxy may stand, those of the fixed proxies among them
     * @param fixed the places that every choice holds
     * @param voters the real voters, if any
     */
    public record Points(
            List<Coordinates> candidates,
            List<Coordinates> region,
            List<Coordinates> places,
            BitSet fixed,
            List<Coordinates> voters) {}

    private final Points points;
    private final SearchBudget budget;
    private final Ruler ruler;
    private final Spot[] candidates;
    private final Spot[] places;
    private final int[][] placeFavorites;
    private @Nullable CandidateCells cells;

    public Layout(Points points, SearchBudget budget) {
        this.points = points;
        this.budget = budget;
        ruler = new Ruler(
                Stream.of(points.candidates(), points.region(), points.places(), points.voters())
                        .flatMap(List::stream)
                        .toList(),
                budget);
        candidates = spots(points.candidates());
        places = spots(points.places());
        placeFavorites = Stream.of(places).map(this::favoritesAt).toArray(int[][]::new);
        budget.hold(Stream.of(placeFavorites)
                .mapToLong(some -> 24 + 4L * some.length)
                .sum());
    }

    private Spot[] spots(List<Coordinates> given) {
        budget.hold(given.size() * ruler.bytesPerSpot() / 2);
        budget.spend((long) given.size() * ruler.stepsPerExactTest());
        return given.stream().map(ruler::spot).toArray(Spot[]::new);
    }

    SearchBudget budget() {
        return budget;
    }

    Ruler ruler() {
        return ruler;
    }

    int candidateCount() {
        return candidates.length;
    }

    Spot candidate(int index) {
        return candidates[index];
    }

    int placeCount() {
        return places.length;
    }

    Spot place(int index) {
        return places[index];
    }

    /** The candidates for whom a proxy at this place may vote. */
    int[] favoritesOfPlace(int place) {
        return placeFavorites[place];
    }

    boolean isFixed(int place) {
        return points.fixed().get(place);
    }

    /** A new choice of the fixed proxies alone. */
    BitSet fixed() {
        return (BitSet) points.fixed().clone();
    }

    /** The places that are not fixed. */
    int[] freePlaces() {
        return IntStream.range(0, places.length)
                .filter(place -> !isFixed(place))
                .toArray();
    }

    /** The size of the smallest choice. */
    int fewestSeats() {
        return Math.max(1, points.fixed().cardinality());
    }

    /** The real voters; none if the question is about the whole region. */
    List<Spot> voters() {
        return ListView.map(points.voters(), ruler::spot);
    }

    /** Built when first asked for, since a question about real voters needs none. */
    CandidateCells cells() {
        if (cells == null) {
            List<Spot> spanning = new ArrayList<>(List.of(candidates));
            spanning.addAll(List.of(spots(points.region())));
            cells = new CandidateCells(this, Patch.around(spanning, budget));
        }
        return cells;
    }

    /** All the candidates who are nearest to a point. */
    int[] favoritesAt(Spot point) {
        budget.spend(2 + candidates.length / 8);
        long least = Long.MAX_VALUE;
        for (Spot candidate : candidates) {
            least = Math.min(least, point.roughSquaredTo(candidate));
        }
        List<Integer> nearest = new ArrayList<>();
        for (int i = 0; i < candidates.length; i++) {
            if (point.roughSquaredTo(candidates[i]) <= least + Spot.DOUBT) {
                budget.spend(ruler.stepsPerExactTest());
                int order = nearest.isEmpty() ? 0 : point.compareDistances(candidates[i], candidates[nearest.get(0)]);
                if (order < 0) {
                    nearest.clear();
                }
                if (order <= 0) {
                    nearest.add(i);
                }
            }
        }
        return nearest.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Hands over some places in groups that are exactly equally far from a point, the nearest group first. */
    void inOrderFrom(Spot point, BitSet some, Consumer<int[]> action) {
        // A place rides in the low bits of its rough distance, so that plain longs can be sorted.
        long placeBits = Long.highestOneBit(places.length) * 2 - 1;
        long[] keys = new long[some.cardinality()];
        budget.spend(2 + 2L * keys.length);
        for (int place = some.nextSetBit(0), i = 0; place >= 0; place = some.nextSetBit(place + 1)) {
            keys[i++] = (point.roughSquaredTo(places[place]) & ~placeBits) | place;
        }
        Arrays.sort(keys);
        int start = 0;
        while (start < keys.length) {
            int end = start + 1;
            while (end < keys.length && keys[end] - keys[end - 1] <= Spot.DOUBT) {
                end++;
            }
            int[] doubtful = new int[end - start];
            for (int i = 0; i < doubtful.length; i++) {
                doubtful[i] = (int) (keys[start + i] & placeBits);
            }
            inExactOrderFrom(point, doubtful, action);
            start = end;
        }
    }

    private void inExactOrderFrom(Spot point, int[] some, Consumer<int[]> action) {
        if (some.length == 1) {
            action.accept(some);
            return;
        }
        Map<Whole, List<Integer>> groups = new TreeMap<>();
        for (int place : some) {
            budget.spend(2L * ruler.stepsPerExactTest());
            groups.computeIfAbsent(point.remoteness(places[place]), remoteness -> new ArrayList<>())
                    .add(place);
        }
        for (List<Integer> group : groups.values()) {
            action.accept(group.stream().mapToInt(Integer::intValue).toArray());
        }
    }
}
