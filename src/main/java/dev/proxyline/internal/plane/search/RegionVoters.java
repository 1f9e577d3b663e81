package dev.proxyline.internal.plane.search;

import dev.proxyline.internal.choice.WeightedVoters;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Quotient;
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
    private record Rivals(ScaledPoint serving, ScaledPoint failing) {}

    /** A part of a cell, with the bisectors that may still cross it. */
    private record Part(ConvexPolygon polygon, List<Rivals> rivals) {}

    private final ScaledProblem problem;
    private final ServingPlaces serving;
    private final WeightedVoters.Builder voters;

    private RegionVoters(ScaledProblem problem, ServingPlaces serving) {
        this.problem = problem;
        this.serving = serving;
        voters = new WeightedVoters.Builder(problem.budget());
    }

    /**
     * Splits each candidate's cell along every bisector between a place that serves it and one that fails it. Under any choice,
     * the voters of one part then all fare alike, so one of them can stand for its whole area.
     */
    static WeightedVoters exactly(ScaledProblem problem, ServingPlaces serving) {
        RegionVoters region = new RegionVoters(problem, serving);
        for (int favorite = 0; favorite < problem.candidateCount(); favorite++) {
            region.splitCell(favorite);
        }
        return region.voters.build(problem.stepsPerCheck());
    }

    /** Cuts each candidate's cell into small triangles on the rough grid, and lets the middle of each stand for it. */
    static WeightedVoters bySample(ScaledProblem problem, ServingPlaces serving) {
        RegionVoters region = new RegionVoters(problem, serving);
        long whole =
                fan(problem.cells().region()).mapToLong(Triangle::twiceArea).sum();
        long largest = Math.max(16, 3 * (whole / (2 * SAMPLE_SIZE)));
        for (int i = 0; i < problem.candidateCount(); i++) {
            int favorite = i;
            fan(problem.cells().of(favorite)).forEach(triangle -> region.sample(triangle, favorite, largest));
        }
        return region.voters.build(problem.stepsPerCheck());
    }

    private void splitCell(int favorite) {
        BitSet servers = serving.of(favorite);
        List<Rivals> all = new ArrayList<>();
        for (int server : servers.stream().toArray()) {
            problem.budget().spend(problem.placeCount());
            for (int other = servers.nextClearBit(0);
                    other < problem.placeCount();
                    other = servers.nextClearBit(other + 1)) {
                all.add(new Rivals(problem.place(server), problem.place(other)));
            }
        }
        Deque<Part> open = new ArrayDeque<>(List.of(new Part(problem.cells().of(favorite), all)));
        while (!open.isEmpty()) {
            Part part = open.pop();
            ConvexPolygon polygon = part.polygon();
            problem.budget().spend((long) part.rivals().size() * polygon.size());
            List<Rivals> crossing = part.rivals().stream()
                    .filter(pair -> polygon.hasPartNearer(pair.serving(), pair.failing())
                            && polygon.hasPartNearer(pair.failing(), pair.serving()))
                    .toList();
            if (crossing.isEmpty()) {
                addWhole(polygon, servers);
            } else {
                Rivals knife = crossing.get(0);
                List<Rivals> rest = crossing.subList(1, crossing.size());
                open.push(new Part(side(polygon, knife.serving(), knife.failing()), rest));
                open.push(new Part(side(polygon, knife.failing(), knife.serving()), rest));
            }
        }
    }

    private ConvexPolygon side(ConvexPolygon polygon, ScaledPoint near, ScaledPoint far) {
        return Objects.requireNonNull(
                polygon.nearer(near, far, ConvexPolygon.NO_NEIGHBOUR, problem.scale(), problem.budget()));
    }

    private void addWhole(ConvexPolygon polygon, BitSet servers) {
        problem.budget().spend(8L * polygon.size() * problem.scale().stepsPerExactTest());
        Quotient area = polygon.twiceArea();
        voters.addRoundedUp(
                Rankings.ofArea(polygon.inside(problem.scale()), servers, problem),
                area.numerator().times(AREA_SCALE).ceilDiv(area.denominator()));
    }

    private void sample(Triangle triangle, int favorite, long largest) {
        long area = triangle.twiceArea();
        if (area > largest) {
            triangle.halves().forEach(half -> sample(half, favorite, largest));
            return;
        }
        ScaledPoint middle = problem.scale().atRough((int) ((triangle.a.x + triangle.b.x + triangle.c.x) / 3), (int)
                ((triangle.a.y + triangle.b.y + triangle.c.y) / 3));
        voters.add(Rankings.ofArea(middle, serving.of(favorite), problem), Whole.of(area + 1));
    }

    private static Stream<Triangle> fan(ConvexPolygon polygon) {
        List<Rough> corners = ListView.map(polygon.corners(), corner -> new Rough(corner.roughX(), corner.roughY()));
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
