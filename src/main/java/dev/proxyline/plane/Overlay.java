package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Lays the proxies' cells over the candidates', within the hull. In each candidate's cell it starts at a nearest proxy and
 * crosses the borders that it finds, so the cost follows the number of pieces: about linear, unless long thin cells cross.
 */
final class Overlay {

    private final Frame frame;
    private final Budget budget;
    private final Voronoi candidates;
    private final Polygon hull;
    private final List<Polygon> voters = new ArrayList<>();
    private final Whole toleranceSquared;

    /** The frame must also hold every proxy that is going to be laid over. */
    Overlay(PlaneCandidates given, PlaneTolerance tolerance, Frame frame, Budget budget) {
        this.frame = frame;
        this.budget = budget;
        List<Vertex> sites = frame.sites(given.positions(), budget);
        candidates = diagram(sites);
        hull = Objects.requireNonNull(Hull.of(sites, budget));
        for (int i = 0; i < sites.size(); i++) {
            voters.add(Objects.requireNonNull(candidates.cell(i).intersection(hull, budget))
                    .anonymous());
        }
        toleranceSquared = frame.inside(tolerance.squared());
    }

    Voronoi candidates() {
        return candidates;
    }

    Polygon hull() {
        return hull;
    }

    /** The cells of distinct ascending sites. */
    Voronoi diagram(List<Vertex> sites) {
        return new Voronoi(sites, frame, budget);
    }

    /** The cells of some of the candidates. */
    Voronoi diagram(BitSet chosen) {
        return diagram(chosen.stream().mapToObj(candidates::site).toList());
    }

    boolean tolerates(Whole gapSquared) {
        return !gapSquared.isAbove(toleranceSquared);
    }

    /** Hands over each piece that is let down, and returns the greatest squared gap of any piece. */
    Whole check(Voronoi proxies, Consumer<Piece> letDown) {
        int[][] favorites = IntStream.range(0, proxies.size())
                .mapToObj(proxy -> candidates.allNearest(proxies.site(proxy)))
                .toArray(int[][]::new);
        int[] triedFor = new int[proxies.size()];
        Arrays.fill(triedFor, -1);
        Whole worst = Whole.ZERO;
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
                Polygon shared = voters.get(favorite).intersection(proxies.cell(proxy), budget);
                if (shared != null) {
                    shared.borders().forEach(border -> open.add(border.beyond()));
                    Piece piece = piece(shared, favorite, proxy, favorites[proxy]);
                    worst = worst.max(piece.gapSquared());
                    if (!tolerates(piece.gapSquared())) {
                        letDown.accept(piece);
                    }
                }
            }
        }
        return worst;
    }

    private Piece piece(Polygon shared, int favorite, int proxy, int[] proxyFavorites) {
        budget.spend(proxyFavorites.length);
        int farthest = proxyFavorites[0];
        Whole widest = Whole.ZERO;
        for (int other : proxyFavorites) {
            Whole gap = candidates.site(other).distanceSquared(candidates.site(favorite));
            if (gap.isAbove(widest)) {
                widest = gap;
                farthest = other;
            }
        }
        return new Piece(shared, favorite, proxy, farthest, widest);
    }
}
