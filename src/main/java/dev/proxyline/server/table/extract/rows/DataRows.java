package dev.proxyline.server.table.extract.rows;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions.Hidden;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pass over the rows below a header that every import and the preview share. It fills merged cells, applies the filters,
 * and leaves out the rows that are no data.
 */
public final class DataRows {

    /**
     * What an import takes from each row.
     *
     * @param names the columns that name a row
     * @param needed the columns of numbers without which a row is skipped
     * @param isAnswer whether a column holds answers, in which a missing value leaves just that cell open
     * @param isUsed whether a column goes into the result in any way
     */
    public record Use(List<Integer> names, List<Integer> needed, IntPredicate isAnswer, IntPredicate isUsed) {}

    /** The values of Qualtrics' columns {@code Status} and {@code DistributionChannel} for a preview, a test and spam, in words and as codes. */
    private static final Pattern NO_RESPONSE = Pattern.compile("(?i).*(?:preview|test|spam)|1|2|8|9|12|17|40");

    public final Filters filters;
    public final MissingValues missing;

    /** The rows that {@link #importAll} has left out. Its caller may add more. */
    public final SkippedRows skipped;

    private final Table table;
    private final Header header;
    private final ImportContext context;
    private final Use use;
    private final int[] usedColumns;
    private final int[] statusColumns;
    private final RowWidths widths;
    private final SummaryRows summaries;
    private final RowList hidden = new RowList();
    private final RowList formulas = new RowList();
    private int count;
    private boolean hasNumberAsText;

    /** The latest row that passed the filters. It waits until it is known whether it is the last. */
    private @Nullable TableRow waiting;

    public DataRows(Table table, Use use, ImportContext context) {
        this.table = table;
        this.use = use;
        this.context = context;
        header = table.header();
        filters = new Filters(context.options().where(), header);
        missing = new MissingValues(header, context);
        skipped = new SkippedRows(use.names(), context);
        widths = new RowWidths(header, table.origin(), context.options());
        summaries = new SummaryRows(table, use, filters, this::scan, context);
        usedColumns = IntStream.range(0, header.columnCount())
                .filter(use.isUsed().or(filters::isOn).or(missing::isOn))
                .toArray();
        boolean isQualtrics = header.hasName("Status") && (header.hasName("ResponseId") || header.hasName("IPAddress"));
        statusColumns = IntStream.range(0, isQualtrics ? header.columnCount() : 0)
                .filter(column -> Stream.of(header.name(column), header.wording(column))
                        .anyMatch(Set.of("Status", "DistributionChannel")::contains))
                .toArray();
    }

    /** Hands over every row of data, with its merged cells filled. */
    private void scan(Consumer<TableRow> action) {
        TableRow[] above = {new TableRow(0, List.of(), false)};
        table.grid().scan(row -> {
            if (header.precedes(row)) {
                TableRow filled = row;
                for (int column = 0; column < row.cells().size(); column++) {
                    boolean isCovered = row.cell(column).form() == TableCell.Form.COVERED;
                    filled = isCovered ? filled.with(column, above[0].cell(column)) : filled;
                }
                above[0] = filled;
                action.accept(filled);
            }
            return true;
        });
    }

    /** For an import: hands each row to one of the two, lists those that are skipped, and reports what it has found. */
    public void importAll(Consumer<TableRow> taker, Consumer<TableRow> leftOut) {
        BiConsumer<TableRow, String> list = skipped::skip;
        forEach(taker, list.andThen((row, reason) -> leftOut.accept(row)), leftOut);
        refuseIfNonePassed();
        report();
    }

    /** Hands each row to one of the three, and returns how many there are. A row that is skipped comes with the reason. */
    public int forEach(Consumer<TableRow> taker, BiConsumer<TableRow, String> skipper, Consumer<TableRow> filteredOut) {
        table.sample().stream().filter(row -> row.number() == header.row()).forEach(widths::noteLineBreaks);
        scan(row -> {
            context.checkRowCount(++count);
            widths.check(row);
            boolean passes = filters.accepts(row);
            noteCells(row, passes);
            if (passes) {
                settleWaiting(false, taker, skipper);
                waiting = row;
            } else {
                filteredOut.accept(row);
            }
        });
        settleWaiting(true, taker, skipper);
        if (count == 0 && context.options().firstRow() != null) {
            throw Cause.NO_SUCH_ROW.refusal("There is nothing from row " + header.firstRow() + " on.", "firstRow", "");
        }
        if (count == 0) {
            String hint = Header.isValue(TableCell.of(header.name(0))) ? " Put each number on its own line." : "";
            throw Cause.NO_TABLE.refusal("The file has no rows below its header in row " + header.row() + "." + hint);
        }
        return count;
    }

    private void noteCells(TableRow row, boolean passes) {
        for (int i = 0; i < usedColumns.length && usedColumns[i] < row.cells().size(); i++) {
            TableCell cell = row.cell(usedColumns[i]);
            hasNumberAsText = hasNumberAsText || (!cell.isStoredNumber() && cell.looksNumeric());
            if (cell.isUncalculated() && (passes || filters.isOn(usedColumns[i]))) {
                formulas.add(row.number() + " (" + header.describe(usedColumns[i]) + ")");
            }
        }
    }

    private void settleWaiting(boolean isLast, Consumer<TableRow> taker, BiConsumer<TableRow, String> skipper) {
        TableRow row = waiting;
        if (row != null) {
            String reason = reasonToSkip(row, isLast);
            widths.notePassing(row, reason == null);
            if (reason != null) {
                skipper.accept(row, reason);
            } else {
                if (row.hidden() && context.options().hidden() == null) {
                    hidden.add(String.valueOf(row.number()));
                }
                taker.accept(row);
            }
        }
    }

    private @Nullable String reasonToSkip(TableRow row, boolean isLast) {
        int lacking = missing.skippingColumn(row, use.needed(), use.isAnswer());
        if (row.hidden() && context.options().hidden() == Hidden.SKIP) {
            return "The row is hidden.";
        }
        if (statusColumns.length > 0
                && IntStream.of(statusColumns)
                        .anyMatch(column ->
                                NO_RESPONSE.matcher(row.cell(column).text()).matches())) {
            return "Its status marks it as a preview, a test or spam.";
        }
        if (lacking >= 0) {
            return reasonIn(row, lacking);
        }
        return summaries.isSummary(row, isLast) ? "Its figures are the sums or means of the other rows." : null;
    }

    /** Why a row is left out for its cell in this column. */
    public String reasonIn(TableRow row, int column) {
        String text = Excerpt.shorten(row.cell(column).text());
        return "The cell in " + header.describe(column) + " is " + (text.isEmpty() ? "empty" : text) + ".";
    }

    /**
     * For advice on two rows that were not expected to be about the same: a column that is not in use and tells them apart,
     * such as a year or a sitting, with its value in the first. The one with the fewest values is the likeliest.
     */
    public Optional<Map.Entry<Integer, String>> columnBetween(int firstRow, int secondRow) {
        List<TableRow> two = new ArrayList<>();
        scan(row -> {
            if (row.number() == firstRow || row.number() == secondRow) {
                two.add(row);
            }
        });
        List<TableRow> sample = table.firstRows();
        return IntStream.range(0, header.columnCount())
                .filter(column -> !use.isUsed().test(column)
                        && TableRow.column(two, column).distinct().count() > 1)
                .boxed()
                .min(Comparator.comparing(
                        column -> TableRow.column(sample, column).distinct().count()))
                .map(column -> Map.entry(column, two.get(0).cell(column).text()));
    }

    public void refuseIfNonePassed() {
        filters.unmatched().ifPresent(complaint -> {
            throw complaint.refusal();
        });
    }

    /** After all rows: reports what has been found. */
    public void report() {
        widths.reportTo(context);
        filters.reportTo(context);
        summaries.report();
        missing.reportTo(context);
        if (!hidden.isEmpty()) {
            context.report(Cause.HIDDEN_ROWS
                    .notice(hidden + ": hidden in the sheet.", "skip")
                    .or("hidden", List.of("read")));
        }
        if (!formulas.isEmpty()) {
            context.report(Cause.UNCALCULATED_FORMULA.notice(formulas
                    + ": a formula was saved without its result, or with the 0 that scripts put in its place."));
        }
        if (context.options().decimalMark() != null && !hasNumberAsText) {
            context.report(Notice.notApplicable("decimalMark", "No number is stored as text, so no mark was applied."));
        }
    }
}
