package dev.proxyline.server.service;

import dev.proxyline.core.Proxyplane;
import dev.proxyline.internal.model.Counted;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The {@linkplain Proxyplane plane's front door}, within the service's limits and under its meters. */
@Service
public final class PlaneService {

    /** A proxy of an answer, with the candidates for whom it may vote. */
    public record Proxy(PlaneCandidate place, List<PlaneCandidate> favorites, boolean fixed) {}

    /** A result, with its proxies and the measures that it rests on. */
    public record Answer<T>(T result, List<Proxy> proxies, PlaneTolerance tolerance, PlaneCandidates candidates) {}

    /** What verifying finds. A region without an area has no verdict, and is only accepted with real voters. */
    public record Findings(
            Optional<PlaneVerdict> verdict, List<PlaneBreach> breaches, Optional<VoterReview<Point>> voters) {}

    private final InputLimits inputs;
    private final AnswerLimits answers;
    private final Computations computations;

    PlaneService(InputLimits inputs, AnswerLimits answers, Computations computations) {
        this.inputs = inputs;
        this.answers = answers;
        this.computations = computations;
    }

    public Answer<PlaneArrangement> solve(
            PlaneQuestion question, Function<PlaneCandidates, PlaneTolerance> given, Job job) {
        return computations.search(
                "plane-solve",
                question.timeLimit(),
                job,
                answer -> answer.result().end(),
                () -> {
                    Admitted problem = new Admitted(question, List.of(), job);
                    PlaneTolerance tolerance = problem.tolerance(given);
                    problem.findFavorites(problem.places());
                    PlaneArrangement fewest = problem.plane.at(tolerance).solve();
                    return problem.answer(fewest, fewest.positions(), tolerance);
                });
    }

    public Answer<PlaneLeastTolerance> minimizeTheta(PlaneQuestion question, int seats, Job job) {
        return computations.search(
                "plane-minimize-theta",
                question.timeLimit(),
                job,
                answer -> answer.result().end(),
                () -> {
                    Admitted problem = new Admitted(question, List.of(), job);
                    problem.findFavorites(problem.places());
                    PlaneLeastTolerance least = problem.plane.minimizeTheta(seats);
                    answers.check(least.tolerance().squared());
                    return problem.answer(least, least.arrangement().positions(), least.tolerance());
                });
    }

    public Answer<LetDownAnswer<PlaneCommittee>> minimizeLetDown(
            PlaneQuestion question,
            Function<PlaneCandidates, PlaneTolerance> given,
            LetDownQuestion<PlaneElectorate> letDown,
            Job job) {
        inputs.checkCount(Limit.MAX_SEATS, letDown.seats(), "maxProxies");
        return computations.search(
                "plane-minimize-let-down",
                question.timeLimit(),
                job,
                answer -> answer.result().committee().end(),
                () -> {
                    List<Point> voters = positionsOf(letDown.voters());
                    Admitted problem = new Admitted(question, List.of(voters), job);
                    inputs.checkCount(
                            Limit.MAX_PLANE_VOTER_PAIRS,
                            (long) voters.size() * problem.places().size(),
                            "voters");
                    PlaneTolerance tolerance = problem.tolerance(given);
                    problem.findFavorites(problem.places());
                    LetDownAnswer<PlaneCommittee> least = leastLetDown(problem.plane.at(tolerance), letDown);
                    answers.checkAssignments(letDown.voters(), least.committee().voters(), PlaneService::coordinatesOf);
                    return problem.answer(least, least.committee().positions(), tolerance);
                });
    }

    private static LetDownAnswer<PlaneCommittee> leastLetDown(
            Proxyplane plane, LetDownQuestion<PlaneElectorate> question) {
        int seats = question.seats();
        Counted<PlaneElectorate> counted = question.voters().counted();
        if (!question.withCurve()) {
            PlaneCommittee committee =
                    counted.match(() -> plane.minimizeLetDown(seats), voters -> plane.minimizeLetDown(seats, voters));
            return new LetDownAnswer<>(committee, Optional.empty());
        }
        PlaneLetDownCurve curve =
                counted.match(() -> plane.letDownCurve(seats), voters -> plane.letDownCurve(seats, voters));
        return new LetDownAnswer<>(curve.committee(), Optional.of(curve.points()));
    }

    /** The answer lists the proxies only if there are real voters, whose weight they cast. */
    public Answer<Findings> verify(
            PlaneQuestion question,
            Function<PlaneCandidates, PlaneTolerance> given,
            List<Point> proxies,
            VoterQuestion<PlaneElectorate> voters,
            int maxViolations,
            Job job) {
        inputs.checkCount(Limit.MAX_VIOLATIONS, maxViolations, "maxViolations");
        return computations.run("plane-verify", job, () -> {
            Admitted problem = new Admitted(question, List.of(proxies, positionsOf(voters)), job);
            PlaneTolerance tolerance = problem.tolerance(given);
            Proxyplane plane = problem.plane.at(tolerance);
            Optional<VoterReview<Point>> counted =
                    voters.counted().ifListed(listed -> plane.reviewVoters(proxies, listed));
            Optional<PlaneVerdict> verdict = counted.isEmpty() || problem.setup.hasArea(job)
                    ? Optional.of(plane.verify(proxies, maxViolations))
                    : Optional.empty();
            answers.checkRepeated(
                    0,
                    verdict.stream()
                            .flatMap(region -> region.violations().stream())
                            .flatMap(violation -> Stream.of(
                                    violation.voterFavorite().names(),
                                    violation.proxyFavorite().names())),
                    job);
            answers.checkWeights(counted);
            answers.checkAssignments(voters, counted, PlaneService::coordinatesOf);
            List<Point> listed = counted.map(VoterReview::proxies).orElse(List.of());
            problem.findFavorites(listed);
            return problem.answer(new Findings(verdict, plane.breaches(proxies), counted), listed, tolerance);
        });
    }

    private static List<Point> positionsOf(VoterQuestion<PlaneElectorate> voters) {
        return voters.counted().match(List::of, PlaneElectorate::positions);
    }

    private static List<Rational> coordinatesOf(Point point) {
        return List.of(point.x(), point.y());
    }

    /** A problem that has passed the limits on its numbers, on its way to an answer. */
    private final class Admitted {
        private final PlaneSetup setup;
        private final Proxyplane plane;
        private final Map<Point, PlaneCandidate> places = new LinkedHashMap<>();
        private final Map<Point, List<PlaneCandidate>> favorites = new HashMap<>();

        Admitted(PlaneQuestion question, List<List<Point>> otherPoints, Job job) {
            admitNumbers(
                    Stream.concat(question.pointLists().stream(), otherPoints.stream())
                            .toList(),
                    job);
            setup = question.toSetup(job);
            inputs.countCandidates(setup.candidates().all().size());
            setup.places().forEach(place -> places.put(place.position(), place));
            Duration timeLimit = Objects.requireNonNullElse(question.timeLimit(), ChronoUnit.FOREVER.getDuration());
            plane = Proxyplane.of(setup).searchFor(timeLimit).within(job);
        }

        /** All coordinates share one denominator, and the geometry multiplies up to four of them. */
        private void admitNumbers(List<List<Point>> lists, Job job) {
            Whole denominator = Whole.ONE;
            Rational magnitude = Rational.ZERO;
            for (List<Point> points : lists) {
                for (Point point : points) {
                    job.spend(4);
                    for (Rational coordinate : coordinatesOf(point)) {
                        denominator = inputs.commonDenominator(denominator, coordinate);
                        magnitude = coordinate.abs().isAbove(magnitude) ? coordinate.abs() : magnitude;
                    }
                }
            }
            inputs.admitNumbers(denominator, magnitude, bits -> 4 * bits, job);
        }

        List<Point> places() {
            return List.copyOf(places.keySet());
        }

        PlaneTolerance tolerance(Function<PlaneCandidates, PlaneTolerance> given) {
            PlaneTolerance tolerance = given.apply(setup.candidates());
            answers.check(tolerance.squared());
            return tolerance;
        }

        /** A search may use the job up, so this is done before it, for every place that it might choose. */
        void findFavorites(List<Point> points) {
            List<List<PlaneCandidate>> nearest = points.isEmpty() ? List.of() : plane.favoritesAt(points);
            for (int i = 0; i < points.size(); i++) {
                favorites.put(points.get(i), nearest.get(i));
            }
        }

        <T> Answer<T> answer(T result, List<Point> positions, PlaneTolerance tolerance) {
            AnswerSize size = answers.sizeOf("proxies and their favourites", "Ask for fewer proxies");
            List<Proxy> proxies = positions.stream().map(this::proxyAt).toList();
            for (Proxy proxy : proxies) {
                coordinatesOf(proxy.place().position()).forEach(number -> size.add(answers.check(number)));
                for (PlaneCandidate favorite : proxy.favorites()) {
                    coordinatesOf(favorite.position()).forEach(size::add);
                    size.add(favorite.names());
                }
            }
            return new Answer<>(result, proxies, tolerance, setup.candidates());
        }

        private Proxy proxyAt(Point position) {
            return new Proxy(
                    places.getOrDefault(position, new PlaneCandidate(position, List.of())),
                    Objects.requireNonNull(favorites.get(position)),
                    setup.isFixed(position));
        }
    }
}
