package dev.proxyline.server.table.forms;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.grid.Grid;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The headings and the first rows that go into a result, from which the kind of each column is judged. */
public final class Sample {

    private static final int MOST_ROWS = 3000;
    private static final int MOST_TESTED = 200;
    private static final int MOST_CELLS = 60_000;

    private final Header header;
    private final List<TableRow> rows = new ArrayList<>();
    private final Map<Integer, Map<String, Integer>> counts = new HashMap<>();
    private final Map<String, String> headings = new HashMap<>();
    private final BiPredicate<Integer, TableCell> isMissing;
    private final Budget budget;
    private final int mostRows;

    /** A cell for which {@code isMissing} holds, in its column, counts as empty. */
    public Sample(Header header, BiPredicate<Integer, TableCell> isMissing, Budget budget) {
        this.header = header;
        this.isMissing = isMissing;
        this.budget = budget;
        mostRows = Math.max(Grid.SAMPLE_ROWS, Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, header.columnCount())));
    }

    public void offer(TableRow row) {
        if (rows.size() < mostRows) {
            budget.hold(row.cells().stream()
                    .mapToLong(cell -> 120 + 2L * cell.text().length())
                    .sum());
            rows.add(row);
        }
    }

    public List<TableRow> rows() {
        return rows;
    }

    public Header header() {
        return header;
    }

    /** A column's name in {@linkplain Heading#words small words}. */
    public String words(int column) {
        return headings.computeIfAbsent(header.name(column), Heading::words);
    }

    /** Whether any of these roles fits a column's name, or the wording of its question. */
    public boolean is(int column, Heading... roles) {
        String name = words(column);
        String wording = headings.computeIfAbsent(header.wording(column), Heading::words);
        return Stream.of(roles).anyMatch(role -> role.fits(name) || (!wording.equals(name) && role.fits(wording)));
    }

    /** Whether a column and the next hold a first and a last name, in either order. */
    public boolean startsAName(int column) {
        return (is(column, Heading.FIRST_NAME) && is(column + 1, Heading.LAST_NAME))
                || (is(column, Heading.LAST_NAME) && is(column + 1, Heading.FIRST_NAME));
    }

    /** The different values of a column, each with the number of its rows. */
    public Map<String, Integer> values(int column) {
        return counts.computeIfAbsent(column, first -> {
            budget.spend(rows.size());
            Map<String, Integer> values = new LinkedHashMap<>();
            TableRow.column(rows, column).forEach(cell -> values.merge(cell.text(), 1, Integer::sum));
            values.keySet().removeIf(text -> isBlank(TableCell.of(text)) || isMissing.test(column, TableCell.of(text)));
            return values;
        });
    }

    /** Whether an option says that this cell of a column stands for no value. */
    public boolean isMissing(int column, TableCell cell) {
        return isMissing.test(column, cell);
    }

    /** Whether a cell has no value. Among options, "None" is one. */
    public static boolean isBlank(TableCell cell) {
        return cell.isOpen() && !cell.isNone();
    }

    /** The different values of a column. */
    public Stream<TableCell> cells(int column) {
        return values(column).keySet().stream().map(TableCell::of);
    }

    /** How many rows have a value in this column. */
    public int filled(int column) {
        return values(column).values().stream().mapToInt(count -> count).sum();
    }

    public boolean isMostlyFilled(int column) {
        return 2 * filled(column) > rows.size();
    }

    /** Whether a column's values could say who answered: fewer than three rows share one, on average. */
    public boolean mayTellPeopleApart(int column) {
        return 3 * values(column).size() > filled(column);
    }

    /** How many different combinations of cells some columns have. */
    public long distinct(List<Integer> columns) {
        budget.spend(2L * columns.size() * rows.size());
        return rows.stream()
                .map(row -> row.joined(columns, "\0").text())
                .distinct()
                .count();
    }

    /** Whether a column has values, and more than half of the first few hundred different ones pass a test. */
    public boolean mostly(int column, Predicate<TableCell> test) {
        int tested = Math.min(MOST_TESTED, values(column).size());
        int enoughFailures = (tested + 1) / 2;
        return cells(column)
                        .limit(tested)
                        .filter(test.negate())
                        .limit(enoughFailures)
                        .count()
                < enoughFailures;
    }

    Budget budget() {
        return budget;
    }
}
