package dev.proxyline.server.table.extract.rows;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Recodes;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * What stands for no value: the usual marks, and the {@code missing} options. An option {@code column:value} holds for
 * that column, whether or not it is imported. A bare value holds for every column of numbers, except that a number of 0
 * or more stays a weight: 99 may be a survey's code among positions, and a true count of seats beside them. A usual mark that
 * is recoded has a value.
 */
public final class MissingValues {

    private static final int ANY_COLUMN = -1;

    private final int weightColumn;
    private final Recodes recodes;

    /** The options as they were given, by column and by the {@link TableCell#key} of their value. */
    private final Map<Integer, Map<Object, String>> options = new LinkedHashMap<>();

    /** The options that look as if they named a column, which is not there, and that have matched no cell so far. */
    private final Set<String> withoutColumn = new LinkedHashSet<>();

    MissingValues(Header header, ImportContext context) {
        ImportOptions given = context.options();
        recodes = context.recodes();

        weightColumn = header.optionalIndexOf(given.weightColumn(), "weightColumn");
        for (String option : given.missing()) {
            int colon = header.colonAfterColumn(option);
            int column = colon < 0 ? ANY_COLUMN : header.indexOf(option.substring(0, colon), "missing");
            Map<Object, String> values = options.computeIfAbsent(column, first -> new HashMap<>());
            values.putIfAbsent(TableCell.of(option.substring(colon + 1)).key(), option);
            if (colon < 0 && option.contains(":")) {
                withoutColumn.add(option);
            }
        }
    }

    /** Whether the row has no number in this column. */
    public boolean covers(TableRow row, int column) {
        TableCell cell = row.cell(column);
        boolean given = matches(column, cell);
        boolean isWeight = column == weightColumn && cell.key() instanceof BigDecimal number && number.signum() >= 0;
        boolean isMark = cell.isMissing() && (column == weightColumn || !recodes.has(cell));
        return (!isWeight && matchesAnywhere(cell)) || given || isMark;
    }

    /**
     * The column for which the row is skipped, or -1: one of these that lacks a number, or one that an option names. Among a
     * survey's answers, a missing value leaves just that cell open.
     */
    int skippingColumn(TableRow row, List<Integer> numberColumns, IntPredicate isAnswer) {
        int found = -1;
        // No loop ends early, so that every option which matches is noted.
        for (int column : numberColumns) {
            found = covers(row, column) && found < 0 ? column : found;
        }
        for (int column : options.keySet()) {
            boolean skips = column != ANY_COLUMN && !isAnswer.test(column) && matches(column, row.cell(column));
            found = skips && found < 0 ? column : found;
        }
        return found;
    }

    /** Whether an option without a column has this value. */
    public boolean matchesAnywhere(TableCell cell) {
        return matches(ANY_COLUMN, cell);
    }

    /** Whether an option for this column has this value. */
    public boolean matches(int column, TableCell cell) {
        Map<Object, String> values = options.get(column);
        String option = values == null ? null : values.get(cell.key());
        withoutColumn.remove(option);
        return option != null;
    }

    /** Whether any option holds for this cell of a column. */
    public boolean isGiven(int column, TableCell cell) {
        return matches(column, cell) || matchesAnywhere(cell);
    }

    boolean isOn(int column) {
        return options.containsKey(column);
    }

    /** After all rows: doubts the options whose column is not there. A value that no row has is ordinary. */
    void reportTo(ImportContext context) {
        for (String option : withoutColumn) {
            context.report(Cause.UNMATCHED_MISSING.notice("There is no column " + Excerpt.quote(option.split(":", 2)[0])
                    + ", and no cell has " + Excerpt.quote(option) + "."));
        }
    }
}
