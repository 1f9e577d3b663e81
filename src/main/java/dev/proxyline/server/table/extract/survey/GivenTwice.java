package dev.proxyline.server.table.extract.survey;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.extract.rows.DataRows;
import dev.proxyline.server.table.extract.survey.QuestionCells.Answer;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Watches a table with a row for each answer for what is given twice. A few changed answers are ordinary, and the last counts.
 * But where most people answer a question twice it may be two questions, as when roll calls are counted anew in each sitting;
 * and whoever answers most questions twice may be two people.
 */
final class GivenTwice {

    /** How many rows a question or a person has, how many of those are repeats, and the first such pair of rows. */
    private static final class Tally {
        int rows;
        int repeats;
        int firstRow;
        int repeatRow;

        void count(int row, boolean isRepeat) {
            firstRow = rows++ == 0 ? row : firstRow;
            repeatRow = isRepeat && repeats++ == 0 ? row : repeatRow;
        }

        boolean mostlyRepeats(int fewest) {
            return repeats >= fewest && 2 * repeats > rows - repeats;
        }
    }

    private final Map<QuestionCells, Tally> questions = new LinkedHashMap<>();
    private final Map<Respondent, Tally> people = new LinkedHashMap<>();
    private final ImportContext context;
    private int changes;
    private String firstChange = "";

    GivenTwice(ImportContext context) {
        this.context = context;
    }

    void note(Respondent person, QuestionCells question, int row, Answer answer, @Nullable Answer earlier) {
        questions.computeIfAbsent(question, first -> new Tally()).count(row, earlier != null);
        people.computeIfAbsent(person, first -> new Tally()).count(row, earlier != null);
        if (earlier != null && !earlier.meansTheSameAs(answer) && changes++ == 0) {
            firstChange = "Row " + row + " gives " + person.described() + " another answer to " + question.place
                    + " than an earlier row does.";
        }
    }

    /** Doubts a weight or a group, which has no last value that would be right for all of a person's answers. */
    void noteChange(Respondent person, int row, String what) {
        if (!context.findings().isSettled(Cause.PERSON_CHANGES)) {
            context.report(Cause.PERSON_CHANGES.notice(
                    "Row " + row + " gives " + person.described() + " another " + what + " than an earlier row does."));
        }
    }

    /** After all rows. */
    void report(DataRows rows, Header header) {
        questions.forEach((question, tally) -> {
            if (tally.mostlyRepeats(2)) {
                doubt("Most people answer " + question.place, "questionColumn", tally, rows, header);
            }
        });
        people.forEach((person, tally) -> {
            if (tally.mostlyRepeats(3)) {
                doubt(person.described() + " answers most questions", "nameColumn", tally, rows, header);
            }
        });
        if (changes > 0) {
            String others = changes == 1 ? "" : " In all, " + changes + " answers change.";
            context.report(Cause.GIVEN_TWICE.notice(firstChange + others + " The last one counts."));
        }
    }

    /** Only the first doubt is reported, as its advice takes a pass over all rows. */
    private void doubt(String who, String parameter, Tally tally, DataRows rows, Header header) {
        if (!context.findings().isSettled(Cause.MANY_GIVEN_TWICE)) {
            Stream<String> apart = rows.columnBetween(tally.firstRow, tally.repeatRow).stream()
                    .map(column -> header.references().get(column.getKey()));
            Notice doubt = Cause.MANY_GIVEN_TWICE.notice(who + " more than once.", apart.toArray());
            context.report(doubt.about(parameter, doubt.advice()));
        }
    }
}
