package dev.proxyline.internal.plane.search;

import dev.proxyline.internal.choice.FewestSearch;
import dev.proxyline.internal.choice.Incumbent;
import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.ObjIntConsumer;

/**
 * The least tolerance at which some choice of at most so many places serves the whole region. It is a squared distance between
 * two candidates. The incumbent closes in on it from both sides: a choice that works brings its own worst gap, and a refuted
 * tolerance raises the lower bound to the next such distance. The phases are these:
 *
 * <ol>
 *   <li>The first answer is a {@link CentredChoice}, and the first bound is that of {@link FarApartCandidates}.
 *   <li>Improving tries tolerances between the two. Those near the answer can be very hard to decide. So each trial gets a limited
 *       number of steps, which grows from round to round. After an undecided one, good choices come before proofs.
 *   <li>Once the tolerance is proved, a short search drops the proxies that it does not need.
 * </ol>
 */
public final class LeastToleranceSearch {

    /** Checks what the search finds. */
    @FunctionalInterface
    public interface Judge {
        /** The worst squared gap of a choice that is claimed to serve everyone at this squared tolerance. */
        Rational worstGapSquared(BitSet chosen, Rational toleranceSquared);
    }

    /** A choice, and its worst squared gap in the {@link IntegerScale}'s units. */
    private record Found(BitSet chosen, Whole gap) {}

    private enum Trial {
        WORKS,
        REFUTED,
        UNDECIDED
    }

    /** In each round, the search for a better choice goes on until so many of its trials were in vain. */
    private static final int VAIN_TRIALS_PER_ROUND = 3;

    private final ScaledProblem problem;
    private final int seats;
    private final Judge judge;
    private final SearchBudget budget;
    private final Incumbent<Found, Whole> incumbent = new Incumbent<>(
            Found::gap, Comparator.comparingInt(found -> found.chosen().cardinality()), Whole.ZERO);

    /** The fewest proxies at the least tolerance. */
    private final Incumbent<BitSet, Integer> fewest = FewestSearch.smallestChoice();

    private long stepsPerTrial;

    /** The seats are enough for the fixed proxies. */
    public LeastToleranceSearch(ScaledProblem problem, int seats, Judge judge) {
        this.problem = problem;
        this.seats = Math.min(seats, problem.placeCount());
        this.judge = judge;
        budget = problem.budget();
        fewest.raiseLowerBound(problem.allowed().fewestSeats());
        // A trial first finds out which places serve which candidates, and it needs steps beyond that.
        stepsPerTrial = 500_000 + problem.candidateCount() * (2000L + problem.placeCount() / 2);
    }

    public BitSet best() {
        return incumbent.best().chosen();
    }

    /** The judge's figure for the {@link #best} choice. */
    public Rational worstGapSquared() {
        return problem.scale().toGivenUnits(high());
    }

    /** At any smaller squared tolerance, no choice serves everyone. */
    public Rational lowerBound() {
        return problem.scale().toGivenUnits(low());
    }

    /** No fewer proxies than this serve everyone at the best tolerance found. */
    public int leastProxyCount() {
        return Math.min(best().cardinality(), fewest.lowerBound());
    }

    private Whole low() {
        return incumbent.lowerBound();
    }

    private Whole high() {
        return incumbent.loss();
    }

    /** Runs all the phases. Any choice works at the square of the candidates' diameter. */
    public void minimize(Rational diameterSquared) {
        budget.firstAnswer(
                () -> offer(CentredChoice.find(problem, seats), problem.scale().toScaledUnits(diameterSquared)));
        budget.refineFirstAnswer(
                () -> incumbent.raiseLowerBound(FarApartCandidates.leastSquaredTolerance(problem, seats)));
        budget.improve(() -> {
            while (!incumbent.isOptimal()) {
                narrow();
                stepsPerTrial *= 3;
            }
            if (best().cardinality() > fewest.lowerBound()) {
                budget.attempt(
                        Math.max(FewestSearch.STEPS_OF_A_SHORT_SEARCH, budget.steps()),
                        () -> searchAt(high(), fewest).minimizeUpTo(best().cardinality() - 1));
            }
        });
    }

    /** Bisects until a trial is undecided, and then goes on above and below it. */
    private void narrow() {
        Whole hard = middle(low(), high());
        while (!incumbent.isOptimal() && tryAt(hard, FewestSearch::decide) != Trial.UNDECIDED) {
            hard = middle(low(), high());
        }
        Whole from = hard.plus(1);
        for (int vain = 0; vain < VAIN_TRIALS_PER_ROUND && low().max(from).isBelow(high()); ) {
            Whole easier = middle(low().max(from), high());
            if (tryAt(easier, FewestSearch::lookFor) == Trial.UNDECIDED) {
                from = easier.plus(1);
                vain++;
            }
        }
        boolean gaining = true;
        while (gaining && !incumbent.isOptimal()) {
            gaining = tryAt(high().minus(1), FewestSearch::decide) != Trial.UNDECIDED;
        }
        gaining = true;
        while (gaining && low().isBelow(hard.min(high()))) {
            gaining = tryAt(middle(low(), hard.min(high())), FewestSearch::decide) != Trial.UNDECIDED;
        }
    }

    private static Whole middle(Whole from, Whole below) {
        return from.plus(below).shiftRight(1);
    }

    private Trial tryAt(Whole tolerance, ObjIntConsumer<FewestSearch> method) {
        Incumbent<BitSet, Integer> smallest = FewestSearch.smallestChoice();
        budget.attempt(stepsPerTrial, () -> method.accept(searchAt(tolerance, smallest), seats));
        if (smallest.lowerBound() > seats) {
            incumbent.raiseLowerBound(nextDistanceAbove(tolerance));
            return Trial.REFUTED;
        }
        return smallest.hasAnswer() ? Trial.WORKS : Trial.UNDECIDED;
    }

    private FewestSearch searchAt(Whole tolerance, Incumbent<BitSet, Integer> smallest) {
        return new FewestSearch(
                problem.allowed(),
                new RegionDemands(problem, tolerance),
                best(),
                chosen -> offer(chosen, tolerance),
                smallest,
                budget);
    }

    private boolean offer(BitSet chosen, Whole tolerance) {
        IntegerScale scale = problem.scale();
        return incumbent.offer(
                new Found(chosen, scale.toScaledUnits(judge.worstGapSquared(chosen, scale.toGivenUnits(tolerance)))));
    }

    /** The least squared distance between two candidates that is above one which is below the best choice's worst gap. */
    private Whole nextDistanceAbove(Whole tolerance) {
        long roughFloor = problem.scale().roughSquared(tolerance) - ScaledPoint.DOUBT;
        Whole next = high();
        long roughNext = problem.scale().roughSquared(next);
        for (int i = 1; i < problem.candidateCount(); i++) {
            budget.spend(1 + i / 16);
            for (int j = 0; j < i; j++) {
                long rough = problem.candidate(i).roughSquaredTo(problem.candidate(j));
                if (rough >= roughFloor && rough <= roughNext + ScaledPoint.DOUBT) {
                    budget.spend(problem.scale().stepsPerExactTest());
                    Whole exact = problem.candidate(i).squaredTo(problem.candidate(j));
                    if (exact.isAbove(tolerance) && exact.isBelow(next)) {
                        next = exact;
                        roughNext = rough;
                    }
                }
            }
        }
        return next;
    }
}
