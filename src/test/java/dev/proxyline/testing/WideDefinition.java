package dev.proxyline.testing;

import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The definition under every option of a setup, written as slowly and plainly as possible. */
public record WideDefinition(Setup setup) {

    /** The {@code count} nearest options, ascending. */
    public static List<Rational> nearest(Rational point, List<Rational> options, int count, TieBreak tieBreak) {
        Comparator<Rational> side = tieBreak == TieBreak.LEFT ? Comparator.naturalOrder() : Comparator.reverseOrder();
        return options.stream()
                .sorted(Comparator.comparing(
                                (Rational option) -> option.minus(point).abs())
                        .thenComparing(side))
                .limit(count)
                .sorted()
                .toList();
    }

    public TieBreak tieAt(Rational point) {
        return setup.ties().exceptions().contains(point)
                ? TieBreak.values()[1 - setup.tieBreak().ordinal()]
                : setup.tieBreak();
    }

    public List<Rational> favorites(Rational point) {
        return favorites(point, tieAt(point));
    }

    private List<Rational> favorites(Rational point, TieBreak tieBreak) {
        return nearest(point, setup.candidates().positions(), setup.topK(), tieBreak);
    }

    /** Every list of favourites that a proxy counts as having. */
    public Set<List<Rational>> favoritesOfProxy(Rational proxy) {
        Rational margin = setup.margin();
        if (margin == null) {
            return Set.of(favorites(proxy));
        }
        return changes(List.of(), proxy.minus(margin), proxy.plus(margin)).stream()
                .flatMap(point -> Stream.of(TieBreak.values()).map(tie -> favorites(point, tie)))
                .collect(Collectors.toSet());
    }

    public static Rational gap(List<Rational> some, List<Rational> others) {
        return IntStream.range(0, some.size())
                .mapToObj(i -> some.get(i).minus(others.get(i)).abs())
                .max(Rational::compareTo)
                .orElseThrow();
    }

    public Rational proxyOf(Rational voter, List<Rational> proxies) {
        return nearest(voter, proxies, 1, tieAt(voter)).get(0);
    }

    public Rational gap(Rational voter, List<Rational> proxies) {
        List<Rational> own = favorites(voter);
        return favoritesOfProxy(proxyOf(voter, proxies)).stream()
                .map(theirs -> gap(own, theirs))
                .max(Rational::compareTo)
                .orElseThrow();
    }

    /** The ends of the span, and every point between where a voter's favourites or proxy can change. */
    public List<Rational> changes(List<Rational> proxies) {
        RationalList candidates = setup.candidates().positions();
        return changes(proxies, candidates.get(0), candidates.get(candidates.size() - 1));
    }

    private List<Rational> changes(List<Rational> proxies, Rational from, Rational to) {
        TreeSet<Rational> points = new TreeSet<>(List.of(from, to));
        for (List<Rational> options :
                List.of(proxies, List.copyOf(setup.candidates().positions()))) {
            options.forEach(a -> options.forEach(b -> points.add(a.midpoint(b))));
        }
        return List.copyOf(points.subSet(from, true, to, true));
    }

    public Rational worstGap(List<Rational> proxies) {
        List<Rational> changes = changes(proxies);
        return Stream.concat(changes.stream(), RationalList.copyOf(changes).midpoints().stream())
                .map(voter -> gap(voter, proxies))
                .max(Rational::compareTo)
                .orElseThrow();
    }

    public Rational letDownShare(List<Rational> proxies, Rational tolerance) {
        List<Rational> changes = changes(proxies);
        return IntStream.range(1, changes.size())
                .filter(i -> gap(changes.get(i - 1).midpoint(changes.get(i)), proxies)
                        .isAbove(tolerance))
                .mapToObj(i -> changes.get(i).minus(changes.get(i - 1)))
                .reduce(Rational.ZERO, Rational::plus)
                .dividedBy(setup.candidates().span());
    }

    public boolean allows(Rational proxy) {
        Range range = setup.constraints().proxyRange();
        return setup.fixedProxies().contains(proxy)
                || ((setup.allowedSites() == null || setup.allowedSites().contains(proxy))
                        && (range == null || !(proxy.isBelow(range.from()) || proxy.isAbove(range.to()))));
    }

    public boolean meetsConstraints(List<Rational> proxies) {
        Rational distance = setup.constraints().maxVoterDistance();
        return proxies.containsAll(setup.fixedProxies())
                && proxies.stream().allMatch(this::allows)
                && (distance == null
                        || !Definition.worstDistance(
                                        List.copyOf(setup.candidates().positions()), proxies)
                                .isAbove(distance));
    }
}
