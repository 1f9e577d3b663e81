package dev.proxyline.server.table.extract.positions;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.ImportedTable;
import dev.proxyline.server.table.extract.numbers.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.extract.numbers.NumberColumn;
import dev.proxyline.server.table.extract.rows.DataRows;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    public PositionExtractor(Table table, ImportContext context) {
        this.table = table;
        this.context = context;
        header = table.header();
        ImportOptions options = context.options();

        secondColumn = header.optionalIndexOf(options.secondPositionColumn(), "secondPositionColumn");
        nameColumns = new ColumnRuns(header).resolve(options.nameColumns(), "nameColumn");
        weightColumn = header.optionalIndexOf(options.weightColumn(), "weightColumn");
    }

    public ImportedTable run() {
        int positionColumn = positionColumn();
        IntStream.of(positionColumn, secondColumn, weightColumn)
                .filter(column -> column >= 0)
                .forEach(column -> numbers.put(column, new NumberColumn(column, table, context)));
        IntPredicate isUsed = column -> numbers.containsKey(column) || nameColumns.contains(column);
        DataRows rows = new DataRows(
                table, new DataRows.Use(nameColumns, List.copyOf(numbers.keySet()), column -> false, isUsed), context);
        rows.importAll(this::take, row -> numbers.values().forEach(column -> column.observe(row)));
        doubtRepeatedNames(rows);
        List<String> positions = numbersIn(positionColumn, NumberColumn::asPositions);
        if (positions.isEmpty()) {
            throw Cause.NO_POSITIONS.refusal("No row has a position: " + rows.skipped.summary());
        }
        List<String> seconds = numbersIn(secondColumn, NumberColumn::asPositions);
        List<String> weights = numbersIn(weightColumn, NumberColumn::asWeights);
        context.recodes().unmatched().ifPresent(context::report);

        List<String> sheets = table.origin().sheets();
        return new ImportedTable(
                positions,
                seconds,
                names,
                weights,
                header.names(),
                rows.skipped.list(),
                sheets,
                context.findings().notices());
    }

    private List<String> numbersIn(int column, Function<NumberColumn, List<String>> reading) {
        return Optional.ofNullable(numbers.get(column)).map(reading).orElse(List.of());
    }

    /** A weight is a count, so a code's number does not replace it. */
    private void take(TableRow row) {
        numbers.forEach((index, column) -> {
            TableCell cell = row.cell(index);
            column.take(new CitedCell(
                    row.number(),
                    index == weightColumn ? cell : context.recodes().apply(cell)));
        });
        if (!nameColumns.isEmpty()) {
            String name = context.name(row.joined(nameColumns, " "), row.number());
            context.budget().hold(120 + 2L * name.length());
            names.add(name);
        }
    }

    /** If most names repeat, the file may hold more than one election. One pair of namesakes is ordinary, however short it is. */
    private void doubtRepeatedNames(DataRows rows) {
        Set<String> seen = new HashSet<>(2 * names.size());
        int[] repeats = IntStream.range(0, names.size())
                .filter(i -> !names.get(i).isEmpty() && !seen.add(names.get(i)))
                .toArray();
        long repeating = repeats.length
                + IntStream.of(repeats).mapToObj(names::get).distinct().count();
        if (repeating > 2
                && 2 * repeating > seen.size() + repeats.length
                && !context.findings().accepts(Cause.REPEATED_NAMES)) {
            String example = names.get(repeats[0]);
            NumberColumn taken = numbers.values().iterator().next();
            int first = taken.rowOf(names.indexOf(example));
            int second = taken.rowOf(repeats[0]);
            String finding = "Most names repeat, as " + Excerpt.quote(example) + " does in rows " + first + " and "
                    + second + ". The file may hold several elections, or have a row for each answer.";
            Stream<String> filter = rows.columnBetween(first, second).stream()
                    .map(apart -> header.end(apart.getKey()) + ":" + apart.getValue());
            context.report(Cause.REPEATED_NAMES.notice(finding, filter.toArray()));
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
