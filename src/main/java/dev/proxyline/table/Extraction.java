package dev.proxyline.table;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.table.ImportedTable.Skipped;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the wanted columns out of the rows below a header. */
final class Extraction {

    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(totals?|sum|mean|average|median):?");

    private final Grid grid;
    private final Header header;
    private final ImportOptions options;
    private final TableLimits limits;
    private final Budget budget;
    private final Filters filters;
    private final @Nullable RowWidths widths;
    private final int nameColumn;
    private final int weightColumn;
    private final List<String> names = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();
    private int rowCount;
    private @Nullable Row lastTaken;

    Extraction(Grid grid, Header header, ImportOptions options, TableLimits limits, Budget budget) {
        this.grid = grid;
        this.header = header;
        this.options = options;
        this.limits = limits;
        this.budget = budget;
        filters = new Filters(options.where(), header);
        widths = grid instanceof DelimitedGrid text ? new RowWidths(header, text.separator()) : null;
        nameColumn = optionalColumn(options.nameColumn(), "nameColumn");
        weightColumn = optionalColumn(options.weightColumn(), "weightColumn");
    }

    private int optionalColumn(@Nullable String name, String option) {
        return name == null ? -1 : header.indexOf(name, option);
    }

    ImportedTable run(boolean commasLikely, List<String> sheets, List<String> notices) {
        NumberColumn positions = new NumberColumn(positionColumn(), header, limits, budget);
        NumberColumn weights = weightColumn < 0 ? null : new NumberColumn(weightColumn, header, limits, budget);
        List<NumberColumn> columns = weights == null ? List.of(positions) : List.of(positions, weights);
        forEachDataRow(row -> {
            if (filters.accepts(row) && isComplete(row, columns)) {
                columns.forEach(column -> column.take(row));
                takeName(row);
                lastTaken = row;
                if (widths != null) {
                    widths.taken(row);
                }
            } else {
                columns.forEach(column -> column.observe(row));
            }
        });
        List<String> exact = positions.read(options.decimalMark(), commasLikely);
        if (exact.isEmpty()) {
            throw new TableException(
                    "No row has a position: all " + skipped.size() + " were skipped. "
                            + skipped.get(0).reason(),
                    "positionColumn");
        }
        addNoticesTo(notices);
        return new ImportedTable(
                exact,
                names,
                weights == null ? List.of() : weights.read(options.decimalMark(), commasLikely),
                header.names(),
                skipped,
                sheets,
                notices);
    }

    private void addNoticesTo(List<String> notices) {
        if (widths != null) {
            widths.addNoticesTo(notices);
        }
        filters.addNoticesTo(notices);
        if (lastTaken != null
                && lastTaken.cells().stream()
                        .anyMatch(cell -> SUMMARY.matcher(cell.text()).matches())) {
            notices.add(
                    "Row " + lastTaken.number()
                            + " looks like a total or an average, and was read like any other. Delete it from the file if it is one.");
        }
    }

    private boolean isComplete(Row row, List<NumberColumn> columns) {
        for (NumberColumn column : columns) {
            String reason = column.whyMissing(row);
            if (reason != null) {
                budget.hold(32);
                skipped.add(new Skipped(row.number(), reason));
                return false;
            }
        }
        return true;
    }

    private void takeName(Row row) {
        if (nameColumn >= 0) {
            String name = row.cell(nameColumn).text();
            if (name.length() > limits.maxNameLength()) {
                throw new LimitExceededException(
                        Limit.MAX_NAME_LENGTH,
                        "The name in row " + row.number() + " has more than " + limits.maxNameLength()
                                + " characters.");
            }
            budget.hold(56 + 2L * name.length());
            names.add(name);
        }
    }

    private void forEachDataRow(Consumer<Row> action) {
        rowCount = 0;
        grid.scan(row -> {
            if (header.precedes(row)) {
                check(row);
                action.accept(row);
            }
            return true;
        });
        if (rowCount == 0) {
            throw new TableException("The file has no rows below its header in row " + header.row() + ".");
        }
        filters.requireMatches();
    }

    private void check(Row row) {
        if (++rowCount > limits.maxRows()) {
            throw new LimitExceededException(
                    Limit.MAX_TABLE_ROWS, "The table has more than " + limits.maxRows() + " rows.");
        }
        if (widths != null) {
            widths.check(row);
        }
    }

    private int positionColumn() {
        if (options.positionColumn() != null) {
            return header.indexOf(options.positionColumn(), "positionColumn");
        }
        if (header.names().size() <= 1) {
            return 0;
        }
        List<Integer> numeric = numericColumns();
        if (numeric.size() != 1) {
            List<String> offered = numeric.isEmpty()
                    ? header.names()
                    : numeric.stream().map(header.names()::get).toList();
            throw new TableException(
                    (numeric.isEmpty() ? "No column holds numbers" : "More than one column holds numbers")
                            + ", so say which holds the positions with positionColumn: " + Listing.of(offered) + ".",
                    "positionColumn");
        }
        String name = header.names().get(numeric.get(0));
        if (Header.isValue(Cell.of(name))) {
            throw new TableException(
                    "Row " + header.row() + " looks like data, not like a header. Add a row of column names; or, if "
                            + Excerpt.quote(name) + " is one, pass it as positionColumn.",
                    "positionColumn");
        }
        return numeric.get(0);
    }

    /** A column with a typo in it still counts, or a column of serial numbers beside it would win unnoticed. */
    private List<Integer> numericColumns() {
        int width = header.names().size();
        int[] numbers = new int[width];
        int[] texts = new int[width];
        forEachDataRow(row -> {
            int cells = filters.accepts(row) ? Math.min(width, row.extent()) : 0;
            for (int column = 0; column < cells; column++) {
                if (!row.cell(column).isMissing()) {
                    (row.cell(column).looksNumeric() ? numbers : texts)[column]++;
                }
            }
        });
        return IntStream.range(0, width)
                .filter(column -> numbers[column] > 0 && numbers[column] >= texts[column])
                .filter(column -> column != nameColumn && column != weightColumn && !filters.isOn(column))
                .boxed()
                .toList();
    }
}
