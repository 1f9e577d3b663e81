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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Representative proxies on a line. Describe the problem, and then ask:
 *
 * <pre>{@code
 * Proxyline problem = Proxyline.of(List.of(0, 0.35, 0.65, 1)).theta("1/3");
 * Arrangement fewest = problem.solve();                      // [-3/10, 13/20, 1]
 * Proof noFewer = problem.proveMinimal(fewest);
 * Review mine = problem.verify(List.of(0, 0.5, 1));          // shows who is let down
 * }</pre>
 *
 * <p>Instances are immutable, so each option returns a new one. Numbers are read {@linkplain Numbers#of exactly}. Every
 * arrangement and every proof has passed a check that shares no code with the solvers. A bad value is an
 * {@link IllegalArgumentException}, and demands that nothing meets are an {@link UnsatisfiableException}. Nothing is
 * limited unless a {@linkplain #within budget} is given.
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

    /** Candidates in any order, with proxies anywhere and ties to the left. */
    public static Proxyline of(List<?> candidates) {
        return of(candidates, List.of());
    }

    /** As {@link #of(List)}, with one name for each candidate. */
    public static Proxyline of(List<?> candidates, List<String> names) {
        return of(Setup.of(
                Candidates.of(Numbers.listOf(candidates), List.copyOf(names)), Placement.UNRESTRICTED, TieBreak.LEFT));
    }

    /** A problem that is already in the model's terms. */
    public static Proxyline of(Setup setup) {
        return new Proxyline(setup, null, Budgets.DEFAULT);
    }

    /** Candidates in two dimensions, in any order and not all on one line; see {@link Proxyplane#point}. */
    public static Proxyplane inPlane(List<Point> candidates) {
        return inPlane(candidates, List.of());
    }

    /** As {@link #inPlane(List)}, with one name for each candidate. */
    public static Proxyplane inPlane(List<Point> candidates, List<String> names) {
        return Proxyplane.of(PlaneCandidates.of(candidates, names, Budgets.DEFAULT.next()));
    }

    /** The tolerance as a share of the span between the extreme candidates. */
    public Proxyline theta(Object share) {
        return at(Tolerance.ofTheta(Numbers.of(share), setup.candidates()));
    }

    /** The tolerance in the candidates' own units. */
    public Proxyline tolerance(Object distance) {
        return at(Tolerance.ofDistance(Numbers.of(distance), setup.candidates()));
    }

    /** The tolerance in the model's terms. */
    public Proxyline at(Tolerance other) {
        return new Proxyline(setup, other, budgets);
    }

    /** Gives each question this long, counted from when it is asked. */
    public Proxyline within(Duration timeLimit) {
        return new Proxyline(setup, tolerance, Budgets.eachWithin(timeLimit));
    }

    /** Makes all questions draw on one budget. The clock of {@link Budget#ofTime} runs from when that budget was made. */
    public Proxyline within(Budget other) {
        return new Proxyline(setup, tolerance, Budgets.sharing(other));
    }

    /** Proxies stand on candidates only. */
    public Proxyline restricted() {
        return with(setup.withPlacement(Placement.RESTRICTED, setup.constraints()));
    }

    /** Proxies stand on these sites only. There are no names, or one for each site. */
    public Proxyline sites(List<?> sites, List<String> names) {
        return with(setup.withPlacement(
                Placement.RESTRICTED, setup.constraints().withSites(Numbers.listOf(sites), List.copyOf(names))));
    }

    /** These proxies are in every arrangement, wherever others may stand. There are no names, or one for each. */
    public Proxyline fixedProxies(List<?> proxies, List<String> names) {
        return with(
                setup.constraints().withFixedProxies(Places.fixedProxies(Numbers.listOf(proxies), List.copyOf(names))));
    }

    /** Proxies stay in this closed interval. */
    public Proxyline proxyRange(Object from, Object to) {
        return with(setup.constraints().withProxyRange(new Range(Numbers.of(from), Numbers.of(to))));
    }

    /** No voter between the extreme candidates is farther than this from their proxy. */
    public Proxyline maxVoterDistance(Object distance) {
        return with(setup.constraints().withMaxVoterDistance(Numbers.of(distance)));
    }

    /** Ties go in this direction, except at the given locations. */
    public Proxyline ties(TieBreak direction, List<?> exceptions) {
        return with(setup.withTies(new Ties(direction, Numbers.listOf(exceptions))));
    }

    /** A proxy counts as having the favourites of every point this near it, under either tie direction. */
    public Proxyline margin(Object distance) {
        return with(setup.withMargin(Numbers.of(distance)));
    }

    /** Voters and proxies have this many nearest candidates, and each must be close to its counterpart. */
    public Proxyline topK(int count) {
        return with(setup.withTopK(count));
    }

    /** The fewest proxies. */
    public Arrangement solve() {
        return answers().solve(given(tolerance), false).arrangement();
    }

    /** The fewest proxies with the paper's feasibility sets, whose size can be quadratic. */
    public Solution explain() {
        return answers().solve(given(tolerance), true);
    }

    /** The fewest proxies at the least tolerance that {@code maxProxies} can guarantee. It needs no tolerance. */
    public Arrangement minimizeTheta(int maxProxies) {
        return answers().minimizeTheta(maxProxies);
    }

    /** The least tolerance for each budget up to {@code maxProxies}. It needs no tolerance. */
    public Curve tradeoff(int maxProxies) {
        return answers().tradeoff(maxProxies);
    }

    /** An arrangement within a worst-case bound. It refuses a margin, top-k and side constraints. */
    public Arrangement approximate(Construction construction) {
        return answers().approximate(given(tolerance), construction);
    }

    /** A proof that no fewer proxies will do than this optimal arrangement has. */
    public Proof proveMinimal(Arrangement optimum) {
        return answers().prove(optimum.tolerance().distance(), optimum.proxies().size());
    }

    /** A proof that {@code maxProxies} fail at every tolerance below that of {@link #minimizeTheta}; empty if that is 0. */
    public Optional<Proof> proveLeastTheta(Arrangement least, int maxProxies) {
        return answers().proveLeast(least.tolerance().distance(), maxProxies);
    }

    /** Checks proxies in any order, and describes the worst hundred violations. Equal proxies count once. */
    public Review verify(List<?> proxies) {
        return verify(proxies, DEFAULT_VIOLATIONS);
    }

    /** As {@link #verify(List)}, and describes this many violations. */
    public Review verify(List<?> proxies, int maxViolations) {
        return Verifier.review(setup, ascending(proxies), given(tolerance).distance(), maxViolations, budgets.next());
    }

    /** The weight of those among real voters whom these proxies let down. */
    public Rational letDownWeight(List<?> proxies, Electorate voters) {
        return voters.weightOf(RealVoters.letDown(
                setup, ascending(proxies), given(tolerance).distance(), voters.positions(), budgets.next()));
    }

    /** Holds an election directly and through these proxies. It needs no tolerance, and refuses a margin and top-k. */
    public Poll elect(List<?> proxies, Electorate voters, Rule rule) {
        return answers().elect(ascending(proxies), voters, rule);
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
        if (proxies.isEmpty()) {
            throw new InvalidInputException("proxies", "Give at least one proxy.");
        }
        return Numbers.listOf(proxies).distinctAscending();
    }
}
