package dev.proxyline.server.table.grid;

import dev.proxyline.server.table.Cause;
import java.util.ArrayList;
import java.util.List;

/** Gathers a row from cells that state their column. Only a cell that holds something takes room. */
public final class RowBuilder {

    /** A spreadsheet's cell holds up to 32,767 characters, so its rows get more room than those of text. */
    private static final int MAX_CHARACTERS = 4 * TableRow.MAX_CHARACTERS;

    private final int number;
    private final ImportContext context;
    private final List<TableCell> cells = new ArrayList<>();
    private long characters;

    public RowBuilder(int number, ImportContext context) {
        this.number = number;
        this.context = context;
    }

    public void put(int column, TableCell cell) {
        if (cell.isEmpty()) {
            return;
        }
        context.checkWidth(number, column + 1);
        int length = cell.text().length();
        context.budget().spend(1L + Math.max(0, column - cells.size()) + length / 16);
        characters += length;
        if (characters > MAX_CHARACTERS) {
            throw Cause.TOO_LARGE.refusal("Row " + number + " has more than " + MAX_CHARACTERS + " characters.");
        }
        while (cells.size() <= column) {
            cells.add(TableCell.EMPTY);
        }
        if (!cells.set(column, cell).isEmpty()) {
            throw Cause.DAMAGED_FILE.refusal("Row " + number + " has two values for column #" + (column + 1) + ".");
        }
    }

    public TableRow build(boolean hidden) {
        return new TableRow(number, cells, hidden);
    }
}
