package dev.proxyline.plane.search;

import dev.proxyline.choice.sat.Clause;
import dev.proxyline.choice.sat.CoreGuidedSearch;
import dev.proxyline.number.Rational;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The fewest places that serve every voter. Two methods take turns: a {@link LocalSearch} finds ever smaller choices, and a
 * {@link CoreGuidedSearch} proves ever greater lower bounds. The search ends when they meet, which can take exponential time.
 * Turns are counted in steps, so a search that is not cut short always gives the same answer.
 */
public final class FewestSearch {

    /** Stands for the size of a choice that is not known, and for the lower bound where no choice serves everyone. */
    public static final int NONE = Integer.MAX_VALUE;

    /** What a search may take that only serves another question: about a second. */
    static final long STEPS_OF_A_SHORT_SEARCH = 40_000_000;

    /** The local search has so many turns before a time limit applies. They bring the greedy choice near the optimum. */
    private static final int FIRST_TURNS = 4;

    /** Ends a call of the SAT solver whose outcome is no longer needed. */
    private static final class Settled extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Layout layout;
    private final Demands demands;
    private final Consumer<BitSet> improved;
    private final SearchBudget budget;
    private final long stepsPerTurn;
    private final LocalSearch local;
    private @Nullable CoreGuidedSearch prover;
    private int bestSize = NONE;
    private int smallEnough;
    private int mostSeats = NONE - 1;
    private long lastTurnEnded;

    /** A search for the whole region, which hands each smaller choice that serves it to {@code improved}. */
    public static FewestSearch forRegion(Layout layout, Rational toleranceSquared, Consumer<BitSet> improved) {
        return new FewestSearch(
                layout,
                new RegionDemands(layout, layout.ruler().toRulerUnits(toleranceSquared)),
                layout.fixed(),
                improved);
    }

    /** Whether a short search proves that no choice at all serves the region. */
    public static boolean isSoonRefuted(Layout layout, Rational toleranceSquared) {
        FewestSearch search = forRegion(layout, toleranceSquared, chosen -> {});
        layout.budget().attempt(STEPS_OF_A_SHORT_SEARCH, () -> search.decide(layout.placeCount()));
        return search.lowerBound() > layout.placeCount();
    }

    FewestSearch(Layout layout, Demands demands, BitSet start, Consumer<BitSet> improved) {
        this.layout = layout;
        this.demands = demands;
        this.improved = improved;
        budget = layout.budget();
        // The caller checks the best choice of each turn, which should not take longer than the turn.
        stepsPerTurn = 20_000 + 400L * layout.candidateCount();
        local = new LocalSearch(layout, demands, start);
    }

    /** No smaller choice serves everyone. This holds even after the search was stopped. */
    public int lowerBound() {
        return Math.max(layout.fewestSeats(), prover == null ? 0 : prover.lowerBound());
    }

    /** Finds the fewest. However short the time limit is, it first grows one choice and trims it. */
    public void minimize() {
        growFirstChoice();
        for (int turn = 0; turn < FIRST_TURNS; turn++) {
            takeTurn();
        }
        budget.hurry();
        prove();
    }

    /** Finds the fewest, or shows that it takes more than this many. */
    void minimizeUpTo(int seats) {
        mostSeats = seats;
        takeTurn();
        prove();
    }

    /** Finds any choice of at most this many places, or shows that there is none. */
    void decide(int seats) {
        smallEnough = seats;
        minimizeUpTo(seats);
    }

    /** On the candidates, nearly every move adds a place and all of them together serve everyone. On sites it may fail. */
    private void growFirstChoice() {
        for (int move = 0; move <= 2 * layout.placeCount() && bestSize == NONE; move++) {
            local.move(mostSeats).ifPresent(this::offer);
        }
    }

    private boolean isSettled() {
        return bestSize <= Math.max(smallEnough, lowerBound()) || lowerBound() > mostSeats;
    }

    private void takeTurn() {
        long end = budget.steps() + stepsPerTurn;
        BitSet smallest = null;
        int wanted = Math.min(bestSize - 1, mostSeats);
        while (wanted >= Math.max(smallEnough, lowerBound()) && budget.steps() < end) {
            Optional<BitSet> found = local.move(wanted);
            if (found.isPresent()) {
                smallest = found.get();
                wanted = smallest.cardinality() - 1;
            }
        }
        if (smallest != null) {
            offer(smallest);
        }
        lastTurnEnded = budget.steps();
    }

    /** The prover calls this often, also from inside a long call of the SAT solver. */
    private void giveWay() {
        if (!isSettled() && budget.steps() - lastTurnEnded >= stepsPerTurn) {
            takeTurn();
        }
        if (isSettled()) {
            throw new Settled();
        }
    }

    private void prove() {
        try {
            giveWay();
            CoreGuidedSearch cores = new CoreGuidedSearch(layout.placeCount(), layout.fixed(), this::giveWay, budget);
            prover = cores;
            cores.add(demands.coveringSets().stream()
                    .map(places -> new Clause(Clause.ALWAYS, places))
                    .toList());
            while (true) {
                giveWay();
                cores.choose().ifPresent(chosen -> {
                    List<Ranking> letDown = demands.letDownBy(chosen);
                    cores.add(letDown.stream()
                            .map(voter -> voter.clauseAgainst(chosen))
                            .toList());
                    if (letDown.isEmpty()) {
                        offer(chosen);
                    }
                });
            }
        } catch (Settled done) {
            if (bestSize < lowerBound()) {
                throw new IllegalStateException("A choice that serves everyone is below the lower bound", done);
            }
        }
    }

    private void offer(BitSet chosen) {
        if (chosen.cardinality() < bestSize && chosen.cardinality() <= mostSeats) {
            improved.accept(chosen);
            bestSize = chosen.cardinality();
        }
    }
}
