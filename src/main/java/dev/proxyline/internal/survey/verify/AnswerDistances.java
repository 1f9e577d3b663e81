package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Question;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The distance from one person to another is the weighted mean difference over the questions that the first one answered. Where
 * the other left a question open, the difference is the greatest that it could be.
 *
 * <p>Each question is laid on a stretch of whole numbers that is as long as its weight, in a unit that is fine enough for all
 * answers. A distance is then the sum of the differences on those stretches, over the sum of their lengths.
 */
final class AnswerDistances {

    private static final long OPEN = -1;

    private final NumberTable table;
    private final Budget budget;
    private final int questions;

    /** Whether two answers differ wholly or not at all, as on a choice or a scale without length. */
    private final boolean[] allOrNothing;

    private final Whole[] lengths;

    /** An answer's place on its stretch is its numerator in the table times the factor, less the offset. */
    private final Whole[] factors;

    private final Whole[] offsets;
    private final Whole wholeLength;
    private final int bits;

    AnswerDistances(AnswerTable answers, Budget budget) {
        this.budget = budget;
        table = answers.table();
        questions = table.columns();
        allOrNothing = new boolean[questions];
        Rational[][] parts = new Rational[questions][];
        Whole unit = Whole.ONE;
        for (int question = 0; question < questions; question++) {
            Rational weight = answers.questions().get(question).weight();
            Rational from = answers.lowerEnd(question);
            Rational span = answers.upperEnd(question).minus(from);
            allOrNothing[question] =
                    answers.questions().get(question).kind() == Question.Kind.CHOICE || span.signum() == 0;
            Rational stretch = allOrNothing[question] ? Rational.ZERO : weight.dividedBy(span);
            parts[question] = new Rational[] {
                weight, stretch.times(Rational.of(Whole.ONE, table.denominator())), stretch.times(from)
            };
            for (Rational part : parts[question]) {
                budget.spend(4L + unit.bitLength() / 16);
                unit = unit.lcm(part.denominator());
            }
        }
        budget.hold(3L * questions * (64 + unit.bitLength() / 8));
        lengths = inUnits(parts, 0, unit);
        factors = inUnits(parts, 1, unit);
        offsets = inUnits(parts, 2, unit);
        wholeLength = Stream.of(lengths).reduce(Whole.ZERO, Whole::plus);
        bits = wholeLength.bitLength();
    }

    private Whole[] inUnits(Rational[][] parts, int which, Whole unit) {
        budget.spend(questions * (1L + unit.bitLength() / 64));
        return Stream.of(parts).map(part -> part[which].floorTimes(unit)).toArray(Whole[]::new);
    }

    Distances to(List<Integer> others) {
        return new InWords(others);
    }

    private Whole exactSum(int row, int other) {
        budget.spend(questions * (1L + bits / 128));
        Whole sum = Whole.ZERO;
        for (int question = 0; question < questions; question++) {
            if (!table.isOpen(row, question)) {
                sum = sum.plus(difference(row, other, question));
            }
        }
        return sum;
    }

    private Whole difference(int row, int other, int question) {
        Whole mine = table.numerator(row, question);
        if (allOrNothing[question]) {
            boolean same = !table.isOpen(other, question) && mine.equals(table.numerator(other, question));
            return same ? Whole.ZERO : lengths[question];
        }
        if (table.isOpen(other, question)) {
            Whole place = placeOf(row, question);
            return place.max(lengths[question].minus(place));
        }
        return mine.minus(table.numerator(other, question)).abs().times(factors[question]);
    }

    private Whole placeOf(int row, int question) {
        return table.numerator(row, question).times(factors[question]).minus(offsets[question]);
    }

    private Whole lengthAnsweredBy(int row) {
        Whole length = wholeLength;
        for (int question = 0; question < questions; question++) {
            length = table.isOpen(row, question) ? length.minus(lengths[question]) : length;
        }
        return length;
    }

    /**
     * The same in machine words, which is many times quicker. For ordinary surveys that is exact. Longer numbers lose their last bits,
     * which moves each difference by less than 1. Whoever is then within twice the questions of the nearest is measured exactly.
     */
    private final class InWords implements Distances {

        private final int droppedBits = Math.max(0, bits - (Long.SIZE - 2));
        private final List<Integer> others;
        private final long[] wordLengths;
        private final long[][] othersPlaces;

        /** On a choice, a place only says which answer it is. Answers that none of the others gave share one. */
        private final List<Map<Whole, Long>> placesOfChoices = new ArrayList<>();

        InWords(List<Integer> others) {
            budget.hold((16 + 8L * questions) * others.size());
            wordLengths = Stream.of(lengths).mapToLong(this::inAWord).toArray();
            this.others = others;
            for (int question = 0; question < questions; question++) {
                Map<Whole, Long> places = new HashMap<>();
                for (int i = 0; allOrNothing[question] && i < others.size(); i++) {
                    places.putIfAbsent(table.numerator(others.get(i), question), (long) places.size());
                }
                placesOfChoices.add(places);
            }
            othersPlaces = others.stream().map(this::placesOf).toArray(long[][]::new);
        }

        private long inAWord(Whole number) {
            return number.shiftRight(droppedBits).longValueExact();
        }

        private long[] placesOf(int row) {
            budget.spend(1 + questions * (1L + bits / 64) / 2);
            long[] places = new long[questions];
            for (int question = 0; question < questions; question++) {
                if (table.isOpen(row, question)) {
                    places[question] = OPEN;
                } else if (allOrNothing[question]) {
                    places[question] =
                            placesOfChoices.get(question).getOrDefault(table.numerator(row, question), Long.MAX_VALUE);
                } else {
                    places[question] = inAWord(placeOf(row, question));
                }
            }
            return places;
        }

        @Override
        public Row from(int row) {
            budget.spend(othersPlaces.length * (1L + questions / 16));
            long[] mine = placesOf(row);
            long[] sums = new long[othersPlaces.length];
            long least = Long.MAX_VALUE;
            for (int other = 0; other < sums.length; other++) {
                sums[other] = sum(mine, othersPlaces[other]);
                least = Math.min(least, sums[other]);
            }
            long doubt = droppedBits == 0 ? 0 : 2L * questions;
            List<Integer> contenders = new ArrayList<>();
            for (int other = 0; other < sums.length; other++) {
                if (sums[other] <= least + doubt) {
                    contenders.add(other);
                }
            }
            if (droppedBits > 0) {
                return new Row(contenders, other -> exactSum(row, others.get(other)), lengthAnsweredBy(row));
            }
            long answered = 0;
            for (int question = 0; question < questions; question++) {
                answered += mine[question] == OPEN ? 0 : wordLengths[question];
            }
            return new Row(contenders, other -> Whole.of(sums[other]), Whole.of(answered));
        }

        private long sum(long[] mine, long[] theirs) {
            long sum = 0;
            for (int question = 0; question < mine.length; question++) {
                long place = mine[question];
                if (place == OPEN) {
                    continue;
                }
                if (allOrNothing[question]) {
                    sum += place == theirs[question] ? 0 : wordLengths[question];
                } else if (theirs[question] == OPEN) {
                    sum += Math.max(place, wordLengths[question] - place);
                } else {
                    sum += Math.abs(place - theirs[question]);
                }
            }
            return sum;
        }
    }
}
