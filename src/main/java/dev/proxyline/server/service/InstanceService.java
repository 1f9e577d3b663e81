package dev.proxyline.server.service;

import dev.proxyline.internal.line.bounds.HardInstances;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.model.Placement;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import org.springframework.stereotype.Service;

/** Produces input for the solver: the paper's hard instances. */
@Service
public final class InstanceService {

    /** Evenly spaced proxies, and candidates for whom they fail. */
    public record Counterexample(RationalList candidates, RationalList proxies) {}

    private final Limits limits;
    private final AnswerLimits answers;
    private final Computations computations;

    InstanceService(Limits limits, AnswerLimits answers, Computations computations) {
        this.answers = answers;
        this.limits = limits;
        this.computations = computations;
    }

    /** A lower-bound family. One that the solver would not accept is refused before it is built. */
    public RationalList lowerBound(Placement placement, Rational theta, Job job) {
        return computations.run("instances", job, () -> {
            Whole size = HardInstances.lowerBoundSize(placement, theta);
            if (size.isAbove(Whole.of(limits.maxCandidates()))) {
                throw new LimitExceededException(
                        Limit.MAX_CANDIDATES,
                        "For so small a theta the instance has more than " + limits.maxCandidates() + " candidates.",
                        "theta",
                        "This is so small that the instance has more than " + limits.maxCandidates() + " candidates.");
            }
            job.holdNumbers(size.longValueExact(), theta.denominator().bitLength() + size.bitLength() + 2);
            return acceptable(HardInstances.lowerBound(placement, answers.check(theta)), job);
        });
    }

    public Counterexample evenSpacingFailure(Rational theta, int proxyCount, Job job) {
        limits.checkCount(Limit.MAX_PROXIES, proxyCount, "proxyCount");
        return computations.run("instances", job, () -> {
            RationalList candidates = HardInstances.defeatingEvenSpacing(answers.check(theta), proxyCount);
            job.holdNumbers(proxyCount, 0);
            return new Counterexample(
                    acceptable(candidates, job), acceptable(HardInstances.evenlySpaced(proxyCount), job));
        });
    }

    private RationalList acceptable(RationalList positions, Job job) {
        limits.checkDenominator(positions.denominator());
        return answers.check(positions, job);
    }
}
