package dev.proxyline.internal.plane.verify;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cell of each site: the points that are no nearer to another. Cells are right within the frame, and end outside it. */
final class Voronoi {

    private static final int SITES_PER_LANDMARK = 12;

    private final List<Vertex> sites;
    private final List<Polygon> cells = new ArrayList<>();
    private final Budget budget;

    /** A sample of the sites, and its diagram. Few sites are nearer to any point than its nearest landmark is. */
    private final int[] landmarks;

    private final @Nullable Voronoi coarse;

    /** The sites are distinct and ascending. */
    Voronoi(List<Vertex> sites, Frame frame, Budget budget) {
        this.sites = sites;
        this.budget = budget;
        List<Vertex> fenced = new ArrayList<>(frame.fence());
        fenced.addAll(2, sites);
        int[][] neighbours = Delaunay.neighbours(fenced, budget);
        for (int site = 0; site < sites.size(); site++) {
            budget.spend(4L * neighbours[site + 2].length);
            List<HalfPlane> borders = new ArrayList<>();
            for (int other : neighbours[site + 2]) {
                boolean real = other >= 2 && other - 2 < sites.size();
                borders.add(HalfPlane.nearer(sites.get(site), fenced.get(other), real ? other - 2 : HalfPlane.NOBODY));
            }
            cells.add(cellWithin(borders));
        }
        landmarks = new Random(sites.size())
                .ints(sites.size() / SITES_PER_LANDMARK, 0, sites.size())
                .sorted()
                .distinct()
                .toArray();
        coarse = landmarks.length < 2
                ? null
                : new Voronoi(IntStream.of(landmarks).mapToObj(sites::get).toList(), frame, budget);
    }

    /** Four or more sites on a circle leave borders of no length, which are dropped. */
    private static Polygon cellWithin(List<HalfPlane> all) {
        int count = all.size();
        List<Vertex> corners = new ArrayList<>(count);
        List<HalfPlane> borders = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Vertex corner = all.get((i + count - 1) % count).corner(all.get(i));
            if (all.get((i + 1) % count).side(corner) != 0) {
                corners.add(corner);
                borders.add(all.get(i));
            }
        }
        return new Polygon(corners, borders);
    }

    int size() {
        return sites.size();
    }

    Vertex site(int index) {
        return sites.get(index);
    }

    Polygon cell(int index) {
        return cells.get(index);
    }

    /** The sites whose cells share a border with this one's. */
    int[] neighbours(int site) {
        budget.spend(cell(site).size());
        return cell(site).borders().stream()
                .mapToInt(HalfPlane::beyond)
                .filter(other -> other != HalfPlane.NOBODY)
                .toArray();
    }

    /** A site nearest to a point of the frame, found by walking from the nearest landmark. Expected O(log n) steps. */
    int nearest(Vertex point) {
        int site = coarse == null ? 0 : landmarks[coarse.nearest(point)];
        for (HalfPlane border = cell(site).borderAgainst(point);
                border != null;
                border = cell(site).borderAgainst(point)) {
            budget.spend(8);
            site = border.beyond();
        }
        return site;
    }

    /** All the sites that are nearest to a site of the frame, which may belong to another diagram. */
    int[] allNearest(Vertex point) {
        int first = nearest(point);
        if (cell(first).strictlyContains(point)) {
            return new int[] {first};
        }
        Whole least = site(first).distanceSquared(point);
        Set<Integer> tied = new TreeSet<>(Set.of(first));
        Deque<Integer> open = new ArrayDeque<>(tied);
        while (!open.isEmpty()) {
            for (int other : neighbours(open.remove())) {
                if (site(other).distanceSquared(point).equals(least) && tied.add(other)) {
                    open.add(other);
                }
            }
        }
        return tied.stream().mapToInt(Integer::intValue).toArray();
    }
}
