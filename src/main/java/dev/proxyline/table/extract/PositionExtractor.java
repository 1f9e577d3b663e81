package dev.proxyline.table.extract;

import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.table.ImportOptions;
import dev.proxyline.table.ImportedTable;
import dev.proxyline.table.ImportedTable.Skipped;
import dev.proxyline.table.TableException;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.Table;
import dev.proxyline.table.grid.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the wanted columns out of the rows below a header. */
final class PositionExtractor {

    private final Table table;
    private final Header header;
    private final ImportContext context;
    private final DataRows rows;
    private final Filters filters;
    private final List<MissingValues> missing;
    private final int secondColumn;
    private final int nameColumn;
    private final int weightColumn;
    private final List<String> names = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();

    PositionExtractor(Table table, ImportContext context) {
        this.table = table;
        this.context = context;
        header = table.header();
        ImportOptions options = context.options();
        rows = new DataRows(table, context);
        filters = new Filters(options.where(), header);
        secondColumn = header.optionalIndexOf(options.secondPositionColumn(), "secondPositionColumn");
        nameColumn = header.optionalIndexOf(options.nameColumn(), "nameColumn");
        weightColumn = header.optionalIndexOf(options.weightColumn(), "weightColumn");
        missing = MissingValues.byColumn(header, options);
    }

    ImportedTable run() {
        NumberColumn positions = column(positionColumn());
        NumberColumn seconds = secondColumn < 0 ? null : column(secondColumn);
        NumberColumn weights = weightColumn < 0 ? null : column(weightColumn);
        takeRows(Stream.of(positions, seconds, weights).filter(Objects::nonNull).toList());
        List<String> exact = read(positions, NumberColumn::doubtAsPositions);
        if (exact.isEmpty()) {
            throw new TableException(
                    "No row has a position: all " + skipped.size() + " were skipped. "
                            + skipped.get(0).reason(),
                    "positionColumn");
        }
        List<String> second = read(seconds, NumberColumn::doubtAsPositions);
        List<String> weighed = read(weights, NumberColumn::doubtAsWeights);
        return new ImportedTable(
                exact,
                second,
                names,
                weighed,
                header.names(),
                skipped,
                table.origin().sheets(),
                context.notices());
    }

    private NumberColumn column(int index) {
        return new NumberColumn(index, header, missing.get(index), context);
    }

    private List<String> read(@Nullable NumberColumn column, Consumer<NumberColumn> doubt) {
        if (column == null) {
            return List.of();
        }
        List<String> numbers = column.read(table.suggestsDecimalCommas());
        doubt.accept(column);
        return numbers;
    }

    private void takeRows(List<NumberColumn> columns) {
        SuspectRows odd = new SuspectRows(filters);
        forEachRow(row -> {
            if (filters.accepts(row) && isComplete(row, columns)) {
                columns.forEach(column -> column.take(row));
                takeName(row);
                rows.taken(row);
                odd.taken(row);
            } else {
                columns.forEach(column -> column.observe(row));
            }
        });
        rows.addNotices();
        filters.addNoticesTo(context);
        odd.addNoticesTo(context);
    }

    private void forEachRow(Consumer<TableRow> action) {
        rows.forEach(action);
        filters.unmatched().ifPresent(complaint -> {
            throw new TableException(complaint, "where");
        });
    }

    private boolean isComplete(TableRow row, List<NumberColumn> columns) {
        for (NumberColumn column : columns) {
            String reason = column.whyMissing(row);
            if (reason != null) {
                String name = nameColumn < 0 ? "" : row.cell(nameColumn).text();
                name = name.length() > context.limits().maxNameLength() ? Excerpt.shorten(name) : name;
                context.budget().hold(name.isEmpty() ? 32 : 88 + 2L * name.length());
                skipped.add(new Skipped(row.number(), name.isEmpty() ? null : name, reason));
                return false;
            }
        }
        return true;
    }

    private void takeName(TableRow row) {
        if (nameColumn >= 0) {
            String name = row.cell(nameColumn).text();
            int most = context.limits().maxNameLength();
            if (name.length() > most) {
                throw new LimitExceededException(
                        Limit.MAX_NAME_LENGTH,
                        "The name in row " + row.number() + " has more than " + most + " characters.");
            }
            context.budget().hold(56 + 2L * name.length());
            names.add(name);
        }
    }

    private int positionColumn() {
        String wanted = context.options().positionColumn();
        if (wanted != null) {
            return header.indexOf(wanted, "positionColumn");
        }
        if (header.names().size() <= 1) {
            return 0;
        }
        OnlyNumericColumn search = new OnlyNumericColumn(header, missing);
        forEachRow(row -> {
            if (filters.accepts(row)) {
                search.count(row);
            }
        });
        return search.find(
                column -> column != secondColumn
                        && column != nameColumn
                        && column != weightColumn
                        && !filters.isOn(column),
                context);
    }
}
