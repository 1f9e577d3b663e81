package dev.proxyline.core;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Places;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.Point;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Representative proxies on a line. Describe the problem, and then ask:
 *
 * <pre>{@code
 * Proxyline problem = Proxyline.of(List.of(0, 0.35, 0.65, 1)).theta(1, 3);
 * Arrangement fewest = problem.solve();                 // the fewest proxies who let nobody down
 * Arrangement closest = problem.minimizeTheta(2);       // the least tolerance that two can keep
 * Committee best = problem.minimizeLetDown(2);          // the two who let down the least
 * Review mine = problem.verify(List.of(0, 0.5, 1));     // whom these proxies let down
 * }</pre>
 *
 * <p>Instances are immutable, so each option returns a new one. Numbers are read {@linkplain Numbers#of(Object) exactly}; write
 * a fraction as {@code "1/3"}, since {@code 1/3} is 0 in Java. Every answer has passed a check that shares no code with the solvers.
 *
 * <p>For two dimensions see {@link #inPlane(List, List)}, and for answers to many questions {@link Proxysurvey}.
 *
 * <p>A bad value, or a missing tolerance, is an {@link IllegalArgumentException}. Long work ends with a
 * {@link java.util.concurrent.CancellationException} when its thread is interrupted or its {@linkplain #within(Duration) time} is up.
 */
public final class Proxyline extends LineQuestions {

    private Proxyline(Setup setup, @Nullable Tolerance tolerance, BudgetSource budgets) {
        super(setup, tolerance, budgets);
    }

    /**
     * A problem with proxies anywhere and ties to the left.
     *
     * @param candidates positions on any scale and in any order; equal ones merge
     * @param names one for each candidate, or none
     * @throws IllegalArgumentException if fewer than two are distinct, or an element is bad; the message gives its index
     */
    public static Proxyline of(List<?> candidates, List<String> names) {
        Candidates read =
                Candidates.of(Numbers.listOf(candidates, "candidates"), Numbers.copyOf(names, "candidateNames"));
        return of(Setup.of(read, Placement.UNRESTRICTED, TieBreak.LEFT).withTies(Ties.ASSUMED));
    }

    /** As {@link #of(List, List)}, without names. */
    public static Proxyline of(List<?> candidates) {
        return of(candidates, List.of());
    }

    /** As {@link #of(List, List)}. Each double is the decimal that it prints as. */
    public static Proxyline of(double[] candidates, List<String> names) {
        return of(Numbers.listOf(candidates, "candidates"), names);
    }

    /** As {@link #of(double[], List)}, without names. */
    public static Proxyline of(double[] candidates) {
        return of(candidates, List.of());
    }

    /** A problem that is already in the model's terms. */
    public static Proxyline of(Setup setup) {
        return new Proxyline(Objects.requireNonNull(setup, "setup"), null, BudgetSource.DEFAULT);
    }

    /**
     * A problem in two dimensions.
     *
     * @param candidates {@linkplain Proxyplane#point points} in any order; equal ones merge
     * @param names one for each candidate, or none
     * @throws IllegalArgumentException if all candidates are on one line
     */
    public static Proxyplane inPlane(List<Point> candidates, List<String> names) {
        return Proxyplane.of(PlaneCandidates.of(
                Numbers.copyOf(candidates, "candidates"),
                Numbers.copyOf(names, "candidateNames"),
                BudgetSource.DEFAULT.next()));
    }

    /** As {@link #inPlane(List, List)}, without names. */
    public static Proxyplane inPlane(List<Point> candidates) {
        return inPlane(candidates, List.of());
    }

    /**
     * As {@link #inPlane(List, List)}, for questions about real voters. Those need no area, so two candidates will do, or more on
     * one line. A question about the region is then refused, unless {@link Proxyplane#voterRegion} gives it an area.
     *
     * @throws IllegalArgumentException if fewer than two candidates are distinct
     */
    public static Proxyplane inPlaneForRealVoters(List<Point> candidates, List<String> names) {
        return Proxyplane.of(PlaneCandidates.evenIfCollinear(
                Numbers.copyOf(candidates, "candidates"),
                Numbers.copyOf(names, "candidateNames"),
                BudgetSource.DEFAULT.next()));
    }

    /**
     * The tolerance: how far a voter's favourite may be from their proxy's.
     *
     * @param share a share of the span between the extreme candidates
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    public Proxyline theta(Rational share) {
        return with(Tolerance.ofTheta(Numbers.of(share, "theta"), setup.candidates()));
    }

    /** As {@link #theta(Rational)}, for a fraction: {@code theta(1, 3)}. */
    public Proxyline theta(long numerator, long denominator) {
        return theta(Numbers.fraction(numerator, denominator, "theta"));
    }

    /** As {@link #theta(Rational)}, for a text such as {@code "1/3"}, {@code "0.1"} or {@code "10%"}. */
    public Proxyline theta(String share) {
        return theta(Numbers.of(share, "theta"));
    }

    /** As {@link #theta(Rational)}, for a double or a {@code BigDecimal}: {@code theta(0.1)} is one tenth, and {@code theta(1.0 / 3)} one third. */
    public Proxyline theta(Number share) {
        return theta(Numbers.limit(share, "theta"));
    }

    /** @deprecated {@code theta(1/3)} lands here and means 0. Write {@code theta(1, 3)}, or {@code theta(0, 1)} for 0. */
    @Deprecated
    public Proxyline theta(long share) {
        return theta(Numbers.of(share, "theta"));
    }

    /**
     * The tolerance as a distance, in place of {@link #theta(Rational) theta}.
     *
     * @param distance in the candidates' own units
     * @throws IllegalArgumentException if it is negative
     */
    public Proxyline tolerance(Object distance) {
        return with(Tolerance.ofDistance(Numbers.limit(distance, "tolerance"), setup.candidates()));
    }

    /** As {@link #tolerance(Object)}, for a fraction. */
    public Proxyline tolerance(long numerator, long denominator) {
        return tolerance(Numbers.fraction(numerator, denominator, "tolerance"));
    }

    /**
     * The tolerance in the model's terms, such as that of an earlier answer.
     *
     * @param other both forms of the tolerance
     * @throws IllegalArgumentException if it was made for candidates with another span
     */
    public Proxyline at(Tolerance other) {
        if (!other.equals(Tolerance.ofDistance(other.distance(), setup.candidates()))) {
            throw new InvalidInputException("tolerance", "The tolerance was made for candidates with another span.");
        }
        return with(other);
    }

    /**
     * Limits the time of every question. One that runs out of it throws {@link
     * java.util.concurrent.CancellationException}.
     *
     * @param timeLimit for each question anew, counted from when it is asked
     * @throws IllegalArgumentException unless it is longer than zero
     */
    public Proxyline within(Duration timeLimit) {
        return new Proxyline(setup, tolerance, BudgetSource.eachWithin(timeLimit));
    }

    /**
     * Makes all questions draw on one budget. For a time limit, prefer {@link #within(Duration)}: the clock of {@link
     * Budget#ofTime} runs from when that budget was made, so it stops every later question.
     *
     * @param other is told of all work, and may stop it by throwing
     */
    public Proxyline within(Budget other) {
        return new Proxyline(setup, tolerance, BudgetSource.sharing(other));
    }

    /** Proxies stand on candidates only. */
    public Proxyline restricted() {
        return with(setup.withPlacement(Placement.RESTRICTED, setup.constraints()));
    }

    /**
     * Proxies stand on these sites only. To pick delegates from among the voters, give the voters' positions.
     *
     * @param sites positions in any order; equal ones merge
     * @param names one for each site, or none
     * @throws IllegalArgumentException if there is no site, an element is bad, or the names do not pair up
     */
    public Proxyline sites(List<?> sites, List<String> names) {
        SideConstraints constraints =
                setup.constraints().withSites(Numbers.listOf(sites, "sites"), Numbers.copyOf(names, "siteNames"));
        return with(setup.withPlacement(Placement.RESTRICTED, constraints));
    }

    /** As {@link #sites(List, List)}, without names. */
    public Proxyline sites(List<?> sites) {
        return sites(sites, List.of());
    }

    /**
     * These proxies are in every arrangement, and count towards its size.
     *
     * @param proxies positions, which need not be on sites or in the range
     * @param names one for each proxy, or none
     * @throws IllegalArgumentException if an element is bad, or the names do not pair up
     */
    public Proxyline fixedProxies(List<?> proxies, List<String> names) {
        Places fixed =
                Places.fixedProxies(Numbers.listOf(proxies, "fixedProxies"), Numbers.copyOf(names, "fixedProxyNames"));
        return with(setup.constraints().withFixedProxies(fixed));
    }

    /** As {@link #fixedProxies(List, List)}, without names. */
    public Proxyline fixedProxies(List<?> proxies) {
        return fixedProxies(proxies, List.of());
    }

    /**
     * Proxies stay in an interval, both ends included.
     *
     * @param from the left end
     * @param to the right end
     * @throws IllegalArgumentException if {@code from} is greater than {@code to}
     */
    public Proxyline proxyRange(Object from, Object to) {
        Range range = new Range(Numbers.of(from, "proxyRange/from"), Numbers.of(to, "proxyRange/to"));
        return with(setup.constraints().withProxyRange(range));
    }

    /**
     * Keeps every voter between the extreme candidates near their proxy.
     *
     * @param distance the farthest that one may be from it
     * @throws IllegalArgumentException if it is negative
     */
    public Proxyline maxVoterDistance(Object distance) {
        return with(setup.constraints().withMaxVoterDistance(Numbers.limit(distance, "maxVoterDistance")));
    }

    /**
     * Which way a voter or a proxy goes who is exactly halfway between two choices.
     *
     * @param direction the rule. It is {@code LEFT} unless given, but must be given where it decides a committee or an election
     *     among real voters
     * @param exceptions the positions at which a tie goes the other way
     */
    public Proxyline ties(TieBreak direction, List<?> exceptions) {
        return with(setup.withTies(new Ties(direction, Numbers.listOf(exceptions, "tieExceptions"))));
    }

    /** Ties go in this direction everywhere. */
    public Proxyline ties(TieBreak direction) {
        return ties(direction, List.of());
    }

    /**
     * Asks for proxies that may be rounded or slightly misplaced. A proxy then counts as having the favourite of every
     * point near it, under either tie direction.
     *
     * @param distance how far a proxy may be off
     * @throws IllegalArgumentException if it is negative
     */
    public Proxyline margin(Object distance) {
        return with(setup.withMargin(Numbers.limit(distance, "margin")));
    }

    /**
     * Gives voters and proxies several favourites. Their lists are matched from left to right, and each pair must be
     * within the tolerance.
     *
     * @param count how many of the nearest candidates are favourites
     * @throws IllegalArgumentException unless it is from 1 to the number of distinct candidates
     */
    public Proxyline topK(int count) {
        return with(setup.withTopK(count));
    }

    private Proxyline with(Tolerance other) {
        return new Proxyline(setup, other, budgets);
    }

    private Proxyline with(Setup other) {
        return new Proxyline(other, tolerance, budgets);
    }

    private Proxyline with(SideConstraints constraints) {
        return with(setup.withConstraints(constraints));
    }
}
