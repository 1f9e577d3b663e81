package dev.proxyline.core;

import dev.proxyline.election.Electorate;
import dev.proxyline.election.Rule;
import dev.proxyline.internal.line.verify.RealVoters;
import dev.proxyline.internal.line.verify.Verifier;
import dev.proxyline.internal.model.Counted;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Proof;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.verify.Review;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The half of {@link Proxyline} that asks questions of a problem. The other half, which describes the problem, is there. */
abstract sealed class LineQuestions permits Proxyline {
    static final int DEFAULT_VIOLATIONS = 100;

    final Setup setup;
    final @Nullable Tolerance tolerance;
    final BudgetSource budgets;

    LineQuestions(Setup setup, @Nullable Tolerance tolerance, BudgetSource budgets) {
        this.setup = setup;
        this.tolerance = tolerance;
        this.budgets = budgets;
    }

    /**
     * The fewest proxies who let no possible voter down.
     *
     * @throws UnsatisfiableException if no arrangement meets the options
     */
    public Arrangement solve() {
        return answers().solve(given(tolerance), false).arrangement();
    }

    /** As {@link #solve}, with the paper's feasibility sets, whose size can be quadratic. */
    public Solution explain() {
        return answers().solve(given(tolerance), true);
    }

    /**
     * The fewest proxies at the least tolerance that a number of seats can guarantee. It needs no tolerance.
     *
     * @param maxProxies the number of seats, at least 1
     * @throws UnsatisfiableException if no arrangement meets the options with so few proxies
     */
    public Arrangement minimizeTheta(int maxProxies) {
        return answers().minimizeTheta(maxProxies);
    }

    /**
     * The least tolerance for each number of seats. It needs no tolerance.
     *
     * @param maxProxies the greatest number of seats, from 1 to a million
     * @throws UnsatisfiableException if no arrangement meets the options, however many seats there are
     */
    public Curve tradeoff(int maxProxies) {
        return answers().tradeoff(maxProxies);
    }

    /**
     * The proxies who let down the least weight of real voters. They stand on the sites, or else on candidates. Of all such
     * committees it is a smallest one, and of those the one with the least weighted distance from voters to their proxies.
     *
     * @param maxProxies the number of seats, at least 1
     * @param voters see {@link Voters}
     * @throws IllegalArgumentException if a {@link Proxyline#maxVoterDistance} was given
     * @throws UnsatisfiableException if more proxies are fixed than there are seats, or the range holds no place
     */
    public Committee minimizeLetDown(int maxProxies, Electorate voters) {
        return letDownAnswers(new Counted.Listed<>(voters)).committee(maxProxies);
    }

    /** As {@link #minimizeLetDown(int, Electorate)}, for voters spread evenly between the extreme candidates. */
    public Committee minimizeLetDown(int maxProxies) {
        return letDownAnswers(new Counted.Region<>()).committee(maxProxies);
    }

    /** As {@link #minimizeLetDown(int, Electorate)}, with the least loss for each smaller number of seats too, up to a million. */
    public LetDownCurve letDownCurve(int maxProxies, Electorate voters) {
        return letDownAnswers(new Counted.Listed<>(voters)).curve(maxProxies);
    }

    /** As {@link #minimizeLetDown(int)}, with the least loss for each smaller number of seats too, up to a million. */
    public LetDownCurve letDownCurve(int maxProxies) {
        return letDownAnswers(new Counted.Region<>()).curve(maxProxies);
    }

    /**
     * A quick arrangement that is within a worst-case bound, but need not be the smallest.
     *
     * @param construction the paper's, or the tight one
     * @throws IllegalArgumentException if a margin, top-k or a side constraint was given
     */
    public Arrangement approximate(Construction construction) {
        return answers().approximate(given(tolerance), construction);
    }

    /**
     * A proof that no fewer proxies will do.
     *
     * @param optimum from {@link #solve} or {@link #minimizeTheta}
     * @throws IllegalArgumentException if it answers another problem, or fewer proxies will do
     */
    public Proof proveMinimal(Arrangement optimum) {
        Answers answers = answers();
        if (tolerance != null && !tolerance.equals(optimum.tolerance()) && !answers.hasLeastTolerance(optimum)) {
            throw new InvalidInputException("arrangement", "The arrangement was made for another tolerance.");
        }
        return answers.proveMinimal(optimum);
    }

    /**
     * A proof that so many proxies fail at every smaller tolerance; empty if the tolerance is 0.
     *
     * @param least the answer of {@link #minimizeTheta}
     * @param maxProxies the number that it was given
     * @throws IllegalArgumentException if the arrangement is another
     */
    public Optional<Proof> proveLeastTheta(Arrangement least, int maxProxies) {
        return answers().proveLeast(least, maxProxies);
    }

    /**
     * Checks proxies against every possible voter and every option.
     *
     * @param proxies at least one, in any order; equal ones count once
     * @param maxViolations how many stretches of let-down voters to describe; all are counted
     * @throws IllegalArgumentException if there is no proxy, one is no number, or {@code maxViolations} is negative
     */
    public Review verify(List<?> proxies, int maxViolations) {
        return Verifier.review(setup, ascending(proxies), given(tolerance).distance(), maxViolations, budgets.next());
    }

    /** As {@link #verify(List, int)}, and describes the worst hundred violations. */
    public Review verify(List<?> proxies) {
        return verify(proxies, DEFAULT_VIOLATIONS);
    }

    /**
     * The weight of the real voters whom some proxies let down.
     *
     * @param proxies at least one, in any order
     * @param voters see {@link Voters}
     * @throws IllegalArgumentException if there is no proxy, or one is no number
     */
    public Rational letDownWeight(List<?> proxies, Electorate voters) {
        return reviewVoters(proxies, voters).letDownWeight();
    }

    /**
     * Who follows whom among some proxies, who is let down, and what weight each proxy casts.
     *
     * @param proxies at least one, in any order; equal ones count once
     * @param voters see {@link Voters}, and {@link Electorate#named} for their names
     * @throws IllegalArgumentException if there is no proxy, or one is no number
     */
    public VoterReview<Rational> reviewVoters(List<?> proxies, Electorate voters) {
        Rational distance = given(tolerance).distance();
        return RealVoters.review(
                setup,
                ascending(proxies),
                distance,
                voters.positions(),
                voters.weights(),
                voters.names(),
                budgets.next());
    }

    /**
     * Holds an election twice: directly, and with each proxy casting the weight of its voters. It needs no tolerance.
     *
     * @param proxies at least one, in any order
     * @param voters see {@link Voters}
     * @param rule how the winner is chosen
     * @throws IllegalArgumentException if there is no proxy, or a margin or top-k was given
     */
    public Poll elect(List<?> proxies, Electorate voters, Rule rule) {
        return answers().elect(ascending(proxies), voters, Objects.requireNonNull(rule, "rule"));
    }

    private LetDownAnswers letDownAnswers(Counted<Electorate> voters) {
        Setup restricted = setup.withPlacement(Placement.RESTRICTED, setup.constraints());
        return new LetDownAnswers(restricted, given(tolerance), voters, budgets.next());
    }

    private Answers answers() {
        return new Answers(setup, budgets.next());
    }

    /** The tolerance, of the line or the plane, for a question that needs one. */
    static <T> T given(@Nullable T tolerance) {
        if (tolerance == null) {
            throw new InvalidInputException("theta", "Give theta(…) or tolerance(…) first.");
        }
        return tolerance;
    }

    private static RationalList ascending(List<?> proxies) {
        RationalList read = Numbers.listOf(proxies, "proxies");
        if (read.isEmpty()) {
            throw new InvalidInputException("proxies", "Give at least one proxy.");
        }
        return read.distinctAscending();
    }
}
