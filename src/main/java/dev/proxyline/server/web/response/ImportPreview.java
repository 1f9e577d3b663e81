package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.TablePreview;
import dev.proxyline.server.table.TablePreview.Column;
import dev.proxyline.server.table.TablePreview.Kind;
import dev.proxyline.server.table.TablePreview.Suggestions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /import/preview}. */
@Schema(description = "What a table holds, and which of its columns to take.")
public record ImportPreview(
        @Schema(description = "`text`, `json`, `xlsx` or `ods`. More may be added.")
        String format,

        @Schema(description = "All sheet names; empty unless the file holds sheets or several tables.")
        List<String> sheets,

        @Schema(description = "The sheet that was read.") @Nullable
        String sheet,

        @Schema(description = "The character set in which text was read.") @Nullable
        String encoding,

        @Schema(description = "What stands between the cells of text, as the parameter takes it.") @Nullable
        String separator,

        @Schema(description = "The row that names the columns, from 1; 0 if none does.")
        int headerRow,

        @Schema(description = "The number of rows of data.") int rowCount,

        @Schema(description = "How many of them pass every filter.")
        int matchingRowCount,

        @Schema(description = "All columns, in file order.") List<PreviewColumn> columns,

        @Schema(description = "The first 20 rows that pass the filters.")
        List<PreviewRow> rows,

        @Schema(description = "The columns that suit each parameter.")
        ColumnSuggestions suggestions,

        @Schema(description = "How to read it with `/import/survey`; absent if it does not look like a survey.")
        @Nullable
        ImportedSurveySuggestion survey,

        @Schema(
                description =
                        "What was done in reading the file, and what an import will ask about, for people to read. Their wording may change.")
        List<String> notices,

        @Schema(description = "The same notices in the same order, each in parts.")
        List<NoticeDetail> noticeDetails) {

    /** One column. */
    @Schema(description = "A column, over the rows that pass the filters.")
    public record PreviewColumn(
            @Schema(description = "Its name; blank if it has none.")
            String name,

            @Schema(
                    description =
                            "What selects it in a parameter: its name, or a number such as `#1` if that is blank or repeated.")
            String reference,

            @Schema(description = "What most of its cells hold.")
            Kind kind,

            @Schema(description = "Its cells that are empty, `NA` or the like, or given in `missing`.")
            int missingCount,

            @Schema(description = "Its least number, exactly; only if it holds numbers.") @Nullable
            String min,

            @Schema(description = "Its greatest number, exactly; only if it holds numbers.") @Nullable
            String max,

            @Schema(
                    description =
                            "Its distinct cells in the rows that pass the filters on the other columns, sorted; at most 300.")
            List<ValueCount> values,

            @Schema(description = "Whether it has more values than those.")
            boolean moreValues,

            @Schema(description = "Numbers that look like a survey's codes for no answer. Pass them as `missing`.")
            List<ValueCount> suspectedMissing) {

        static PreviewColumn of(Column column) {
            return new PreviewColumn(
                    column.name(),
                    column.reference(),
                    column.kind(),
                    column.missingCount(),
                    column.min(),
                    column.max(),
                    ListView.map(column.values(), ValueCount::of),
                    column.moreValues(),
                    ListView.map(column.suspectedMissing(), ValueCount::of));
        }
    }

    /** One distinct value. */
    @Schema(description = "A value, and how often it occurs.")
    public record ValueCount(
            @Schema(description = "The value, as `where` and `missing` take it.")
            String value,

            @Schema(description = "The number of rows that have it.")
            int count) {

        static ValueCount of(TablePreview.ValueCount counted) {
            return new ValueCount(counted.value(), counted.count());
        }
    }

    /** One row. */
    @Schema(description = "A row of the table.")
    public record PreviewRow(
            @Schema(description = "Its row as a spreadsheet shows it, or its place in the JSON list, from 1.")
            int row,

            @Schema(description = "One cell for each column, cut at 60 characters.")
            List<String> cells) {}

    /** The ranked columns. */
    @Schema(description = "References to columns, best first; at most five of each kind.")
    public record ColumnSuggestions(
            @Schema(description = "For `positionColumn`.") List<String> position,

            @Schema(
                    description =
                            "For `secondPositionColumn`, beside the given position column or else the first suggested.")
            List<String> secondPosition,

            @Schema(description = "For `nameColumn`.") List<String> name,

            @Schema(description = "For `weightColumn`; only columns whose name suggests it.")
            List<String> weight) {}

    public static ImportPreview of(TablePreview table) {
        Origin origin = table.origin();
        Suggestions best = table.suggestions();
        return new ImportPreview(
                origin.format().name().toLowerCase(Locale.ROOT),
                origin.sheets(),
                origin.sheet(),
                origin.encoding(),
                origin.separator() == null ? null : origin.separator().toString(),
                table.headerRow(),
                table.rowCount(),
                table.matchingRowCount(),
                ListView.map(table.columns(), PreviewColumn::of),
                ListView.map(table.rows(), shown -> new PreviewRow(shown.row(), shown.cells())),
                new ColumnSuggestions(best.position(), best.secondPosition(), best.name(), best.weight()),
                table.survey() == null ? null : ImportedSurveySuggestion.of(table.survey()),
                ListView.map(table.notices(), Notice::message),
                ListView.map(table.notices(), ImportResult::detail));
    }
}
