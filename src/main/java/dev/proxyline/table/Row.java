package dev.proxyline.table;

import java.util.List;

/** A row of a table; its number counts from 1, and in text it is the line on which the row starts. */
record Row(int number, List<Cell> cells) {

    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    /** The number of cells up to the last one that holds something. */
    int extent() {
        int extent = cells.size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Cell::looksNumeric);
    }
}
