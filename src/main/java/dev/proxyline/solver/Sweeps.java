package dev.proxyline.solver;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one setup by running the sweep that suits it, any number of times on one lattice.
 *
 * <p>Exact layers can fall into quadratically many pieces. So a sweep is {@linkplain Thinning thinned} in two ways, which
 * bound the truth from both sides, and the number of pieces kept doubles until the bounds meet.
 */
final class Sweeps {

    private static final int[] UNPRUNED = {};

    private final Setup setup;
    private final Lattice lattice;
    private final Slots slots;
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
        if (setup.topK() > 1) {
            budget.hold((long) Closeness.OfRuns.BYTES_PER_CANDIDATE
                    * setup.candidates().size());
        }
        budget.spend(setup.ties().exceptions().size());
        lattice = new Lattice(setup);
        slots = Slots.of(lattice, budget);
    }

    /** The rules at a tolerance in the user's units. It only decides which candidates are close, so it is rounded down. */
    ChainRules rules(Rational tolerance) {
        return rules(tolerance
                .min(setup.candidates().span())
                .floorTimes(lattice.candidates().denominator()));
    }

    /** The rules at a tolerance in the units of the candidates' numerators. */
    ChainRules rules(Whole tolerance) {
        return new ChainRules(lattice, slots, Closeness.of(lattice.candidates(), setup.topK(), tolerance, budget));
    }

    /** A shortest chain, if there is any. The lower bound is tried first, since it is often enough and prunes the most. */
    @Nullable
    Chain shortest(ChainRules rules) {
        int[] earliest = earliestSlots(rules, Sweep.ANY_NUMBER);
        Chain chain = WalkBack.nicely(within(rules, earliest.length, earliest), rules, budget);
        if (chain != null) {
            return chain;
        }
        for (int kept = 1; ; kept *= 2) {
            Upper upper = upper(rules, kept);
            int fewer = upper.chain() == null ? Sweep.ANY_NUMBER : upper.chain().size() - 1;
            if (upper.exact()
                    || fewer == earliest.length
                    || !run(rules, Thinning.joining(kept), fewer, earliest).isComplete()) {
                return upper.chain();
            }
        }
    }

    /** What is left of a sweep that drops pieces, once its layers are let go. */
    private record Upper(@Nullable Chain chain, boolean exact) {}

    private Upper upper(ChainRules rules, int kept) {
        Layers layers = run(rules, Thinning.dropping(kept), Sweep.ANY_NUMBER, UNPRUNED);
        return new Upper(WalkBack.nicely(layers, rules, budget), layers.isExact());
    }

    /** Layers of true chains, which are complete if and only if {@code maxProxies} are enough. */
    Layers within(ChainRules rules, int maxProxies) {
        return within(rules, maxProxies, earliestSlots(rules, maxProxies));
    }

    private Layers within(ChainRules rules, int maxProxies, int[] earliest) {
        for (int kept = 1; ; kept *= 2) {
            Layers layers = run(rules, Thinning.dropping(kept), maxProxies, earliest);
            if (layers.isComplete() || layers.isExact()) {
                return layers;
            }
            // Lets go of these layers before the next are built.
            layers = new Layers(Thinning.NONE);
            if (!run(rules, Thinning.joining(kept), maxProxies, earliest).isComplete()) {
                return layers;
            }
        }
    }

    /** Layers that miss no chain in the region, and yet hold none of fewer than {@code atLeast} proxies. None may exist. */
    Layers excluding(ChainRules rules, Region region, int atLeast) {
        for (int kept = 1; ; kept *= 2) {
            Layers layers =
                    sweep(rules, region, Thinning.joining(kept)).run(Sweep.ANY_NUMBER, UNPRUNED, Sweep.ANY_NUMBER);
            if (!layers.isComplete() || layers.count() >= atLeast) {
                return layers;
            }
            if (layers.isExact()) {
                throw new IllegalArgumentException(layers.count() + " proxies are enough");
            }
        }
    }

    /** The paper's feasibility sets, however many pieces they have. */
    Layers exact(ChainRules rules) {
        return run(rules, Thinning.NONE, Sweep.ANY_NUMBER, UNPRUNED);
    }

    /** Looks for a chain in one region, and gives up at {@code maxPieces}. */
    Layers attempt(ChainRules rules, Region region, int maxProxies, int maxPieces) {
        return sweep(rules, region, Thinning.NONE).run(maxProxies, earliestSlots(rules, maxProxies), maxPieces);
    }

    private int[] earliestSlots(ChainRules rules, int maxProxies) {
        int[] earliest = rules.earliestSlots(maxProxies);
        budget.spend(earliest.length + 1L);
        return earliest;
    }

    private Layers run(ChainRules rules, Thinning thinning, int maxProxies, int[] earliest) {
        return sweep(rules, lattice.window(), thinning).run(maxProxies, earliest, Sweep.ANY_NUMBER);
    }

    private Sweep sweep(ChainRules rules, Region region, Thinning thinning) {
        RationalList sites = setup.allowedSites();
        return sites == null
                ? new FeasibilitySets(rules, region, thinning, budget)
                : new RestrictedDp(rules, region, sites, budget);
    }
}
