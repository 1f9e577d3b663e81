package dev.proxyline.server.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.Listing;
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
final class MissingValues {

    private static final int ANY_COLUMN = -1;

    private final Header header;
    private final int weightColumn;
    private final Recodes recodes;

    /** The options as they were given, by column and by the {@link TableCell#key} of their value. */
    private final Map<Integer, Map<Object, String>> options = new LinkedHashMap<>();

    private final Set<String> unmatched = new LinkedHashSet<>();

    MissingValues(Header header, ImportContext context) {
        ImportOptions given = context.options();
        recodes = context.recodes();
        this.header = header;
        weightColumn = header.optionalIndexOf(given.weightColumn(), "weightColumn");
        for (String option : given.missing()) {
            int colon = header.colonAfterColumn(option);
            int column = colon < 0 ? ANY_COLUMN : header.indexOf(option.substring(0, colon), "missing");
            Map<Object, String> values = options.computeIfAbsent(column, first -> new HashMap<>());
            unmatched.add(values.computeIfAbsent(
                    TableCell.of(option.substring(colon + 1)).key(), first -> option));
        }
    }

    /** Whether the row has no number in this column. */
    boolean covers(TableRow row, int column) {
        TableCell cell = row.cell(column);
        boolean given = matches(column, cell);
        boolean isWeight = column == weightColumn && cell.key() instanceof BigDecimal number && number.signum() >= 0;
        boolean isMark = cell.isMissing() && (column == weightColumn || !recodes.has(cell));
        return (!isWeight && matchesAnywhere(cell)) || given || isMark;
    }

    /** The column for which the row is skipped, or -1: one of these that lacks a number, or one that an option names. */
    int skippingColumn(TableRow row, List<Integer> numberColumns) {
        return skippingColumn(row, numberColumns, column -> false);
    }

    /** The same for a survey, in whose answers a missing value leaves just that cell open. */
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
    boolean matchesAnywhere(TableCell cell) {
        return matches(ANY_COLUMN, cell);
    }

    /** Whether an option for this column has this value. */
    boolean matches(int column, TableCell cell) {
        Map<Object, String> values = options.get(column);
        String option = values == null ? null : values.get(cell.key());
        unmatched.remove(option);
        return option != null;
    }

    boolean isOn(int column) {
        return options.containsKey(column);
    }

    /** After all rows: points out the options that matched none. A misspelt column leaves such an option. */
    void addNoticesTo(ImportContext context) {
        if (!unmatched.isEmpty()) {
            String hint = unmatched.stream()
                    .filter(option -> option.contains(":") && header.colonAfterColumn(option) < 0)
                    .map(option -> " There is no column " + Excerpt.quote(option.split(":", 2)[0]) + ".")
                    .findFirst()
                    .orElse(" A value without a column is looked for only among the imported numbers.");
            boolean named = unmatched.stream().allMatch(option -> header.colonAfterColumn(option) >= 0);
            String nothing = context.options().survey() == null ? "No row was skipped" : "Nothing was left out";
            context.notice(Cause.UNMATCHED_MISSING.notice(
                    nothing + " for " + Listing.of(unmatched) + "." + (named ? "" : hint)));
        }
    }
}
