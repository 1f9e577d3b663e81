package dev.proxyline.table.extract;

import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.table.Cause;
import dev.proxyline.table.ImportOptions;
import dev.proxyline.table.ImportedTable;
import dev.proxyline.table.ImportedTable.Skipped;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.Table;
import dev.proxyline.table.grid.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Takes the wanted columns out of the rows below a header. */
final class PositionExtractor {

    private final Table table;
    private final Header header;
    private final ImportContext context;

    private final int secondColumn;
    private final int nameColumn;
    private final int weightColumn;
    private final Map<Integer, NumberColumn> numbers = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();

    /** Each reason for skipping is kept once, as a million rows may share it. */
    private final Map<String, String> reasons = new HashMap<>();

    PositionExtractor(Table table, ImportContext context) {
        this.table = table;
        this.context = context;
        header = table.header();
        ImportOptions options = context.options();

        secondColumn = header.optionalIndexOf(options.secondPositionColumn(), "secondPositionColumn");
        nameColumn = header.optionalIndexOf(options.nameColumn(), "nameColumn");
        weightColumn = header.optionalIndexOf(options.weightColumn(), "weightColumn");
    }

    ImportedTable run() {
        int positionColumn = positionColumn();
        IntStream.of(positionColumn, secondColumn, weightColumn)
                .filter(column -> column >= 0)
                .forEach(column -> numbers.put(column, new NumberColumn(column, header, context)));
        takeRows();
        List<String> positions = read(positionColumn, false);
        if (positions.isEmpty()) {
            throw Cause.NO_POSITIONS.refusal("No row has a position: all " + skipped.size() + " were skipped. "
                    + skipped.get(0).reason());
        }
        List<String> seconds = read(secondColumn, false);
        List<String> weights = read(weightColumn, true);
        List<String> sheets = table.origin().sheets();
        return new ImportedTable(
                positions, seconds, names, weights, header.names(), skipped, sheets, context.notices());
    }

    private List<String> read(int column, boolean asWeights) {
        NumberColumn cells = numbers.get(column);
        return cells == null ? List.of() : cells.read(table.suggestsDecimalCommas(), asWeights);
    }

    private void takeRows() {
        DataRows rows = new DataRows(table, context);
        List<Integer> numberColumns = List.copyOf(numbers.keySet());
        Consumer<TableRow> leaveOut = row -> numbers.values().forEach(column -> column.observe(row));
        Consumer<TableRow> takeOrSkip = row -> {
            int skipping = rows.missing.skippingColumn(row, numberColumns);
            if (skipping >= 0) {
                skip(row, skipping);
                leaveOut.accept(row);
            } else {
                numbers.values().forEach(column -> column.take(row));
                takeName(row);
                rows.taken(row);
            }
        };
        rows.forEach(column -> numbers.containsKey(column) || column == nameColumn, takeOrSkip, leaveOut);
        rows.refuseIfNonePassed();
        rows.addNotices();
    }

    private void skip(TableRow row, int column) {
        String text = Excerpt.shorten(row.cell(column).text());
        String reason = "The cell in " + header.describe(column) + " is " + (text.isEmpty() ? "empty" : text) + ".";
        context.budget().hold(reasons.putIfAbsent(reason, reason) == null ? 500 : 0);
        String name = nameColumn < 0 ? "" : row.cell(nameColumn).text();
        name = name.length() > context.limits().maxNameLength() ? Excerpt.shorten(name) : name;
        context.budget().hold(name.isEmpty() ? 32 : 88 + 2L * name.length());
        skipped.add(new Skipped(row.number(), name.isEmpty() ? null : name, reasons.getOrDefault(reason, reason)));
    }

    private void takeName(TableRow row) {
        if (nameColumn >= 0) {
            String name = row.cell(nameColumn).text();
            int most = context.limits().maxNameLength();
            if (name.length() > most) {
                String message = "The name in row " + row.number() + " has more than " + most + " characters.";
                throw new LimitExceededException(Limit.MAX_NAME_LENGTH, message);
            }
            context.budget().hold(56 + 2L * name.length());
            names.add(name);
        }
    }

    private int positionColumn() {
        String wanted = context.options().positionColumn();
        if (wanted != null || header.names().size() <= 1) {
            return wanted == null ? 0 : header.indexOf(wanted, "positionColumn");
        }
        IntPredicate isTaken = i -> i == secondColumn || i == nameColumn || i == weightColumn;
        return new OnlyNumericColumn(header, new DataRows(table, context)).find(isTaken, context);
    }
}
