package dev.proxyline.core;

import dev.proxyline.internal.answer.Seats;
import dev.proxyline.internal.model.Counted;
import dev.proxyline.internal.plane.PlaneSolver;
import dev.proxyline.internal.plane.PlaneVerifier;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.plane.PlaneBreach;
import dev.proxyline.plane.PlaneCandidate;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneCommittee;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.PlaneLeastTolerance;
import dev.proxyline.plane.PlaneLetDownCurve;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.plane.Point;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Representative proxies in the plane, reached through {@link Proxyline#inPlane}:
 *
 * <pre>{@code
 * Proxyplane problem = Proxyline.inPlane(List.of(point(0, 0), point(4, 0), point(0, 3), point(1, 1))).theta(1, 2);
 * PlaneArrangement fewest = problem.solve();                 // the fewest proxies who let nobody down
 * PlaneLeastTolerance closest = problem.minimizeTheta(2);    // the least tolerance that two can keep
 * PlaneCommittee best = problem.minimizeLetDown(2);          // the two who let down the least
 * PlaneVerdict mine = problem.verify(List.of(point(0.5, 0.5), point(3, "1/3")));
 * }</pre>
 *
 * <p>The guarantee covers the voters in the candidates' convex hull, unless {@link #voterRegion} widens it. Instances are
 * immutable, so each option returns a new one. Every answer has passed a check that shares no code with the searches.
 *
 * <p>Each of the three questions can take exponential time. A search that is cut short, by {@link #searchFor}, by
 * {@link #within(Duration)} or by an interrupt, returns the best that it has found, whose {@code end()} says why. If it has
 * found nothing, it throws a {@link java.util.concurrent.CancellationException}. A bad value, or a missing tolerance, is an
 * {@link IllegalArgumentException}.
 */
public final class Proxyplane {

    private final PlaneSetup setup;
    private final @Nullable PlaneTolerance tolerance;
    private final Duration searchTime;
    private final BudgetSource budgets;

    private Proxyplane(
            PlaneSetup setup, @Nullable PlaneTolerance tolerance, Duration searchTime, BudgetSource budgets) {
        this.setup = setup;
        this.tolerance = tolerance;
        this.searchTime = searchTime;
        this.budgets = budgets;
    }

    /** Candidates who are already in the plane's terms. */
    public static Proxyplane of(PlaneCandidates candidates) {
        return of(PlaneSetup.of(candidates));
    }

    /** A problem that is already in the plane's terms. */
    public static Proxyplane of(PlaneSetup setup) {
        return new Proxyplane(
                Objects.requireNonNull(setup, "setup"), null, ChronoUnit.FOREVER.getDuration(), BudgetSource.DEFAULT);
    }

    /**
     * A point whose coordinates are read {@linkplain Numbers#of(Object) exactly}. Write a fraction as {@code "1/3"}.
     *
     * @param x the first coordinate
     * @param y the second coordinate, on the same scale
     * @throws IllegalArgumentException if one is null or no number
     */
    public static Point point(Object x, Object y) {
        return new Point(Numbers.of(x, "x"), Numbers.of(y, "y"));
    }

    /**
     * Points from doubles. Each double is the decimal that it prints as.
     *
     * @param rows one for each point, with its x and its y
     * @throws IllegalArgumentException if a row is not two finite numbers; the message gives its index
     */
    public static List<Point> points(double[][] rows) {
        List<Point> points = new ArrayList<>();
        for (double[] row : rows) {
            String field = "points/" + points.size();
            RationalList pair = Numbers.listOf(row, field);
            if (pair.size() != 2) {
                throw new InvalidInputException(
                        field, field + " has " + pair.size() + " numbers, but a point has two.");
            }
            points.add(new Point(pair.get(0), pair.get(1)));
        }
        return List.copyOf(points);
    }

    /**
     * The tolerance: how far a voter's favourite may be from their proxy's.
     *
     * @param share of the greatest distance between two candidates
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    public Proxyplane theta(Rational share) {
        return at(PlaneTolerance.ofTheta(Numbers.of(share, "theta"), setup.candidates()));
    }

    /** As {@link #theta(Rational)}, for a fraction: {@code theta(1, 3)}. */
    public Proxyplane theta(long numerator, long denominator) {
        return theta(Numbers.fraction(numerator, denominator, "theta"));
    }

    /** As {@link #theta(Rational)}, for a text such as {@code "1/3"}, {@code "0.1"} or {@code "10%"}. */
    public Proxyplane theta(String share) {
        return theta(Numbers.of(share, "theta"));
    }

    /** As {@link #theta(Rational)}, for a double or a {@code BigDecimal}: {@code theta(0.1)} is one tenth, and {@code theta(1.0 / 3)} one third. */
    public Proxyplane theta(Number share) {
        return theta(Numbers.limit(share, "theta"));
    }

    /** @deprecated {@code theta(1/3)} lands here and means 0. Write {@code theta(1, 3)}, or {@code theta(0, 1)} for 0. */
    @Deprecated
    public Proxyplane theta(long share) {
        return theta(Numbers.of(share, "theta"));
    }

    /**
     * The tolerance as a distance.
     *
     * @param distance in the candidates' own units
     * @throws IllegalArgumentException if it is negative or no number
     */
    public Proxyplane tolerance(Object distance) {
        return at(PlaneTolerance.ofDistance(Numbers.limit(distance, "tolerance")));
    }

    /** As {@link #tolerance(Object)}, for a fraction. */
    public Proxyplane tolerance(long numerator, long denominator) {
        return tolerance(Numbers.fraction(numerator, denominator, "tolerance"));
    }

    /**
     * The tolerance as the square of a distance, which is how answers give it exactly.
     *
     * @param square in the candidates' own units
     * @throws IllegalArgumentException if it is negative or no number
     */
    public Proxyplane toleranceSquared(Object square) {
        return at(new PlaneTolerance(Numbers.limit(square, "toleranceSquared")));
    }

    /** The tolerance in the plane's terms, such as the one that {@link #minimizeTheta} found. */
    public Proxyplane at(PlaneTolerance other) {
        return new Proxyplane(setup, Objects.requireNonNull(other, "tolerance"), searchTime, budgets);
    }

    /**
     * Widens the guarantee: voters fill the convex hull of these points and the candidates.
     *
     * @param points the corners of a scale, or the respondents of a survey
     */
    public Proxyplane voterRegion(List<Point> points) {
        return with(setup.withVoterRegion(Numbers.copyOf(points, "voterRegion")));
    }

    /**
     * Proxies stand on these sites, and not on the candidates.
     *
     * @param sites at least one; equal ones merge
     * @param names one for each site, or none
     */
    public Proxyplane sites(List<Point> sites, List<String> names) {
        return with(
                setup.withSites(Numbers.copyOf(sites, "sites"), Numbers.copyOf(names, "siteNames"), budgets.next()));
    }

    /** As {@link #sites(List, List)}, without names. */
    public Proxyplane sites(List<Point> sites) {
        return sites(sites, List.of());
    }

    /**
     * These proxies are in every arrangement, and count in it.
     *
     * @param proxies anywhere; equal ones merge
     * @param names one for each proxy, or none
     */
    public Proxyplane fixedProxies(List<Point> proxies, List<String> names) {
        return with(setup.withFixedProxies(
                Numbers.copyOf(proxies, "fixedProxies"), Numbers.copyOf(names, "fixedProxyNames"), budgets.next()));
    }

    /** As {@link #fixedProxies(List, List)}, without names. */
    public Proxyplane fixedProxies(List<Point> proxies) {
        return fixedProxies(proxies, List.of());
    }

    /**
     * Has each search settle for its best after some time. A first sensible answer is finished even if that takes longer.
     *
     * @param timeLimit counted from when a question is asked
     */
    public Proxyplane searchFor(Duration timeLimit) {
        return new Proxyplane(setup, tolerance, Objects.requireNonNull(timeLimit, "timeLimit"), budgets);
    }

    /**
     * Ends each question after some time, even if it has no answer yet.
     *
     * @param timeLimit counted from when a question is asked
     * @throws IllegalArgumentException unless it is longer than zero
     */
    public Proxyplane within(Duration timeLimit) {
        return new Proxyplane(setup, tolerance, searchTime, BudgetSource.eachWithin(timeLimit));
    }

    /** Makes all questions draw on one budget. The clock of {@link Budget#ofTime} runs from when it was made. */
    public Proxyplane within(Budget other) {
        return new Proxyplane(setup, tolerance, searchTime, BudgetSource.sharing(other));
    }

    /**
     * The fewest proxies who let no voter of the region down. They stand on the sites, or else on candidates.
     *
     * @throws UnsatisfiableException if the sites or the fixed proxies allow no such arrangement
     */
    public PlaneArrangement solve() {
        PlaneSolver solver = solver();
        PlaneTolerance given = Proxyline.given(tolerance);
        return solver.solve(given).orElseThrow(() -> PlaneConflict.of(solver, given));
    }

    /** Short for {@code searchFor(timeLimit).solve()}. */
    public PlaneArrangement solve(Duration timeLimit) {
        return searchFor(timeLimit).solve();
    }

    /**
     * The least tolerance at which a number of seats let no voter of the region down. It needs no tolerance.
     *
     * @param maxProxies the number of seats, at least 1
     * @throws UnsatisfiableException if more proxies are fixed than there are seats
     */
    public PlaneLeastTolerance minimizeTheta(int maxProxies) {
        return solver().minimizeTolerance(seats(maxProxies));
    }

    /**
     * The proxies who let down the least weight of real voters, the fewest who do so, and of those the nearest to the voters.
     *
     * @param maxProxies the number of seats, at least 1
     * @param voters see {@link Voters#inPlane(List)}
     * @throws UnsatisfiableException if more proxies are fixed than there are seats
     */
    public PlaneCommittee minimizeLetDown(int maxProxies, PlaneElectorate voters) {
        return solver().minimizeLetDown(Proxyline.given(tolerance), new Counted.Listed<>(voters), seats(maxProxies));
    }

    /** As {@link #minimizeLetDown(int, PlaneElectorate)}, for voters spread evenly over the region. */
    public PlaneCommittee minimizeLetDown(int maxProxies) {
        return solver().minimizeLetDown(Proxyline.given(tolerance), new Counted.Region<>(), seats(maxProxies));
    }

    /** As {@link #minimizeLetDown(int, PlaneElectorate)}, with the least loss for each smaller number of seats too. */
    public PlaneLetDownCurve letDownCurve(int maxProxies, PlaneElectorate voters) {
        return solver().letDownCurve(
                        Proxyline.given(tolerance), new Counted.Listed<>(voters), seatsOfCurve(maxProxies));
    }

    /** As {@link #minimizeLetDown(int)}, with the least loss for each smaller number of seats too. */
    public PlaneLetDownCurve letDownCurve(int maxProxies) {
        return solver().letDownCurve(Proxyline.given(tolerance), new Counted.Region<>(), seatsOfCurve(maxProxies));
    }

    /**
     * Checks proxies against every voter of the region. {@link #breaches} checks them against the sites and the fixed proxies.
     *
     * @param proxies at least one, anywhere and in any order; equal ones count once
     * @param maxViolations how many groups of let-down voters to describe; all are counted
     */
    public PlaneVerdict verify(List<Point> proxies, int maxViolations) {
        return PlaneVerifier.verify(
                setup, Proxyline.given(tolerance), Numbers.copyOf(proxies, "proxies"), maxViolations, budgets.next());
    }

    /** As {@link #verify(List, int)}, and describes the worst hundred violations. */
    public PlaneVerdict verify(List<Point> proxies) {
        return verify(proxies, Proxyline.DEFAULT_VIOLATIONS);
    }

    /**
     * The proxies that are off the sites, and then the fixed proxies that are missing. It needs no tolerance.
     *
     * @param proxies at least one, anywhere and in any order
     */
    public List<PlaneBreach> breaches(List<Point> proxies) {
        return PlaneVerifier.breaches(setup, Numbers.copyOf(proxies, "proxies"), budgets.next());
    }

    /**
     * The weight of the real voters whom some proxies let down.
     *
     * @param proxies at least one, anywhere and in any order
     * @param voters see {@link Voters#inPlane(List)}
     */
    public Rational letDownWeight(List<Point> proxies, PlaneElectorate voters) {
        return reviewVoters(proxies, voters).letDownWeight();
    }

    /**
     * For each point, all the candidates who are nearest to it. A proxy there may vote for any of them. It needs no tolerance.
     *
     * @param points anywhere and in any order
     */
    public List<List<PlaneCandidate>> favoritesAt(List<Point> points) {
        return PlaneVerifier.favoritesAt(setup.candidates(), Numbers.copyOf(points, "points"), budgets.next());
    }

    /**
     * Who follows whom among some proxies, who is let down, and what weight each proxy casts.
     *
     * @param proxies at least one, anywhere and in any order; equal ones count once
     * @param voters see {@link Voters#inPlane(List)}, and {@link PlaneElectorate#named} for their names
     */
    public VoterReview<Point> reviewVoters(List<Point> proxies, PlaneElectorate voters) {
        return PlaneVerifier.reviewVoters(
                setup,
                Proxyline.given(tolerance),
                Numbers.copyOf(proxies, "proxies"),
                Objects.requireNonNull(voters, "voters"),
                budgets.next());
    }

    private Proxyplane with(PlaneSetup other) {
        return new Proxyplane(other, tolerance, searchTime, budgets);
    }

    private PlaneSolver solver() {
        return new PlaneSolver(setup, searchTime, budgets.next());
    }

    private int seats(int maxProxies) {
        Seats.requireAtLeastOne(maxProxies, "maxProxies");
        Seats.requireRoomForFixed(maxProxies, "maxProxies", setup.fixedProxies().size(), "fixedProxies");
        return maxProxies;
    }

    private int seatsOfCurve(int maxProxies) {
        Seats.requireFewEnoughForCurve(seats(maxProxies), "maxProxies");
        return maxProxies;
    }
}
