package dev.proxyline.table.extract;

import dev.proxyline.table.Origin;
import dev.proxyline.table.TableException;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.Table;
import dev.proxyline.table.grid.TableCell;
import dev.proxyline.table.grid.TableRow;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows below a header, counted and, in text, checked for their shape. */
final class DataRows {

    private final Table table;
    private final ImportContext context;
    private final @Nullable RowWidths widths;
    private int count;

    DataRows(Table table, ImportContext context) {
        this.table = table;
        this.context = context;
        widths = table.origin().format() == Origin.Format.TEXT
                ? new RowWidths(table.header(), table.origin().separator())
                : null;
    }

    /** Goes through them all, and returns how many there are. */
    int forEach(Consumer<TableRow> action) {
        Header header = table.header();
        count = 0;
        table.grid().scan(row -> {
            if (header.precedes(row)) {
                context.checkRowCount(++count);
                if (widths != null) {
                    widths.check(row);
                }
                action.accept(row);
            } else if (widths != null && row.number() == header.row()) {
                widths.noteLineBreaks(row);
            }
            return true;
        });
        if (count == 0 && context.options().firstRow() != null) {
            throw new TableException("The file has no rows from row " + header.firstRow() + " on.", "firstRow");
        }
        if (count == 0) {
            throw new TableException("The file has no rows below its header in row " + header.row() + "."
                    + (Header.isValue(TableCell.of(header.name(0)))
                            ? " If that is a list of numbers, put each on its own line."
                            : ""));
        }
        return count;
    }

    /** Notes a row that goes into the result. */
    void taken(TableRow row) {
        if (widths != null) {
            widths.taken(row);
        }
    }

    void addNotices() {
        if (widths != null) {
            widths.addNoticesTo(context);
        }
    }
}
