package dev.proxyline.internal.survey;

import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;

/** Distances as they are given, from the row to the column. They need not be symmetric. */
public final class DistanceTable implements Responses {

    private final NumberTable table;

    /** Refuses a table that is not square, or has an open or negative cell, or anything but 0 on its diagonal. */
    public DistanceTable(NumberTable table, Budget budget) {
        this.table = table;
        if (table.rows() == 0 || table.columns() != table.rows()) {
            throw new InvalidInputException(
                    table.rows() == 0 ? "distances" : "distances/0",
                    "Give a square table with a row and a column for each person. This one has " + table.rows()
                            + " rows and " + table.columns() + " columns.");
        }
        for (int row = 0; row < table.rows(); row++) {
            budget.spend(1 + table.columns() / 4);
            for (int column = 0; column < table.columns(); column++) {
                int sign = table.numerator(row, column).signum();
                if (table.isOpen(row, column)) {
                    throw refusal(row, column, "A distance cannot be left open.");
                }
                if (sign < 0) {
                    throw refusal(row, column, "A distance must not be negative.");
                }
                if (sign > 0 && row == column) {
                    throw refusal(row, column, "The distance from a person to themselves must be 0.");
                }
            }
        }
    }

    private DistanceTable(NumberTable checked) {
        table = checked;
    }

    @Override
    public DistanceTable inOrder(int[] order) {
        return new DistanceTable(table.select(order, order));
    }

    private static InvalidInputException refusal(int row, int column, String message) {
        return new InvalidInputException("distances/" + row + "/" + column, message);
    }

    @Override
    public NumberTable table() {
        return table;
    }
}
