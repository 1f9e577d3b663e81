package dev.proxyline.server.service;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.function.IntUnaryOperator;
import org.springframework.stereotype.Component;

/** The checks that a problem passes before any work is done on it, on the line and in the plane alike. */
@Component
final class InputLimits {

    private final Limits limits;
    private final Metrics metrics;

    InputLimits(Limits limits, Metrics metrics) {
        this.limits = limits;
        this.metrics = metrics;
    }

    /**
     * Checks the denominator that all of a problem's lists have in common, and reserves memory for numbers that wide. Each list
     * has passed the limit on its own, but together they may not.
     *
     * @param magnitude no position is farther from 0 than this
     * @param widening from the bits of a position over that denominator, to those of the widest number that is computed
     */
    void admitNumbers(Whole denominator, Rational magnitude, IntUnaryOperator widening, Job job) {
        limits.checkDenominator(denominator);
        job.holdNumbers(0, widening.applyAsInt(magnitude.floorTimes(denominator).bitLength()));
    }

    /** Widens a common denominator by one more number's. It is checked as it grows, so that a hostile list ends early. */
    Whole commonDenominator(Whole soFar, Rational number) {
        if (soFar.isMultipleOf(number.denominator())) {
            return soFar;
        }
        Whole common = soFar.lcm(number.denominator());
        limits.checkDenominator(common);
        return common;
    }

    void countCandidates(int distinct) {
        metrics.countCandidates(distinct);
    }

    void checkCount(Limit limit, long count, String field) {
        limits.checkCount(limit, count, field);
    }
}
