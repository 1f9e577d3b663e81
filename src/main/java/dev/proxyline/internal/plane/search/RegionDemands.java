package dev.proxyline.internal.plane.search;

import dev.proxyline.internal.choice.Demands;
import dev.proxyline.internal.choice.Ranking;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every voter of the region, through a growing list of witnesses: single points that stand for the area around them.
 *
 * <p>The best witnesses lie where the cells of two or three candidates meet. Voters of each of these favourites live as near
 * to the point as one likes. So a proxy who alone is nearest to the point must serve them all, which fewer places do than
 * serve any one of them. Only proxies who are exactly equally near can share that duty.
 */
public final class RegionDemands implements Demands {

    private static final int FEWEST_PER_ROUND = 32;

    private final ScaledProblem problem;
    private final CandidateCells cells;
    private final ServingPlaces serving;
    private final Budget budget;
    private final List<Ranking> known = new ArrayList<>();

    /** The candidates in a random order, so that the witnesses of one round are spread over the region. */
    private final List<Integer> tour;

    private int nextOnTour;

    /** The tolerance is in the candidates' own units. */
    public static RegionDemands at(ScaledProblem problem, Rational toleranceSquared) {
        return new RegionDemands(problem, problem.scale().toScaledUnits(toleranceSquared));
    }

    /** The tolerance is in the {@link IntegerScale}'s units. */
    RegionDemands(ScaledProblem problem, Whole toleranceSquared) {
        this.problem = problem;
        budget = problem.budget();
        cells = problem.cells();
        serving = new ServingPlaces(problem, toleranceSquared);
        tour = new ArrayList<>(
                IntStream.range(0, problem.candidateCount()).boxed().toList());
        Collections.shuffle(tour, new Random(0));
    }

    @Override
    public long stepsPerCheck() {
        return problem.stepsPerCheck();
    }

    @Override
    public List<BitSet> coveringSets() {
        Set<BitSet> sets = new LinkedHashSet<>();
        for (int favorite = 0; favorite < problem.candidateCount(); favorite++) {
            ConvexPolygon cell = cells.of(favorite);
            for (int i = 0; i < cell.size(); i++) {
                if (sets.add(placesFor(cell.corners().get(i), favorite, neighboursAt(cell, i)))) {
                    budget.hold(96 + problem.placeCount() / 8);
                }
            }
        }
        return List.copyOf(sets);
    }

    @Override
    public List<Ranking> letDownBy(BitSet chosen) {
        int[] proxies = chosen.stream().toArray();
        budget.spend(known.size() * (1L + problem.placeCount() / (16 * (proxies.length + 1))));
        List<Ranking> letDown =
                known.stream().filter(voter -> voter.isLetDownBy(chosen)).toList();
        if (!letDown.isEmpty()) {
            return letDown;
        }
        Set<Ranking> found = new LinkedHashSet<>();
        for (int seen = 0; seen < tour.size() && found.size() < FEWEST_PER_ROUND + proxies.length; seen++) {
            int favorite = tour.get(nextOnTour);
            nextOnTour = (nextOnTour + 1) % tour.size();
            ConvexPolygon part = letDownPart(favorite, proxies);
            if (part != null) {
                Ranking witness = witnessIn(part, favorite, chosen);
                budget.hold(witness.bytes());
                found.add(witness);
            }
        }
        known.addAll(found);
        return List.copyOf(found);
    }

    /** Voters of one favourite who are nearer to one failing proxy than to all who serve them; null if there are none. */
    private @Nullable ConvexPolygon letDownPart(int favorite, int[] proxies) {
        budget.spend(4 + proxies.length / 4);
        ConvexPolygon cell = cells.of(favorite);
        ScaledPoint centre = problem.candidate(favorite);
        BitSet servers = serving.of(favorite);
        int nearest = -1;
        long least = Long.MAX_VALUE;
        for (int proxy : proxies) {
            if (servers.get(proxy) && centre.roughSquaredTo(problem.place(proxy)) < least) {
                least = centre.roughSquaredTo(problem.place(proxy));
                nearest = proxy;
            }
        }
        if (nearest < 0) {
            return cell;
        }
        // With that server at distance d and the cell within r, no proxy beyond d + 2r takes a voter; (d + 2r)² ≤ 2d² +
        // 8r².
        long eighthOfLimit = least / 4 + cell.roughReachFrom(centre) + ScaledPoint.DOUBT;
        for (int failing : proxies) {
            if (!servers.get(failing)
                    && centre.roughSquaredTo(problem.place(failing)) / 8 <= eighthOfLimit
                    && cell.hasPartNearer(problem.place(failing), problem.place(nearest))) {
                ConvexPolygon part = partTakenBy(failing, cell, proxies, servers);
                if (part != null) {
                    return part;
                }
            }
        }
        return null;
    }

    private @Nullable ConvexPolygon partTakenBy(int failing, ConvexPolygon cell, int[] proxies, BitSet servers) {
        ConvexPolygon part = cell;
        for (int i = 0; i < proxies.length && part != null; i++) {
            if (servers.get(proxies[i])) {
                part = part.nearer(
                        problem.place(failing),
                        problem.place(proxies[i]),
                        ConvexPolygon.NO_NEIGHBOUR,
                        problem.scale(),
                        budget);
            }
        }
        return part;
    }

    /** A corner of the cell if one is let down, else a point on its edge, else one inside, which always is. */
    private Ranking witnessIn(ConvexPolygon part, int favorite, BitSet chosen) {
        ConvexPolygon cell = cells.of(favorite);
        Stream<Supplier<Ranking>> corners = IntStream.range(0, cell.size())
                .filter(i -> part.corners().contains(cell.corners().get(i)))
                .mapToObj(i -> () -> witness(cell.corners().get(i), favorite, neighboursAt(cell, i)));
        Stream<Supplier<Ranking>> edges = IntStream.range(0, part.size())
                .filter(i -> part.edges().get(i).neighbour() != ConvexPolygon.NO_NEIGHBOUR)
                .mapToObj(i -> () -> witness(
                        part.meanOf(problem.scale(), i, i + 1),
                        favorite,
                        part.edges().get(i).neighbour()));
        budget.spend((long) cell.size() * part.size());
        return Stream.concat(corners, edges)
                .map(Supplier::get)
                .filter(witness -> witness.isLetDownBy(chosen))
                .findFirst()
                .orElseGet(() -> witness(part.inside(problem.scale()), favorite));
    }

    private static int[] neighboursAt(ConvexPolygon cell, int corner) {
        return IntStream.of(corner, (corner + cell.size() - 1) % cell.size())
                .map(edge -> cell.edges().get(edge).neighbour())
                .filter(neighbour -> neighbour != ConvexPolygon.NO_NEIGHBOUR)
                .toArray();
    }

    private Ranking witness(ScaledPoint point, int favorite, int... neighbours) {
        return Rankings.ofArea(point, placesFor(point, favorite, neighbours), problem);
    }

    /**
     * The places of which one must be among the proxies nearest to a point where these cells meet. Such a place serves all
     * the favourites. Or it serves the first, and places that are exactly as near serve the others.
     */
    private BitSet placesFor(ScaledPoint point, int favorite, int[] neighbours) {
        budget.spend(8 + problem.placeCount() / 128);
        BitSet own = serving.of(favorite);
        BitSet places = (BitSet) own.clone();
        BitSet servingOnlySome = (BitSet) own.clone();
        for (int neighbour : neighbours) {
            places.and(serving.of(neighbour));
            servingOnlySome.or(serving.of(neighbour));
        }
        servingOnlySome.andNot(places);
        problem.inOrderFrom(point, servingOnlySome, group -> {
            if (group.length > 1
                    && IntStream.of(neighbours)
                            .allMatch(other -> IntStream.of(group).anyMatch(serving.of(other)::get))) {
                IntStream.of(group).filter(own::get).forEach(places::set);
            }
        });
        return places;
    }
}
