package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whom each voter follows: the nearest proxy, of those the one with the least gap, and of those the first in the lot. */
final class Followers {

    /**
     * One voter.
     *
     * @param weight over the survey's denominator of weights
     * @param proxy an index into the committee
     * @param tied whether only the lot decides that
     */
    record Follower(int row, Whole weight, int proxy, Quotient distance, Quotient gap, boolean letDown, boolean tied) {}

    private final Survey survey;
    private final List<Integer> proxies;
    /** For each proxy, their place in the lot among the proxies. */
    private final int[] placesInLot;

    private final Distances toProxies;
    private final @Nullable Favorites favorites;
    private final Budget budget;

    /** Takes the proxies' rows in ascending order. */
    Followers(Survey survey, List<Integer> proxies, Function<List<Integer>, Distances> distancesTo, Budget budget) {
        this.survey = survey;
        this.proxies = proxies;
        this.budget = budget;
        placesInLot = new int[proxies.size()];
        List<Integer> byLot =
                proxies.stream().sorted(new Precedence(survey, budget)).toList();
        for (int place = 0; place < byLot.size(); place++) {
            placesInLot[Collections.binarySearch(proxies, byLot.get(place))] = place;
        }
        toProxies = distancesTo.apply(proxies);
        List<Integer> candidates = survey.people().candidates();
        favorites = candidates.isEmpty() ? null : new Favorites(candidates, proxies, distancesTo, budget);
    }

    List<Integer> favoritesOfProxy(int proxy) {
        return favorites == null ? List.of() : favorites.ofProxy(proxy);
    }

    /** By row. */
    List<Follower> all() {
        return IntStream.of(survey.people().voters()).mapToObj(this::follow).toList();
    }

    private Follower follow(int row) {
        Distances.Row distances = toProxies.from(row);
        budget.spend(8);
        budget.hold(200L + distances.denominator().bitLength() / 4);
        int ownSeat = Collections.binarySearch(proxies, row);
        List<Integer> nearest = ownSeat >= 0 ? List.of(ownSeat) : distances.nearest();
        if (nearest.size() > 1) {
            nearest = nearest.stream()
                    .sorted(Comparator.comparingInt(seat -> placesInLot[seat]))
                    .toList();
        }
        int proxy = nearest.get(0);
        Quotient distance = distances.to(proxy);
        Quotient gap = distance;
        boolean tied = nearest.size() > 1 && favorites == null;
        if (favorites != null) {
            List<Integer> own = favorites.of(row);
            gap = favorites.gap(own, proxy);
            for (int other : nearest.subList(1, nearest.size())) {
                Quotient otherGap = favorites.gap(own, other);
                if (gap.isAbove(otherGap)) {
                    gap = otherGap;
                    proxy = other;
                    tied = false;
                } else {
                    tied |= !otherGap.isAbove(gap);
                }
            }
        }
        Rational tolerance = survey.statute().tolerance();
        boolean letDown =
                tolerance != null && gap.isAbove(new Quotient(tolerance.numerator(), tolerance.denominator()));
        return new Follower(row, survey.people().weightNumerator(row), proxy, distance, gap, letDown, tied);
    }
}
