package dev.proxyline.server.table.extract.rows;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.TableException;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares the rows of a text file with its header. A separator inside a value, or a forgotten one, shifts the cells after
 * it into other columns, and the number of cells is the only sign of that.
 */
final class RowWidths {

    /** With so few columns, a comment's commas may fit them by chance. */
    private static final int FEW_COLUMNS = 4;

    private final Header header;
    private final int columns;
    private final boolean isText;
    private final @Nullable Separator separator;
    private int narrowestFullRow = Integer.MAX_VALUE;
    private int mostCells;
    private int shortRows;
    private int fullRows;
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

    /**
     * Two stray quotes make one cell of all that lies between them. Without the quotes, its lines would then be the end of this
     * row, whole rows, and the start of another. A comment hardly ever has just those separators.
     */
    void noteLineBreaks(TableRow row) {
        for (int i = 0; i < row.cells().size() && separator != null && swallowing == null; i++) {
            String text = row.cell(i).text();
            if (row.cell(i).isQuoted() && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)) {
                String gap = String.valueOf(separator.symbol());
                String rows = gap.repeat(i) + text + gap.repeat(row.cells().size() - 1 - i);
                List<String[]> lines = rows.lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> line.split(Pattern.quote(gap), -1))
                        .toList();
                boolean hasNumbers =
                        lines.stream().flatMap(Stream::of).map(TableCell::of).anyMatch(TableCell::looksNumeric);
                if (lines.stream().allMatch(cells -> cells.length == columns)
                        && (hasNumbers || columns > FEW_COLUMNS)) {
                    swallowing = "A quoted cell in row " + row.number() + ", " + Excerpt.quote(text) + ", runs over "
                            + lines.size()
                            + " lines that look like rows. If the quotes around it are stray, delete them.";
                }
            }
        }
    }

    /** Notes a row that passes the filters. A lone cell is a note below the table, unless it is a number that is taken. */
    void notePassing(TableRow row, boolean isTaken) {
        boolean isShort = isText
                && row.cells().size() < columns
                && (row.extent() > 1 || (isTaken && row.cell(0).looksNumeric()));
        firstShort = firstShort == null && isShort ? row : firstShort;
        shortRows += isShort ? 1 : 0;
        fullRows += row.cells().size() < columns ? 0 : 1;
        if (isTaken
                && splitNumber == null
                && firstUnnamed > 0
                && row.cell(firstUnnamed - 1).isWholeNumber()
                && row.cell(firstUnnamed).isWholeNumber()) {
            splitNumber = row;
        }
    }

    /** After all rows: doubts those that may have been shifted. */
    void reportTo(ImportContext context) {
        if (swallowing != null) {
            context.report(Cause.BROKEN_QUOTES.notice(swallowing));
        }
        // A separator at the end of every row is ordinary, and so is a writer that drops the empty cells that end most
        // rows.
        if (widest != null && (narrowestFullRow < mostCells || mayEndInASplitNumber(widest))) {
            context.report(Cause.UNEVEN_ROWS.notice(
                    mismatch(widest, mostCells) + " A value may hold a separator without quotes."));
        }
        if (splitNumber != null) {
            String finding = "Row " + splitNumber.number() + " has a number in " + header.describe(firstUnnamed)
                    + ", which has no name. It may be the decimals of the number before it.";
            context.report(Cause.UNEVEN_ROWS.notice(finding));
        }
        if (firstShort != null && shortRows < fullRows) {
            String finding = mismatch(firstShort, firstShort.cells().size());
            context.report(Cause.UNEVEN_ROWS.notice(finding + " Nothing shows which is missing."));
        }
    }

    private boolean mayEndInASplitNumber(TableRow row) {
        return separator == Separator.COMMA
                && columns > 1
                && row.cell(columns - 2).isWholeNumber()
                && row.cell(columns - 1).isWholeNumber();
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
