package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.model.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The candidates who are nearest to each person, and the gaps between the voters' and the proxies'. */
final class Favorites {

    private final List<Integer> candidates;
    private final Distances toCandidates;
    private final List<List<Integer>> ofProxies;
    private final List<Integer> ofAnyProxy;
    private final Distances toThoseOfAnyProxy;
    private final Budget budget;
    private final Map<List<Integer>, Map<Integer, Quotient>> gaps = new HashMap<>();

    Favorites(
            List<Integer> candidates,
            List<Integer> proxies,
            Function<List<Integer>, Distances> distancesTo,
            Budget budget) {
        this.candidates = candidates;
        this.budget = budget;
        toCandidates = distancesTo.apply(candidates);
        ofProxies = proxies.stream().map(this::of).toList();
        ofAnyProxy =
                ofProxies.stream().flatMap(List::stream).distinct().sorted().toList();
        toThoseOfAnyProxy = distancesTo.apply(ofAnyProxy);
    }

    /** As rows, ascending. */
    List<Integer> of(int row) {
        List<Integer> nearest = toCandidates.from(row).nearest();
        return nearest.stream().map(candidates::get).toList();
    }

    List<Integer> ofProxy(int proxy) {
        return ofProxies.get(proxy);
    }

    /** For each of the proxy's favourites take the nearest of the voter's, and of those distances the greatest. */
    Quotient gap(List<Integer> ofVoter, int proxy) {
        Map<Integer, Quotient> nearestTo = gaps.computeIfAbsent(ofVoter, this::leastDistancesFrom);
        budget.spend(ofProxy(proxy).size() + ofVoter.size());
        return ofProxy(proxy).stream()
                .map(nearestTo::get)
                .reduce((greatest, next) -> next.isAbove(greatest) ? next : greatest)
                .orElseThrow();
    }

    private Map<Integer, Quotient> leastDistancesFrom(List<Integer> ofVoter) {
        Map<Integer, Quotient> least = new HashMap<>();
        budget.hold(8L * ofVoter.size());
        for (int favorite : ofVoter) {
            Distances.Row row = toThoseOfAnyProxy.from(favorite);
            budget.spend(ofAnyProxy.size() * (4L + row.denominator().bitLength() / 16));
            if (least.isEmpty()) {
                budget.hold(ofAnyProxy.size() * (160L + row.denominator().bitLength() / 4));
            }
            for (int other = 0; other < ofAnyProxy.size(); other++) {
                least.merge(ofAnyProxy.get(other), row.to(other), (known, next) -> known.isAbove(next) ? next : known);
            }
        }
        return least;
    }
}
