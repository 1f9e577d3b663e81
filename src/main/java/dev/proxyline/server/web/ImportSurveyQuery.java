package dev.proxyline.server.web;

import static dev.proxyline.server.web.ImportQuery.given;

import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.web.json.Values;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The query parameters that {@code POST /import/survey} and the preview take beside those of {@link ImportQuery}. */
public record ImportSurveyQuery(
        @Parameter(
                description =
                        "The columns of a survey's answers: each a column, or a run such as `q1..q30` or `#7..#56`. `/import/survey` needs at least one. `max-survey-questions` and `max-survey-cells` limit them.")
        @Nullable
        List<String> answerColumns,

        @Parameter(description = "Those of `answerColumns` whose numbers have no order; columns or runs.") @Nullable
        List<String> choiceColumns,

        @Parameter(
                description =
                        "Columns that divide the people, such as gender or region. `max-survey-groups` limits them.")
        @Nullable
        List<String> groupColumn,

        @Parameter(
                description =
                        "For a file with a row for each answer, the column of questions; `nameColumn` then says whose answer it is. With `people=columns`, the questions' names.")
        @Nullable
        String questionColumn,

        @Parameter(
                description =
                        "With `columns`, each of `answerColumns` is a person and each row a question. Default: `rows`.",
                schema = @Schema(allowableValues = {"rows", "columns"}))
        @Nullable
        String people) {

    /** Where the people are. */
    private enum People {
        ROWS,
        COLUMNS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    SurveyOptions options() {
        String where = given(people);
        return new SurveyOptions(
                given(answerColumns),
                given(choiceColumns),
                given(groupColumn),
                given(questionColumn),
                where != null && Values.choice(where, People.values(), "people") == People.COLUMNS);
    }
}
