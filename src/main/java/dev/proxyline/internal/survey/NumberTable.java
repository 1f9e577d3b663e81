package dev.proxyline.internal.survey;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.number.RationalListBuilder;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable rectangle of exact numbers, in which a cell may be open. It takes 8 bytes a cell for ordinary numbers. */
public final class NumberTable {

    private final RationalList cells;
    private final BitSet open;

    /** Where each row, and each column, stands among the cells. */
    private final int[] rowPlaces;

    private final int[] columnPlaces;

    private NumberTable(RationalList cells, BitSet open, int[] rowPlaces, int[] columnPlaces) {
        this.cells = cells;
        this.open = open;
        this.rowPlaces = rowPlaces;
        this.columnPlaces = columnPlaces;
    }

    public int rows() {
        return rowPlaces.length;
    }

    public int columns() {
        return columnPlaces.length;
    }

    /** A view that has these rows and these columns, in the order given. */
    NumberTable select(int[] rows, int[] columns) {
        return new NumberTable(
                cells,
                open,
                IntStream.of(rows).map(row -> rowPlaces[row]).toArray(),
                IntStream.of(columns).map(column -> columnPlaces[column]).toArray());
    }

    public boolean isOpen(int row, int column) {
        return open.get(indexOf(row, column));
    }

    /** Null for an open cell. */
    public @Nullable Rational get(int row, int column) {
        return isOpen(row, column) ? null : cells.get(indexOf(row, column));
    }

    /** A cell times the {@link #denominator}, and 0 for an open one. */
    public Whole numerator(int row, int column) {
        return cells.numerator(indexOf(row, column));
    }

    /** What all cells are written over. */
    public Whole denominator() {
        return cells.denominator();
    }

    private int indexOf(int row, int column) {
        return rowPlaces[row] + columnPlaces[column];
    }

    /** Collects the cells row by row. */
    public static final class Builder {

        private static final Quotient ZERO = new Quotient(Whole.ZERO, Whole.ONE);

        private final String field;
        private final RationalListBuilder cells;
        private final BitSet open = new BitSet();
        private int rows;
        private int columns = -1;
        private int firstRow;
        private int startOfRow;

        /** The {@code field} is blamed for a ragged table. */
        public Builder(String field, RationalListBuilder cells) {
            this.field = field;
            this.cells = cells;
        }

        /** Null leaves the cell open. */
        public void add(@Nullable Quotient number) {
            if (number == null) {
                open.set(cells.size());
            }
            cells.add(number == null ? ZERO : number);
        }

        /** Refuses a row that is not as long as the first. */
        public void endRow() {
            int length = cells.size() - startOfRow;
            startOfRow = cells.size();
            rows++;
            if (columns < 0) {
                columns = length;
                firstRow = rows - 1;
            }
            if (length != columns) {
                throw new InvalidInputException(
                        field + "/" + (rows - 1),
                        "Row " + (rows - 1) + " has " + length + (length == 1 ? " cell" : " cells") + ", but row "
                                + firstRow + " has " + columns + ". Make all rows equally long.");
            }
        }

        /** Counts a row that was refused before it had any cell, so that later faults get the right numbers. */
        public void skipRow() {
            rows++;
        }

        /** Ends the building, if no row was refused. */
        public NumberTable build() {
            return new NumberTable(
                    cells.build(),
                    open,
                    IntStream.range(0, rows).map(row -> row * columns).toArray(),
                    IntStream.range(0, columns).toArray());
        }
    }
}
