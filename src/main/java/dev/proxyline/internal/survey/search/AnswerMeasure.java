package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.median.problem.Scout;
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
 * question's weight. A level is a sum of differences between positions.
 * If the positions cannot all be whole they are rounded, which moves a sum by less than one for each question.
 */
final class AnswerMeasure implements Measure {

    private static final int OPEN = Positions.OPEN;

    /** The fine positions of all questions together take so many bits. */
    private static final int FINE_BITS = 62;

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

    private final Positions summary;

    /**
     * Where levels are rounded: the positions again in whole words, and in a last row the lengths. They are made when first needed. Answers
     * such as 0.3333333333333333 make most distances nearly tie, and these then tell the exact ones.
     */
    private long @Nullable [][] finePositions;

    /** How many bits of an exact distance those lack. */
    private final int droppedBits;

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
        budget.hold(questions * (1600L + length.bitLength() / 8) + table.rows() * (64 + 4L * questions));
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
            divisors[row] = totalWeight.minus(place(row, weights, perStep));
        }
        droppedBits = Math.max(0, totalWeight.times(exactLength).bitLength() - FINE_BITS);
        boolean[] ordered = new boolean[questions];
        IntStream.range(0, questions).forEach(question -> ordered[question] = notches[question].isOrdered());
        summary = new Positions(
                positions,
                ordered,
                lengths,
                Stream.of(notches).mapToInt(Notches::count).toArray(),
                lossless);
    }

    private long[][] finePositions() {
        budget.hold(table.rows() * (16 + 8L * questions));
        long[][] fine = new long[table.rows() + 1][questions];
        for (int question = 0; question < questions; question++) {
            Notches own = notches[question];
            // A step keeps enough bits after the point that a position is off by less than 2.
            int coarser = Math.max(0, droppedBits - own.steps().bitLength());
            Whole step = stepSizes[question].shiftRight(coarser);
            budget.spend(table.rows() * (2L + step.bitLength() / 16));
            for (int row = 0; row <= table.rows(); row++) {
                boolean isLength = row == table.rows();
                fine[row][question] = isLength || (own.isOrdered() && positions[row][question] != OPEN)
                        ? (isLength ? own.steps() : own.notch(row))
                                .times(step)
                                .shiftRight(droppedBits - coarser)
                                .longValueExact()
                        : positions[row][question];
            }
        }
        return fine;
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

    /** Returns the weight of the questions that the row left open. */
    private Whole place(int row, Whole[] weights, Rational[] perStep) {
        budget.spend(questions * (lossless ? 1L : 8L + table.denominator().bitLength() / 32));
        Whole open = Whole.ZERO;
        for (int question = 0; question < questions; question++) {
            if (table.isOpen(row, question)) {
                positions[row][question] = OPEN;
                open = open.plus(weights[question]);
                continue;
            }
            positions[row][question] = notches[question].position(row, perStep[question]);
        }
        return open;
    }

    @Override
    public Measure.Gauge from(int[] rows) {
        return new AnswerGauge(summary, rows, budget);
    }

    @Override
    public Scout scout(int[] voters, double[] weights, int[] sites) {
        return new AnswerScout(summary, voters, weights, sites, budget);
    }

    @Override
    public Whole fine(int from, int to) {
        long[][] fine = finePositions == null ? finePositions() : finePositions;
        finePositions = fine;
        return Whole.of(sumInAWord(fine[from], fine[to], fine[table.rows()]));
    }

    @Override
    public int fineSlack() {
        return droppedBits == 0 ? 0 : 4 * questions;
    }

    @Override
    public Whole exact(int from, int to) {
        if (droppedBits == 0) {
            return fine(from, to);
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

    private long sumInAWord(long[] own, long[] other, long[] fineLengths) {
        budget.spend(1 + questions / 8);
        long sum = 0;
        for (int question = 0; question < questions; question++) {
            long position = own[question];
            if (position == OPEN) {
                continue;
            }
            if (!notches[question].isOrdered()) {
                sum += position == other[question] ? 0 : fineLengths[question];
            } else if (other[question] == OPEN) {
                sum += Math.max(position, fineLengths[question] - position);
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
