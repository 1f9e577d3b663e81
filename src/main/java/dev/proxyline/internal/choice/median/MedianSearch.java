package dev.proxyline.internal.choice.median;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.bound.BranchAndBound;
import dev.proxyline.internal.choice.median.bound.NearSites;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.problem.ShareLimits;
import dev.proxyline.internal.choice.median.swap.Kicks;
import dev.proxyline.internal.choice.median.swap.Standings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The search for one number of seats. It has two phases.
 *
 * <ol>
 *   <li>{@link #findFirstAnswer} settles a small problem by trying {@link EveryCommittee}. Otherwise it swaps from a few random starts.
 *   <li>{@link #improveAndProve} has {@link Kicks} and {@link BranchAndBound} take turns, until the answer is settled or the
 *       budget stops it.
 * </ol>
 */
final class MedianSearch {

    /** How far the methods are used. Tests lower these, so that small problems reach the methods for large ones. */
    record Thresholds(long looksOfASmallProblem, long looksInPlaceOfAWeakBound, long stepsOfFirstRestarts) {
        static final Thresholds USUAL = new Thresholds(20_000_000, 1_000_000_000, 800_000);
    }

    private static final int MOST_FIRST_RESTARTS = 8;
    private static final long STEPS_OF_A_FIRST_TURN = 100_000;

    /** By such a turn the kicks have found a very good committee. Against that, about one in so many others needs a look. */
    private static final long STEPS_OF_A_LATE_TURN = 1_000_000;

    private static final long GAIN_BY_SKIPPING = 100;

    /** Where it is known that no committee meets the shares, so many kicks look for a near one. */
    private static final int KICKS_TOWARDS_IMPOSSIBLE_SHARES = 30;

    private final MedianProblem problem;
    private final int seats;
    private final Thresholds thresholds;
    private final SearchBudget budget;
    private final Standings standings;
    private final Kicks kicks;
    private final int[] allSites;
    private boolean noneIsAcceptable;

    private MedianSearch(
            MedianProblem problem, int[] start, RoundedAims guide, Thresholds thresholds, SearchBudget budget) {
        this.problem = problem;
        this.thresholds = thresholds;
        this.budget = budget;
        seats = start.length;
        standings = new Standings(problem, seats, budget);
        kicks = new Kicks(problem, guide, standings, start, new Random(seats), budget);
        // Neighbouring sites may be alike, and a descent that meets them in a row makes many small swaps.
        List<Integer> shuffled =
                new ArrayList<>(IntStream.of(problem.freeSites()).boxed().toList());
        Collections.shuffle(shuffled, new Random(0));
        allSites = shuffled.stream().mapToInt(Integer::intValue).toArray();
        ShareLimits shares = problem.shares();
        noneIsAcceptable = shares != null && shares.areImpossibleFor(seats);
    }

    /** The first phase. It starts from some committee that meets the quotas, and has as many seats. */
    static MedianSearch findFirstAnswer(
            MedianProblem problem, int[] start, RoundedAims guide, Thresholds thresholds, SearchBudget budget) {
        int seats = start.length;
        MedianSearch search = new MedianSearch(problem, start, guide, thresholds, budget);
        boolean settled = EveryCommittee.takesAtMost(thresholds.looksOfASmallProblem(), problem, seats)
                && budget.until(budget::isOverdue, search::tryEveryCommittee);
        if (!settled) {
            search.swapFromRandomStarts(start);
        }
        return search;
    }

    private void tryEveryCommittee() {
        EveryCommittee.run(problem, seats, standings, budget);
        if (standings.incumbent().hasAnswer()) {
            standings.incumbent().raiseLowerBound(standings.best().loss());
        } else {
            noneIsAcceptable = true;
        }
    }

    private void swapFromRandomStarts(int[] start) {
        long end = budget.steps() + thresholds.stepsOfFirstRestarts();
        kicks.descendFrom(start, allSites);
        for (int restart = 0;
                restart < MOST_FIRST_RESTARTS && budget.steps() < end && !isOptimal() && !budget.isOverdue();
                restart++) {
            kicks.restart(allSites);
        }
    }

    /** Starts once from a smaller committee with sites added, so that more seats do not come out worse merely by chance. */
    void learnFrom(Seating smaller) {
        if (!isOptimal()) {
            IntStream others = IntStream.of(standings.best().siteArray())
                    .filter(site -> !smaller.sites().contains(site));
            kicks.descendFrom(
                    IntStream.concat(IntStream.of(smaller.siteArray()), others)
                            .limit(seats)
                            .toArray(),
                    allSites);
        }
    }

    /** The second phase. If it is stopped and called again, the best committee is kept, and the proof starts anew. */
    void improveAndProve() {
        if (isOptimal()) {
            return;
        }
        if (noneIsAcceptable) {
            IntStream.range(0, KICKS_TOWARDS_IMPOSSIBLE_SHARES).forEach(kick -> kicks.kick(allSites));
            return;
        }
        standings.sharpenAims();
        NearSites near = NearSites.of(problem, standings.aims().loss(), budget);
        BranchAndBound proof = new BranchAndBound(problem, seats, standings, near, kicks::descendFrom, budget);
        proof.advance();

        for (long turn = STEPS_OF_A_FIRST_TURN; !isOptimal() && !noneIsAcceptable; turn += turn / 4) {
            repeatFor(turn, () -> kicks.kick(proof.promisingSites()));
            // A strong bound soon ends the search, so it gets most of the time. A weak one gets little.
            if (paysToTryEveryCommittee(turn) && !isOptimal()) {
                tryEveryCommittee();
            } else {
                repeatFor(problem.hasWeakBound() ? turn / 4 : 6 * turn, () -> advance(proof));
            }
        }
    }

    private boolean paysToTryEveryCommittee(long turn) {
        boolean skipsMost =
                !problem.lossFollowsPreference() && standings.incumbent().hasAnswer() && turn >= STEPS_OF_A_LATE_TURN;
        long looks = thresholds.looksInPlaceOfAWeakBound() * (skipsMost ? GAIN_BY_SKIPPING : 1);
        return problem.hasWeakBound() && EveryCommittee.takesAtMost(looks, problem, seats);
    }

    private void advance(BranchAndBound proof) {
        proof.advance();
        noneIsAcceptable = proof.isExhausted() && !standings.incumbent().hasAnswer();
    }

    private void repeatFor(long steps, Runnable work) {
        long end = budget.steps() + steps;
        while (budget.steps() < end && !isOptimal() && !noneIsAcceptable) {
            work.run();
        }
    }

    private boolean isOptimal() {
        return standings.incumbent().isOptimal();
    }

    /** What is known now. */
    Finding finding() {
        return new Finding(standings.best(), standings.incumbent().lowerBound(), noneIsAcceptable);
    }
}
