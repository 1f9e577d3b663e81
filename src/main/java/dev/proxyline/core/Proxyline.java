package dev.proxyline.core;

import dev.proxyline.bounds.Construction;
import dev.proxyline.election.Electorate;
import dev.proxyline.election.Rule;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Places;
import dev.proxyline.model.Proof;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.SideConstraints;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.Point;
import dev.proxyline.verify.RealVoters;
import dev.proxyline.verify.Review;
import dev.proxyline.verify.Verifier;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
 * <p>A bad value, or a missing tolerance, is an {@link IllegalArgumentException}. Long work ends with a
 * {@link java.util.concurrent.CancellationException} when its thread is interrupted or its {@linkplain #within(Duration) time} is up.
 */
public final class Proxyline {
    static final int DEFAULT_VIOLATIONS = 100;

    private final Setup setup;
    private final @Nullable Tolerance tolerance;
    private final Budgets budgets;

    private Proxyline(Setup setup, @Nullable Tolerance tolerance, Budgets budgets) {
        this.setup = setup;
        this.tolerance = tolerance;
        this.budgets = budgets;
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
        return of(Setup.of(read, Placement.UNRESTRICTED, TieBreak.LEFT));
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
        return new Proxyline(Objects.requireNonNull(setup, "setup"), null, Budgets.DEFAULT);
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
                Budgets.DEFAULT.next()));
    }

    /** As {@link #inPlane(List, List)}, without names. */
    public static Proxyplane inPlane(List<Point> candidates) {
        return inPlane(candidates, List.of());
    }

    /**
     * The tolerance: how far a voter's favourite may be from their proxy's.
     *
     * @param share of the span between the extreme candidates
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

    /** As {@link #theta(Rational)}, for a double or a {@code BigDecimal}: {@code theta(0.1)} is one tenth. */
    public Proxyline theta(Number share) {
        return theta(Numbers.of(share, "theta"));
    }

    /** @deprecated {@code theta(1/3)} lands here and means 0. Write {@code theta(1, 3)}, or {@code theta(0, 1)} for 0. */
    @Deprecated
    public Proxyline theta(long share) {
        return theta(Numbers.of(share, "theta"));
    }

    /** @deprecated The compiler cannot check this. Give a {@code String}, a {@code Number} or a {@link Rational}. */
    @Deprecated
    public Proxyline theta(Object share) {
        return theta(Numbers.of(share, "theta"));
    }

    /** The tolerance as a distance of at least 0, in the candidates' own units. */
    public Proxyline tolerance(Object distance) {
        return with(Tolerance.ofDistance(Numbers.of(distance, "tolerance"), setup.candidates()));
    }

    /** As {@link #tolerance(Object)}, for a fraction. */
    public Proxyline tolerance(long numerator, long denominator) {
        return tolerance(Numbers.fraction(numerator, denominator, "tolerance"));
    }

    /** The tolerance in the model's terms. It must have been made for candidates with this span. */
    public Proxyline at(Tolerance other) {
        if (!other.equals(Tolerance.ofDistance(other.distance(), setup.candidates()))) {
            throw new InvalidInputException("tolerance", "The tolerance was made for candidates with another span.");
        }
        return with(other);
    }

    /** Gives each question this long, counted from when it is asked. */
    public Proxyline within(Duration timeLimit) {
        return new Proxyline(setup, tolerance, Budgets.eachWithin(timeLimit));
    }

    /** Makes all questions draw on one budget. The clock of {@link Budget#ofTime} runs from when it was made. */
    public Proxyline within(Budget other) {
        return new Proxyline(setup, tolerance, Budgets.sharing(other));
    }

    /** Proxies stand on candidates only. */
    public Proxyline restricted() {
        return with(setup.withPlacement(Placement.RESTRICTED, setup.constraints()));
    }

    /** Proxies stand on these sites only. There is one name for each site, or none. */
    public Proxyline sites(List<?> sites, List<String> names) {
        SideConstraints constraints =
                setup.constraints().withSites(Numbers.listOf(sites, "sites"), Numbers.copyOf(names, "siteNames"));
        return with(setup.withPlacement(Placement.RESTRICTED, constraints));
    }

    /** As {@link #sites(List, List)}, without names. */
    public Proxyline sites(List<?> sites) {
        return sites(sites, List.of());
    }

    /** These proxies are in every arrangement, wherever others may stand. There is one name for each, or none. */
    public Proxyline fixedProxies(List<?> proxies, List<String> names) {
        Places fixed =
                Places.fixedProxies(Numbers.listOf(proxies, "fixedProxies"), Numbers.copyOf(names, "fixedProxyNames"));
        return with(setup.constraints().withFixedProxies(fixed));
    }

    /** As {@link #fixedProxies(List, List)}, without names. */
    public Proxyline fixedProxies(List<?> proxies) {
        return fixedProxies(proxies, List.of());
    }

    /** Proxies stay in this interval, both ends included. */
    public Proxyline proxyRange(Object from, Object to) {
        Range range = new Range(Numbers.of(from, "proxyRange/from"), Numbers.of(to, "proxyRange/to"));
        return with(setup.constraints().withProxyRange(range));
    }

    /** No voter between the extreme candidates is farther than this from their proxy. */
    public Proxyline maxVoterDistance(Object distance) {
        return with(setup.constraints().withMaxVoterDistance(Numbers.of(distance, "maxVoterDistance")));
    }

    /** Ties go in this direction, except at the given locations. */
    public Proxyline ties(TieBreak direction, List<?> exceptions) {
        return with(setup.withTies(new Ties(direction, Numbers.listOf(exceptions, "tieExceptions"))));
    }

    /** Ties go in this direction everywhere. */
    public Proxyline ties(TieBreak direction) {
        return ties(direction, List.of());
    }

    /** A proxy counts as having the favourites of every point this near it, under either tie direction. */
    public Proxyline margin(Object distance) {
        return with(setup.withMargin(Numbers.of(distance, "margin")));
    }

    /** Voters and proxies have this many nearest candidates, and each must be close to its counterpart. */
    public Proxyline topK(int count) {
        return with(setup.withTopK(count));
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

    /** The least tolerance for each number of seats up to {@code maxProxies}. It needs no tolerance. */
    public Curve tradeoff(int maxProxies) {
        return answers().tradeoff(maxProxies);
    }

    /**
     * The proxies who let down the least weight of real voters. They stand on the sites, or else on candidates.
     *
     * @param maxProxies the number of seats, at least 1
     * @param voters see {@link Voters}
     * @throws IllegalArgumentException if a {@link #maxVoterDistance} was given
     * @throws UnsatisfiableException if more proxies are fixed than there are seats, or the range holds no place
     */
    public Committee minimizeLetDown(int maxProxies, Electorate voters) {
        return letDownAnswers(Objects.requireNonNull(voters, "voters")).committee(maxProxies);
    }

    /** As {@link #minimizeLetDown(int, Electorate)}, for voters spread evenly between the extreme candidates. */
    public Committee minimizeLetDown(int maxProxies) {
        return letDownAnswers(null).committee(maxProxies);
    }

    /** As {@link #minimizeLetDown(int, Electorate)}, with the least loss for each smaller number of seats too. */
    public LetDownCurve letDownCurve(int maxProxies, Electorate voters) {
        return letDownAnswers(Objects.requireNonNull(voters, "voters")).curve(maxProxies);
    }

    /** As {@link #minimizeLetDown(int)}, with the least loss for each smaller number of seats too. */
    public LetDownCurve letDownCurve(int maxProxies) {
        return letDownAnswers(null).curve(maxProxies);
    }

    /** An arrangement within a worst-case bound. It refuses a margin, top-k and side constraints. */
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
     */
    public Review verify(List<?> proxies, int maxViolations) {
        return Verifier.review(setup, ascending(proxies), given(tolerance).distance(), maxViolations, budgets.next());
    }

    /** As {@link #verify(List, int)}, and describes the worst hundred violations. */
    public Review verify(List<?> proxies) {
        return verify(proxies, DEFAULT_VIOLATIONS);
    }

    /** The weight of those among real {@linkplain Voters voters} whom these proxies let down. */
    public Rational letDownWeight(List<?> proxies, Electorate voters) {
        Rational distance = given(tolerance).distance();
        return voters.weightOf(
                RealVoters.letDown(setup, ascending(proxies), distance, voters.positions(), budgets.next()));
    }

    /** Holds an election among {@linkplain Voters voters}, directly and by proxy. It refuses a margin and top-k. */
    public Poll elect(List<?> proxies, Electorate voters, Rule rule) {
        return answers().elect(ascending(proxies), voters, Objects.requireNonNull(rule, "rule"));
    }

    private Proxyline with(Tolerance other) {
        return new Proxyline(setup, other, budgets);
    }

    private LetDownAnswers letDownAnswers(@Nullable Electorate voters) {
        return new LetDownAnswers(restricted().setup, given(tolerance), voters, budgets.next());
    }

    private Proxyline with(Setup other) {
        return new Proxyline(other, tolerance, budgets);
    }

    private Proxyline with(SideConstraints constraints) {
        return with(setup.withConstraints(constraints));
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
