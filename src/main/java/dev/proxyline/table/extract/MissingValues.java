package dev.proxyline.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.table.Cause;
import dev.proxyline.table.ImportOptions;
import dev.proxyline.table.Listing;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.TableCell;
import dev.proxyline.table.grid.TableRow;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What stands for no value: the usual marks, and the {@code missing} options. An option {@code column:value} holds for
 * that column, whether or not it is imported. A bare value holds for every column of numbers, except that a number of 0
 * or more stays a weight: 99 may be a survey's code among positions, and a true count of seats beside them.
 */
final class MissingValues {

    private static final int ANY_COLUMN = -1;

    private final Header header;
    private final int weightColumn;

    /** The options as they were given, by column and by the {@link #key} of their value. */
    private final Map<Integer, Map<Object, String>> options = new LinkedHashMap<>();

    private final Set<String> unmatched = new LinkedHashSet<>();

    MissingValues(Header header, ImportOptions given) {
        this.header = header;
        weightColumn = header.optionalIndexOf(given.weightColumn(), "weightColumn");
        for (String option : given.missing()) {
            int colon = header.colonAfterColumn(option);
            int column = colon < 0 ? ANY_COLUMN : header.indexOf(option.substring(0, colon), "missing");
            Map<Object, String> values = options.computeIfAbsent(column, first -> new HashMap<>());
            unmatched.add(values.computeIfAbsent(key(TableCell.of(option.substring(colon + 1))), first -> option));
        }
    }

    /** Numbers match by their value, and other text whatever its letter case. */
    private static Object key(TableCell cell) {
        BigDecimal number = cell.asDecimal();
        return number != null ? number : TableCell.composed(cell.text()).toLowerCase(Locale.ROOT);
    }

    /** Whether the row has no number in this column. */
    boolean covers(TableRow row, int column) {
        TableCell cell = row.cell(column);
        boolean given = matches(column, cell);
        boolean isWeight = column == weightColumn && key(cell) instanceof BigDecimal number && number.signum() >= 0;
        return (!isWeight && matches(ANY_COLUMN, cell)) || given || cell.isMissing();
    }

    /** The column for which the row is skipped, or -1: one of these that lacks a number, or one that an option names. */
    int skippingColumn(TableRow row, List<Integer> numberColumns) {
        int found = -1;
        // No loop ends early, so that every option which matches is noted.
        for (int column : numberColumns) {
            found = covers(row, column) && found < 0 ? column : found;
        }
        for (int column : options.keySet()) {
            found = column != ANY_COLUMN && matches(column, row.cell(column)) && found < 0 ? column : found;
        }
        return found;
    }

    private boolean matches(int column, TableCell cell) {
        Map<Object, String> values = options.get(column);
        String option = values == null ? null : values.get(key(cell));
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
            context.notice(Cause.UNMATCHED_MISSING.notice(
                    "No row was skipped for " + Listing.of(unmatched) + "." + (named ? "" : hint)));
        }
    }
}
