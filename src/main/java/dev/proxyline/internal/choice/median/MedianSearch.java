package dev.proxyline.internal.choice.median;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.bound.BranchAndBound;
import dev.proxyline.internal.choice.median.problem.Certificate;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.problem.ShareLimits;
import dev.proxyline.internal.choice.median.problem.Shortlist;
import dev.proxyline.internal.choice.median.swap.Kicks;
import dev.proxyline.internal.choice.median.swap.Standings;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The search for one number of seats. It has two phases.
 *
 * <ol>
 *   <li>{@link #findFirstAnswer} settles a small problem by trying {@link EveryCommittee}. Otherwise it swaps from a few random starts,
 *       on a {@link Shortlist} that it renews around each result.
 *   <li>{@link #improveAndProve} has {@link Kicks} and {@link BranchAndBound} take turns, until the answer is settled or the
 *       budget stops it.
 * </ol>
 */
final class MedianSearch {

    /** How far the methods are used. Tests lower these, so that small problems reach the methods for large ones. */
    record Thresholds(
            long looksOfASmallProblem,
            long looksInPlaceOfAWeakBound,
            long stepsOfFirstRestarts,
            Shortlist.@Nullable Lengths lengths) {

        static final Thresholds USUAL = new Thresholds(20_000_000, 1_000_000_000, 500_000, null);

        Thresholds withoutRestarts() {
            return new Thresholds(looksOfASmallProblem, looksInPlaceOfAWeakBound, 0, lengths);
        }
    }

    private static final int MOST_RENEWALS = 4;

    /** Sites by lot make a poor committee. So beyond the size up to which a time limit is promised, two renewals come before it. */
    private static final int NEEDED_RENEWALS = 2;

    private static final int MOST_FIRST_RESTARTS = 8;

    /** With so few pairs of a voter and a site, the later restarts can afford to try everyone. */
    private static final long FEW_PAIRS = 3_000_000;

    private static final int RESTARTS_ON_SHORT_LISTS = 2;

    private static final long STEPS_OF_A_FIRST_POLISH = 30_000_000;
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
    private final Shortlist shortlist;
    private @Nullable BranchAndBound proof;
    private Certificate certificate = Certificate.OF_NOTHING;

    private boolean noneIsAcceptable;

    private MedianSearch(
            MedianProblem problem, int[] start, RoundedAims guide, Thresholds thresholds, SearchBudget budget) {
        this.problem = problem;
        this.thresholds = thresholds;
        this.budget = budget;
        seats = start.length;
        shortlist = new Shortlist(
                problem,
                seats,
                Objects.requireNonNullElse(thresholds.lengths(), Shortlist.Lengths.usual(problem.voters(), seats)),
                budget);
        standings = new Standings(problem, seats, shortlist, budget);
        // With equal votes the costs depend on the seats, and light voters count for as little as they weigh.
        kicks = new Kicks(
                problem, problem.equalVotes() ? standings.aims() : guide, standings, start, new Random(seats), budget);
        shortlist.draw(start);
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
        boolean hasFewPairs = (long) problem.voters() * problem.sites() <= FEW_PAIRS;
        kicks.descendFrom(start, shortlist.sites());
        descendOnRenewedLists();
        for (int restart = 0; restart < MOST_FIRST_RESTARTS && budget.steps() < end && !budget.isOverdue(); restart++) {
            if (shortlist.isWhole()) {
                kicks.restart(shortlist.sites());
            } else if (restart == RESTARTS_ON_SHORT_LISTS && hasFewPairs && shortlist.listEveryone()) {
                kicks.descendFrom(kicks.presentSites(), shortlist.sites());
            } else {
                // The last list holds only neighbours of the last committee, and would lead back to it.
                shortlist.draw(kicks.lastSites());
                kicks.restart(shortlist.sites());
                descendOnRenewedLists();
            }
        }
        kicks.report();
    }

    private void descendOnRenewedLists() {
        for (int renewal = 0; renewal < MOST_RENEWALS && mayRenew(renewal); renewal++) {
            int[] before = kicks.lastSites();
            shortlist.renewAround(before);
            kicks.descendFrom(before, shortlist.sites());
            if (Arrays.equals(before, kicks.lastSites())) {
                return;
            }
        }
    }

    private boolean mayRenew(int renewal) {
        boolean isNeeded = renewal < NEEDED_RENEWALS && !problem.mustBeOnTime();
        return !shortlist.isWhole() && budget.hasAmpleTime() && (isNeeded || !budget.isOverdue());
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
                    shortlist.sites());
            kicks.report();
        }
    }

    /**
     * The second phase. If it is stopped and called again, the best committee is kept, and the proof starts anew.
     *
     * @param numbersToKeep how long a {@link #certificate} may be; 0 if none is wanted
     */
    void improveAndProve(long numbersToKeep) {
        if (!shortlist.isWhole() && shortlist.listEveryone()) {
            // With equal votes and many near ties, this alone could use up the effort before there is any bound.
            budget.attempt(STEPS_OF_A_FIRST_POLISH, standings::polishBest);
        }
        if (noneIsAcceptable) {
            IntStream.range(0, KICKS_TOWARDS_IMPOSSIBLE_SHARES).forEach(kick -> kicks.kick(shortlist.sites()));
            kicks.report();
            return;
        }
        if (isOptimal()
                && (numbersToKeep == 0
                        || certificate().bound().equals(standings.best().loss()))) {
            return;
        }
        certificate = certificate();
        standings.sharpenAims();
        boolean wasOptimal = isOptimal();
        BranchAndBound tree = new BranchAndBound(
                problem, standings, wasOptimal ? (sites, among) -> {} : this::descendFrom, numbersToKeep, budget);
        proof = numbersToKeep == 0 ? null : tree;
        tree.advance();
        for (long turn = STEPS_OF_A_FIRST_TURN; !isOptimal() && !noneIsAcceptable; turn += turn / 4) {
            repeatFor(turn, () -> {
                kicks.kick(tree.promisingSites());
                kicks.report();
            });
            // A strong bound soon ends the search, so it gets most of the time. A weak one gets little.
            if (paysToTryEveryCommittee(turn) && !isOptimal()) {
                tryEveryCommittee();
            } else {
                repeatFor(problem.hasWeakBound() ? turn / 4 : 6 * turn, () -> advance(tree));
            }
        }
        // Trying every committee leaves nothing that a checker could follow.
        while (wasOptimal && tree.mayCertifyMore()) {
            tree.advance();
        }
    }

    private void descendFrom(int[] sites, int[] newcomers) {
        kicks.descendFrom(sites, newcomers);
        kicks.report();
    }

    /** The strongest that any second phase has kept. */
    Certificate certificate() {
        Certificate latest = proof == null ? certificate : proof.certificate();
        return latest.bound().isAbove(certificate.bound()) ? latest : certificate;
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
