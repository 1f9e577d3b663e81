package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Question;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The measure of a table of answers. Each answer gets a position from 0 to its question's length, which is in proportion to the
 * question's weight. A level is a sum of differences between positions, in loops that the JIT compiler turns into vector
 * instructions. If the positions cannot all be whole they are rounded, which moves a sum by less than one for each question.
 */
final class AnswerMeasure implements Measure {

    private static final int OPEN = -1;

    private final NumberTable table;
    private final Budget budget;
    private final int questions;
    private final Notches[] notches;

    /** What one step on each question adds to an exact distance. */
    private final Whole[] stepSizes;

    /** The exact distance from end to end of a question of weight 1. */
    private final Whole exactLength;

    private final Rational unit;
    private final boolean lossless;
    private final int[] lengths;
    private final int[][] positions;
    private final Whole[] divisors;

    /**
     * Where levels are rounded but exact distances still fit a machine word: the positions again, unrounded, and in a last row the
     * lengths. Answers such as 0.3333333333333333 make most distances nearly tie, so the exact ones are then needed all the time.
     */
    private final long @Nullable [][] exactPositions;

    AnswerMeasure(AnswerTable answers, Budget budget) {
        this.budget = budget;
        table = answers.table();
        questions = table.columns();
        Whole[] weights = wholeWeights(answers.questions());
        notches = new Notches[questions];
        Whole length = Whole.ONE;
        for (int question = 0; question < questions; question++) {
            budget.spend(8L + length.bitLength() / 16);
            notches[question] = new Notches(answers, question, budget);
            length = length.lcm(
                    Rational.of(weights[question], notches[question].steps()).denominator());
        }
        exactLength = length;
        budget.hold(questions * (256L + length.bitLength() / 8) + table.rows() * (64 + 4L * questions));
        stepSizes = new Whole[questions];
        Arrays.setAll(
                stepSizes, question -> weights[question].times(exactLength).floorDiv(notches[question].steps()));
        Whole totalWeight = Stream.of(weights).reduce(Whole.ZERO, Whole::plus);
        lossless = !totalWeight.times(exactLength).isAbove(Whole.of(MOST));
        unit = lossless ? grain() : Rational.of(totalWeight, Whole.of(MOST));
        lengths = new int[questions];
        Rational[] perStep = new Rational[questions];
        for (int question = 0; question < questions; question++) {
            perStep[question] =
                    Rational.of(weights[question], notches[question].steps()).dividedBy(unit);
            lengths[question] = (int)
                    perStep[question].floorTimes(notches[question].steps()).longValueExact();
        }
        positions = new int[table.rows()][questions];
        divisors = new Whole[table.rows()];
        for (int row = 0; row < table.rows(); row++) {
            place(row, weights, perStep);
        }
        exactPositions = !lossless && totalWeight.times(exactLength).fitsLong() ? exactPositions() : null;
    }

    private long[][] exactPositions() {
        budget.hold(table.rows() * (16 + 8L * questions));
        long[][] exact = new long[table.rows() + 1][questions];
        for (int question = 0; question < questions; question++) {
            budget.spend(2L * table.rows());
            Notches own = notches[question];
            for (int row = 0; row < table.rows(); row++) {
                boolean onScale = own.isOrdered() && positions[row][question] != OPEN;
                exact[row][question] =
                        onScale ? own.notch(row).times(stepSizes[question]).longValueExact() : positions[row][question];
            }
            exact[table.rows()][question] =
                    own.steps().times(stepSizes[question]).longValueExact();
        }
        return exact;
    }

    /** In the same proportions, and as small as can be. */
    private static Whole[] wholeWeights(List<Question> questions) {
        RationalList weights = RationalList.copyOf(ListView.map(questions, Question::weight));
        Whole common =
                IntStream.range(0, weights.size()).mapToObj(weights::numerator).reduce(Whole.ZERO, Whole::gcd);
        return IntStream.range(0, weights.size())
                .mapToObj(question -> weights.numerator(question).floorDiv(common))
                .toArray(Whole[]::new);
    }

    private void place(int row, Whole[] weights, Rational[] perStep) {
        budget.spend(questions * (lossless ? 1L : 8L + table.denominator().bitLength() / 32));
        Whole answered = Whole.ZERO;
        for (int question = 0; question < questions; question++) {
            if (table.isOpen(row, question)) {
                positions[row][question] = OPEN;
                continue;
            }
            answered = answered.plus(weights[question]);
            positions[row][question] = notches[question].isOrdered()
                    ? (int) perStep[question]
                            .floorTimes(notches[question].notch(row))
                            .longValueExact()
                    : notches[question].code(row);
        }
        divisors[row] = answered;
    }

    @Override
    public Measure.Gauge to(int[] rows) {
        budget.hold(8L * questions * rows.length);
        budget.spend((long) questions * rows.length / 8);
        // An open answer on a scale stands for the whole of it, so each answer has a lower and an upper end.
        int[][] lower = new int[questions][rows.length];
        int[][] upper = new int[questions][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int question = 0; question < questions; question++) {
                int position = positions[rows[i]][question];
                lower[question][i] = Math.max(0, position);
                upper[question][i] = position == OPEN && notches[question].isOrdered() ? lengths[question] : position;
            }
        }
        return (from, levels) -> fill(positions[from], lower, upper, levels);
    }

    private void fill(int[] own, int[][] lower, int[][] upper, int[] levels) {
        budget.spend(1 + questions * (32L + levels.length) / 128);
        Arrays.fill(levels, 0);
        for (int question = 0; question < questions; question++) {
            if (own[question] != OPEN && notches[question].isOrdered()) {
                addFartherEnd(levels, own[question], lower[question], upper[question]);
            } else if (own[question] != OPEN) {
                addWhereDifferent(levels, own[question], upper[question], lengths[question]);
            }
        }
        for (int i = 0; !lossless && i < levels.length; i++) {
            levels[i] = Math.max(0, levels[i] - questions);
        }
    }

    /** The greater of two ways is found by masking, as Java 17 does not turn a loop with Math.max into vector instructions. */
    private static void addFartherEnd(int[] sums, int position, int[] lower, int[] upper) {
        for (int i = 0; i < sums.length; i++) {
            int down = position - lower[i];
            int beyond = upper[i] - position - down;
            sums[i] += down + (beyond & ~(beyond >> 31));
        }
    }

    private static void addWhereDifferent(int[] sums, int code, int[] codes, int length) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += (((code - codes[i]) | (codes[i] - code)) >> 31) & length;
        }
    }

    @Override
    public Whole exact(int from, int to) {
        if (exactPositions != null) {
            return Whole.of(exactInAWord(exactPositions[from], exactPositions[to], exactPositions[table.rows()]));
        }
        budget.spend(questions * (1L + exactLength.bitLength() / 64));
        Whole sum = Whole.ZERO;
        for (int question = 0; question < questions; question++) {
            if (positions[from][question] != OPEN) {
                sum = sum.plus(notches[question].stepsBetween(from, to).times(stepSizes[question]));
            }
        }
        return sum;
    }

    private long exactInAWord(long[] own, long[] other, long[] exactLengths) {
        budget.spend(1 + questions / 8);
        long sum = 0;
        for (int question = 0; question < questions; question++) {
            long position = own[question];
            if (position == OPEN) {
                continue;
            }
            if (!notches[question].isOrdered()) {
                sum += position == other[question] ? 0 : exactLengths[question];
            } else if (other[question] == OPEN) {
                sum += Math.max(position, exactLengths[question] - position);
            } else {
                sum += Math.abs(position - other[question]);
            }
        }
        return sum;
    }

    @Override
    public int[] firstAlike(int[] rows) {
        Map<List<Whole>, Integer> firstByAnswers = new HashMap<>();
        int[] first = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            budget.spend(questions);
            int row = rows[i];
            int index = i;
            // Each answer comes with its position, which tells an open one from a 0.
            List<Whole> answers = ListView.of(
                    2 * questions,
                    part -> part < questions ? table.numerator(row, part) : Whole.of(positions[row][part - questions]));
            first[i] = firstByAnswers.computeIfAbsent(answers, key -> index);
        }
        return first;
    }

    @Override
    public Whole divisor(int from) {
        return divisors[from];
    }

    @Override
    public Rational grain() {
        return Rational.of(Whole.ONE, exactLength);
    }

    @Override
    public Rational unit() {
        return unit;
    }

    @Override
    public int slack() {
        return lossless ? 0 : 2 * questions;
    }

    @Override
    public int greatestLevel() {
        return IntStream.of(lengths).sum();
    }

    @Override
    public Rational greatestDistance() {
        return Rational.ONE;
    }

    @Override
    public boolean levelsAreClose() {
        return true;
    }
}
