package dev.proxyline.server.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table holds a survey's answers. Each list has columns or <i>runs</i>: {@code q1..q30} stands for two columns and all
 * between them.
 *
 * @param choiceColumns those of the answers that have no order
 * @param formColumns the boxes, lists and rankings; a kind is absent if the table has none
 * @param listSeparator what stands between the options in a cell, or null to go by the cells
 * @param scales the ends of scales, as {@code 1..5} or {@code q7..q9:0..10}
 * @param onePer together say who answered, so that each person counts once
 * @param questionColumns together say which question a row is about, if the table has a row for each answer or for each question
 * @param peopleInColumns whether each of the answer columns is a person, and each row a question
 */
public record SurveyOptions(
        List<String> answerColumns,
        List<String> choiceColumns,
        Map<FormKind, List<String>> formColumns,
        @Nullable Separator listSeparator,
        List<String> scales,
        List<String> groupColumns,
        List<String> onePer,
        List<String> questionColumns,
        boolean peopleInColumns) {

    /** A survey whose columns are yet to be chosen. */
    public static final SurveyOptions UNCHOSEN =
            new SurveyOptions(List.of(), List.of(), Map.of(), null, List.of(), List.of(), List.of(), List.of(), false);

    /** What stands between the two ends of a run. */
    public static final String RUN = "..";

    public List<String> columnsOf(FormKind kind) {
        return formColumns.getOrDefault(kind, List.of());
    }

    /** The columns and runs that hold answers of any kind. */
    public Stream<String> questions() {
        return Stream.concat(
                answerColumns.stream(), Stream.of(FormKind.values()).flatMap(kind -> columnsOf(kind).stream()));
    }

    Stream<String> columns() {
        return Stream.concat(
                questions(),
                Stream.of(choiceColumns, groupColumns, onePer, questionColumns).flatMap(List::stream));
    }
}
