package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.server.table.ImportedTable;
import dev.proxyline.server.table.Notice;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /import}. */
@Schema(description = "What was taken from a table, in file order.")
public record ImportResult(
        @Schema(description = "Exact decimals or fractions, ready to post as `candidates` or `voters`.")
        List<String> positions,

        @Schema(description = "One for each position, its second coordinate; empty without `secondPositionColumn`.")
        List<String> secondPositions,

        @Schema(description = "One for each position, ready to post as `candidateNames`; empty without `nameColumn`.")
        List<String> names,

        @Schema(description = "One for each position, ready to post as `voterWeights`; empty without `weightColumn`.")
        List<String> weights,

        @Schema(description = "All column names, blank for an unnamed column; empty for a bare list of numbers.")
        List<String> columns,

        @Schema(
                description =
                        "Rows that passed the filters but are left out: they lack a number, match `missing`, are hidden, or are totals.")
        List<SkippedRow> skipped,

        @Schema(description = "All sheet names; empty unless the file holds sheets or several tables.")
        List<String> sheets,

        @Schema(description = "What was done in reading the file, for people to read. Their wording may change.")
        List<String> notices,

        @Schema(description = "The same notices in the same order, each in parts.")
        List<NoticeDetail> noticeDetails) {

    /** One skipped row. */
    @Schema(description = "A row that was left out.")
    public record SkippedRow(
            @Schema(description = "Its row as a spreadsheet shows it, or its place in the JSON list, from 1.")
            int row,

            @Schema(description = "Its cell in `nameColumn`; absent if there is none.") @Nullable
            String name,

            @Schema(description = "Why it was left out.") String reason) {

        static SkippedRow of(ImportedTable.Skipped skipped) {
            return new SkippedRow(skipped.row(), skipped.name(), skipped.reason());
        }
    }

    public static ImportResult of(ImportedTable table) {
        return new ImportResult(
                table.positions(),
                table.secondPositions(),
                table.names(),
                table.weights(),
                table.columns(),
                ListView.map(table.skipped(), SkippedRow::of),
                table.sheets(),
                ListView.map(table.notices(), Notice::message),
                ListView.map(table.notices(), ImportResult::detail));
    }

    /** A notice on a table, or the reason why it was refused, as the API shows it. */
    public static NoticeDetail detail(Notice notice) {
        return new NoticeDetail(notice.cause().toString(), notice.finding(), notice.parameter(), notice.value());
    }
}
