package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.median.problem.Scout;
import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.Responses;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import org.jspecify.annotations.Nullable;

/**
 * The distances between people, quickly as small whole numbers, and slowly but exactly.
 *
 * <p>The distance from a to b is {@code exact(a, b) × grain / divisor(a)}. Its <em>level</em> is a whole number such that {@code
 * level × unit / divisor(a)} is not above it. For ordinary surveys the two are the same, and the slack is 0.
 */
interface Measure {

    /** The greatest level. A key has two more bits. */
    int MOST = (1 << 29) - 2;

    /** Writes the levels from some fixed rows to one other. */
    @FunctionalInterface
    interface Gauge {
        void fill(int to, int[] levels);
    }

    static Measure of(Responses responses, Budget budget) {
        return responses instanceof AnswerTable answers
                ? new AnswerMeasure(answers, budget)
                : new TableMeasure(responses.table(), budget);
    }

    Gauge from(int[] rows);

    /** For voters who are these rows and count this much for each level, and sites who are those; null if it knows none. */
    default @Nullable Scout scout(int[] voters, double[] weights, int[] sites) {
        return null;
    }

    Whole exact(int from, int to);

    /** Quicker than {@link #exact} where that is long, and in another unit. It is as true to the order as the {@link #fineSlack} says. */
    default Whole fine(int from, int to) {
        return exact(from, to);
    }

    /** As {@link #slack}, for {@link #fine} distances. */
    default int fineSlack() {
        return 0;
    }

    /** For each of some rows, the index of the first of them that is known to be exactly as far from everyone. */
    int[] firstAlike(int[] rows);

    Whole divisor(int from);

    Rational grain();

    Rational unit();

    /** A level that is above another from the same row by more than this stands for a greater distance. */
    int slack();

    int greatestLevel();

    /** No distance is greater, and it is above 0. */
    Rational greatestDistance();

    /** Whether each level is within the slack of its distance. It is not where huge distances were cut down to {@link #MOST}. */
    boolean levelsAreClose();

    default Rational distance(int from, int to) {
        return Rational.of(exact(from, to), divisor(from)).times(grain());
    }
}
