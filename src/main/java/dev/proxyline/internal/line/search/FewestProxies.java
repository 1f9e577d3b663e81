package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import java.util.List;

/**
 * The fewest proxies that represent every voter (Theorems 1 and 3 of <i>Representative Proxy Voting</i>), under any options.
 * The same input always gives the same arrangement. Among the optima of a small instance it prefers one that stays between
 * the extreme candidates, and then one that avoids the candidate bisectors and so holds under either tie direction.
 */
public final class FewestProxies {

    /**
     * The search for a preferred optimum gives up at this many pieces. A user who must have one gives {@code
     * proxyRange} or a margin of 0.
     */
    private static final int PIECES_FOR_A_PREFERENCE = 2000;

    private final SweepRunner sweeps;
    private final ChainRules rules;
    private final Lattice lattice;
    private final Budget budget;

    private FewestProxies(Setup setup, Rational tolerance, Budget budget) {
        this.budget = budget;
        sweeps = SweepRunner.at(setup, tolerance, budget);
        rules = sweeps.rules();
        lattice = rules.lattice();
    }

    /** Solves for a tolerance in the candidates' units, which must not be negative. */
    public static Outcome solve(Setup setup, Rational tolerance, Budget budget) {
        return new FewestProxies(setup, tolerance, budget).outcome(false);
    }

    /** As {@link #solve}, and keeps the feasibility sets, whose size can be quadratic. */
    public static Outcome explain(Setup setup, Rational tolerance, Budget budget) {
        return new FewestProxies(setup, tolerance, budget).outcome(true);
    }

    private Outcome outcome(boolean explain) {
        Chain shortest = sweeps.shortest();
        if (shortest == null) {
            return new LayerReport(sweeps.excluding(lattice.window(), Sweep.ANY_NUMBER), lattice).brokenChain();
        }
        return new Outcome.Solved(
                improve(shortest).proxies(lattice),
                explain ? new LayerReport(sweeps.exact(), lattice).feasibilitySets() : List.of());
    }

    /**
     * Looks for an equally short chain that is preferred to this one: inside the extreme candidates, off the bisectors,
     * or both. The most preferred kind is tried first.
     */
    private Chain improve(Chain chain) {
        if (chain.size() <= PIECES_FOR_A_PREFERENCE) {
            for (LatticeRange range : betterRanges(chain)) {
                Layers layers = sweeps.attempt(range, chain.size(), PIECES_FOR_A_PREFERENCE);
                Chain better = WalkBack.toRoundPositions(layers, rules, budget);
                if (better != null) {
                    return better;
                }
            }
        }
        return chain;
    }

    private List<LatticeRange> betterRanges(Chain chain) {
        LatticeRange window = lattice.window();
        LatticeRange inside = window.within(lattice.hull());
        if (lattice.margin() != null) {
            return chain.inside() ? List.of() : List.of(inside);
        }
        if (chain.inside()) {
            return chain.offBisectors() ? List.of() : List.of(inside.withoutBisectors());
        }
        return chain.offBisectors()
                ? List.of(inside.withoutBisectors(), inside)
                : List.of(inside.withoutBisectors(), inside, window.withoutBisectors());
    }
}
