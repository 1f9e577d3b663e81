package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Question;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One question's answers as whole numbers. A scale is cut into the fewest equal steps such that every answer lies on a notch
 * between two. On a choice, and on a scale without length, any two answers are one step apart.
 */
final class Notches {

    private static final int SLOT_BITS = 5;

    private final NumberTable table;
    private final int column;
    private final boolean ordered;

    /** An answer's notch is its numerator in the table times the factor, less the origin, over the step. */
    private final Whole factor;

    private final Whole origin;
    private final Whole step;
    private final Whole steps;
    private final Map<Whole, Integer> codes = new HashMap<>();

    /** Most questions have a few answers many times over, so the arithmetic on those that came last is not repeated. */
    private final @Nullable Whole[] recent = new Whole[1 << SLOT_BITS];

    private final int[] recentPositions = new int[1 << SLOT_BITS];

    Notches(AnswerTable answers, int column, Budget budget) {
        this.column = column;
        table = answers.table();
        Rational from = answers.lowerEnd(column);
        Rational to = answers.upperEnd(column);
        ordered = answers.questions().get(column).kind() == Question.Kind.SCALE && from.isBelow(to);
        Whole denominator = table.denominator().lcm(from.denominator()).lcm(to.denominator());
        factor = denominator.floorDiv(table.denominator());
        origin = from.floorTimes(denominator);
        Whole span = to.floorTimes(denominator).minus(origin);
        Whole common = ordered ? span : Whole.ONE;
        for (int row = 0; row < table.rows() && !common.equals(Whole.ONE); row++) {
            budget.spend(1L + span.bitLength() / 32);
            if (!table.isOpen(row, column)
                    && !isRecent(table.numerator(row, column))
                    && !fromOrigin(row).isMultipleOf(common)) {
                common = common.gcd(fromOrigin(row));
            }
        }
        Arrays.fill(recent, null);
        step = common;
        steps = ordered ? span.floorDiv(step) : Whole.ONE;
    }

    /** Whether an answer is still in its slot. From now on it is. */
    private boolean isRecent(Whole answer) {
        boolean known = answer.equals(recent[slotOf(answer)]);
        if (!known) {
            recent[slotOf(answer)] = answer;
        }
        return known;
    }

    private static int slotOf(Whole answer) {
        return (answer.hashCode() * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
    }

    private Whole fromOrigin(int row) {
        return table.numerator(row, column).times(factor).minus(origin);
    }

    boolean isOrdered() {
        return ordered;
    }

    /** From one end to the other. */
    Whole steps() {
        return steps;
    }

    /** Of the steps, or once every answer has its code, of the codes. */
    int count() {
        return ordered ? (int) steps.min(Whole.of(Integer.MAX_VALUE)).longValueExact() : codes.size();
    }

    /** For an ordered question that the row answered. */
    Whole notch(int row) {
        return fromOrigin(row).floorDiv(step);
    }

    /** Of a row that answered: its notch times a length that must always be the same, or on a choice a number that equal answers share. */
    int position(int row, Rational perStep) {
        Whole answer = table.numerator(row, column);
        if (!isRecent(answer)) {
            recentPositions[slotOf(answer)] = ordered
                    ? (int) perStep.floorTimes(notch(row)).longValueExact()
                    : codes.computeIfAbsent(answer, first -> codes.size());
        }
        return recentPositions[slotOf(answer)];
    }

    /** The steps from an answer to another row's, or as many as they could be if that is open. */
    Whole stepsBetween(int row, int other) {
        if (table.isOpen(other, column)) {
            return ordered ? notch(row).max(steps.minus(notch(row))) : steps;
        }
        Whole apart = table.numerator(row, column)
                .minus(table.numerator(other, column))
                .abs();
        return ordered ? apart.times(factor).floorDiv(step) : Whole.of(apart.signum());
    }
}
