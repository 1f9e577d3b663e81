package dev.proxyline.internal.plane.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Coordinates;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays the proxies' cells over the candidates', within the voters' region. In each candidate's cell it starts at a nearest
 * proxy and crosses the borders that it finds. The cost therefore follows the number of overlaps, which is about linear
 * unless long thin cells cross. The candidates' cells are built once, for any number of checks.
 */
public final class Overlay {

    private final Frame frame;
    private final Budget budget;
    private final List<Coordinates> candidatePoints;
    private final Voronoi candidates;

    /** Null where the candidates and the region's points all lie on one line. Only real voters can then be counted. */
    private final @Nullable Polygon region;

    private final List<Polygon> votersByFavorite = new ArrayList<>();
    private int mostProxiesHeld;

    /**
     * Builds the candidates' cells.
     *
     * @param candidatePoints at least two, distinct and ascending
     * @param regionPoints voters fill the convex hull of these and the candidates
     * @param otherPoints every proxy and real voter that is going to be checked
     */
    public Overlay(
            List<Coordinates> candidatePoints,
            List<Coordinates> regionPoints,
            List<Coordinates> otherPoints,
            Budget budget) {
        this.candidatePoints = candidatePoints;
        this.budget = budget;
        List<Coordinates> spanning = new ArrayList<>(candidatePoints);
        spanning.addAll(regionPoints);
        frame = Frame.around(
                Stream.concat(spanning.stream(), otherPoints.stream()).toList(), budget);
        budget.hold((candidatePoints.size() * 5L / 4 + regionPoints.size() / 8) * frame.bytesPerCell());
        candidates = new Voronoi(frame.sites(candidatePoints, budget), frame, budget);
        region = Hull.of(frame.sites(spanning, budget), budget);
        for (int i = 0; region != null && i < candidates.size(); i++) {
            votersByFavorite.add(Objects.requireNonNull(candidates.cell(i).intersection(region, budget))
                    .withoutNeighbours());
        }
    }

    /** Whether the region has an area, without which it cannot be {@linkplain #check checked}. */
    public boolean hasArea() {
        return region != null;
    }

    /** Checks distinct ascending proxies, and describes this many of the overlaps that are let down. */
    public AreaReport check(List<Coordinates> proxies, Rational toleranceSquared, int mostDescribed) {
        AreaReporter reporter =
                new AreaReporter(frame, Objects.requireNonNull(region), toleranceSquared, mostDescribed, budget);
        forEachOverlap(cellsOf(proxies), reporter::add);
        return reporter.report();
    }

    /** For each point, the indices of all the candidates who are nearest to it. */
    public int[][] favoritesOf(List<Coordinates> points) {
        return favoritesAt(frame.sites(points, budget));
    }

    int[][] favoritesAt(List<Vertex> points) {
        int[][] favorites = new int[points.size()][];
        for (int i = 0; i < favorites.length; i++) {
            favorites[i] = candidates.allNearest(points.get(i));
            if (favorites[i].length > 1) {
                budget.hold(4L * favorites[i].length);
            }
        }
        return favorites;
    }

    Frame frame() {
        return frame;
    }

    Whole gapSquared(int candidate, int other) {
        return candidates.site(candidate).distanceSquared(candidates.site(other));
    }

    /** The cells of one check are let go before the next, so only the greatest number of them is announced. */
    Voronoi cellsOf(List<Coordinates> proxies) {
        if (proxies.equals(candidatePoints)) {
            return candidates;
        }
        if (proxies.size() > mostProxiesHeld) {
            budget.hold((proxies.size() - mostProxiesHeld) * frame.bytesPerCell());
            mostProxiesHeld = proxies.size();
        }
        return new Voronoi(frame.sites(proxies, budget), frame, budget);
    }

    private void forEachOverlap(Voronoi proxies, Consumer<Overlap> action) {
        int[][] favorites = favoritesAt(ListView.of(proxies.size(), proxies::site));
        int[] triedFor = new int[proxies.size()];
        Arrays.fill(triedFor, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int favorite = 0; favorite < candidates.size(); favorite++) {
            for (int proxy : proxies.allNearest(candidates.site(favorite))) {
                open.add(proxy);
            }
            while (!open.isEmpty()) {
                int proxy = open.remove();
                if (proxy == HalfPlane.NOBODY || triedFor[proxy] == favorite) {
                    continue;
                }
                triedFor[proxy] = favorite;
                Polygon shared = votersByFavorite.get(favorite).intersection(proxies.cell(proxy), budget);
                if (shared != null) {
                    shared.borders().forEach(border -> open.add(border.beyond()));
                    action.accept(overlap(shared, favorite, proxy, favorites[proxy]));
                }
            }
        }
    }

    private Overlap overlap(Polygon shared, int favorite, int proxy, int[] proxyFavorites) {
        budget.spend(proxyFavorites.length);
        int farthest = proxyFavorites[0];
        Whole widest = Whole.ZERO;
        for (int other : proxyFavorites) {
            Whole gap = gapSquared(other, favorite);
            if (gap.isAbove(widest)) {
                widest = gap;
                farthest = other;
            }
        }
        return new Overlap(shared, favorite, proxy, farthest, widest);
    }
}
