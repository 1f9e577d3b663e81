package dev.proxyline.server.table.extract;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The pass over the rows below a header that an import and a preview share, with the notices that come of it. */
final class DataRows {

    final Filters filters;
    final MissingValues missing;
    private final Table table;
    private final ImportContext context;
    private final RowWidths widths;
    private final SuspectRows suspects;
    private int count;
    private boolean hasNumberAsText;

    DataRows(Table table, ImportContext context) {
        this.table = table;
        this.context = context;
        filters = new Filters(context.options().where(), table.header());
        missing = new MissingValues(table.header(), context);
        widths = new RowWidths(table.header(), table.origin(), context.options());
        suspects = new SuspectRows(table.header(), filters);
    }

    /** Hands each row to the first action if it passes the filters, or else to the second. Returns how many there are. */
    int forEach(IntPredicate isColumnUsed, Consumer<TableRow> passing, Consumer<TableRow> filteredOut) {
        Header header = table.header();
        IntPredicate isRead = isColumnUsed.or(filters::isOn).or(missing::isOn);
        int[] used = IntStream.range(0, header.columnCount()).filter(isRead).toArray();
        table.grid().scan(row -> {
            if (header.precedes(row)) {
                context.checkRowCount(++count);
                widths.check(row);
                for (int i = 0; i < used.length && used[i] < row.cells().size(); i++) {
                    TableCell cell = row.cell(used[i]);
                    hasNumberAsText = hasNumberAsText || (!cell.isStoredNumber() && cell.looksNumeric());
                    suspects.noteFormula(row, used[i]);
                }
                (filters.accepts(row) ? passing : filteredOut).accept(row);
            } else if (row.number() == header.row()) {
                widths.noteLineBreaks(row);
            }
            return true;
        });
        if (count == 0 && context.options().firstRow() != null) {
            throw Cause.NO_SUCH_ROW.refusal("There is nothing from row " + header.firstRow() + " on.", "firstRow", "");
        }
        if (count == 0) {
            String hint = Header.isValue(TableCell.of(header.name(0))) ? " Put each number on its own line." : "";
            throw Cause.NO_TABLE.refusal("The file has no rows below its header in row " + header.row() + "." + hint);
        }
        return count;
    }

    /** Says which columns hold answers, among which a word such as "Average" marks no row of totals. */
    void expectWordsIn(IntPredicate isAnswer) {
        suspects.expectWordsIn(isAnswer);
    }

    /** Notes a row that goes into the result. */
    void taken(TableRow row) {
        widths.taken(row);
        suspects.taken(row);
    }

    void refuseIfNonePassed() {
        filters.unmatched().ifPresent(complaint -> {
            throw complaint.refusal();
        });
    }

    void addNotices() {
        widths.addNoticesTo(context);
        filters.addNoticesTo(context);
        suspects.addNoticesTo(context);
        if (context.options().decimalMark() != null && !hasNumberAsText) {
            context.notice(Notice.notApplicable("decimalMark", "No number is stored as text, so no mark was applied."));
        }
        missing.addNoticesTo(context);
    }
}
