package dev.proxyline.plane.geometry;

import dev.proxyline.model.Budget;
import dev.proxyline.model.ListView;
import dev.proxyline.number.Coordinates;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows real voters to their proxies. A voter who is torn between favourites is content with any of them. A voter who is
 * torn between proxies may go to any, and a torn proxy may vote for any of its favourites. So a voter is let down if some
 * nearest proxy has some favourite that is close to none of theirs.
 */
public final class VoterCount {

    /**
     * How the voters fare under some proxies.
     *
     * @param castWeights for each proxy, the weight of its voters; a torn voter's is split evenly
     */
    public record Result(Rational letDownWeight, List<Rational> castWeights) {}

    private final Overlay overlay;
    private final List<Vertex> voters;
    private final int[][] favorites;
    private final RationalList weights;
    private final Budget budget;

    /** The overlay must have been told of these voters. There is one weight for each. */
    public VoterCount(Overlay overlay, List<Coordinates> voters, RationalList weights, Budget budget) {
        this.overlay = overlay;
        this.weights = weights;
        this.budget = budget;
        budget.hold(voters.size() * overlay.frame().bytesPerCell() / 16);
        this.voters = overlay.frame().sites(voters, budget);
        favorites = overlay.favoritesAt(this.voters);
    }

    /** The proxies are distinct and ascending. */
    public Result count(List<Coordinates> proxies, Rational toleranceSquared) {
        Voronoi cells = overlay.cellsOf(proxies);
        int[][] proxyFavorites = overlay.favoritesAt(ListView.of(cells.size(), cells::site));
        Whole tolerance = overlay.frame().toFrameUnits(toleranceSquared);
        Whole letDown = Whole.ZERO;
        Map<Share, Whole> shares = new HashMap<>();
        for (int voter = 0; voter < voters.size(); voter++) {
            budget.spend(8);
            int[] nearest = cells.allNearest(voters.get(voter));
            boolean served = true;
            for (int proxy : nearest) {
                shares.merge(new Share(proxy, nearest.length), weights.numerator(voter), Whole::plus);
                for (int vote : proxyFavorites[proxy]) {
                    served &= isCloseToAny(vote, favorites[voter], tolerance);
                }
            }
            letDown = served ? letDown : letDown.plus(weights.numerator(voter));
        }
        List<Rational> cast = new ArrayList<>(Collections.nCopies(cells.size(), Rational.ZERO));
        shares.forEach((share, weight) -> cast.set(
                share.proxy(),
                cast.get(share.proxy())
                        .plus(Rational.of(weight, weights.denominator().times(share.splitAmong())))));
        return new Result(Rational.of(letDown, weights.denominator()), List.copyOf(cast));
    }

    /** The voters of one proxy who are torn between equally many. Their weights are summed before they are divided. */
    private record Share(int proxy, int splitAmong) {}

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
