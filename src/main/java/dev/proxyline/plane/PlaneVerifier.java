package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.ListView;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.geometry.AreaReport;
import dev.proxyline.plane.geometry.Overlay;
import dev.proxyline.plane.geometry.VoterCount;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks proxies that stand anywhere against every group of voters that has an area, and against real voters. A proxy that is
 * equally near several candidates counts as favouring each. It shares no code with the searches, whose answers it checks.
 */
public final class PlaneVerifier {

    private final PlaneSetup setup;
    private final Overlay overlay;
    private final @Nullable PlaneElectorate voters;
    private final @Nullable VoterCount voterCount;

    /** A verifier for any arrangements of these points. */
    PlaneVerifier(PlaneSetup setup, List<Point> proxyPlaces, @Nullable PlaneElectorate voters, Budget budget) {
        this.setup = setup;
        this.voters = voters;
        List<Point> others = new ArrayList<>(proxyPlaces);
        if (voters != null) {
            others.addAll(voters.positions());
        }
        overlay = new Overlay(
                Point.coordinatesOf(setup.candidates().positions()),
                Point.coordinatesOf(setup.voterRegion()),
                Point.coordinatesOf(others),
                budget);
        voterCount = voters == null
                ? null
                : new VoterCount(overlay, Point.coordinatesOf(voters.positions()), voters.weights(), budget);
    }

    /** As {@link #verify(PlaneSetup, PlaneTolerance, List, int, Budget)}, for voters who fill the candidates' hull. */
    public static PlaneVerdict verify(
            PlaneCandidates candidates,
            PlaneTolerance tolerance,
            List<Point> proxies,
            int maxViolations,
            Budget budget) {
        return verify(PlaneSetup.of(candidates), tolerance, proxies, maxViolations, budget);
    }

    /** Takes proxies in any order; equal ones count once. It counts all violations, and describes this many. */
    public static PlaneVerdict verify(
            PlaneSetup setup, PlaneTolerance tolerance, List<Point> proxies, int maxViolations, Budget budget) {
        List<Point> distinct = distinct(proxies, budget);
        return new PlaneVerifier(setup, distinct, null, budget).check(distinct, tolerance, maxViolations);
    }

    /** The weight of the real voters whom these proxies let down. */
    public static Rational letDownWeight(
            PlaneSetup setup, PlaneTolerance tolerance, List<Point> proxies, PlaneElectorate voters, Budget budget) {
        List<Point> distinct = distinct(proxies, budget);
        PlaneVerifier verifier = new PlaneVerifier(PlaneSetup.of(setup.candidates()), distinct, voters, budget);
        return verifier.count(distinct, tolerance).letDownWeight();
    }

    /** The proxies that are off the sites, if there are sites, and then the fixed proxies that are missing. */
    public static List<PlaneBreach> breaches(PlaneSetup setup, List<Point> proxies, Budget budget) {
        List<Point> distinct = distinct(proxies, budget);
        budget.spend(64L * (distinct.size() + setup.fixedProxies().size()));
        Stream<PlaneBreach> offSite = distinct.stream()
                .filter(proxy ->
                        !setup.sites().isEmpty() && !PlaneSetup.holds(setup.sites(), proxy) && !setup.isFixed(proxy))
                .map(proxy -> new PlaneBreach(PlaneBreach.Constraint.SITES, proxy));
        Stream<PlaneBreach> missing = PlaneCandidate.positionsOf(setup.fixedProxies()).stream()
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
        PlaneVerifier verifier = new PlaneVerifier(PlaneSetup.of(candidates), points, null, budget);
        return Stream.of(verifier.overlay.favoritesOf(Point.coordinatesOf(points)))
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

    /** The verdict on a search's proposal, which must be within its seats and meet the constraints. */
    PlaneVerdict checkProposal(List<PlaneCandidate> proposal, int seats, PlaneTolerance tolerance, Budget budget) {
        List<Point> proxies = PlaneCandidate.positionsOf(proposal);
        if (proxies.size() > seats || !breaches(setup, proxies, budget).isEmpty()) {
            throw new IllegalStateException("The solver's arrangement breaks a constraint");
        }
        return check(proxies, tolerance, 0);
    }

    /** The worst squared gap of a search's proposal that must also be representative. */
    Rational confirm(List<PlaneCandidate> proposal, int seats, PlaneTolerance tolerance, Budget budget) {
        PlaneVerdict verdict = checkProposal(proposal, seats, tolerance, budget);
        if (!verdict.representative()) {
            throw new IllegalStateException("The solver's arrangement is not representative");
        }
        return verdict.worstGapSquared();
    }

    /** What a search's proposal lets down: of the real voters if there are any, or else of the region. */
    PlaneCommittee measure(List<PlaneCandidate> proposal, int seats, PlaneTolerance tolerance, Budget budget) {
        PlaneVerdict verdict = checkProposal(proposal, seats, tolerance, budget);
        if (voters == null) {
            return new PlaneCommittee(proposal, verdict, verdict.letDownShare(), Rational.ONE, List.of(), false);
        }
        VoterCount.Result count = count(PlaneCandidate.positionsOf(proposal), tolerance);
        return new PlaneCommittee(
                proposal, verdict, count.letDownWeight(), voters.totalWeight(), count.castWeights(), false);
    }

    private VoterCount.Result count(List<Point> proxies, PlaneTolerance tolerance) {
        return Objects.requireNonNull(voterCount).count(Point.coordinatesOf(proxies), tolerance.squared());
    }

    /** The proxies are distinct and ascending. */
    private PlaneVerdict check(List<Point> proxies, PlaneTolerance tolerance, int maxViolations) {
        AreaReport report = overlay.check(Point.coordinatesOf(proxies), tolerance.squared(), maxViolations);
        List<PlaneCandidate> candidates = setup.candidates().all();
        return new PlaneVerdict(
                report.worstGapSquared(),
                report.letDownShare(),
                report.shareIsExact(),
                report.failureCount(),
                ListView.map(
                        report.worst(),
                        failure -> new PlaneViolation(
                                Point.of(failure.voter()),
                                ListView.map(failure.polygon(), Point::of),
                                candidates.get(failure.favorite()),
                                proxies.get(failure.proxy()),
                                candidates.get(failure.proxyFavorite()),
                                failure.gapSquared())));
    }
}
