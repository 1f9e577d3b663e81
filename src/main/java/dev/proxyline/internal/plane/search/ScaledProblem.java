package dev.proxyline.internal.plane.search;

import dev.proxyline.internal.choice.AllowedPlaces;
import dev.proxyline.internal.choice.Neighbours;
import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.number.Coordinates;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem as the searches see it, whatever the tolerance. A choice of proxies is a set of indices into its places. */
public final class ScaledProblem {

    /**
     * The points of a problem.
     *
     * @param candidates at least two, and distinct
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
    private final AllowedPlaces allowed;
    private final SearchBudget budget;
    private final IntegerScale scale;
    private final ScaledPoint[] candidates;
    private final ScaledPoint[] places;
    private final int[][] placeFavorites;
    private @Nullable CandidateCells cells;

    public ScaledProblem(Points points, SearchBudget budget) {
        this.points = points;
        this.budget = budget;
        allowed = new AllowedPlaces(points.places().size(), points.fixed());
        scale = new IntegerScale(
                Stream.of(points.candidates(), points.region(), points.places(), points.voters())
                        .flatMap(List::stream)
                        .toList(),
                budget);
        candidates = scaled(points.candidates());
        places = scaled(points.places());
        placeFavorites = Stream.of(places).map(this::favoritesAt).toArray(int[][]::new);
        budget.hold(Stream.of(placeFavorites)
                .mapToLong(some -> 24 + 4L * some.length)
                .sum());
    }

    private ScaledPoint[] scaled(List<Coordinates> given) {
        budget.hold(given.size() * scale.bytesPerPoint() / 2);
        budget.spend((long) given.size() * scale.stepsPerExactTest());
        return given.stream().map(scale::point).toArray(ScaledPoint[]::new);
    }

    SearchBudget budget() {
        return budget;
    }

    IntegerScale scale() {
        return scale;
    }

    int candidateCount() {
        return candidates.length;
    }

    ScaledPoint candidate(int index) {
        return candidates[index];
    }

    int placeCount() {
        return places.length;
    }

    ScaledPoint place(int index) {
        return places[index];
    }

    /** The candidates for whom a proxy at this place may vote. */
    int[] favoritesOfPlace(int place) {
        return placeFavorites[place];
    }

    /** The places by index, as the package {@code choice} knows them. */
    public AllowedPlaces allowed() {
        return allowed;
    }

    /** About what it costs the verifier to check one choice. */
    long stepsPerCheck() {
        return 400L * candidates.length;
    }

    /** The real voters; none if the question is about the whole region. */
    List<ScaledPoint> voters() {
        return List.of(scaled(points.voters()));
    }

    /** Built when first asked for, since a question about real voters needs none. */
    CandidateCells cells() {
        if (cells == null) {
            Budget kept = budget.forKeeping();
            List<ScaledPoint> spanning = new ArrayList<>(List.of(candidates));
            spanning.addAll(List.of(scaled(points.region())));
            cells = new CandidateCells(this, ConvexPolygon.around(spanning, kept), kept);
        }
        return cells;
    }

    /** See {@link Neighbours}. */
    void forNearest(int place, BitSet among, int count, IntConsumer action) {
        int[] left = {count};
        inOrderFrom(places[place], among, group -> {
            for (int i = 0; i < group.length && left[0] > 0; i++, left[0]--) {
                action.accept(group[i]);
            }
        });
    }

    /** All the candidates who are nearest to a point. */
    int[] favoritesAt(ScaledPoint point) {
        budget.spend(2 + candidates.length / 8);
        long least = Long.MAX_VALUE;
        for (ScaledPoint candidate : candidates) {
            least = Math.min(least, point.roughSquaredTo(candidate));
        }
        List<Integer> nearest = new ArrayList<>();
        for (int i = 0; i < candidates.length; i++) {
            if (point.roughSquaredTo(candidates[i]) <= least + ScaledPoint.DOUBT) {
                budget.spend(scale.stepsPerExactTest());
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
    void inOrderFrom(ScaledPoint point, BitSet some, Consumer<int[]> action) {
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
            while (end < keys.length && keys[end] - keys[end - 1] <= ScaledPoint.DOUBT) {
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

    private void inExactOrderFrom(ScaledPoint point, int[] some, Consumer<int[]> action) {
        if (some.length == 1) {
            action.accept(some);
            return;
        }
        Map<Whole, List<Integer>> groups = new TreeMap<>();
        for (int place : some) {
            budget.spend(2L * scale.stepsPerExactTest());
            groups.computeIfAbsent(point.remoteness(places[place]), remoteness -> new ArrayList<>())
                    .add(place);
        }
        for (List<Integer> group : groups.values()) {
            action.accept(group.stream().mapToInt(Integer::intValue).toArray());
        }
    }
}
