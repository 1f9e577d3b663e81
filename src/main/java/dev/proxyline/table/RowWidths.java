package dev.proxyline.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares the rows of a text file with its header. A separator inside a value, or a forgotten one, shifts the cells after
 * it into other columns, and the number of cells is the only sign of that.
 */
final class RowWidths {

    private final Header header;
    private final boolean commaSeparated;
    private int narrowestFullRow = Integer.MAX_VALUE;
    private @Nullable Row widest;
    private @Nullable Row firstShort;

    RowWidths(Header header, @Nullable Separator separator) {
        this.header = header;
        commaSeparated = separator == Separator.COMMA;
    }

    /** Refuses a row that has surely been shifted. */
    void check(Row row) {
        int size = row.cells().size();
        if (row.extent() > Math.max(1, header.names().size())) {
            throw surplus(row, row.extent());
        }
        if (size >= header.names().size()) {
            narrowestFullRow = Math.min(narrowestFullRow, size);
        }
        if (size > (widest == null ? header.width() : widest.cells().size())) {
            widest = row;
        }
        // An empty last column hides a shift from the test above. Only commas are common enough inside values to refuse
        // for.
        if (commaSeparated
                && widest != null
                && narrowestFullRow < widest.cells().size()) {
            throw surplus(widest, widest.cells().size());
        }
    }

    /** Notes a row whose numbers go into the result. */
    void taken(Row row) {
        if (firstShort == null && row.cells().size() < header.names().size()) {
            firstShort = row;
        }
    }

    /** After all rows: points out those that may have been shifted. */
    void addNoticesTo(List<String> notices) {
        if (widest != null) {
            notices.add(mismatch(widest, widest.cells().size())
                    + " The surplus is empty and was dropped. Check that no value holds a separator without quotes.");
        }
        if (firstShort != null) {
            notices.add(mismatch(firstShort, firstShort.cells().size())
                    + " Such rows were read as if their last cells were missing.");
        }
    }

    private TableException surplus(Row row, int cells) {
        return new TableException(
                mismatch(row, cells) + " Name every column, and put double quotes around any value that"
                        + " holds the separator, such as a number with a decimal comma.");
    }

    private String mismatch(Row row, int cells) {
        return "Row " + row.number() + " has " + cells + (cells == 1 ? " cell" : " cells") + ", but the header names "
                + header.names().size() + ".";
    }
}
