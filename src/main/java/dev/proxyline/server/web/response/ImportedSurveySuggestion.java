package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.server.table.FormKind;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.TablePreview.SurveySuggestion;
import dev.proxyline.server.web.response.ImportPreview.ValueCount;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the preview suggests for {@code POST /import/survey}. */
@Schema(
        description =
                "How to read a table as a survey. All but `scales` are values for the parameters of the same names.")
public record ImportedSurveySuggestion(
        @Schema(description = "Columns and runs of columns: those that were given, or else those that hold opinions.")
        List<String> answerColumns,

        @Schema(description = "Present if the file seems to have a row for each answer.") @Nullable
        String questionColumn,

        @Schema(
                description =
                        "The column or run that tells the people apart, if one does. It is never an e-mail address.")
        @Nullable
        String nameColumn,

        @Schema(description = "A column that is named as a weight, if one is.") @Nullable
        String weightColumn,

        @Schema(description = "Up to ten other columns with a few values each.")
        List<String> groupColumn,

        @Schema(description = "The column that says who answered, if one does.")
        List<String> onePer,

        @Schema(description = "The ends of scales that some questions show, and others lack.")
        List<String> scale,

        @Schema(description = "A run for each question with boxes.")
        List<String> tickColumns,

        @Schema(description = "The columns that list options.")
        List<String> listColumns,

        @Schema(description = "A column or a run for each ranking.")
        List<String> rankColumns,

        @Schema(description = "Present if those lists are parted by spaces.") @Nullable
        Separator listSeparator,

        @Schema(description = "The words in `answerColumns`, for `recode`. A column with more than 12 is left out.")
        List<ImportedSurveyScale> scales) {

    /** The words of one scale. */
    @Schema(description = "Columns that are answered in the same words.")
    public record ImportedSurveyScale(
            @Schema(description = "References to the columns.")
            List<String> columns,

            @Schema(description = "Their words in alphabetical order, each with its number of cells. ")
            List<ValueCount> words) {}

    static ImportedSurveySuggestion of(SurveySuggestion survey) {
        SurveyOptions options = survey.options();
        return new ImportedSurveySuggestion(
                options.answerColumns(),
                options.questionColumns().stream().findFirst().orElse(null),
                survey.nameColumn(),
                survey.weightColumn(),
                options.groupColumns(),
                options.onePer(),
                options.scales(),
                options.columnsOf(FormKind.TICKS),
                options.columnsOf(FormKind.LIST),
                options.columnsOf(FormKind.RANKING),
                options.listSeparator(),
                ListView.map(
                        survey.scales(),
                        scale ->
                                new ImportedSurveyScale(scale.columns(), ListView.map(scale.words(), ValueCount::of))));
    }
}
