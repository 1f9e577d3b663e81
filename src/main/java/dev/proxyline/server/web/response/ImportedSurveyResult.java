package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyTable;
import dev.proxyline.server.web.response.ImportResult.SkippedRow;
import dev.proxyline.survey.Question;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /import/survey}. */
@Schema(description = "A survey that was taken from a file.")
public record ImportedSurveyResult(
        @Schema(description = "With `seats` added, this is a whole request for `/survey/choose`.")
        ImportedSurvey survey,

        @Schema(
                description =
                        "People without any answer, earlier rows of one person, totals, and rows that lack a weight or match `missing` outside the answers.")
        List<SkippedRow> skipped,

        @Schema(description = "What was done in reading the file, for people to read. Their wording may change.")
        List<String> notices,

        @Schema(description = "The same notices in the same order, each in parts.")
        List<NoticeDetail> noticeDetails) {

    /** The part that is posted back. */
    @Schema(description = "People and questions, in the order in which they first appear in the file.")
    public record ImportedSurvey(
            @Schema(
                    description =
                            "A row for each person. It has an exact number for each question, or null if that is open.")
            List<List<@Nullable String>> answers,

            @Schema(description = "One for each column of `answers`.")
            List<ImportedSurveyQuestion> questions,

            @Schema(description = "One for each person; absent without `nameColumn` or `people=columns`.") @Nullable
            List<String> names,

            @Schema(description = "One exact number for each person; absent without `weightColumn`.") @Nullable
            List<String> weights,

            @Schema(description = "One for each `groupColumn`; absent without any.") @Nullable
            List<ImportedSurveyGroup> groups) {}

    /** One question. */
    @Schema(description = "A question of an imported survey.")
    public record ImportedSurveyQuestion(
            @Schema(description = "Its name in the file, cut at `max-name-length`.")
            String name,

            @Schema(description = "`choice` if its answers have no order, and else `scale`.")
            Question.Kind kind,

            @Schema(
                    description =
                            "The words of a choice's 0, 1, 2 and so on, or of each step of a scale; absent if the answers are numbers.")
            @Nullable
            List<String> labels,

            @Schema(description = "A scale's lower end, where it is stated or its words show it.") @Nullable
            String from,

            @Schema(description = "Its upper end.") @Nullable
            String to,

            @Schema(description = "Only for an option of boxes, a list or a ranking: its share of that question.")
            @Nullable
            String weight) {

        static ImportedSurveyQuestion of(SurveyTable.Question question) {
            SurveyTable.Ends ends = question.ends();
            return new ImportedSurveyQuestion(
                    question.name(),
                    question.isChoice() ? Question.Kind.CHOICE : Question.Kind.SCALE,
                    unlessEmpty(question.labels()),
                    ends == null ? null : ends.from().toDecimalOrFraction(),
                    ends == null ? null : ends.to().toDecimalOrFraction(),
                    question.parts() == 1 ? null : "1/" + question.parts());
        }
    }

    /** One group. */
    @Schema(description = "A column that divides the people.")
    public record ImportedSurveyGroup(
            @Schema(description = "The column's name.") String name,

            @Schema(description = "A text for each person, or null where the cell has no value.")
            List<@Nullable String> values) {}

    public static ImportedSurveyResult of(SurveyTable table) {
        List<ImportedSurveyQuestion> questions = ListView.map(table.questions(), ImportedSurveyQuestion::of);
        List<ImportedSurveyGroup> groups =
                ListView.map(table.groups(), group -> new ImportedSurveyGroup(group.name(), group.values()));
        return new ImportedSurveyResult(
                new ImportedSurvey(
                        table.answers(),
                        questions,
                        unlessEmpty(table.names()),
                        unlessEmpty(table.weights()),
                        unlessEmpty(groups)),
                ListView.map(table.skipped(), SkippedRow::of),
                ListView.map(table.notices(), Notice::message),
                ListView.map(table.notices(), ImportResult::detail));
    }

    private static <T> @Nullable List<T> unlessEmpty(List<T> list) {
        return list.isEmpty() ? null : list;
    }
}
