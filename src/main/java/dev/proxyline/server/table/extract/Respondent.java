package dev.proxyline.server.table.extract;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.extract.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.extract.QuestionCells.Answer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One person of a survey, while the rows are read. */
final class Respondent {

    final String name;
    final int firstRow;
    final @Nullable String[] groups;

    @Nullable
    CitedCell weight;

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

    /** Takes an answer in place of any earlier one, and tells whether that was a different one. */
    boolean answer(int question, Answer answer, Budget budget) {
        expect(question + 1, budget);
        Answer earlier = answers[question];
        answers[question] = answer;
        answer.count++;
        if (earlier == null) {
            return false;
        }
        earlier.count--;
        return !earlier.meansTheSameAs(answer);
    }

    boolean hasAnswered() {
        for (Answer answer : answers) {
            if (answer != null && !answer.isOpen) {
                return true;
            }
        }
        return false;
    }

    /** A view of the answers as numbers, for when the questions have been read. */
    List<@Nullable String> numbers(int questions) {
        return new AbstractList<>() {
            @Override
            public @Nullable String get(int question) {
                Answer answer = question < answers.length ? answers[question] : null;
                return answer == null ? null : answer.number;
            }

            @Override
            public int size() {
                return questions;
            }
        };
    }
}
