package dev.proxyline.internal.line.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Bisection;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.verify.Breach;
import dev.proxyline.verify.Breach.Constraint;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Holds proxies against the side constraints. */
final class BreachFinder {

    private static final Constraint[] CONSTRAINTS = Constraint.values();

    private BreachFinder() {}

    /** The proxies ascend; {@code tooFar} marks those with a voter beyond the voter distance. */
    static List<Breach> find(Setup setup, RationalList proxies, BitSet tooFar, Budget budget) {
        RationalList fixed = setup.fixedProxies();
        BitSet free = absent(proxies, fixed, budget);
        IntStream.Builder found = IntStream.builder();
        RationalList sites = setup.allowedSites();
        if (sites != null) {
            Constraint placement = setup.constraints().sites() == null ? Constraint.PLACEMENT : Constraint.SITES;
            add(placement, absent(proxies, sites, budget).stream().filter(free::get), found);
        }
        Range range = setup.constraints().proxyRange();
        if (range != null) {
            int first =
                    Bisection.firstTrue(0, proxies.size(), i -> !proxies.get(i).isBelow(range.from()));
            int end = Bisection.firstTrue(0, proxies.size(), i -> proxies.get(i).isAbove(range.to()));
            add(Constraint.PROXY_RANGE, free.stream().filter(i -> i < first || i >= end), found);
        }
        add(Constraint.MAX_VOTER_DISTANCE, tooFar.stream(), found);
        add(Constraint.FIXED_PROXIES, absent(fixed, proxies, budget).stream(), found);
        int[] pairs = found.build().toArray();
        return ListView.of(pairs.length / 2, i -> {
            Constraint constraint = CONSTRAINTS[pairs[2 * i]];
            return new Breach(
                    constraint, (constraint == Constraint.FIXED_PROXIES ? fixed : proxies).get(pairs[2 * i + 1]));
        });
    }

    /** A million breaches are kept as pairs of numbers, and made into objects only as they are read. */
    private static void add(Constraint constraint, IntStream indices, IntStream.Builder found) {
        int code = List.of(CONSTRAINTS).indexOf(constraint);
        indices.forEach(index -> found.add(code).add(index));
    }

    /** Which of the points are not among the others. Both lists ascend. */
    private static BitSet absent(RationalList points, RationalList others, Budget budget) {
        BitSet absent = new BitSet();
        absent.set(0, points.size());
        int other = 0;
        for (int i = 0; i < points.size() && !others.isEmpty(); i++) {
            budget.spend(1);
            Whole crossed = points.numerator(i).times(others.denominator());
            other = others.floorIndex(crossed.floorDiv(points.denominator()), other);
            if (other >= 0
                    && others.numerator(other).times(points.denominator()).equals(crossed)) {
                absent.clear(i);
            }
        }
        return absent;
    }
}
