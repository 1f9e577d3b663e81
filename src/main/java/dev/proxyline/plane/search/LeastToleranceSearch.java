package dev.proxyline.plane.search;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The least tolerance at which some choice of at most so many places serves the whole region. It is a squared distance between
 * two candidates, and is closed in from both sides: a choice that works lowers the upper end to its own worst gap, and a refuted
 * tolerance raises the lower end to the next such distance.
 *
 * <p>Tolerances near the answer can be very hard to decide. So each trial gets a limited number of steps, which grows from round
 * to round, and an undecided trial is followed by easier ones on either side. Both ends are thus good whenever time runs out.
 */
public final class LeastToleranceSearch {

    /** Checks what the search finds. Each choice that it gets is better than the one before. */
    @FunctionalInterface
    public interface Judge {
        /** The worst squared gap of a choice that is claimed to serve everyone at this squared tolerance. */
        Rational worstGapSquared(BitSet chosen, Rational toleranceSquared);
    }

    private enum Trial {
        WORKS,
        REFUTED,
        UNDECIDED
    }

    /** So many trials give a sensible first answer, and are made however short the time limit is. */
    private static final int FIRST_TRIALS = 5;

    private final Layout layout;
    private final int seats;
    private final Judge judge;
    private final SearchBudget budget;
    private BitSet best = new BitSet();
    private Whole low = Whole.ZERO;
    private Whole high = Whole.ZERO;
    private long stepsPerTrial;
    private int trials;
    private @Nullable FewestSearch trimming;

    /** The seats are enough for the fixed proxies. */
    public LeastToleranceSearch(Layout layout, int seats, Judge judge) {
        this.layout = layout;
        this.seats = Math.min(seats, layout.placeCount());
        this.judge = judge;
        budget = layout.budget();
        stepsPerTrial = 500_000 + 2000L * layout.candidateCount();
    }

    /** At any smaller squared tolerance, no choice serves everyone. This holds even after the search was stopped. */
    public Rational lowerBound() {
        return layout.ruler().toGivenUnits(low);
    }

    /** False if the search was stopped in its first trials, when its best may still be the arbitrary choice that it starts from. */
    public boolean hasSensibleAnswer() {
        return trials > FIRST_TRIALS || !low.isBelow(high);
    }

    /** No fewer proxies than this serve everyone at the best tolerance found. */
    public int leastProxyCount() {
        return trimming == null ? layout.fewestSeats() : Math.min(best.cardinality(), trimming.lowerBound());
    }

    /** Any choice works at the square of the candidates' diameter, which is where the search starts. */
    public void minimize(Rational diameterSquared) {
        BitSet first = layout.fixed();
        if (first.isEmpty()) {
            first.set(0);
        }
        accept(first, layout.ruler().toRulerUnits(diameterSquared));
        low = FarApartCandidates.leastSquaredTolerance(layout, seats);
        // The cells are kept, so they are made outside any attempt, whose memory counts as free afterwards.
        layout.cells();
        while (low.isBelow(high)) {
            narrow();
            stepsPerTrial *= 3;
        }
        budget.hurry();
        if (best.cardinality() > layout.fewestSeats()) {
            Whole least = high;
            budget.attempt(Math.max(FewestSearch.STEPS_OF_A_SHORT_SEARCH, budget.steps()), () -> {
                FewestSearch search = searchAt(least);
                trimming = search;
                search.minimizeUpTo(best.cardinality() - 1);
            });
        }
    }

    /** Bisects until a trial is undecided, and then goes on above and below it while the trials are decided. */
    private void narrow() {
        Whole hard = middle(low, high);
        while (low.isBelow(high) && tryAt(hard) != Trial.UNDECIDED) {
            hard = middle(low, high);
        }
        boolean gaining = true;
        while (gaining && low.max(hard.plus(1)).isBelow(high)) {
            gaining = tryAt(middle(low.max(hard.plus(1)), high)) != Trial.UNDECIDED;
        }
        gaining = true;
        while (gaining && low.isBelow(high)) {
            gaining = tryAt(high.minus(1)) != Trial.UNDECIDED;
        }
        gaining = true;
        while (gaining && low.isBelow(hard.min(high))) {
            gaining = tryAt(middle(low, hard.min(high))) != Trial.UNDECIDED;
        }
    }

    private static Whole middle(Whole from, Whole below) {
        return from.plus(below).shiftRight(1);
    }

    private Trial tryAt(Whole tolerance) {
        if (++trials > FIRST_TRIALS) {
            budget.hurry();
        }
        budget.attempt(stepsPerTrial, () -> {
            FewestSearch search = searchAt(tolerance);
            search.decide(seats);
            if (search.lowerBound() > seats) {
                low = nextDistanceAbove(tolerance);
            }
        });
        return !high.isAbove(tolerance) ? Trial.WORKS : low.isAbove(tolerance) ? Trial.REFUTED : Trial.UNDECIDED;
    }

    private FewestSearch searchAt(Whole tolerance) {
        return new FewestSearch(
                layout, new RegionDemands(layout, tolerance), best, chosen -> accept(chosen, tolerance));
    }

    private void accept(BitSet chosen, Whole tolerance) {
        Ruler ruler = layout.ruler();
        high = ruler.toRulerUnits(judge.worstGapSquared(chosen, ruler.toGivenUnits(tolerance)));
        best = chosen;
        if (high.isBelow(low)) {
            throw new IllegalStateException("A choice works at a tolerance that was refuted");
        }
    }

    /** The least squared distance between two candidates that is above one which is below {@link #high}. */
    private Whole nextDistanceAbove(Whole tolerance) {
        long roughFloor = layout.ruler().roughSquared(tolerance) - Spot.DOUBT;
        Whole next = high;
        long roughNext = layout.ruler().roughSquared(next);
        for (int i = 1; i < layout.candidateCount(); i++) {
            budget.spend(1 + i / 16);
            for (int j = 0; j < i; j++) {
                long rough = layout.candidate(i).roughSquaredTo(layout.candidate(j));
                if (rough >= roughFloor && rough <= roughNext + Spot.DOUBT) {
                    budget.spend(layout.ruler().stepsPerExactTest());
                    Whole exact = layout.candidate(i).squaredTo(layout.candidate(j));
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
