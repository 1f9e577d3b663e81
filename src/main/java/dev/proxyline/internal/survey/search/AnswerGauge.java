package dev.proxyline.internal.survey.search;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Adds up the differences from many people to one. This is where a large search spends its time, so each loop runs over the people,
 * and is plain enough for the JIT compiler of Java 17 to turn it into vector instructions.
 *
 * <p>Questions with few answers go several to a word. Each step of such a scale has a bit for "I am above it" and one for "I am below
 * it". The other person sets the bits that they disagree with, so the difference is the number of bits that both have set. Further bits
 * say "I answered", for the part of the difference that an open answer has from everyone. A choice has a bit for each code.
 */
final class AnswerGauge implements Measure.Gauge {

    /** Questions that share a word, and what each bit of it adds to a level. */
    private static final class Word {

        final int bitValue;
        final List<Bits> questions = new ArrayList<>();
        final int[] byPerson;
        int used;

        Word(int bitValue, int people) {
            this.bitValue = bitValue;
            byPerson = new int[people];
        }
    }

    /** A question's bits for each notch or code, after those for an open answer: on the side of the many, and on that of the one. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one.
    private record Bits(int question, int perNotch, int[] own, int[] opposed) {

        int indexOf(int[] answers) {
            return answers[question] == Positions.OPEN ? 0 : 1 + answers[question] / perNotch;
        }
    }

    private final Positions positions;
    private final Budget budget;
    private final List<Word> words = new ArrayList<>();

    /** For each of the other questions, everyone's position. */
    private final Map<Integer, int[]> plain = new TreeMap<>();

    AnswerGauge(Positions positions, int[] rows, Budget budget) {
        this.positions = positions;
        this.budget = budget;
        budget.hold(4L * positions.questions() * (rows.length + 64));
        Map<Integer, Word> lastByValue = new HashMap<>();
        for (int question = 0; question < positions.questions(); question++) {
            long steps = positions.steps()[question];
            long width = positions.ordered()[question] ? 2 * steps + (steps + 1) / 2 : steps;
            if (!positions.lossless() || width > Integer.SIZE) {
                plain.put(question, new int[rows.length]);
                continue;
            }
            int value = positions.lengths()[question] / (positions.ordered()[question] ? (int) steps : 1);
            Word word = lastByValue.get(value);
            if (word == null || word.used + width > Integer.SIZE) {
                word = new Word(value, rows.length);
                words.add(word);
                lastByValue.put(value, word);
            }
            word.questions.add(
                    positions.ordered()[question]
                            ? ofScale(question, value, word.used)
                            : ofChoice(question, word.used));
            word.used += (int) width;
        }
        for (int person = 0; person < rows.length; person++) {
            enter(person, positions.byRow()[rows[person]]);
        }
    }

    private void enter(int person, int[] answers) {
        budget.spend(1 + answers.length / 8);
        for (Word word : words) {
            for (Bits bits : word.questions) {
                word.byPerson[person] |= bits.own()[bits.indexOf(answers)];
            }
        }
        plain.forEach((question, column) -> column[person] = answers[question]);
    }

    private Bits ofScale(int question, int perNotch, int shift) {
        int steps = positions.steps()[question];
        int answered = run(2 * steps, 2 * steps + (steps + 1) / 2);
        int[] own = new int[steps + 2];
        int[] opposed = new int[steps + 2];
        // The way to the farther end is half of the scale, and then the way to its middle.
        opposed[0] = (answered | run((steps + 1) / 2, steps) | run(steps, steps + steps / 2)) << shift;
        for (int notch = 0; notch <= steps; notch++) {
            own[1 + notch] = (answered | run(0, notch) | run(steps + notch, 2 * steps)) << shift;
            opposed[1 + notch] = run(notch, steps + notch) << shift;
        }
        return new Bits(question, perNotch, own, opposed);
    }

    private Bits ofChoice(int question, int shift) {
        int codes = positions.steps()[question];
        int[] own = IntStream.rangeClosed(0, codes)
                .map(index -> index == 0 ? 0 : 1 << (shift + index - 1))
                .toArray();
        return new Bits(
                question,
                1,
                own,
                IntStream.of(own).map(bit -> run(shift, shift + codes) & ~bit).toArray());
    }

    /** The bits from one place up to another. */
    private static int run(int from, int to) {
        return (int) ((1L << to) - (1L << from));
    }

    @Override
    public void fill(int to, int[] levels) {
        budget.spend(1 + positions.questions() / 8 + (words.size() + plain.size()) * (128L + levels.length) / 256);
        int[] answers = positions.byRow()[to];
        Arrays.fill(levels, 0);
        for (Word word : words) {
            int opposed = 0;
            for (Bits bits : word.questions) {
                opposed |= bits.opposed()[bits.indexOf(answers)];
            }
            addCommonBits(levels, word.byPerson, opposed, word.bitValue);
        }
        plain.forEach((question, column) -> {
            if (!positions.ordered()[question]) {
                addWhereDifferent(levels, column, answers[question], positions.lengths()[question]);
            } else if (answers[question] == Positions.OPEN) {
                addWayToFartherEnd(levels, column, positions.lengths()[question]);
            } else {
                addDifference(levels, column, answers[question]);
            }
        });
        // Rounding moves each difference by less than 1, and a level must not be too high.
        for (int i = 0; !positions.lossless() && i < levels.length; i++) {
            levels[i] = Math.max(0, levels[i] - answers.length);
        }
    }

    private static void addCommonBits(int[] sums, int[] bits, int opposed, int value) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += Integer.bitCount(bits[i] & opposed) * value;
        }
    }

    /** Here and below, a mask from the sign leaves out those who did not answer. */
    private static void addDifference(int[] sums, int[] own, int other) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += Math.abs(own[i] - other) & ~(own[i] >> 31);
        }
    }

    private static void addWayToFartherEnd(int[] sums, int[] own, int length) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += ((length + Math.abs(own[i] + own[i] - length)) >> 1) & ~(own[i] >> 31);
        }
    }

    private static void addWhereDifferent(int[] sums, int[] own, int other, int length) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += ((((other - own[i]) | (own[i] - other)) & ~own[i]) >> 31) & length;
        }
    }
}
