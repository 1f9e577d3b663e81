package dev.proxyline.server.table.extract;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.ImportedTable;
import dev.proxyline.server.table.Notice;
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
import org.jspecify.annotations.Nullable;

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
    private final SkippedRows skipped;
    private @Nullable Notice assumption;

    PositionExtractor(Table table, ImportContext context) {
        this.table = table;
        this.context = context;
        header = table.header();
        ImportOptions options = context.options();

        secondColumn = header.optionalIndexOf(options.secondPositionColumn(), "secondPositionColumn");
        nameColumn = header.optionalIndexOf(options.nameColumn(), "nameColumn");
        weightColumn = header.optionalIndexOf(options.weightColumn(), "weightColumn");
        skipped = new SkippedRows(header, nameColumn, context);
    }

    ImportedTable run() {
        int positionColumn = positionColumn();
        IntStream.of(positionColumn, secondColumn, weightColumn)
                .filter(column -> column >= 0)
                .forEach(column -> numbers.put(column, new NumberColumn(column, header, context)));
        takeRows();
        List<String> positions = read(positionColumn, false);
        if (positions.isEmpty()) {
            throw Cause.NO_POSITIONS.refusal(
                    "No row has a position: all " + skipped.list().size() + " were skipped. "
                            + skipped.list().get(0).reason());
        }
        List<String> seconds = read(secondColumn, false);
        List<String> weights = read(weightColumn, true);
        context.recodes().unmatched().ifPresent(context::notice);
        if (nameColumn >= 0) {
            RepeatedNames.among(names, header.describe(nameColumn), context.budget())
                    .ifPresent(context::notice);
        }
        // Nearly every import without a named column has this notice, so it stands behind the more telling ones.
        if (assumption != null) {
            context.notice(assumption);
        }
        List<String> sheets = table.origin().sheets();
        return new ImportedTable(
                positions, seconds, names, weights, header.names(), skipped.list(), sheets, context.notices());
    }

    private List<String> read(int column, boolean asWeights) {
        NumberColumn cells = numbers.get(column);
        return cells == null ? List.of() : cells.read(table.suggestsDecimalCommas(), asWeights);
    }

    private void takeRows() {
        DataRows rows = new DataRows(table, context);
        rows.expectWordsIn(numbers::containsKey);
        List<Integer> numberColumns = List.copyOf(numbers.keySet());
        Consumer<TableRow> leaveOut = row -> numbers.values().forEach(column -> column.observe(row));
        Consumer<TableRow> takeOrSkip = row -> {
            int skipping = rows.missing.skippingColumn(row, numberColumns);
            if (skipping >= 0) {
                skipped.add(row, skipping);
                leaveOut.accept(row);
            } else {
                numbers.forEach((index, column) -> take(row, index, column));
                takeName(row);
                rows.taken(row);
            }
        };
        rows.forEach(column -> numbers.containsKey(column) || column == nameColumn, takeOrSkip, leaveOut);
        rows.refuseIfNonePassed();
        rows.addNotices();
    }

    /** A weight is a count, so a code's number does not replace it. */
    private void take(TableRow row, int index, NumberColumn column) {
        if (index == weightColumn) {
            column.take(row);
        } else {
            column.takeRecoded(row);
        }
    }

    private void takeName(TableRow row) {
        if (nameColumn >= 0) {
            String name = context.name(row.cell(nameColumn), row.number());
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
        OnlyNumericColumn.Choice choice =
                new OnlyNumericColumn(header, new DataRows(table, context), context.recodes()).find(isTaken, context);
        assumption = choice.assumption();
        return choice.column();
    }
}
