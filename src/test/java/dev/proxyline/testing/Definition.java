package dev.proxyline.testing;

import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The paper's definitions, written as slowly and plainly as possible, for tests to compare with. */
public final class Definition {

    private Definition() {}

    public static Rational nearest(Rational point, List<Rational> options, TieBreak tieBreak) {
        Rational best = options.get(0);
        for (Rational option : options) {
            int order = option.minus(point).abs().compareTo(best.minus(point).abs());
            if (order < 0 || (order == 0 && option.isBelow(best) == (tieBreak == TieBreak.LEFT))) {
                best = option;
            }
        }
        return best;
    }

    public static Rational gap(Rational voter, List<Rational> candidates, List<Rational> proxies, TieBreak tieBreak) {
        Rational proxy = nearest(voter, proxies, tieBreak);
        return nearest(voter, candidates, tieBreak)
                .minus(nearest(proxy, candidates, tieBreak))
                .abs();
    }

    public static Rational worstGap(List<Rational> candidates, List<Rational> proxies, TieBreak tieBreak) {
        return voters(candidates, proxies).stream()
                .map(voter -> gap(voter, candidates, proxies, tieBreak))
                .max(Rational::compareTo)
                .orElseThrow();
    }

    public static Rational worstDistance(List<Rational> candidates, List<Rational> proxies) {
        return voters(candidates, proxies).stream()
                .map(voter ->
                        nearest(voter, proxies, TieBreak.LEFT).minus(voter).abs())
                .max(Rational::compareTo)
                .orElseThrow();
    }

    /** A voter on every point where anything can change, and one between each two such points. */
    private static List<Rational> voters(List<Rational> candidates, List<Rational> proxies) {
        TreeSet<Rational> ends = new TreeSet<>(candidates);
        TreeSet<Rational> points = new TreeSet<>(candidates);
        addMidpoints(candidates, points);
        addMidpoints(proxies, points);
        List<Rational> voters = new ArrayList<>(points.subSet(ends.first(), true, ends.last(), true));
        for (int i = voters.size() - 1; i > 0; i--) {
            voters.add(voters.get(i).midpoint(voters.get(i - 1)));
        }
        return voters;
    }

    private static void addMidpoints(List<Rational> of, TreeSet<Rational> points) {
        List<Rational> sorted = of.stream().sorted().toList();
        for (int i = 1; i < sorted.size(); i++) {
            points.add(sorted.get(i - 1).midpoint(sorted.get(i)));
        }
    }
}
