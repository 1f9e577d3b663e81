package dev.proxyline.internal.plane;

import dev.proxyline.internal.model.Counted;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.plane.verify.AreaReport;
import dev.proxyline.internal.plane.verify.Overlay;
import dev.proxyline.internal.plane.verify.VoterCount;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneBreach;
import dev.proxyline.plane.PlaneCandidate;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneCommittee;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.plane.PlaneViolation;
import dev.proxyline.plane.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks proxies that stand anywhere against every group of voters that has an area, and against real voters. A proxy that is
 * equally near several candidates counts as favouring each. It shares no code with the searches, whose answers it checks.
 */
public final class PlaneVerifier {

    private final PlaneSetup setup;
    private final Overlay overlay;
    private final Budget budget;

    /** A verifier for any arrangements and voters on these points. */
    PlaneVerifier(PlaneSetup setup, List<Point> points, Budget budget) {
        this.setup = setup;
        this.budget = budget;
        overlay = new Overlay(
                Points.coordinatesOf(setup.candidates().positions()),
                Points.coordinatesOf(setup.voterRegion()),
                Points.coordinatesOf(points),
                budget);
    }

    /** A verifier for any arrangements of these places, and for these voters. */
    static PlaneVerifier of(PlaneSetup setup, List<Point> places, Counted<PlaneElectorate> counted, Budget budget) {
        List<Point> points = new ArrayList<>(places);
        counted.ifListed(PlaneElectorate::positions).ifPresent(points::addAll);
        return new PlaneVerifier(setup, points, budget);
    }

    /** Takes proxies in any order; equal ones count once. It counts all violations, and describes this many. */
    public static PlaneVerdict verify(
            PlaneSetup setup, PlaneTolerance tolerance, List<Point> proxies, int maxViolations, Budget budget) {
        List<Point> distinct = distinct(proxies, budget);
        setup.requireArea(budget);
        return new PlaneVerifier(setup, distinct, budget).check(distinct, tolerance, maxViolations);
    }

    /** Who follows whom among proxies in any order, of whom equal ones count once. It needs no area. */
    public static VoterReview<Point> reviewVoters(
            PlaneSetup setup, PlaneTolerance tolerance, List<Point> proxies, PlaneElectorate voters, Budget budget) {
        List<Point> distinct = distinct(proxies, budget);
        return of(PlaneSetup.of(setup.candidates()), distinct, new Counted.Listed<>(voters), budget)
                .reviewer(voters, tolerance)
                .apply(distinct);
    }

    /** The proxies that are off the sites, if there are sites, and then the fixed proxies that are missing. */
    public static List<PlaneBreach> breaches(PlaneSetup setup, List<Point> proxies, Budget budget) {
        List<Point> distinct = distinct(proxies, budget);
        budget.spend(64L * (distinct.size() + setup.fixedProxies().size()));
        Stream<PlaneBreach> offSite = distinct.stream()
                .filter(proxy -> !setup.allows(proxy) && !setup.isFixed(proxy))
                .map(proxy -> new PlaneBreach(PlaneBreach.Constraint.SITES, proxy));
        Stream<PlaneBreach> missing = Points.positionsOf(setup.fixedProxies()).stream()
                .filter(fixed -> Collections.binarySearch(distinct, fixed) < 0)
                .map(fixed -> new PlaneBreach(PlaneBreach.Constraint.FIXED_PROXIES, fixed));
        return Stream.concat(offSite, missing).toList();
    }

    /** For each point, all the candidates who are nearest to it. */
    public static List<List<PlaneCandidate>> favoritesAt(
            PlaneCandidates candidates, List<Point> points, Budget budget) {
        if (points.equals(candidates.positions())) {
            return ListView.map(candidates.all(), List::of);
        }
        PlaneVerifier verifier = new PlaneVerifier(PlaneSetup.of(candidates), points, budget);
        return Stream.of(verifier.overlay.favoritesOf(Points.coordinatesOf(points)))
                .map(nearest ->
                        IntStream.of(nearest).mapToObj(candidates.all()::get).toList())
                .toList();
    }

    private static List<Point> distinct(List<Point> proxies, Budget budget) {
        if (proxies.isEmpty()) {
            throw new InvalidInputException("proxies", "Give at least one proxy.");
        }
        Set<Point> distinct = new TreeSet<>();
        for (Point proxy : proxies) {
            budget.spend(32);
            distinct.add(proxy);
        }
        return List.copyOf(distinct);
    }

    /** The worst squared gap of a search's proposal, which must be allowed and representative. */
    Rational confirm(List<PlaneCandidate> proposal, int seats, PlaneTolerance tolerance) {
        PlaneVerdict verdict = check(allowed(proposal, seats), tolerance, 0);
        if (!verdict.representative()) {
            throw new IllegalStateException("The solver's arrangement is not representative");
        }
        return verdict.worstGapSquared();
    }

    /** Measures what a search's proposals let down. They must be allowed, and nothing is claimed about them. */
    Function<List<PlaneCandidate>, PlaneCommittee> measurer(
            Counted<PlaneElectorate> counted, int seats, PlaneTolerance tolerance) {
        Optional<Function<List<Point>, VoterReview<Point>>> reviewer =
                counted.ifListed(voters -> reviewer(voters, tolerance));
        return proposal -> {
            List<Point> proxies = allowed(proposal, seats);
            Optional<VoterReview<Point>> review = reviewer.map(voters -> voters.apply(proxies));
            PlaneVerdict verdict = review.isEmpty() || overlay.hasArea() ? check(proxies, tolerance, 0) : null;
            return new PlaneCommittee(
                    proposal,
                    verdict,
                    review.map(VoterReview::letDownWeight)
                            .orElseGet(() -> Objects.requireNonNull(verdict).letDownShare()),
                    review.map(VoterReview::totalWeight).orElse(Rational.ONE),
                    review.map(VoterReview::weights).orElse(List.of()),
                    false,
                    review,
                    SearchEnd.FINISHED);
        };
    }

    /** The positions of a proposal, which must be within its seats and meet the constraints. */
    private List<Point> allowed(List<PlaneCandidate> proposal, int seats) {
        List<Point> proxies = Points.positionsOf(proposal);
        if (proxies.size() > seats || !breaches(setup, proxies, budget).isEmpty()) {
            throw new IllegalStateException("The solver's arrangement breaks a constraint");
        }
        return proxies;
    }

    /** Finds the voters' favourites once, and then reviews any distinct ascending proxies. */
    private Function<List<Point>, VoterReview<Point>> reviewer(PlaneElectorate voters, PlaneTolerance tolerance) {
        VoterCount counter =
                new VoterCount(overlay, Points.coordinatesOf(voters.positions()), voters.weights(), budget);
        return proxies -> counter.review(Points.coordinatesOf(proxies), proxies, voters.names(), tolerance.squared());
    }

    /** The proxies are distinct and ascending. */
    private PlaneVerdict check(List<Point> proxies, PlaneTolerance tolerance, int maxViolations) {
        AreaReport report = overlay.check(Points.coordinatesOf(proxies), tolerance.squared(), maxViolations);
        List<PlaneCandidate> candidates = setup.candidates().all();
        return new PlaneVerdict(
                report.worstGapSquared(),
                report.letDownShare(),
                report.shareIsExact(),
                report.failureCount(),
                ListView.map(
                        report.worst(),
                        failure -> new PlaneViolation(
                                Points.at(failure.voter()),
                                ListView.map(failure.polygon(), Points::at),
                                candidates.get(failure.favorite()),
                                proxies.get(failure.proxy()),
                                candidates.get(failure.proxyFavorite()),
                                failure.gapSquared())));
    }
}
