package dev.proxyline.server.service;

import dev.proxyline.core.Committee;
import dev.proxyline.core.Construction;
import dev.proxyline.core.Curve;
import dev.proxyline.core.LetDownCurve;
import dev.proxyline.core.Poll;
import dev.proxyline.core.Proxyline;
import dev.proxyline.core.Solution;
import dev.proxyline.election.Electorate;
import dev.proxyline.election.Rule;
import dev.proxyline.internal.model.Counted;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Interval;
import dev.proxyline.model.Proof;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.model.VoterReview;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.verify.Review;
import dev.proxyline.verify.Verdict;
import dev.proxyline.verify.Violation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The {@linkplain Proxyline front door}, within the service's limits and under its meters. A job may stop any method. */
@Service
public final class SolverService {

    /** An arrangement, with its feasibility sets (else none) and its proof (else null) where they were asked for. */
    public record Answer(
            Arrangement arrangement,
            List<List<Interval>> feasibilitySets,
            @Nullable Proof proof) {}

    /** The review of an arrangement, and how the real voters fare, if any were given. */
    public record Findings(Review review, Optional<VoterReview<Rational>> voters) {}

    private final InputLimits inputs;
    private final AnswerLimits answers;

    private final Computations computations;

    SolverService(InputLimits inputs, AnswerLimits answers, Computations computations) {
        this.inputs = inputs;
        this.answers = answers;

        this.computations = computations;
    }

    public Answer solve(Setup setup, Tolerance tolerance, boolean explain, boolean prove, Job job) {
        return compute(
                "solve", setup, job, line -> optimum(line.at(tolerance), explain, prove, Integer.MAX_VALUE, job));
    }

    /**
     * Finds the fewest proxies, from which the caller sees whether {@code maxProxies} are enough. The answer lists them
     * only if they are.
     */
    public Answer decide(Setup setup, Tolerance tolerance, int maxProxies, boolean prove, Job job) {
        return compute("decide", setup, job, line -> optimum(line.at(tolerance), false, prove, maxProxies, job));
    }

    public Answer minimizeTheta(Setup setup, int maxProxies, boolean prove, Job job) {
        return compute("minimize-theta", setup, job, line -> {
            Arrangement least = answers.check(line.minimizeTheta(maxProxies), job);
            if (prove && least.tolerance().distance().signum() > 0) {
                // The proof has a layer for each seat.
                inputs.checkCount(Limit.MAX_PROXIES, maxProxies, "maxProxies");
            }
            return checked(
                    least,
                    List.of(),
                    maxProxies,
                    () -> prove ? line.proveLeastTheta(least, maxProxies) : Optional.empty(),
                    job);
        });
    }

    public Curve tradeoff(Setup setup, int maxProxies, Job job) {
        inputs.checkCount(Limit.MAX_TRADEOFF_POINTS, maxProxies, "maxProxies");
        return compute("tradeoff", setup, job, line -> {
            Curve curve = line.tradeoff(maxProxies);
            curve.points().forEach(point -> answers.check(point.tolerance()));
            return curve;
        });
    }

    public LetDownAnswer<Committee> minimizeLetDown(
            Setup setup, Tolerance tolerance, LetDownQuestion<Electorate> question, Job job) {
        inputs.checkCount(Limit.MAX_SEATS, question.seats(), "maxProxies");
        inputs.checkCount(
                Limit.MAX_LET_DOWN_PLACES,
                Objects.requireNonNull(setup.allowedSites()).size(),
                setup.constraints().sites() == null ? "candidates" : "sites");
        return compute("minimize-let-down", setup, job, line -> {
            admit(setup, denominatorOf(question.voters()), job);
            answers.check(tolerance);
            LetDownAnswer<Committee> answer = leastLetDown(line.at(tolerance), question);
            RationalList proxies = answers.check(answer.committee().proxies(), job);
            answers.checkFavorites(setup, List.of(proxies), job);
            answers.checkAssignments(question.voters(), answer.committee().voters(), List::of);
            return answer;
        });
    }

    private static LetDownAnswer<Committee> leastLetDown(Proxyline line, LetDownQuestion<Electorate> question) {
        int seats = question.seats();
        Counted<Electorate> counted = question.voters().counted();
        if (!question.withCurve()) {
            Committee committee =
                    counted.match(() -> line.minimizeLetDown(seats), voters -> line.minimizeLetDown(seats, voters));
            return new LetDownAnswer<>(committee, Optional.empty());
        }
        LetDownCurve curve = counted.match(() -> line.letDownCurve(seats), voters -> line.letDownCurve(seats, voters));
        return new LetDownAnswer<>(curve.committee(), Optional.of(curve.points()));
    }

    private static Whole denominatorOf(VoterQuestion<Electorate> question) {
        return question.counted()
                .match(() -> Whole.ONE, voters -> voters.positions().denominator());
    }

    public Arrangement approximate(Setup setup, Tolerance tolerance, Construction construction, Job job) {
        return compute("approximate", setup, job, line -> {
            if (construction == Construction.TIGHT) {
                // Its proxies are a tolerance apart, and so share the tolerance's denominator.
                admit(setup, tolerance.distance().denominator(), job);
            }
            return answers.check(line.at(tolerance).approximate(construction), job);
        });
    }

    /** Checks proxies that are given in any order. With {@code explain}, the answer is going to list them all. */
    public Findings verify(
            Setup setup,
            Tolerance tolerance,
            RationalList proxies,
            VoterQuestion<Electorate> voters,
            int maxViolations,
            boolean explain,
            Job job) {
        inputs.checkCount(Limit.MAX_VIOLATIONS, maxViolations, "maxViolations");
        return compute("verify", setup, job, line -> {
            admit(setup, proxies.denominator().lcm(denominatorOf(voters)), job);
            // Each violation that is described holds seven fractions.
            job.holdNumbers(16L * Math.min(maxViolations, setup.candidates().size() + proxies.size()), 0);
            Review review = line.at(tolerance).verify(proxies, maxViolations);
            Verdict verdict = review.verdict();
            answers.checkFavorites(
                    setup,
                    List.of(
                            ListView.map(verdict.violations(), Violation::voter),
                            ListView.map(verdict.violations(), Violation::proxy),
                            explain ? verdict.proxies() : List.of()),
                    job);
            Optional<VoterReview<Rational>> counted =
                    voters.counted().ifListed(listed -> line.at(tolerance).reviewVoters(proxies, listed));
            if (explain || counted.isPresent()) {
                answers.checkListed(verdict.favorites(), job);
            }
            answers.checkWeights(counted);
            answers.checkAssignments(voters, counted, List::of);
            return new Findings(review, counted);
        });
    }

    public Poll elect(Setup setup, RationalList proxies, Electorate voters, Rule rule, Job job) {
        return compute("elect", setup, job, line -> {
            admit(setup, proxies.denominator(), job);
            // The tallies are sums of weights: two for each candidate and one for each proxy.
            job.holdNumbers(setup.candidates().size() + (long) proxies.size(), 0);
            return line.elect(proxies, voters, rule);
        });
    }

    private Answer optimum(Proxyline line, boolean explain, boolean prove, int mostListed, Job job) {
        Solution solution = explain ? line.explain() : new Solution(line.solve(), List.of());
        Arrangement optimum = answers.check(solution.arrangement(), job);
        return checked(
                optimum,
                solution.feasibilitySets(),
                mostListed,
                () -> prove ? Optional.of(line.proveMinimal(optimum)) : Optional.empty(),
                job);
    }

    /** The proxies' favourites are held against the limit first, so that no proof is computed for an answer that is refused. */
    private Answer checked(
            Arrangement arrangement,
            List<List<Interval>> sets,
            int mostListed,
            Supplier<Optional<Proof>> prover,
            Job job) {
        List<Rational> listed = arrangement.proxies().size() <= mostListed ? arrangement.proxies() : List.of();
        answers.checkFavorites(arrangement.setup(), List.of(listed), job);
        Proof proof = prover.get().orElse(null);
        if (proof != null) {
            answers.checkFavorites(
                    arrangement.setup(), List.of(listed, ListView.map(proof.witnesses(), Proof.Witness::voter)), job);
        }
        return new Answer(arrangement, sets, proof);
    }

    private <T> T compute(String route, Setup setup, Job job, Function<Proxyline, T> question) {
        return computations.run(route, job, () -> {
            inputs.countCandidates(setup.candidates().size());
            admit(setup, Whole.ONE, job);
            return question.apply(Proxyline.of(setup).within(job));
        });
    }

    private void admit(Setup setup, Whole otherDenominator, Job job) {
        // Two bits for the lattice's quarters, and three for the room outside the candidates and for reflections.
        inputs.admitNumbers(setup.denominator().lcm(otherDenominator), setup.magnitude(), bits -> bits + 5, job);
    }
}
