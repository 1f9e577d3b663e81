package dev.proxyline.server.table.extract.survey;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Budget;
import dev.proxyline.server.table.extract.numbers.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.extract.survey.QuestionCells.Answer;
import dev.proxyline.server.table.grid.TableCell;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One person of a survey, while the rows are read. */
final class Respondent {

    final String name;
    final int firstRow;
    final @Nullable String[] groups;

    @Nullable
    CitedCell weight;

    /** Whether another row of the same person counts in place of this one. */
    boolean isWithdrawn;

    private @Nullable Answer[] answers = new Answer[0];

    Respondent(String name, int firstRow, int groupCount, Budget budget) {
        budget.hold(240 + 2L * name.length() + 8L * groupCount);
        this.name = name;
        this.firstRow = firstRow;
        groups = new String[groupCount];
    }

    /** Makes room for so many answers. */
    void expect(int questions, Budget budget) {
        if (questions > answers.length) {
            int length = Math.max(questions, answers.length + answers.length / 2);
            budget.hold(8L * (length - answers.length));
            answers = Arrays.copyOf(answers, length);
        }
    }

    /** Takes an answer, and returns the earlier one that it replaces, if any. */
    @Nullable
    Answer answer(int question, Answer answer, Budget budget) {
        expect(question + 1, budget);
        Answer earlier = answers[question];
        answers[question] = answer;
        answer.count++;
        if (earlier != null) {
            earlier.count--;
        }
        return earlier;
    }

    void withdraw() {
        isWithdrawn = true;
        Stream.of(answers).filter(Objects::nonNull).forEach(answer -> answer.count--);
    }

    boolean hasAnswered() {
        for (Answer answer : answers) {
            if (answer != null && !answer.isOpen) {
                return true;
            }
        }
        return false;
    }

    /** The answer as it is read, or an empty cell if the question is open. */
    TableCell cell(int question) {
        Answer answer = question < answers.length ? answers[question] : null;
        return answer == null || answer.isOpen ? TableCell.EMPTY : answer.cell;
    }

    /** The answer as a number, once the question has been read. */
    @Nullable
    String number(int question) {
        Answer answer = question < answers.length ? answers[question] : null;
        return answer == null ? null : answer.number;
    }

    /** For a message: the name, or for want of one the first row. */
    String described() {
        return name.isEmpty() ? "the person of row " + firstRow : Excerpt.quote(name);
    }
}
