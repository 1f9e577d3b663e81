package dev.proxyline.internal.plane.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Coordinates;
import dev.proxyline.model.Assignment;
import dev.proxyline.model.Budget;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows real voters to their proxies. A voter who is torn between favourites is content with any of them. A voter who is
 * torn between proxies may go to any, and a torn proxy may vote for any of its favourites. So a voter is let down if some
 * nearest proxy has some favourite that is close to none of theirs.
 */
public final class VoterCount {

    /** The voters who follow the same proxies. There are only as many such groups as the cells have insides, borders and corners. */
    private static final class Followers {
        final int[] proxies;
        Whole weight = Whole.ZERO;

        /** The sums of weight times x, and of weight times y. */
        Whole across = Whole.ZERO;

        Whole up = Whole.ZERO;

        Followers(int[] proxies) {
            this.proxies = proxies;
        }

        void add(Vertex voter, Whole voterWeight) {
            weight = weight.plus(voterWeight);
            across = across.plus(voterWeight.times(voter.x()));
            up = up.plus(voterWeight.times(voter.y()));
        }

        /** As |v − p|² = |v|² − 2v·p + |p|², this is their weighted squared distance from a proxy, less that from the origin. */
        Whole distanceBeyondOrigin(Vertex proxy) {
            return weight.times(proxy.lengthSquared())
                    .minus(across.times(proxy.x()).plus(up.times(proxy.y())).twice());
        }
    }

    private final Overlay overlay;
    private final List<Vertex> voters;
    private final int[][] favorites;
    private final RationalList weights;
    private final Budget budget;

    /** The sum of each voter's weight times their squared distance from the origin. */
    private final Whole distanceFromOrigin;

    /** The overlay must have been told of these voters. There is one weight for each. */
    public VoterCount(Overlay overlay, List<Coordinates> voters, RationalList weights, Budget budget) {
        this.overlay = overlay;
        this.weights = weights;
        this.budget = budget;
        // A search keeps the result of its best choice while the next is counted, with a reference for each voter in
        // both.
        budget.hold(voters.size() * (10 + overlay.frame().bytesPerCell() / 16));
        this.voters = overlay.frame().sites(voters, budget);
        favorites = overlay.favoritesAt(this.voters);
        distanceFromOrigin = IntStream.range(0, voters.size())
                .mapToObj(voter ->
                        weights.numerator(voter).times(this.voters.get(voter).lengthSquared()))
                .reduce(Whole.ZERO, Whole::plus);
    }

    /**
     * How the voters fare under distinct ascending proxies.
     *
     * @param shown the proxies as the review is to give them
     * @param names one for each voter, or none
     */
    public <P> VoterReview<P> review(
            List<Coordinates> proxies, List<P> shown, List<String> names, Rational toleranceSquared) {
        Voronoi cells = overlay.cellsOf(proxies);
        int[][] proxyFavorites = overlay.favoritesAt(ListView.of(cells.size(), cells::site));
        Whole tolerance = overlay.frame().toFrameUnits(toleranceSquared);
        Followers[] untorn = IntStream.range(0, cells.size())
                .mapToObj(proxy -> new Followers(new int[] {proxy}))
                .toArray(Followers[]::new);
        Map<List<Integer>, Followers> torn = new HashMap<>();
        Followers[] groupOf = new Followers[voters.size()];
        BitSet letDown = new BitSet();
        Whole lost = Whole.ZERO;

        for (int voter = 0; voter < voters.size(); voter++) {
            budget.spend(8);
            int[] nearest = cells.allNearest(voters.get(voter));
            Followers group = nearest.length == 1
                    ? untorn[nearest[0]]
                    : torn.computeIfAbsent(IntStream.of(nearest).boxed().toList(), key -> new Followers(nearest));
            Whole weight = weights.numerator(voter);
            group.add(voters.get(voter), weight);
            groupOf[voter] = group;
            if (!isServed(voter, nearest, proxyFavorites, tolerance)) {
                letDown.set(voter);
                lost = lost.plus(weight);
            }
        }
        List<Followers> groups =
                Stream.concat(Stream.of(untorn), torn.values().stream()).toList();
        Whole total = groups.stream().map(group -> group.weight).reduce(Whole.ZERO, Whole::plus);
        Whole distances = groups.stream()
                .map(group -> group.distanceBeyondOrigin(cells.site(group.proxies[0])))
                .reduce(distanceFromOrigin, Whole::plus);
        return new VoterReview<>(
                shown,
                castWeights(cells.size(), groups),
                Rational.of(lost, weights.denominator()),
                Rational.of(total, weights.denominator()),
                overlay.frame().toGivenUnits(distances).dividedBy(Rational.of(total, Whole.ONE)),
                ListView.of(
                        groupOf.length,
                        voter -> new Assignment<>(
                                names.isEmpty() ? null : names.get(voter),
                                ListView.of(groupOf[voter].proxies.length, i -> shown.get(groupOf[voter].proxies[i])),
                                letDown.get(voter))));
    }

    private boolean isServed(int voter, int[] nearest, int[][] proxyFavorites, Whole toleranceSquared) {
        for (int proxy : nearest) {
            for (int vote : proxyFavorites[proxy]) {
                if (!isCloseToAny(vote, favorites[voter], toleranceSquared)) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<Rational> castWeights(int proxies, List<Followers> groups) {
        List<Rational> cast = new ArrayList<>(Collections.nCopies(proxies, Rational.ZERO));
        groups.forEach(group -> {
            budget.spend(8L * group.proxies.length);
            Rational share = Rational.of(group.weight, weights.denominator().times(group.proxies.length));
            IntStream.of(group.proxies)
                    .forEach(proxy -> cast.set(proxy, cast.get(proxy).plus(share)));
        });
        return List.copyOf(cast);
    }

    private boolean isCloseToAny(int candidate, int[] others, Whole toleranceSquared) {
        budget.spend(others.length);
        for (int other : others) {
            if (!overlay.gapSquared(candidate, other).isAbove(toleranceSquared)) {
                return true;
            }
        }
        return false;
    }
}
