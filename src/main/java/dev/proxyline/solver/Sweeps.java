package dev.proxyline.solver;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;

/** Runs the sweep that suits a setup, any number of times on one lattice. */
final class Sweeps {

    private final Setup setup;
    private final Lattice lattice;
    private final Budget budget;

    Sweeps(Setup setup, Budget budget) {
        this.setup = setup;
        this.budget = budget;
        Rational distance = setup.constraints().maxVoterDistance();
        if (distance != null && distance.signum() > 0 && setup.allowedSites() == null) {
            // Each proxy serves a stretch of at most twice the distance, so a tiny one is refused before any work.
            Rational fewest = setup.candidates().span().dividedBy(distance.plus(distance));
            budget.needProxies(
                    fewest.floorTimes(Whole.ONE).min(Whole.of(Long.MAX_VALUE)).longValueExact());
        }
        lattice = new Lattice(setup);
    }

    Lattice lattice() {
        return lattice;
    }

    /** Searches the whole window. */
    Layers run(Closeness closeness, int maxProxies) {
        return run(closeness, lattice.window(), maxProxies, Sweep.ANY_NUMBER);
    }

    Layers run(Closeness closeness, Region region, int maxProxies, int maxPieces) {
        ChainRules rules = new ChainRules(lattice, closeness);
        RationalList sites = setup.allowedSites();
        Sweep sweep = sites == null
                ? new FeasibilitySets(rules, region, budget)
                : new RestrictedDp(rules, region, sites, budget);
        return sweep.run(maxProxies, maxPieces);
    }
}
