package dev.proxyline.server.table.extract.positions;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.ImportedTable;
import dev.proxyline.server.table.extract.numbers.NumberColumn;
import dev.proxyline.server.table.extract.rows.DataRows;
import dev.proxyline.server.table.extract.rows.SkippedRows;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Takes the wanted columns out of the rows below a header. */
public final class PositionExtractor {

    private final Table table;
    private final Header header;
    private final ImportContext context;

    private final int secondColumn;
    private final List<Integer> nameColumns;
    private final int weightColumn;
    private final Map<Integer, NumberColumn> numbers = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();
    private final SkippedRows skipped;

    public PositionExtractor(Table table, ImportContext context) {
        this.table = table;
        this.context = context;
        header = table.header();
        ImportOptions options = context.options();

        secondColumn = header.optionalIndexOf(options.secondPositionColumn(), "secondPositionColumn");
        nameColumns = new ColumnRuns(header).resolve(options.nameColumns(), "nameColumn");
        weightColumn = header.optionalIndexOf(options.weightColumn(), "weightColumn");
        skipped = new SkippedRows(nameColumns, context);
    }

    public ImportedTable run() {
        int positionColumn = positionColumn();
        IntStream.of(positionColumn, secondColumn, weightColumn)
                .filter(column -> column >= 0)
                .forEach(column -> numbers.put(column, new NumberColumn(column, header, context)));
        takeRows();
        List<String> positions = read(positionColumn, false);
        if (positions.isEmpty()) {
            throw Cause.NO_POSITIONS.refusal("No row has a position: " + skipped.summary());
        }
        List<String> seconds = read(secondColumn, false);
        List<String> weights = read(weightColumn, true);
        context.recodes().unmatched().ifPresent(context::report);

        List<String> sheets = table.origin().sheets();
        return new ImportedTable(
                positions,
                seconds,
                names,
                weights,
                header.names(),
                skipped.list(),
                sheets,
                context.findings().notices());
    }

    private List<String> read(int column, boolean asWeights) {
        NumberColumn cells = numbers.get(column);
        return cells == null ? List.of() : cells.read(table.suggestsDecimalCommas(), asWeights);
    }

    private void takeRows() {
        IntPredicate isUsed = column -> numbers.containsKey(column) || nameColumns.contains(column);
        DataRows rows = new DataRows(
                table, new DataRows.Use(nameColumns, List.copyOf(numbers.keySet()), column -> false, isUsed), context);
        RepeatedNames repeats = new RepeatedNames(context.budget());
        Consumer<TableRow> leaveOut = row -> numbers.values().forEach(column -> column.observe(row));
        rows.forEach(
                row -> {
                    numbers.forEach((index, column) -> take(row, index, column));
                    if (!nameColumns.isEmpty()) {
                        String name = context.name(row.joined(nameColumns, " "), row.number());
                        context.budget().hold(56 + 2L * name.length());
                        names.add(name);
                        repeats.note(name, row.number());
                    }
                },
                (row, reason) -> {
                    skipped.skip(row, reason);
                    leaveOut.accept(row);
                },
                leaveOut);
        rows.refuseIfNonePassed();
        rows.report();
        repeats.report(rows, header, context);
    }

    /** A weight is a count, so a code's number does not replace it. */
    private void take(TableRow row, int index, NumberColumn column) {
        if (index == weightColumn) {
            column.take(row);
        } else {
            column.takeRecoded(row);
        }
    }

    private int positionColumn() {
        String wanted = context.options().positionColumn();
        if (wanted != null || header.names().size() <= 1) {
            return wanted == null ? 0 : header.indexOf(wanted, "positionColumn");
        }
        IntPredicate isTaken = i -> i == secondColumn || nameColumns.contains(i) || i == weightColumn;
        return new OnlyNumericColumn(table, context).find(isTaken);
    }
}
