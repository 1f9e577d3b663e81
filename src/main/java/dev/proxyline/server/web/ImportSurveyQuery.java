package dev.proxyline.server.web;

import static dev.proxyline.server.web.ImportQuery.given;

import dev.proxyline.server.table.FormKind;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.web.json.Values;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The query parameters that {@code POST /import/survey} and the preview take beside those of {@link ImportQuery}. */
public record ImportSurveyQuery(
        @Parameter(
                description =
                        "The columns of a survey's answers: each a column, or a run such as `q1..q30` or `#7..#56`. `/import/survey` needs these, or boxes, lists or rankings. `max-survey-questions` and `max-survey-cells` limit them.")
        @Nullable
        List<String> answerColumns,

        @Parameter(description = "Those of `answerColumns` whose answers have no order; columns or runs.") @Nullable
        List<String> choiceColumns,

        @Parameter(
                description =
                        "Columns that divide the people, such as gender or region. `max-survey-groups` limits them.")
        @Nullable
        List<String> groupColumn,

        @Parameter(
                description =
                        "For a file with a row for each answer, the column of questions; `nameColumn` then says whose answer it is. With `people=columns`, the questions' names. Several together make one key, such as a sitting and a roll call.")
        @Nullable
        List<String> questionColumn,

        @Parameter(
                description =
                        "With `columns`, each of `answerColumns` is a person and each row a question. Default: `rows`.",
                schema = @Schema(allowableValues = {"rows", "columns"}))
        @Nullable
        String people,

        @Parameter(
                description =
                        "The column that says who answered, such as an e-mail address; or several together. Only each person's last row counts. The column is not passed on.")
        @Nullable
        List<String> onePer,

        @Parameter(
                description =
                        "The ends of the scales in numbers: `1..5` for all, or `q7..q9:0..10` for some columns. An answer outside is refused.")
        @Nullable
        List<String> scale,

        @Parameter(
                description =
                        "A run of columns, one for each box of one question. Repeat it for each such question. Every box counts towards `max-survey-questions`.")
        @Nullable
        List<String> tickColumns,

        @Parameter(
                description =
                        "Columns that each list the ticked options of a question. A column may have `max-survey-group-values` different pieces, and every option counts towards `max-survey-questions`.")
        @Nullable
        List<String> listColumns,

        @Parameter(
                description =
                        "One ranking: a column of lists, best first, or a run with a column for each option or for each rank. Repeat it for each ranking. The limits are those of `listColumns`.")
        @Nullable
        List<String> rankColumns,

        @Parameter(
                description =
                        "What stands between the options in a cell. Default: semicolons if the column has any, and else commas.",
                schema = @Schema(allowableValues = {"comma", "semicolon", "tab", "pipe", "space"}))
        @Nullable
        String listSeparator) {

    SurveyOptions options() {
        String where = given(people);
        Map<FormKind, List<String>> forms = new EnumMap<>(Map.of(
                FormKind.TICKS,
                given(tickColumns),
                FormKind.LIST,
                given(listColumns),
                FormKind.RANKING,
                given(rankColumns)));
        forms.values().removeIf(List::isEmpty);
        return new SurveyOptions(
                given(answerColumns),
                given(choiceColumns),
                forms,
                ImportQuery.mark(listSeparator, Separator.values(), Separator::symbol, "listSeparator"),
                given(scale),
                given(groupColumn),
                given(onePer),
                given(questionColumn),
                where != null
                        && Values.choice(where, new String[] {"rows", "columns"}, "people")
                                .equals("columns"));
    }
}
