package dev.proxyline.solver;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.solver.WalkBack.Chain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fewest proxies that represent every voter (Theorems 1 and 3 of <i>Representative Proxy Voting</i>), under any side
 * constraints. The same input always gives the same arrangement. Among the optima it prefers one that stays between the
 * extreme candidates, and then one that avoids the candidate bisectors and so holds under either tie direction.
 */
public final class FewestProxies {

    /**
     * The search for a nicer optimum gives up at this many pieces. Leaving out the bisectors can make the feasibility sets
     * grow quadratically, and a matter of taste must not cost a request its answer.
     */
    private static final int PIECES_FOR_A_PREFERENCE = 20_000;

    private final Sweeps sweeps;
    private final ChainRules rules;
    private final Budget budget;

    private FewestProxies(Setup setup, Rational tolerance, Budget budget) {
        this.budget = budget;
        RationalList candidates = setup.candidates().positions();
        // The tolerance only decides which candidates are close, so rounding it down to their grid changes nothing.
        Rational effective = tolerance.min(setup.candidates().span());
        sweeps = new Sweeps(setup, budget);
        rules = new ChainRules(
                sweeps.lattice(), new Closeness(candidates, effective.floorTimes(candidates.denominator())));
    }

    /** Solves for a tolerance in the candidates' units, which must not be negative. */
    public static Outcome solve(Setup setup, Rational tolerance, Budget budget) {
        return new FewestProxies(setup, tolerance, budget).outcome(false);
    }

    /** As {@link #solve}, and keeps the feasibility sets. */
    public static Outcome explain(Setup setup, Rational tolerance, Budget budget) {
        return new FewestProxies(setup, tolerance, budget).outcome(true);
    }

    /** A report sweeps again, so that the layers of only one sweep are in memory at a time. */
    private Outcome outcome(boolean explain) {
        Chain shortest = chainThrough(sweeps.run(rules.closeness(), Sweep.ANY_NUMBER));
        if (shortest == null) {
            return report().brokenChain();
        }
        return new Outcome.Solved(improve(shortest).proxies(), explain ? report().feasibilitySets() : List.of());
    }

    private LayerReport report() {
        return new LayerReport(sweeps.run(rules.closeness(), Sweep.ANY_NUMBER), sweeps.lattice());
    }

    private @Nullable Chain chainThrough(Layers layers) {
        return layers.isComplete() ? WalkBack.through(layers, rules, budget) : null;
    }

    /** Looks for as short a chain in each region that would be better than the one in hand, best first. */
    private Chain improve(Chain chain) {
        for (Region region : betterRegions(chain)) {
            Chain better = chainThrough(
                    sweeps.run(rules.closeness(), region, chain.proxies().size(), PIECES_FOR_A_PREFERENCE));
            if (better != null) {
                return better;
            }
        }
        return chain;
    }

    private List<Region> betterRegions(Chain chain) {
        Region window = sweeps.lattice().window();
        Region inside = window.within(sweeps.lattice().hull());
        if (chain.inside()) {
            return chain.offBisectors() ? List.of() : List.of(inside.withoutBisectors());
        }
        return chain.offBisectors()
                ? List.of(inside.withoutBisectors(), inside)
                : List.of(inside.withoutBisectors(), inside, window.withoutBisectors());
    }
}
