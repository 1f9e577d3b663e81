package dev.proxyline.server.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableRow;
import org.jspecify.annotations.Nullable;

/**
 * Compares the rows of a text file with its header. A separator inside a value, or a forgotten one, shifts the cells after
 * it into other columns, and the number of cells is the only sign of that.
 */
final class RowWidths {

    private final Header header;
    private final int columns;
    private final boolean isText;
    private final @Nullable Separator separator;
    private int narrowestFullRow = Integer.MAX_VALUE;
    private int mostCells;
    private @Nullable TableRow widest;
    private @Nullable TableRow firstShort;
    private @Nullable String swallowing;

    /** The first of the unnamed columns that end the header, if a decimal comma could have filled it; or else -1. */
    private final int firstUnnamed;

    private boolean isRectangle = true;
    private @Nullable TableRow beyondTheNames;
    private @Nullable TableRow splitNumber;

    RowWidths(Header header, Origin origin, ImportOptions options) {
        this.header = header;
        columns = Math.max(1, header.names().size());
        mostCells = header.width();
        isText = origin.format() == Origin.Format.TEXT;
        separator = origin.separator();
        int named = header.names().size();
        while (named > 0 && header.name(named - 1).isEmpty()) {
            named--;
        }
        boolean isGuessed = header.row() > 0 && options.headerRow() == null;
        firstUnnamed = isGuessed && separator == Separator.COMMA && named > 0 && named < header.width() ? named : -1;
    }

    /** Refuses a row that has surely been shifted. */
    void check(TableRow row) {
        if (!isText) {
            return;
        }
        noteLineBreaks(row);
        int size = row.cells().size();
        if (separator == Separator.SPACE && size > 1 && size < columns) {
            String remedy = " Write NA for a missing value, and put double quotes around any name that holds a space.";
            throw Cause.UNEVEN_ROWS.refusal(mismatch(row, size) + " Spaces do not show which is missing." + remedy);
        }
        // A header may end in empty cells. Values below those are in their place as long as every row is as wide.
        isRectangle &= header.row() > 0 && size == header.width();
        beyondTheNames = beyondTheNames == null && row.extent() > columns ? row : beyondTheNames;
        if (beyondTheNames != null && !isRectangle) {
            throw surplus(beyondTheNames, beyondTheNames.extent());
        }
        if (size >= columns) {
            narrowestFullRow = Math.min(narrowestFullRow, size);
        }
        if (size > mostCells) {
            mostCells = size;
            widest = row;
        }
        // An empty last column hides a shift from the test above. Only a comma is likely enough in a value to refuse.
        if (separator == Separator.COMMA && widest != null && narrowestFullRow < mostCells) {
            throw surplus(widest, mostCells);
        }
    }

    /** Two stray quotes make one cell of all that lies between them, which then has the separators of whole rows. */
    void noteLineBreaks(TableRow row) {
        for (int i = 0; i < row.cells().size() && separator != null && swallowing == null; i++) {
            String text = row.cell(i).text();
            if (row.cell(i).isQuoted() && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)) {
                long lines = text.lines().filter(line -> !line.isBlank()).count();
                char symbol = separator.symbol();
                if (text.chars().filter(c -> c == symbol).count() >= (lines - 1) * Math.max(1, columns - 1)) {
                    swallowing = "A quoted cell in row " + row.number() + ", " + Excerpt.quote(text) + ", runs over "
                            + lines + " lines that look like rows. If the quotes around it are stray, delete them.";
                }
            }
        }
    }

    /** Notes a row whose numbers go into the result. */
    void taken(TableRow row) {
        if (isText && firstShort == null && row.cells().size() < columns) {
            firstShort = row;
        }
        if (splitNumber == null
                && firstUnnamed > 0
                && row.cell(firstUnnamed - 1).isWholeNumber()
                && row.cell(firstUnnamed).isWholeNumber()) {
            splitNumber = row;
        }
    }

    /** After all rows: points out those that may have been shifted. */
    void addNoticesTo(ImportContext context) {
        if (swallowing != null) {
            context.notice(Cause.BROKEN_QUOTES.notice(swallowing));
        }
        if (widest != null) {
            String finding = mismatch(widest, mostCells)
                    + " The surplus is empty and was dropped. Check that no value holds a separator without quotes.";
            String advice = "If the first column holds row names, choose the columns by number: positionColumn=#2.";
            context.notice(Cause.UNEVEN_ROWS.notice(finding).about("positionColumn", advice));
        }
        if (splitNumber != null) {
            String finding = "Row " + splitNumber.number() + " has a number in " + header.describe(firstUnnamed)
                    + ", which has no name. Check that it is not the decimals of the number before it.";
            context.notice(Cause.UNEVEN_ROWS.notice(finding));
        }
        if (firstShort != null) {
            String finding = mismatch(firstShort, firstShort.cells().size());
            context.notice(Cause.UNEVEN_ROWS.notice(finding + " The cells that such rows lack were read as empty."));
        }
    }

    private TableException surplus(TableRow row, int cells) {
        String remedy = " Name every column, and put double quotes around any value that holds the separator";
        return Cause.UNEVEN_ROWS.refusal(mismatch(row, cells) + remedy + ", such as a number with a decimal comma.");
    }

    private String mismatch(TableRow row, int cells) {
        String usual = (header.row() > 0 ? "the header names " : "the table's rows have ") + columns;
        return "Row " + row.number() + " has " + cells + (cells == 1 ? " cell" : " cells") + ", but " + usual + ".";
    }
}
