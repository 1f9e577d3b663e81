package dev.proxyline.plane.search;

import dev.proxyline.model.ListView;
import dev.proxyline.number.Quotient;
import dev.proxyline.number.Whole;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the voters' region into finitely many voters who are weighted by area: exactly for few places, or else by a sample. */
final class RegionVoters {

    /** About so many voters stand for the region. They only guide a search: the share that is reported is the verifier's. */
    private static final int SAMPLE_SIZE = 10_000;

    /** Areas are counted in so small a unit that rounding them up is nearly always too little to reorder two choices. */
    private static final Whole AREA_SCALE = Whole.of(1L << 62);

    /** A place that serves the voters of a cell, and one that fails them. Their bisector may split the cell. */
    private record Rivals(Spot serving, Spot failing) {}

    /** A part of a cell, with the bisectors that may still cross it. */
    private record Part(Patch patch, List<Rivals> rivals) {}

    private final Layout layout;
    private final ServingPlaces serving;
    private final WeightedVoters.Builder voters;

    private RegionVoters(Layout layout, ServingPlaces serving) {
        this.layout = layout;
        this.serving = serving;
        voters = new WeightedVoters.Builder(layout.budget());
    }

    /**
     * Splits each candidate's cell along every bisector between a place that serves it and one that fails it. Under any choice,
     * the voters of one part then all fare alike, so one of them can stand for its whole area.
     */
    static WeightedVoters exactly(Layout layout, ServingPlaces serving) {
        RegionVoters region = new RegionVoters(layout, serving);
        for (int favorite = 0; favorite < layout.candidateCount(); favorite++) {
            region.splitCell(favorite);
        }
        return region.voters.build();
    }

    /** Cuts each candidate's cell into small triangles on the rough grid, and lets the middle of each stand for it. */
    static WeightedVoters bySample(Layout layout, ServingPlaces serving) {
        RegionVoters region = new RegionVoters(layout, serving);
        long whole = fan(layout.cells().region()).mapToLong(Triangle::twiceArea).sum();
        long largest = Math.max(16, 3 * (whole / (2 * SAMPLE_SIZE)));
        for (int i = 0; i < layout.candidateCount(); i++) {
            int favorite = i;
            fan(layout.cells().of(favorite)).forEach(triangle -> region.sample(triangle, favorite, largest));
        }
        return region.voters.build();
    }

    private void splitCell(int favorite) {
        BitSet servers = serving.of(favorite);
        List<Rivals> all = new ArrayList<>();
        for (int server : servers.stream().toArray()) {
            layout.budget().spend(layout.placeCount());
            for (int other = servers.nextClearBit(0);
                    other < layout.placeCount();
                    other = servers.nextClearBit(other + 1)) {
                all.add(new Rivals(layout.place(server), layout.place(other)));
            }
        }
        Deque<Part> open = new ArrayDeque<>(List.of(new Part(layout.cells().of(favorite), all)));
        while (!open.isEmpty()) {
            Part part = open.pop();
            Patch patch = part.patch();
            layout.budget().spend((long) part.rivals().size() * patch.size());
            List<Rivals> crossing = part.rivals().stream()
                    .filter(pair -> patch.hasPartNearer(pair.serving(), pair.failing())
                            && patch.hasPartNearer(pair.failing(), pair.serving()))
                    .toList();
            if (crossing.isEmpty()) {
                addWhole(patch, servers);
            } else {
                Rivals knife = crossing.get(0);
                List<Rivals> rest = crossing.subList(1, crossing.size());
                open.push(new Part(side(patch, knife.serving(), knife.failing()), rest));
                open.push(new Part(side(patch, knife.failing(), knife.serving()), rest));
            }
        }
    }

    private Patch side(Patch patch, Spot near, Spot far) {
        return Objects.requireNonNull(patch.nearer(near, far, Patch.NO_NEIGHBOUR, layout.ruler(), layout.budget()));
    }

    private void addWhole(Patch patch, BitSet servers) {
        layout.budget().spend(8L * patch.size() * layout.ruler().stepsPerExactTest());
        Quotient area = patch.twiceArea();
        voters.addRoundedUp(
                Ranking.of(patch.inside(layout.ruler()), servers, Ranking.Tie.SERVING_FIRST, layout),
                area.numerator().times(AREA_SCALE).ceilDiv(area.denominator()));
    }

    private void sample(Triangle triangle, int favorite, long largest) {
        long area = triangle.twiceArea();
        if (area > largest) {
            triangle.halves().forEach(half -> sample(half, favorite, largest));
            return;
        }
        Spot middle = layout.ruler().atRough((int) ((triangle.a.x + triangle.b.x + triangle.c.x) / 3), (int)
                ((triangle.a.y + triangle.b.y + triangle.c.y) / 3));
        voters.add(Ranking.of(middle, serving.of(favorite), Ranking.Tie.SERVING_FIRST, layout), Whole.of(area + 1));
    }

    private static Stream<Triangle> fan(Patch patch) {
        List<Rough> corners = ListView.map(patch.corners(), corner -> new Rough(corner.roughX(), corner.roughY()));
        return IntStream.range(2, corners.size())
                .mapToObj(i -> new Triangle(corners.get(0), corners.get(i - 1), corners.get(i)));
    }

    /** A point of the rough grid. */
    private record Rough(long x, long y) {
        long squaredTo(Rough other) {
            return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
        }
    }

    private record Triangle(Rough a, Rough b, Rough c) {
        long twiceArea() {
            return Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
        }

        /** Halves the longest side, which keeps the triangles from getting thin. */
        List<Triangle> halves() {
            if (a.squaredTo(b) < Math.max(b.squaredTo(c), c.squaredTo(a))) {
                return new Triangle(b, c, a).halves();
            }
            Rough middle = new Rough((a.x + b.x) / 2, (a.y + b.y) / 2);
            return List.of(new Triangle(a, middle, c), new Triangle(middle, b, c));
        }
    }
}
