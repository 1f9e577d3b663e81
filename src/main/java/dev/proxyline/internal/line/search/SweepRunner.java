package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one setup by running the sweep that suits it, any number of times on one lattice. Each sweep
 * overwrites the layers of the one before.
 *
 * <p>Exact layers can fall into quadratically many pieces. So a sweep is {@linkplain Thinning thinned} in two ways, which
 * bound the truth from both sides, and the number of pieces kept doubles until the bounds meet.
 */
final class SweepRunner {

    private static final int[] UNPRUNED = {};

    private final Lattice lattice;
    private final ChainRules rules;
    private final @Nullable Sites sites;
    private final Layers layers;
    private final Budget budget;

    /** The caller must set the tolerance on the {@link Closeness} of the {@link #rules} before the first sweep. */
    SweepRunner(Setup setup, Budget budget) {
        this.budget = budget;
        RationalList allowed = setup.allowedSites();
        Rational distance = setup.constraints().maxVoterDistance();
        if (distance != null && distance.signum() > 0 && allowed == null) {
            // Each proxy serves a stretch of at most twice the distance, so a tiny one is refused before any work.
            Rational fewest = setup.candidates().span().dividedBy(distance.plus(distance));
            budget.needProxies(
                    fewest.floorTimes(Whole.ONE).min(Whole.of(Long.MAX_VALUE)).longValueExact());
        }
        budget.spend(setup.ties().exceptions().size());
        lattice = new Lattice(setup);
        rules = new ChainRules(
                lattice, Slots.of(lattice, budget), new Closeness(lattice.candidates(), setup.topK(), budget));
        sites = allowed == null ? null : new Sites(allowed, lattice, rules.slots(), budget);
        layers = new Layers(budget);
    }

    /** The tolerance is in the user's units. It only decides which candidates are close, so it is rounded down. */
    static SweepRunner at(Setup setup, Rational tolerance, Budget budget) {
        SweepRunner sweeps = new SweepRunner(setup, budget);
        Candidates candidates = setup.candidates();
        sweeps.rules
                .closeness()
                .setTolerance(tolerance
                        .min(candidates.span())
                        .floorTimes(candidates.positions().denominator()));
        return sweeps;
    }

    ChainRules rules() {
        return rules;
    }

    /** A shortest chain, if there is any. The lower bound is tried first, since it is often enough and prunes the most. */
    @Nullable
    Chain shortest() {
        int[] earliest = earliestSlots(Sweep.ANY_NUMBER);
        if (within(earliest.length, earliest).isComplete()) {
            return WalkBack.toRoundPositions(layers, rules, budget);
        }
        for (int kept = 1; ; kept *= 2) {
            Chain chain =
                    WalkBack.toRoundPositions(run(Thinning.dropping(kept), Sweep.ANY_NUMBER, UNPRUNED), rules, budget);
            int fewer = chain == null ? Sweep.ANY_NUMBER : chain.size() - 1;
            if (layers.isExact()
                    || fewer == earliest.length
                    || !run(Thinning.joining(kept), fewer, earliest).isComplete()) {
                return chain;
            }
        }
    }

    /**
     * Decides whether {@code maxProxies} are enough. The layers that it returns are complete exactly if they are, and
     * every chain in them is then a true one.
     */
    Layers within(int maxProxies) {
        return within(maxProxies, earliestSlots(maxProxies));
    }

    private Layers within(int maxProxies, int[] earliest) {
        int kept = 1;
        while (!run(Thinning.dropping(kept), maxProxies, earliest).isComplete()
                && !layers.isExact()
                && run(Thinning.joining(kept), maxProxies, earliest).isComplete()) {
            kept *= 2;
        }
        return layers;
    }

    /**
     * The layers for a proof that fewer than {@code atLeast} proxies fail. They hold every true chain in the range and
     * perhaps false ones, but none that short.
     *
     * @throws IllegalArgumentException if fewer proxies are enough
     */
    Layers excluding(LatticeRange range, int atLeast) {
        for (int kept = 1; ; kept *= 2) {
            sweep(range, Thinning.joining(kept)).run(Sweep.ANY_NUMBER, UNPRUNED, Sweep.ANY_NUMBER);
            if (!layers.isComplete() || layers.count() >= atLeast) {
                return layers;
            }
            if (layers.isExact()) {
                throw new IllegalArgumentException("There is no such proof: " + layers.count()
                        + " proxies are enough at the tolerance that it would rule out.");
            }
        }
    }

    /** The paper's feasibility sets, however many pieces they have. */
    Layers exact() {
        return run(Thinning.NONE, Sweep.ANY_NUMBER, UNPRUNED);
    }

    /** Looks for a chain in one range, and gives up at {@code maxPieces}. */
    Layers attempt(LatticeRange range, int maxProxies, int maxPieces) {
        return sweep(range, Thinning.NONE).run(maxProxies, earliestSlots(maxProxies), maxPieces);
    }

    private int[] earliestSlots(int maxProxies) {
        int[] earliest = rules.earliestSlots(maxProxies);
        budget.spend(earliest.length + 1L);
        return earliest;
    }

    Layers run(Thinning thinning, int maxProxies, int[] earliest) {
        return sweep(lattice.window(), thinning).run(maxProxies, earliest, Sweep.ANY_NUMBER);
    }

    private Sweep sweep(LatticeRange range, Thinning thinning) {
        return sites == null
                ? new FeasibilitySets(rules, range, layers.restart(thinning), budget)
                : new RestrictedDp(rules, range, sites, layers.restart(Thinning.NONE), budget);
    }
}
