package dev.proxyline.server.table.extract.positions;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Budget;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.extract.rows.DataRows;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Doubts positions whose names mostly repeat: the file may hold several elections, or have a row for each answer. */
final class RepeatedNames {

    /** For each name its first row, negated once it has had a second. */
    private final Map<String, Integer> firstRows = new HashMap<>();

    private final Budget budget;
    private int named;
    private int repeating;
    private @Nullable String example;
    private int secondRow;

    RepeatedNames(Budget budget) {
        this.budget = budget;
    }

    void note(String name, int row) {
        if (name.isEmpty()) {
            return;
        }
        budget.hold(64);
        named++;
        Integer first = firstRows.putIfAbsent(name, row);
        if (first != null) {
            // The second row with a name shows that the first one repeats too.
            repeating += first > 0 ? 2 : 1;
            firstRows.put(name, -Math.abs(first));
            secondRow = example == null ? row : secondRow;
            example = example == null ? name : example;
        }
    }

    /** After all rows. One pair of namesakes is ordinary, however short the table is. */
    void report(DataRows rows, Header header, ImportContext context) {
        if (example == null
                || repeating <= 2
                || 2 * repeating <= named
                || context.findings().accepts(Cause.REPEATED_NAMES)) {
            return;
        }
        int firstRow = -firstRows.getOrDefault(example, 0);
        String finding = "Most names repeat, as " + Excerpt.quote(example) + " does in rows " + firstRow + " and "
                + secondRow + ". The file may hold several elections, or have a row for each answer.";
        Stream<String> filter = rows.columnBetween(firstRow, secondRow).stream()
                .map(apart ->
                        new ColumnRuns(header).describe(List.of(apart.getKey())).get(0) + ":" + apart.getValue());
        context.report(Cause.REPEATED_NAMES.notice(finding, filter.toArray()));
    }
}
