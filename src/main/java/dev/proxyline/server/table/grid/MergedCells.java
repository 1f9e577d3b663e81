package dev.proxyline.server.table.grid;

import dev.proxyline.model.Budget;
import java.util.HashMap;
import java.util.Map;

/**
 * The cells of a sheet that span several rows, during one pass from the top. Their lower parts are only marked here: below a
 * header they take the value above, but inside a header of two rows they are blank.
 */
public final class MergedCells {

    /** For each column that has one now, the last row of its merged cell. */
    private final Map<Integer, Integer> lastRows = new HashMap<>();

    private final Budget budget;

    public MergedCells(Budget budget) {
        this.budget = budget;
    }

    /** Notes a cell of the row at hand that holds something, and that reaches down to the given row. */
    public void span(int column, int lastRow) {
        lastRows.put(column, lastRow);
    }

    /** The row, with its empty cells marked where they are {@link TableCell#COVERED}. */
    public TableRow mark(TableRow row) {
        lastRows.values().removeIf(last -> last < row.number());
        TableRow marked = row;
        for (int column : lastRows.keySet()) {
            budget.spend(1 + column / 8);
            marked = row.cell(column).isEmpty() ? marked.with(column, TableCell.COVERED) : marked;
        }
        return marked;
    }
}
