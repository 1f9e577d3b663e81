package dev.proxyline.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.table.Cause;
import dev.proxyline.table.Origin;
import dev.proxyline.table.Separator;
import dev.proxyline.table.TableException;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.TableRow;
import org.jspecify.annotations.Nullable;

/**
 * Compares the rows of a text file with its header. A separator inside a value, or a forgotten one, shifts the cells after
 * it into other columns, and the number of cells is the only sign of that.
 */
final class RowWidths {

    private final Header header;
    private final boolean isText;
    private final @Nullable Separator separator;
    private int narrowestFullRow = Integer.MAX_VALUE;
    private @Nullable TableRow widest;
    private @Nullable TableRow firstShort;
    private @Nullable String swallowing;

    RowWidths(Header header, Origin origin) {
        this.header = header;
        isText = origin.format() == Origin.Format.TEXT;
        separator = origin.separator();
    }

    /** Refuses a row that has surely been shifted. */
    void check(TableRow row) {
        if (!isText) {
            return;
        }
        noteLineBreaks(row);
        int size = row.cells().size();
        if (separator == Separator.SPACE && size > 1 && size < header.names().size()) {
            throw Cause.UNEVEN_ROWS.refusal(
                    mismatch(row, size) + " Between spaces there is no telling which is missing."
                            + " Write NA for it, and put double quotes around any name that holds a space.");
        }
        if (row.extent() > Math.max(1, header.names().size())) {
            throw surplus(row, row.extent());
        }
        if (size >= header.names().size()) {
            narrowestFullRow = Math.min(narrowestFullRow, size);
        }
        if (size > (widest == null ? header.width() : widest.cells().size())) {
            widest = row;
        }
        // An empty last column hides a shift from the test above. Only a comma is likely enough in a value to refuse.
        if (separator == Separator.COMMA
                && widest != null
                && narrowestFullRow < widest.cells().size()) {
            throw surplus(widest, widest.cells().size());
        }
    }

    /** Two stray quotes make one cell of all that lies between them, which then has the separators of whole rows. */
    void noteLineBreaks(TableRow row) {
        for (int i = 0; i < row.cells().size() && separator != null && swallowing == null; i++) {
            String text = row.cell(i).text();
            if (row.cell(i).isQuoted() && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)) {
                long breaks = text.lines().filter(line -> !line.isBlank()).count() - 1;
                char symbol = separator.symbol();
                if (text.chars().filter(c -> c == symbol).count()
                        >= breaks * Math.max(1, header.names().size() - 1)) {
                    swallowing = "A quoted cell in row " + row.number() + ", " + Excerpt.quote(text) + ", runs over "
                            + (breaks + 1)
                            + " lines that look like rows. They were read as one. If the quotes around it"
                            + " are stray, delete them.";
                }
            }
        }
    }

    /** Notes a row whose numbers go into the result. */
    void taken(TableRow row) {
        if (isText && firstShort == null && row.cells().size() < header.names().size()) {
            firstShort = row;
        }
    }

    /** After all rows: points out those that may have been shifted. */
    void addNoticesTo(ImportContext context) {
        if (swallowing != null) {
            context.notice(Cause.BROKEN_QUOTES.notice(swallowing));
        }
        if (widest != null) {
            String finding = mismatch(widest, widest.cells().size())
                    + " The surplus is empty and was dropped. Check that no value holds a separator without quotes.";
            String advice = "If the first column holds row names, choose the columns by number: positionColumn=#2.";
            context.notice(Cause.UNEVEN_ROWS.notice(finding).about("positionColumn", advice));
        }
        if (firstShort != null) {
            String finding = mismatch(firstShort, firstShort.cells().size());
            context.notice(
                    Cause.UNEVEN_ROWS.notice(finding + " Such rows were read as if their last cells were empty."));
        }
    }

    private TableException surplus(TableRow row, int cells) {
        return Cause.UNEVEN_ROWS.refusal(
                mismatch(row, cells) + " Name every column, and put double quotes around any value that"
                        + " holds the separator, such as a number with a decimal comma.");
    }

    private String mismatch(TableRow row, int cells) {
        return "Row " + row.number() + " has " + cells + (cells == 1 ? " cell" : " cells")
                + (header.row() > 0 ? ", but the header names " : ", but the table's rows have ")
                + Math.max(1, header.names().size()) + ".";
    }
}
