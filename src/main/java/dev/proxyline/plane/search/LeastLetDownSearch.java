package dev.proxyline.plane.search;

import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The choices that let down the least weight of real voters, or the least of the region. Where it is quick, {@link EverySubset}
 * settles the matter. Elsewhere a {@link SwapSearch} finds good choices, and only one that lets down nobody who could be served
 * is known to be the best. This class only proposes: the caller measures each choice exactly, and keeps the best.
 */
public final class LeastLetDownSearch {

    /** While swapping, an improvement is proposed at most this often, since the caller's check of it is not free. */
    private static final long STEPS_BETWEEN_PROPOSALS = 10_000_000;

    /** What cutting the region and weighing every subset may take before there is any answer: a fraction of a second. */
    private static final long STEPS_OF_A_QUICK_PROOF = 5_000_000;

    private final Layout layout;
    private final SearchBudget budget;
    private final Whole toleranceSquared;
    private final @Nullable RationalList weights;
    private final int seats;
    private final Consumer<BitSet> propose;
    private int exhaustedUpTo;
    private int servingAllFrom = FewestSearch.NONE;
    private @Nullable FewestSearch fewest;
    private @Nullable BitSet unproposed;
    private long lastProposal;

    /**
     * Prepares a search.
     *
     * @param weights one for each of the layout's real voters, or null to count the region's area
     * @param seats enough for the fixed proxies
     */
    public LeastLetDownSearch(
            Layout layout,
            Rational toleranceSquared,
            @Nullable RationalList weights,
            int seats,
            Consumer<BitSet> propose) {
        this.layout = layout;
        this.toleranceSquared = layout.ruler().toRulerUnits(toleranceSquared);
        this.weights = weights;
        this.seats = Math.min(seats, layout.placeCount());
        this.propose = propose;
        budget = layout.budget();
    }

    /** Whether, for this many seats, a choice that lets down the least has been proposed. */
    public boolean hasFoundLeast(int someSeats) {
        return Math.min(someSeats, seats) <= exhaustedUpTo || (servesAll() && someSeats >= servingAllFrom);
    }

    /** Whether, for all the seats, the smallest of the choices that let down the least has been proposed. */
    public boolean hasFoundSmallest() {
        int fewestPossible = Math.max(layout.fewestSeats(), fewest == null ? 0 : fewest.lowerBound());
        return seats <= exhaustedUpTo || (servesAll() && servingAllFrom <= Math.max(exhaustedUpTo + 1, fewestPossible));
    }

    private boolean servesAll() {
        return servingAllFrom != FewestSearch.NONE;
    }

    /** Searches for all the seats, and with {@code curve} also for each smaller number of them. */
    public void minimize(boolean curve) {
        if (seats == layout.fixed().cardinality()) {
            propose.accept(layout.fixed());
            exhaustedUpTo = seats;
            return;
        }
        ServingPlaces serving = new ServingPlaces(layout, toleranceSquared);
        if (weights != null) {
            chooseForVoters(WeightedVoters.real(layout, serving, weights), curve);
        } else if (layout.freePlaces().length <= EverySubset.MOST_PLACES_FOR_TABLE) {
            weighRegionExactly(serving, curve);
        } else {
            swap(RegionVoters.bySample(layout, serving), curve);
        }
    }

    private void chooseForVoters(WeightedVoters voters, boolean curve) {
        int affordable = EverySubset.affordableSeats(layout, voters, seats);
        if (affordable == seats || curve) {
            weighEverySubset(voters, affordable);
        }
        if (exhaustedUpTo < seats) {
            swap(voters, curve);
        }
    }

    /** Cutting the region exactly can take seconds among many candidates. Then a sample gives an answer to fall back on. */
    private void weighRegionExactly(ServingPlaces serving, boolean curve) {
        Runnable exactly = () -> weighEverySubset(RegionVoters.exactly(layout, serving), seats);
        // The cells are kept, so they are made outside any attempt, whose memory counts as free afterwards.
        layout.cells();
        budget.attempt(STEPS_OF_A_QUICK_PROOF, exactly);
        if (exhaustedUpTo < seats) {
            SwapSearch swaps = new SwapSearch(layout, RegionVoters.bySample(layout, serving));
            BitSet growing = layout.fixed();
            for (int size = curve ? layout.fewestSeats() : seats; size <= seats; size++) {
                growing = swaps.settle(growing, size);
                propose.accept(growing);
            }
            budget.hurry();
            exactly.run();
        }
    }

    private void weighEverySubset(WeightedVoters voters, int upTo) {
        EverySubset.finalists(layout, voters, upTo, propose);
        exhaustedUpTo = upTo;
    }

    private void swap(WeightedVoters voters, boolean curve) {
        SwapSearch swaps = new SwapSearch(layout, voters);
        int fewestSeats = Math.max(layout.fewestSeats(), exhaustedUpTo + 1);
        BitSet first = swaps.settle(layout.fixed(), seats);
        propose.accept(first);
        BitSet growing = layout.fixed();
        if (curve) {
            growing = swaps.settle(growing, fewestSeats);
            propose.accept(growing);
        }
        budget.hurry();
        // A rough curve comes first, so that a search which is cut short has a sensible point for every number of
        // seats.
        List<BitSet> starts = new ArrayList<>();
        for (int size = fewestSeats; curve && size < seats && swaps.lossOf(growing) > 0; size++) {
            growing = swaps.settle(growing, size);
            budget.hold(64 + layout.placeCount() / 8);
            starts.add(growing);
            propose.accept(growing);
        }
        BitSet best = improve(swaps, first, seats);
        if (weights != null && swaps.lossOf(best) == 0) {
            servingAllFrom = best.cardinality();
        }
        if (swaps.lossOf(best) <= voters.total() / 100) {
            tryToServeAll(voters, best);
        }
        for (int i = 0; i < starts.size() && fewestSeats + i < servingAllFrom; i++) {
            improve(swaps, starts.get(i), fewestSeats + i);
        }
    }

    private BitSet improve(SwapSearch swaps, BitSet start, int size) {
        BitSet[] best = {start};
        try {
            swaps.improve(start, size, better -> {
                best[0] = better;
                unproposed = better;
                if (budget.steps() - lastProposal >= STEPS_BETWEEN_PROPOSALS) {
                    proposeLatest();
                }
            });
        } finally {
            proposeLatest();
        }
        return best[0];
    }

    private void proposeLatest() {
        BitSet latest = unproposed;
        unproposed = null;
        if (latest != null) {
            propose.accept(latest);
            lastProposal = budget.steps();
        }
    }

    /** When hardly anyone is let down, perhaps nobody need be, and with fewer proxies. That is the question of the fewest. */
    private void tryToServeAll(WeightedVoters voters, BitSet start) {
        budget.attempt(FewestSearch.STEPS_OF_A_SHORT_SEARCH, () -> {
            Demands demands = weights != null ? voters : new RegionDemands(layout, toleranceSquared);
            FewestSearch search = new FewestSearch(layout, demands, start, chosen -> {
                propose.accept(chosen);
                servingAllFrom = chosen.cardinality();
            });
            fewest = search;
            search.minimizeUpTo(Math.min(seats, servingAllFrom - 1));
        });
    }
}
