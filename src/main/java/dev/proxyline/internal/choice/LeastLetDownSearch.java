package dev.proxyline.internal.choice;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The choices that let down the least, for all the seats and on request for each smaller number of them. It offers what it finds
 * and what it proves to {@link BestChoices}, which says what is optimal. It runs in the phases of a {@link SearchBudget}:
 *
 * <ol>
 *   <li>The first answer is that of {@link EverySubset} where that is quick. Elsewhere a {@link SwapSearch} settles all the seats.
 *   <li>Refining it gives the curve a rough shape.
 *   <li>Improving finishes a weighing that was not quick. Among many places it goes on swapping instead, and where hardly anyone is
 *       let down, a {@link FewestSearch} tries to serve all. Last, for real voters, it seeks the nearest of the best choices.
 *   <li>If time ran out before that, tidying up still takes some steps towards it.
 * </ol>
 */
public final class LeastLetDownSearch {

    /** While swapping, an improvement is offered at most this often, since the verifier's check of it is not free. */
    private static final long STEPS_BETWEEN_OFFERS = 10_000_000;

    /** What weighing every subset may take before there is any answer: a fraction of a second. Cutting a region has slower steps. */
    private static final long STEPS_OF_A_QUICK_WEIGHING = 20_000_000;

    private static final long STEPS_OF_A_QUICK_CUTTING = 5_000_000;

    /** Up to this many pairs of a voter and a place, the nearest of the best choices is part of the first answer. */
    private static final long PAIRS_OF_A_QUICK_CHOICE = 250_000;

    private static final long STEPS_OF_TIDYING_UP = 3_000_000;

    private final AllowedPlaces places;
    private final BestChoices<?> best;
    private final boolean withCurve;
    private final Neighbours neighbours;
    private final SearchBudget budget;
    private final int seats;

    /** The choice that no single change is known to improve. */
    private BitSet descended = new BitSet();

    private long lastOffer;

    public LeastLetDownSearch(
            AllowedPlaces places, BestChoices<?> best, boolean withCurve, Neighbours neighbours, SearchBudget budget) {
        this.places = places;
        this.best = best;
        this.withCurve = withCurve;
        this.neighbours = neighbours;
        this.budget = budget;
        seats = best.seats();
    }

    /**
     * Chooses for real voters.
     *
     * @param weightUnit the verifier's loss is the voters' weight divided by this
     */
    public void forVoters(Supplier<WeightedVoters> ranked, Whole weightUnit, VoterDistances distances) {
        if (settlesFixedAlone()) {
            return;
        }
        WeightedVoters voters = budget.firstAnswer(ranked);
        best.provedUnavoidable(Rational.of(voters.unservable(), weightUnit), places.fewestSeats());
        int affordable = EverySubset.affordableSeats(places, voters, seats);
        Runnable descend = () -> descend(voters, distances);
        if (EverySubset.fitsTable(places)) {
            weighForVoters(voters, distances);
        } else if (affordable == seats) {
            weighOrFallBack(STEPS_OF_A_QUICK_WEIGHING, () -> weigh(voters, seats), () -> voters);
        } else {
            if (withCurve) {
                budget.firstAnswer(() -> budget.attempt(STEPS_OF_A_QUICK_WEIGHING, () -> weigh(voters, affordable)));
            }
            swap(voters, () -> voters, descend);
        }
        budget.improve(descend);
        budget.tidyUp(STEPS_OF_TIDYING_UP, descend);
    }

    /**
     * Chooses for the voters of a region.
     *
     * @param parts the region cut into parts whose voters fare alike under every choice. It is only asked for among few places
     * @param sample some voters who stand for the region, to guide the search
     * @param everyone every voter of the region
     */
    public void forRegion(Supplier<WeightedVoters> parts, Supplier<WeightedVoters> sample, Supplier<Demands> everyone) {
        if (settlesFixedAlone()) {
            return;
        }
        if (EverySubset.fitsTable(places)) {
            weighOrFallBack(STEPS_OF_A_QUICK_CUTTING, () -> weigh(parts.get(), seats), sample);
        } else {
            swap(budget.firstAnswer(sample), everyone, () -> {});
        }
    }

    /** If the fixed proxies take every seat, there is only one choice. */
    private boolean settlesFixedAlone() {
        return seats == places.fixedCount()
                && budget.firstAnswer(() -> {
                    best.offer(places.fixed());
                    best.provedExhausted(seats);
                    return true;
                });
    }

    private void weighForVoters(WeightedVoters voters, VoterDistances distances) {
        List<EverySubset> weighed = new ArrayList<>();
        // The table is kept for the choice of the nearest, so its memory must stay announced.
        Runnable weighing = () -> weighed.add(weigh(voters, seats));
        long start = budget.steps();
        if (!budget.firstAnswer(
                () -> budget.until(() -> budget.steps() - start > STEPS_OF_A_QUICK_WEIGHING, weighing))) {
            fallBack(() -> voters);
            budget.improve(weighing);
        }
        Runnable chooseNearest = () -> {
            best.prefer(weighed.get(0).nearest(best.bestChoice().cardinality(), distances));
            descended = best.bestChoice();
        };
        if ((long) distances.voterCount() * places.count() <= PAIRS_OF_A_QUICK_CHOICE) {
            budget.refineFirstAnswer(chooseNearest);
        } else {
            budget.improve(chooseNearest);
        }
    }

    private void weighOrFallBack(long quickSteps, Runnable weighing, Supplier<WeightedVoters> guide) {
        if (!budget.firstAnswer(() -> budget.attempt(quickSteps, weighing))) {
            fallBack(guide);
            budget.improve(weighing);
        }
    }

    private void fallBack(Supplier<WeightedVoters> guide) {
        budget.withOwnMemory(() -> {
            SwapSearch swaps = budget.firstAnswer(() -> new SwapSearch(places, guide.get(), neighbours, budget));
            settleFirst(swaps);
        });
    }

    private EverySubset weigh(WeightedVoters voters, int upTo) {
        EverySubset every = new EverySubset(places, voters, upTo, budget);
        every.finalists(withCurve).forEach(best::offer);
        best.provedExhausted(upTo);
        return every;
    }

    /** Settles all the seats, and for a curve the fewest, and then ever fewer of the sizes between. Returns the first choice. */
    private BitSet settleFirst(SwapSearch swaps) {
        BitSet first = budget.firstAnswer(() -> settle(swaps, places.fixed(), seats));
        if (withCurve) {
            BitSet smallest = budget.firstAnswer(() -> settle(swaps, places.fixed(), places.fewestSeats()));
            budget.refineFirstAnswer(() -> {
                BitSet growing = smallest;
                for (int size = places.fewestSeats() + 1; size < seats && swaps.lossOf(growing) > 0; size += size / 2) {
                    growing = best.isLeast(size) ? growing : settle(swaps, growing, size);
                }
            });
        }
        return first;
    }

    private BitSet settle(SwapSearch swaps, BitSet start, int size) {
        BitSet settled = swaps.settle(start, size);
        best.offer(settled);
        return settled;
    }

    private void swap(WeightedVoters voters, Supplier<Demands> everyone, Runnable descend) {
        SwapSearch swaps = budget.firstAnswer(() -> new SwapSearch(places, voters, neighbours, budget));
        BitSet first = settleFirst(swaps);
        budget.improve(() -> {
            // Every size is settled before any is improved, so that the whole curve is sensible whenever time runs out.
            Map<Integer, BitSet> starts = withCurve ? settleEachSize(swaps) : Map.of();
            BitSet improved = offeringNowAndThen(first, offer -> swaps.improve(first, seats, offer));
            if (swaps.letsHardlyAnyoneDown(improved)) {
                tryToServeAll(everyone, improved);
            }
            descend.run();
            starts.forEach((size, start) -> {
                if (!best.isLeast(size)) {
                    offeringNowAndThen(start, offer -> swaps.improve(start, size, offer));
                }
            });
        });
    }

    private Map<Integer, BitSet> settleEachSize(SwapSearch swaps) {
        Map<Integer, BitSet> settled = new TreeMap<>();
        BitSet growing = places.fixed();
        for (int size = places.fewestSeats(); size < seats && swaps.lossOf(growing) > 0; size++) {
            if (!best.isLeast(size)) {
                growing = settle(swaps, growing, size);
                budget.hold(64 + places.count() / 8);
                settled.put(size, growing);
            }
        }
        return settled;
    }

    /** When hardly anyone is let down, perhaps nobody need be, and with fewer proxies. That is the question of the fewest. */
    private void tryToServeAll(Supplier<Demands> everyone, BitSet start) {
        int most = best.hasLeastLoss() ? best.bestChoice().cardinality() - 1 : seats;
        Incumbent<BitSet, Integer> smallest = FewestSearch.smallestChoice();
        try {
            budget.attempt(
                    FewestSearch.STEPS_OF_A_SHORT_SEARCH,
                    () -> new FewestSearch(places, everyone.get(), start, best::offer, smallest, budget)
                            .minimizeUpTo(most));
        } finally {
            best.provedToServeAllTakes(smallest.lowerBound());
        }
    }

    private void descend(WeightedVoters voters, VoterDistances distances) {
        BitSet start = best.bestChoice();
        if (!start.equals(descended)) {
            budget.withOwnMemory(() -> descended =
                    offeringNowAndThen(start, new ExactDescent(places, voters, distances, start, seats, budget)::run));
        }
    }

    /** Runs a search that hands over ever better choices, and returns its last. That one is offered however the search ends. */
    private BitSet offeringNowAndThen(BitSet start, Consumer<Consumer<BitSet>> search) {
        BitSet[] latest = {start};
        try {
            search.accept(better -> {
                latest[0] = better;
                if (budget.steps() - lastOffer >= STEPS_BETWEEN_OFFERS) {
                    best.offer(better);
                    lastOffer = budget.steps();
                }
            });
        } finally {
            best.offer(latest[0]);
        }
        return latest[0];
    }
}
