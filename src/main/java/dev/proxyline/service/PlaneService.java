package dev.proxyline.service;

import dev.proxyline.core.Proxyplane;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Limit;
import dev.proxyline.model.ListView;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.plane.PlaneBreach;
import dev.proxyline.plane.PlaneCandidate;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneElectorate;
import dev.proxyline.plane.PlaneLeastTolerance;
import dev.proxyline.plane.PlaneLetDownCurve;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.plane.PlaneVerifier;
import dev.proxyline.plane.Point;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The {@linkplain Proxyplane plane's front door}, within the service's limits and under its meters. */
@Service
public final class PlaneService {

    /** A proxy of an answer, with the candidates for whom it may vote. */
    public record Proxy(PlaneCandidate place, List<PlaneCandidate> favorites, boolean fixed) {}

    /** A result, with its proxies and the measures that it rests on. */
    public record Answer<T>(T result, List<Proxy> proxies, PlaneTolerance tolerance, Rational diameterSquared) {}

    /** What verifying finds. Without real voters there is no weight. */
    public record Findings(
            PlaneVerdict verdict,
            List<PlaneBreach> breaches,
            @Nullable Rational letDownWeight) {}

    /** A tolerance as a request gives it, which may be a share of the candidates' diameter. */
    @FunctionalInterface
    public interface ToleranceFor {
        PlaneTolerance candidates(PlaneCandidates candidates);
    }

    private final Limits limits;
    private final AnswerLimits answers;
    private final Metrics metrics;
    private final Computations computations;

    PlaneService(Limits limits, AnswerLimits answers, Metrics metrics, Computations computations) {
        this.limits = limits;
        this.answers = answers;
        this.metrics = metrics;
        this.computations = computations;
    }

    public Answer<PlaneArrangement> solve(PlaneQuestion question, ToleranceFor given, Job job) {
        return computations.run("plane-solve", job, () -> {
            PlaneSetup setup = admit(question, List.of(), job);
            PlaneTolerance tolerance = given.candidates(setup.candidates());
            Search search = new Search(setup, question.timeLimit(), job);
            PlaneArrangement fewest = search.run(plane -> plane.at(tolerance).solve());
            return search.answer(fewest, fewest.proxies(), tolerance);
        });
    }

    public Answer<PlaneLeastTolerance> minimizeTheta(PlaneQuestion question, int seats, Job job) {
        return computations.run("plane-minimize-theta", job, () -> {
            Search search = new Search(admit(question, List.of(), job), question.timeLimit(), job);
            PlaneLeastTolerance least = search.run(plane -> plane.minimizeTheta(seats));
            return search.answer(least, least.arrangement().proxies(), least.tolerance());
        });
    }

    /** The curve has no points unless it was asked for. */
    public Answer<PlaneLetDownCurve> minimizeLetDown(
            PlaneQuestion question, ToleranceFor given, int seats, boolean withCurve, Job job) {
        limits.checkCount(Limit.MAX_SEATS, seats, "maxProxies");
        return computations.run("plane-minimize-let-down", job, () -> {
            PlaneSetup setup = admit(question, List.of(), job);
            PlaneElectorate voters = question.voters();
            if (voters != null) {
                long pairs = (long) voters.positions().size() * setup.places().size();
                limits.checkCount(Limit.MAX_PLANE_VOTER_PAIRS, pairs, "voters");
            }
            PlaneTolerance tolerance = given.candidates(setup.candidates());
            Search search = new Search(setup, question.timeLimit(), job);
            PlaneLetDownCurve least = search.run(plane -> leastLetDown(plane.at(tolerance), seats, voters, withCurve));
            return search.answer(least, least.committee().proxies(), tolerance);
        });
    }

    private static PlaneLetDownCurve leastLetDown(
            Proxyplane plane, int seats, @Nullable PlaneElectorate voters, boolean withCurve) {
        if (withCurve) {
            return voters == null ? plane.letDownCurve(seats) : plane.letDownCurve(seats, voters);
        }
        return new PlaneLetDownCurve(
                List.of(), voters == null ? plane.minimizeLetDown(seats) : plane.minimizeLetDown(seats, voters));
    }

    public Answer<Findings> verify(
            PlaneQuestion question, ToleranceFor given, List<Point> proxies, int maxViolations, Job job) {
        limits.checkCount(Limit.MAX_VIOLATIONS, maxViolations, "maxViolations");
        return computations.run("plane-verify", job, () -> {
            PlaneSetup setup = admit(question, proxies, job);
            PlaneTolerance tolerance = given.candidates(setup.candidates());
            Proxyplane plane = Proxyplane.of(setup).at(tolerance).within(job);
            PlaneVerdict verdict = plane.verify(proxies, maxViolations);
            checkNames(
                    verdict.violations().stream()
                            .flatMap(violation -> Stream.of(violation.voterFavorite(), violation.proxyFavorite())),
                    job);
            PlaneElectorate voters = question.voters();
            Findings findings = new Findings(
                    verdict, plane.breaches(proxies), voters == null ? null : plane.letDownWeight(proxies, voters));
            return new Answer<>(
                    findings, List.of(), tolerance, setup.candidates().diameterSquared());
        });
    }

    /** An answer can repeat a candidate's names many times over. */
    private void checkNames(Stream<PlaneCandidate> listed, Budget budget) {
        answers.checkRepeated(0, listed.map(PlaneCandidate::names), budget);
    }

    /** All coordinates share one denominator, and the geometry multiplies up to four of them. */
    private PlaneSetup admit(PlaneQuestion question, List<Point> proxies, Job job) {
        Whole denominator = Whole.ONE;
        int bits = 0;
        for (List<Point> points : Stream.concat(question.pointLists().stream(), Stream.of(proxies))
                .toList()) {
            for (Point point : points) {
                job.spend(4);
                for (Rational coordinate : List.of(point.x(), point.y())) {
                    if (!denominator.isMultipleOf(coordinate.denominator())) {
                        denominator = denominator.lcm(coordinate.denominator());
                        limits.checkDenominator(denominator);
                    }
                    bits = Math.max(bits, coordinate.floorTimes(denominator).bitLength());
                }
            }
        }
        job.holdNumbers(0, 4 * bits);
        PlaneSetup setup = question.toSetup(job);
        metrics.countCandidates(setup.candidates().all().size());
        return setup;
    }

    /** One search. It may use up the job's time, work or memory and still answer, so nothing after it asks the job for more. */
    private final class Search {
        private final PlaneSetup setup;
        private final Duration timeLimit;
        private final Job job;
        private final Map<Point, List<PlaneCandidate>> favorites = new HashMap<>();

        Search(PlaneSetup setup, @Nullable Duration timeLimit, Job job) {
            this.setup = setup;
            this.timeLimit = Objects.requireNonNullElse(timeLimit, limits.deadline());
            this.job = job;
            List<Point> places = ListView.map(setup.places(), PlaneCandidate::position);
            List<List<PlaneCandidate>> nearest = PlaneVerifier.favoritesAt(setup.candidates(), places, job);
            for (int i = 0; i < places.size(); i++) {
                favorites.put(places.get(i), nearest.get(i));
            }
        }

        <T> T run(Function<Proxyplane, T> question) {
            try {
                T result =
                        question.apply(Proxyplane.of(setup).searchFor(timeLimit).within(job));
                job.failIfAbandoned();
                return result;
            } catch (CancellationException nothingFound) {
                throw UnavailableException.searchOutOfTime(timeLimit.compareTo(limits.deadline()) < 0);
            }
        }

        <T> Answer<T> answer(T result, List<PlaneCandidate> chosen, PlaneTolerance tolerance) {
            List<Proxy> proxies = chosen.stream()
                    .map(place -> new Proxy(
                            place,
                            Objects.requireNonNull(favorites.get(place.position())),
                            setup.isFixed(place.position())))
                    .toList();
            checkNames(proxies.stream().flatMap(proxy -> proxy.favorites().stream()), Budget.UNLIMITED);
            return new Answer<>(result, proxies, tolerance, setup.candidates().diameterSquared());
        }
    }
}
