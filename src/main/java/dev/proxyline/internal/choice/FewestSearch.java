package dev.proxyline.internal.choice;

import dev.proxyline.internal.choice.sat.Clause;
import dev.proxyline.internal.choice.sat.CoreGuidedSearch;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The fewest places that serve every voter. Two methods take turns: a {@link LocalSearch} offers ever smaller choices to the
 * incumbent, and a {@link CoreGuidedSearch} raises its lower bound. The search ends when they meet, which can take exponential
 * time. Turns are counted in steps, so a search that is not cut short always gives the same answer.
 */
public final class FewestSearch {

    /** The lower bound where no choice serves everyone. */
    public static final int IMPOSSIBLE = CoreGuidedSearch.IMPOSSIBLE;

    /** What a search may take that only serves another question: about a second. */
    public static final long STEPS_OF_A_SHORT_SEARCH = 40_000_000;

    /** So many turns of the local search bring the greedy choice near the optimum. */
    private static final int FIRST_TURNS = 4;

    private final AllowedPlaces places;
    private final Demands demands;
    private final Consumer<BitSet> check;
    private final Incumbent<BitSet, Integer> incumbent;
    private final SearchBudget budget;
    private final LocalSearch local;

    /** A choice of this size ends the search, and so does a proof that it takes more than {@link #mostSeats}. */
    private int smallEnough;

    private int mostSeats = IMPOSSIBLE - 1;
    private long lastTurnEnded;

    /**
     * Prepares a search.
     *
     * @param start where the local search begins; it holds the fixed places
     * @param check is given each smaller choice that serves everyone, before the incumbent is
     * @param incumbent whose loss is the size of a choice
     */
    public FewestSearch(
            AllowedPlaces places,
            Demands demands,
            BitSet start,
            Consumer<BitSet> check,
            Incumbent<BitSet, Integer> incumbent,
            SearchBudget budget) {
        this.places = places;
        this.demands = demands;
        this.check = check;
        this.incumbent = incumbent;
        this.budget = budget;
        incumbent.raiseLowerBound(places.fewestSeats());
        local = new LocalSearch(places, demands, start, budget);
    }

    /** An incumbent for a search. */
    public static Incumbent<BitSet, Integer> smallestChoice() {
        return new Incumbent<>(BitSet::cardinality, 1);
    }

    /** Grows one choice and trims it. On the candidates that always succeeds, as all of them serve everyone. On sites it may fail. */
    public void findFirstChoice() {
        Optional<BitSet> grown = Optional.empty();
        for (int move = 0; move <= 2 * places.count() && grown.isEmpty(); move++) {
            grown = local.move(mostSeats);
        }
        grown.ifPresent(this::offer);
        for (int turn = 0; turn < FIRST_TURNS; turn++) {
            takeTurn();
        }
    }

    /** Finds the fewest, or shows that no choice serves everyone. */
    public void minimize() {
        budget.until(this::isSettled, this::prove);
    }

    /** Finds the fewest, or shows that it takes more than this many. */
    public void minimizeUpTo(int seats) {
        mostSeats = seats;
        takeTurn();
        minimize();
    }

    /** Finds any choice of at most this many places, or shows that there is none. */
    public void decide(int seats) {
        smallEnough = seats;
        minimizeUpTo(seats);
    }

    /** Looks for any choice of at most this many places, and spends nothing on proofs. Only the budget ends a vain search. */
    public void lookFor(int seats) {
        smallEnough = seats;
        mostSeats = seats;
        while (!isSettled()) {
            takeTurn();
        }
    }

    private int bestSize() {
        return incumbent.hasAnswer() ? incumbent.loss() : IMPOSSIBLE;
    }

    private boolean isSettled() {
        return incumbent.isOptimal() || bestSize() <= smallEnough || incumbent.lowerBound() > mostSeats;
    }

    /** The best choice of each turn is checked, which should not take longer than the turn. */
    private long stepsPerTurn() {
        return 20_000 + demands.stepsPerCheck();
    }

    private void takeTurn() {
        long end = budget.steps() + stepsPerTurn();
        BitSet smallest = null;
        int wanted = Math.min(bestSize() - 1, mostSeats);
        while (wanted >= Math.max(smallEnough, incumbent.lowerBound()) && budget.steps() < end) {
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

    /** The prover calls this often, also from inside a long call of the SAT solver. It ends the proof once the search is settled. */
    private void pauseProof() {
        if (!isSettled() && budget.steps() - lastTurnEnded >= stepsPerTurn()) {
            takeTurn();
        }
        budget.checkConditions();
    }

    private void prove() {
        pauseProof();
        CoreGuidedSearch cores = new CoreGuidedSearch(
                places.count(), places.fixed(), incumbent::raiseLowerBound, this::pauseProof, budget);
        cores.add(demands.coveringSets().stream()
                .map(some -> new Clause(Clause.ALWAYS, some))
                .toList());
        while (true) {
            pauseProof();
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
    }

    private void offer(BitSet chosen) {
        if (chosen.cardinality() < bestSize() && chosen.cardinality() <= mostSeats) {
            check.accept(chosen);
            incumbent.offer(chosen);
        }
    }
}
