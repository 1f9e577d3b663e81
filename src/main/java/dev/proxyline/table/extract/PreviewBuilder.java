package dev.proxyline.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.table.ImportOptions;
import dev.proxyline.table.TablePreview;
import dev.proxyline.table.TablePreview.Column;
import dev.proxyline.table.TablePreview.ShownRow;
import dev.proxyline.table.TablePreview.Suggestions;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.Table;
import dev.proxyline.table.grid.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes the preview of a table, in one pass. What only an import would trip over, it reports or passes over. */
final class PreviewBuilder {

    private static final int SHOWN_ROWS = 20;
    private static final int MOST_VALUES = 300;
    private static final int MOST_VALUES_IN_ALL = 60_000;

    private final Table table;
    private final Header header;
    private final ImportContext context;
    private final Filters filters;
    private final List<ColumnProfile> profiles;
    private final List<ShownRow> lines = new ArrayList<>();
    private int matching;

    private PreviewBuilder(Table table, ImportContext context) {
        this.table = table;
        this.context = context;
        header = table.header();
        filters = new Filters(context.options().where(), header);
        int mostValues = Math.min(MOST_VALUES, MOST_VALUES_IN_ALL / Math.max(1, header.columnCount()));
        profiles = MissingValues.byColumn(header, context.options()).stream()
                .map(missing -> new ColumnProfile(missing, mostValues, context))
                .toList();
    }

    static TablePreview of(Table table, ImportContext context) {
        return new PreviewBuilder(table, context).run();
    }

    private TablePreview run() {
        ImportOptions options = context.options();
        int position = header.optionalIndexOf(options.positionColumn(), "positionColumn");
        header.optionalIndexOf(options.secondPositionColumn(), "secondPositionColumn");
        header.optionalIndexOf(options.nameColumn(), "nameColumn");

        DataRows rows = new DataRows(table, context);
        SuspectRows odd = new SuspectRows(filters);
        int rowCount = rows.forEach(row -> {
            if (filters.accepts(row)) {
                take(row);
                rows.taken(row);
                odd.taken(row);
            } else {
                List<Integer> failed = filters.failedBy(row);
                if (failed.size() == 1) {
                    profiles.get(failed.get(0)).offer(row.cell(failed.get(0)));
                }
            }
        });
        rows.addNotices();
        filters.unmatched().ifPresent(context::notice);
        filters.addNoticesTo(context);
        odd.addNoticesTo(context);

        boolean commas = table.suggestsDecimalCommas();
        List<String> references = header.references();
        List<Column> columns = new ArrayList<>();
        List<ColumnRanker.Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < profiles.size(); i++) {
            columns.add(profiles.get(i).describe(header.name(i), references.get(i), commas));
            candidates.add(
                    new ColumnRanker.Candidate(columns.get(i), profiles.get(i).scale(commas), filters.isOn(i)));
        }
        Suggestions suggestions = ColumnRanker.among(candidates, position, matching);
        return new TablePreview(
                table.origin(), header.row(), rowCount, matching, columns, lines, suggestions, context.notices());
    }

    private void take(TableRow row) {
        context.budget().spend(profiles.size());
        for (int column = 0; column < profiles.size(); column++) {
            profiles.get(column).offer(row.cell(column));
            profiles.get(column).count(row.cell(column));
        }
        if (++matching <= SHOWN_ROWS) {
            context.budget().hold(170L * profiles.size());
            lines.add(new ShownRow(
                    row.number(),
                    IntStream.range(0, profiles.size())
                            .mapToObj(column -> Excerpt.shorten(row.cell(column).text()))
                            .toList()));
        }
    }
}
