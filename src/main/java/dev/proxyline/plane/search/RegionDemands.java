package dev.proxyline.plane.search;

import dev.proxyline.model.Budget;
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
final class RegionDemands implements Demands {

    private static final int FEWEST_PER_ROUND = 32;

    private final Layout layout;
    private final CandidateCells cells;
    private final ServingPlaces serving;
    private final Budget budget;
    private final List<Ranking> known = new ArrayList<>();

    /** The candidates in a random order, so that the witnesses of one round are spread over the region. */
    private final List<Integer> tour;

    private int nextOnTour;

    /** The tolerance is in the {@link Ruler}'s units. */
    RegionDemands(Layout layout, Whole toleranceSquared) {
        this.layout = layout;
        budget = layout.budget();
        cells = layout.cells();
        serving = new ServingPlaces(layout, toleranceSquared);
        tour = new ArrayList<>(
                IntStream.range(0, layout.candidateCount()).boxed().toList());
        Collections.shuffle(tour, new Random(0));
    }

    @Override
    public List<BitSet> coveringSets() {
        Set<BitSet> sets = new LinkedHashSet<>();
        for (int favorite = 0; favorite < layout.candidateCount(); favorite++) {
            Patch cell = cells.of(favorite);
            for (int i = 0; i < cell.size(); i++) {
                if (sets.add(placesFor(cell.corners().get(i), favorite, neighboursAt(cell, i)))) {
                    budget.hold(96 + layout.placeCount() / 8);
                }
            }
        }
        return List.copyOf(sets);
    }

    @Override
    public List<Ranking> letDownBy(BitSet chosen) {
        int[] proxies = chosen.stream().toArray();
        budget.spend(known.size() * (1L + layout.placeCount() / (16 * (proxies.length + 1))));
        List<Ranking> letDown =
                known.stream().filter(voter -> voter.isLetDownBy(chosen)).toList();
        if (!letDown.isEmpty()) {
            return letDown;
        }
        Set<Ranking> found = new LinkedHashSet<>();
        for (int seen = 0; seen < tour.size() && found.size() < FEWEST_PER_ROUND + proxies.length; seen++) {
            int favorite = tour.get(nextOnTour);
            nextOnTour = (nextOnTour + 1) % tour.size();
            Patch part = letDownPart(favorite, proxies);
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
    private @Nullable Patch letDownPart(int favorite, int[] proxies) {
        budget.spend(4 + proxies.length / 4);
        Patch cell = cells.of(favorite);
        Spot centre = layout.candidate(favorite);
        BitSet servers = serving.of(favorite);
        int nearest = -1;
        long least = Long.MAX_VALUE;
        for (int proxy : proxies) {
            if (servers.get(proxy) && centre.roughSquaredTo(layout.place(proxy)) < least) {
                least = centre.roughSquaredTo(layout.place(proxy));
                nearest = proxy;
            }
        }
        if (nearest < 0) {
            return cell;
        }
        // With that server at distance d and the cell within r, no proxy beyond d + 2r takes a voter; (d + 2r)² ≤ 2d² +
        // 8r².
        long eighthOfLimit = least / 4 + cell.roughReachFrom(centre) + Spot.DOUBT;
        for (int failing : proxies) {
            if (!servers.get(failing)
                    && centre.roughSquaredTo(layout.place(failing)) / 8 <= eighthOfLimit
                    && cell.hasPartNearer(layout.place(failing), layout.place(nearest))) {
                Patch part = partTakenBy(failing, cell, proxies, servers);
                if (part != null) {
                    return part;
                }
            }
        }
        return null;
    }

    private @Nullable Patch partTakenBy(int failing, Patch cell, int[] proxies, BitSet servers) {
        Patch part = cell;
        for (int i = 0; i < proxies.length && part != null; i++) {
            if (servers.get(proxies[i])) {
                part = part.nearer(
                        layout.place(failing), layout.place(proxies[i]), Patch.NO_NEIGHBOUR, layout.ruler(), budget);
            }
        }
        return part;
    }

    /** A corner of the cell if one is let down, else a point on its edge, else one inside, which always is. */
    private Ranking witnessIn(Patch part, int favorite, BitSet chosen) {
        Patch cell = cells.of(favorite);
        Stream<Supplier<Ranking>> corners = IntStream.range(0, cell.size())
                .filter(i -> part.corners().contains(cell.corners().get(i)))
                .mapToObj(i -> () -> witness(cell.corners().get(i), favorite, neighboursAt(cell, i)));
        Stream<Supplier<Ranking>> edges = IntStream.range(0, part.size())
                .filter(i -> part.edges().get(i).neighbour() != Patch.NO_NEIGHBOUR)
                .mapToObj(i -> () -> witness(
                        part.meanOf(layout.ruler(), i, i + 1),
                        favorite,
                        part.edges().get(i).neighbour()));
        budget.spend((long) cell.size() * part.size());
        return Stream.concat(corners, edges)
                .map(Supplier::get)
                .filter(witness -> witness.isLetDownBy(chosen))
                .findFirst()
                .orElseGet(() -> witness(part.inside(layout.ruler()), favorite));
    }

    private static int[] neighboursAt(Patch cell, int corner) {
        return IntStream.of(corner, (corner + cell.size() - 1) % cell.size())
                .map(edge -> cell.edges().get(edge).neighbour())
                .filter(neighbour -> neighbour != Patch.NO_NEIGHBOUR)
                .toArray();
    }

    private Ranking witness(Spot point, int favorite, int... neighbours) {
        return Ranking.of(point, placesFor(point, favorite, neighbours), Ranking.Tie.SERVING_FIRST, layout);
    }

    /**
     * The places of which one must be among the proxies nearest to a point where these cells meet. Such a place serves all
     * the favourites. Or it serves the first, and places that are exactly as near serve the others.
     */
    private BitSet placesFor(Spot point, int favorite, int[] neighbours) {
        budget.spend(8 + layout.placeCount() / 128);
        BitSet own = serving.of(favorite);
        BitSet places = (BitSet) own.clone();
        BitSet servingOnlySome = (BitSet) own.clone();
        for (int neighbour : neighbours) {
            places.and(serving.of(neighbour));
            servingOnlySome.or(serving.of(neighbour));
        }
        servingOnlySome.andNot(places);
        layout.inOrderFrom(point, servingOnlySome, group -> {
            if (group.length > 1
                    && IntStream.of(neighbours)
                            .allMatch(other -> IntStream.of(group).anyMatch(serving.of(other)::get))) {
                IntStream.of(group).filter(own::get).forEach(places::set);
            }
        });
        return places;
    }
}
