package dev.proxyline.core;

import dev.proxyline.internal.line.search.FewestProxies;
import dev.proxyline.internal.line.search.Outcome.BrokenChain;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.Bisection;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Places;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is in the way when nothing satisfies a setup. It gives up each demand in turn, and takes it back if the rest
 * can then be met. The demands that remain conflict with one another, and none of them is needless for that.
 */
final class ConflictFinder {

    /**
     * Fixed proxies, by their index in ascending order, and other demands, by their request field.
     *
     * @param toleranceHelps whether some greater tolerance satisfies the whole setup
     */
    record Conflict(List<Integer> fixedProxies, List<String> fields, boolean toleranceHelps) {}

    /** A request field, and the setup without it. */
    private record Demand(String field, Predicate<Setup> isMade, UnaryOperator<Setup> without) {}

    private static final List<Demand> DEMANDS = List.of(
            new Demand(
                    "tieExceptions",
                    setup -> !setup.ties().exceptions().isEmpty(),
                    setup -> setup.withTies(Ties.always(setup.tieBreak()))),
            new Demand("topK", setup -> setup.topK() > 1, setup -> setup.withTopK(1)),
            new Demand("sites", setup -> setup.constraints().sites() != null, ConflictFinder::anywhere),
            new Demand(
                    "placement",
                    setup -> setup.allowedSites() != null && setup.constraints().sites() == null,
                    ConflictFinder::anywhere),
            new Demand(
                    "proxyRange",
                    setup -> setup.constraints().proxyRange() != null,
                    setup -> setup.withConstraints(setup.constraints().withProxyRange(null))),
            new Demand(
                    "maxVoterDistance",
                    setup -> setup.constraints().maxVoterDistance() != null,
                    setup -> setup.withConstraints(setup.constraints().withMaxVoterDistance(null))),
            new Demand("margin", setup -> setup.margin() != null, setup -> setup.withMargin(null)));

    private final Rational tolerance;
    private final Budget budget;

    private ConflictFinder(Rational tolerance, Budget budget) {
        this.tolerance = tolerance;
        this.budget = budget;
    }

    static Conflict find(Setup setup, Rational tolerance, BrokenChain broken, Budget budget) {
        return new ConflictFinder(tolerance, budget).find(setup, broken);
    }

    private Conflict find(Setup setup, BrokenChain broken) {
        List<String> fields = new ArrayList<>();
        Setup conflict = setup;
        BrokenChain end = broken;
        for (Demand demand : DEMANDS) {
            if (demand.isMade().test(conflict)) {
                Setup relaxed = demand.without().apply(conflict);
                BrokenChain stillBroken = breakOf(relaxed);
                if (stillBroken == null) {
                    fields.add(demand.field());
                } else {
                    conflict = relaxed;
                    end = stillBroken;
                }
            }
        }
        Rational span = setup.candidates().span();
        return new Conflict(
                fixedInTheWay(conflict, end, fields.isEmpty()),
                fields,
                tolerance.isBelow(span) && new ConflictFinder(span, budget).breakOf(setup) == null);
    }

    /** The fixed proxies on either side of the break are to blame if the chain gets on without them. */
    private List<Integer> fixedInTheWay(Setup setup, BrokenChain end, boolean nothingElse) {
        RationalList positions = setup.fixedProxies();
        int next = end.proxies() == 0
                ? 0
                : Bisection.firstTrue(0, positions.size(), i -> positions.get(i).isAbove(end.at()));
        List<Integer> beside = IntStream.of(next - 1, next)
                .filter(i -> i >= 0 && i < positions.size())
                .boxed()
                .toList();
        List<Integer> blamed =
                beside.stream().filter(i -> getsOnWithout(setup, i, i, end)).toList();
        if (!blamed.isEmpty() || beside.isEmpty()) {
            return blamed;
        }
        // Several in a row may each cause the break. The last of them is in the way even without the others.
        int last =
                Bisection.firstTrue(beside.get(0), positions.size(), i -> getsOnWithout(setup, beside.get(0), i, end));
        return last < positions.size() ? List.of(last) : nothingElse ? beside : List.of();
    }

    private boolean getsOnWithout(Setup setup, int first, int last, BrokenChain end) {
        RationalList fixed = setup.fixedProxies();
        budget.spend(fixed.size());
        Places others = Places.fixedProxies(
                RationalList.copyOf(IntStream.range(0, fixed.size())
                        .filter(i -> i < first || i > last)
                        .mapToObj(fixed::get)
                        .toList()),
                List.of());
        BrokenChain other = breakOf(setup.withConstraints(setup.constraints().withFixedProxies(others)));
        return other == null || (other.proxies() > 0 && other.at().isAbove(end.at()));
    }

    /**
     * Where the chain breaks off, or null if the setup can be met. If solving stops at the limit on the number of
     * proxies, the setup is taken to be one that can.
     */
    private @Nullable BrokenChain breakOf(Setup setup) {
        try {
            return FewestProxies.solve(setup, tolerance, budget) instanceof BrokenChain broken ? broken : null;
        } catch (LimitExceededException limit) {
            if (limit.limit() != Limit.MAX_PROXIES) {
                throw limit;
            }
            return null;
        }
    }

    private static Setup anywhere(Setup setup) {
        return setup.withPlacement(Placement.UNRESTRICTED, setup.constraints().withSites(null, List.of()));
    }
}
