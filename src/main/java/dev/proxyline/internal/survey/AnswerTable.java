package dev.proxyline.internal.survey;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Question;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** People's answers, with questions that they are known to fit. */
public final class AnswerTable implements Responses {

    private final NumberTable table;
    private final List<Question> questions;
    private final Rational[] lowerEnds;
    private final Rational[] upperEnds;

    /**
     * Refuses a row without answers, a question that contradicts itself, and an answer that its question does not allow.
     *
     * @param questions one for each column, or null for plain scales
     */
    public AnswerTable(NumberTable table, @Nullable List<Question> questions, Budget budget) {
        this.table = table;
        int columns = table.columns();
        this.questions = questions == null ? Collections.nCopies(columns, Question.scale()) : List.copyOf(questions);
        if (table.rows() == 0) {
            throw new InvalidInputException("answers", "Give a row of answers for at least one person.");
        }
        if (this.questions.size() != columns) {
            throw new InvalidInputException(
                    "questions",
                    "Give one question for each column: there are " + columns + " columns and " + this.questions.size()
                            + " questions.");
        }
        for (int column = 0; column < columns; column++) {
            check(this.questions.get(column), "questions/" + column + "/");
        }
        lowerEnds = new Rational[columns];
        upperEnds = new Rational[columns];
        findEnds(budget);
    }

    private AnswerTable(AnswerTable same, NumberTable reordered) {
        table = reordered;
        questions = same.questions;
        lowerEnds = same.lowerEnds;
        upperEnds = same.upperEnds;
    }

    @Override
    public AnswerTable inOrder(int[] order) {
        return new AnswerTable(
                this, table.select(order, IntStream.range(0, table.columns()).toArray()));
    }

    private static void check(Question question, String path) {
        Rational from = question.from();
        Rational to = question.to();
        if (question.weight().signum() <= 0) {
            throw new InvalidInputException(path + "weight", "A question's weight must be above 0.");
        }
        if (question.kind() == Question.Kind.CHOICE && (from != null || to != null)) {
            throw new InvalidInputException(
                    path + (from != null ? "from" : "to"), "Only a scale has ends. A choice's answers have no order.");
        }
        if (question.kind() == Question.Kind.SCALE
                && !question.labels().isEmpty()
                && (from == null
                        || to == null
                        || !to.minus(from).equals(Rational.of(question.labels().size() - 1L)))) {
            throw new InvalidInputException(
                    path + "labels", "A scale with labels needs both its ends, and a label for each step of 1.");
        }
        if (from != null && to != null && to.isBelow(from)) {
            throw new InvalidInputException(path + "to", "A scale's upper end must not be below its lower end.");
        }
    }

    /** One pass notes the rows with the least and the greatest answer to each question. If those are allowed, all are. */
    private void findEnds(Budget budget) {
        int[] leastRows = new int[table.columns()];
        Arrays.fill(leastRows, -1);
        int[] greatestRows = leastRows.clone();
        for (int row = 0; row < table.rows(); row++) {
            budget.spend(1 + table.columns() / 2);
            boolean answered = false;
            for (int column = 0; column < table.columns(); column++) {
                if (!table.isOpen(row, column)) {
                    answered = true;
                    note(row, column, leastRows, greatestRows);
                }
            }
            if (!answered) {
                throw new InvalidInputException(
                        "answers/" + row, "Row " + row + " answers no question, so it is near nobody. Leave it out.");
            }
        }
        for (int column = 0; column < table.columns(); column++) {
            setEnds(column, leastRows[column], greatestRows[column]);
        }
    }

    private void note(int row, int column, int[] leastRows, int[] greatestRows) {
        Whole answer = table.numerator(row, column);
        if (leastRows[column] < 0 || answer.isBelow(table.numerator(leastRows[column], column))) {
            leastRows[column] = row;
        }
        if (greatestRows[column] < 0 || answer.isAbove(table.numerator(greatestRows[column], column))) {
            greatestRows[column] = row;
        }
        int labels = questions.get(column).labels().size();
        if (labels > 0
                && questions.get(column).kind() == Question.Kind.CHOICE
                && (answer.signum() < 0
                        || !answer.isMultipleOf(table.denominator())
                        || !answer.isBelow(table.denominator().times(labels)))) {
            throw refusal(row, column, "has no label. The labels are for 0 to " + (labels - 1));
        }
    }

    private void setEnds(int column, int leastRow, int greatestRow) {
        Rational from = questions.get(column).from();
        Rational to = questions.get(column).to();
        if (leastRow < 0) {
            lowerEnds[column] = Rational.ZERO;
            upperEnds[column] = Rational.ZERO;
            return;
        }
        Rational least = Rational.of(table.numerator(leastRow, column), table.denominator());
        Rational greatest = Rational.of(table.numerator(greatestRow, column), table.denominator());
        if (from != null && least.isBelow(from)) {
            throw refusal(leastRow, column, "is off its scale, which begins at " + text(from));
        }
        if (to != null && greatest.isAbove(to)) {
            throw refusal(greatestRow, column, "is off its scale, which ends at " + text(to));
        }
        lowerEnds[column] = from == null ? least : from;
        upperEnds[column] = to == null ? greatest : to;
    }

    private InvalidInputException refusal(int row, int column, String fault) {
        String name = questions.get(column).name();
        return new InvalidInputException(
                "answers/" + row + "/" + column,
                "The answer " + text(Objects.requireNonNull(table.get(row, column)))
                        + (name == null ? "" : " to " + Excerpt.quote(name)) + " " + fault + ".");
    }

    private static String text(Rational number) {
        return Excerpt.shorten(number.toDecimalOrFraction());
    }

    @Override
    public NumberTable table() {
        return table;
    }

    public List<Question> questions() {
        return questions;
    }

    /** Where a scale begins. A question that nobody answered has 0 for both ends. */
    public Rational lowerEnd(int question) {
        return lowerEnds[question];
    }

    public Rational upperEnd(int question) {
        return upperEnds[question];
    }
}
