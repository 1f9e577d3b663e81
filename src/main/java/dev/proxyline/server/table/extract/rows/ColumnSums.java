package dev.proxyline.server.table.extract.rows;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sum of the numbers in each column of some rows, against which another row can be held. */
final class ColumnSums {

    /**
     * How a row's figures compare with the sums and means.
     *
     * @param figures its numbers, but for those in columns that have only one value
     * @param fitting how many are a sum or a mean, as far as their digits go
     * @param rounded how many more are a mean that is rounded to a whole number, as an ordinary answer often is
     * @param greatestSum the greatest that is a sum, or 0
     * @param others the number of rows that were summed
     */
    record Match(int figures, int fitting, int rounded, BigDecimal greatestSum, int others) {}

    private static final class Sum {
        BigDecimal total = BigDecimal.ZERO;
        BigDecimal weighted = BigDecimal.ZERO;
        BigDecimal weights = BigDecimal.ZERO;

        @Nullable
        BigDecimal least;

        @Nullable
        BigDecimal greatest;

        int count;
    }

    /** Spreadsheets keep 15 digits, and the last few of a long sum are noise. */
    private static final int MOST_DIGITS = 12;

    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final Map<Integer, Sum> sums = new HashMap<>();
    private final DecimalMark likelyMark;
    private final int weightColumn;
    private final Budget budget;
    private int rows;

    ColumnSums(DecimalMark likelyMark, int weightColumn, Budget budget) {
        this.likelyMark = likelyMark;
        this.weightColumn = weightColumn;
        this.budget = budget;
    }

    private @Nullable BigDecimal numberIn(TableCell cell) {
        return cell.asWritten(likelyMark);
    }

    private BigDecimal weightOf(TableRow row) {
        return Objects.requireNonNullElse(weightColumn < 0 ? null : numberIn(row.cell(weightColumn)), BigDecimal.ZERO);
    }

    void clear() {
        sums.clear();
        rows = 0;
    }

    void add(TableRow row) {
        rows++;
        budget.spend(4L * row.cells().size());
        BigDecimal weight = weightOf(row);
        for (int column = 0; column < row.cells().size(); column++) {
            BigDecimal number = numberIn(row.cell(column));
            if (number != null) {
                Sum sum = sums.computeIfAbsent(column, first -> new Sum());
                sum.total = sum.total.add(number);
                sum.weighted = sum.weighted.add(number.multiply(weight));
                sum.weights = sum.weights.add(weight);
                sum.least = sum.least == null ? number : sum.least.min(number);
                sum.greatest = sum.greatest == null ? number : sum.greatest.max(number);
                sum.count++;
            }
        }
    }

    /** If the row is itself among those that were added, it is held against the others. */
    Match match(TableRow row, boolean wasAdded) {
        budget.spend(10L * row.cells().size());
        int figures = 0;
        int fitting = 0;
        int rounded = 0;
        BigDecimal greatestSum = BigDecimal.ZERO;
        BigDecimal share = wasAdded ? BigDecimal.ONE : BigDecimal.ZERO;
        BigDecimal weight = weightOf(row).multiply(share);
        for (int column = 0; column < row.cells().size(); column++) {
            BigDecimal figure = numberIn(row.cell(column));
            Sum sum = sums.get(column);
            if (figure != null
                    && sum != null
                    && !(figure.compareTo(sum.least) == 0 && figure.compareTo(sum.greatest) == 0)) {
                figures++;
                BigDecimal total = sum.total.subtract(figure.multiply(share));
                BigDecimal count = BigDecimal.valueOf(sum.count).subtract(share);
                if (count.compareTo(BigDecimal.ONE) > 0 && isQuotient(figure, total, BigDecimal.ONE)) {
                    fitting++;
                    greatestSum = greatestSum.max(figure);
                } else if (isQuotient(figure, total, count)
                        || isQuotient(
                                figure, sum.weighted.subtract(figure.multiply(weight)), sum.weights.subtract(weight))) {
                    boolean isExact =
                            figure.scale() > 0 || figure.multiply(count).compareTo(total) == 0;
                    fitting += isExact ? 1 : 0;
                    rounded += isExact ? 0 : 1;
                }
            }
        }
        return new Match(figures, fitting, rounded, greatestSum, rows - share.intValue());
    }

    /** Whether a figure is a quotient, rounded to the digits that it has. */
    private static boolean isQuotient(BigDecimal figure, BigDecimal dividend, BigDecimal divisor) {
        int decimals = Math.min(Math.max(0, figure.scale()), MOST_DIGITS - figure.precision() + figure.scale());
        BigDecimal slack = HALF.scaleByPowerOfTen(-decimals).multiply(divisor);
        return divisor.signum() > 0
                && figure.multiply(divisor).subtract(dividend).abs().compareTo(slack) <= 0;
    }
}
