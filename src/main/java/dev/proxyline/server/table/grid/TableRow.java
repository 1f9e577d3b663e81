package dev.proxyline.server.table.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A row of a table.
 *
 * @param number from 1, as a spreadsheet shows it: a line break inside a cell begins no row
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

    /** The cells of these columns as one, such as a first and a last name. */
    public TableCell joined(List<Integer> columns, String gap) {
        if (columns.size() == 1) {
            return cell(columns.get(0));
        }
        Stream<String> texts = columns.stream().map(column -> cell(column).text());
        return TableCell.of(texts.filter(text -> !text.isEmpty()).collect(Collectors.joining(gap)));
    }

    /** The same row with one cell replaced. */
    public TableRow with(int column, TableCell cell) {
        List<TableCell> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), TableCell.EMPTY));
        changed.set(column, cell);
        return new TableRow(number, changed, hidden);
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
