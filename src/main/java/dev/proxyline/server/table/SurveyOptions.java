package dev.proxyline.server.table;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table holds a survey's answers. A <i>run</i> such as {@code q1..q30} stands for two columns and all between them.
 *
 * @param answerColumns columns or runs
 * @param choiceColumns columns or runs among those, whose numbers have no order
 * @param questionColumn says which question a row is about, if the table has a row for each answer or for each question
 * @param peopleInColumns whether each of the answer columns is a person, and each row a question
 */
public record SurveyOptions(
        List<String> answerColumns,
        List<String> choiceColumns,
        List<String> groupColumns,
        @Nullable String questionColumn,
        boolean peopleInColumns) {

    /** A survey whose columns are yet to be chosen. */
    public static final SurveyOptions UNCHOSEN = new SurveyOptions(List.of(), List.of(), List.of(), null, false);

    /** What stands between the two ends of a run. */
    public static final String RUN = "..";

    Stream<String> columns() {
        return Stream.concat(
                Stream.of(answerColumns, choiceColumns, groupColumns).flatMap(List::stream),
                Stream.ofNullable(questionColumn));
    }
}
