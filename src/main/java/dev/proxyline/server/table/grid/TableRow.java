package dev.proxyline.server.table.grid;

import java.util.List;
import java.util.stream.Stream;

/**
 * A row of a table.
 *
 * @param number from 1; in delimited text it is the line on which the row starts
 * @param hidden whether a spreadsheet keeps it out of sight
 */
public record TableRow(int number, List<TableCell> cells, boolean hidden) {

    /** The most text that a row may hold. */
    public static final int MAX_CHARACTERS = 1 << 18;

    /** The cells of one column in these rows. */
    public static Stream<TableCell> column(List<TableRow> rows, int column) {
        return rows.stream().map(row -> row.cell(column));
    }

    /** The texts up to the last cell that holds something. */
    public Stream<String> texts() {
        return cells.stream().limit(extent()).map(TableCell::text);
    }

    public TableCell cell(int column) {
        return column < cells.size() ? cells.get(column) : TableCell.EMPTY;
    }

    /** The number of cells up to the last one that holds something. */
    public int extent() {
        int extent = cells.size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    public boolean hasNumber() {
        return cells.stream().anyMatch(TableCell::looksNumeric);
    }
}
