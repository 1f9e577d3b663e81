package dev.proxyline.service;

import dev.proxyline.core.Proxyplane;
import dev.proxyline.model.Limit;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.plane.PlaneArrangement;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.plane.Point;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The {@linkplain Proxyplane plane's front door}, within the service's limits and under its meters. */
@Service
public final class PlaneService {

    /** A problem as a request gives it. The tolerance may depend on the candidates. */
    public record Question(
            List<Point> points, List<String> names, Function<PlaneCandidates, PlaneTolerance> tolerance) {}

    /** A result, with the measures that it rests on. */
    public record Answer<T>(T result, PlaneTolerance tolerance, Rational diameterSquared) {}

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

    /** Without a time limit of its own, the search may take nearly all the time that the job has. */
    public Answer<PlaneArrangement> solve(Question question, @Nullable Duration timeLimit, Job job) {
        return compute(
                "plane-solve",
                question,
                List.of(),
                job,
                plane -> plane.solve(Objects.requireNonNullElse(timeLimit, limits.deadline())));
    }

    public Answer<PlaneVerdict> verify(Question question, List<Point> proxies, int maxViolations, Job job) {
        limits.checkCount(Limit.MAX_VIOLATIONS, maxViolations, "maxViolations");
        return compute("plane-verify", question, proxies, job, plane -> {
            PlaneVerdict verdict = plane.verify(proxies, maxViolations);
            answers.checkRepeated(
                    0,
                    verdict.violations().stream()
                            .flatMap(violation -> Stream.of(
                                    violation.voterFavorite().names(),
                                    violation.proxyFavorite().names())),
                    job);
            return verdict;
        });
    }

    private <T> Answer<T> compute(
            String route, Question question, List<Point> proxies, Job job, Function<Proxyplane, T> ask) {
        return computations.run(route, job, () -> {
            admit(List.of(question.points(), proxies), job);
            PlaneCandidates candidates = PlaneCandidates.of(question.points(), question.names(), job);
            metrics.countCandidates(candidates.all().size());
            PlaneTolerance tolerance = question.tolerance().apply(candidates);
            T result = ask.apply(Proxyplane.of(candidates).at(tolerance).within(job));
            return new Answer<>(result, tolerance, candidates.diameterSquared());
        });
    }

    /** All coordinates share one denominator, and the geometry multiplies up to four of them. */
    private void admit(List<List<Point>> lists, Job job) {
        Whole denominator = Whole.ONE;
        int bits = 0;
        for (List<Point> points : lists) {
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
    }
}
