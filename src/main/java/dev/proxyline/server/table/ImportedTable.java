package dev.proxyline.server.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was taken from a table, in file order.
 *
 * @param positions exact, as decimals or fractions
 * @param secondPositions empty unless a column was named for them; likewise the names and the weights
 * @param columns the header; empty for a bare list
 * @param sheets the tables that the file holds, if its format has several
 * @param notices the choices that were made in reading, where another was thinkable
 */
public record ImportedTable(
        List<String> positions,
        List<String> secondPositions,
        List<String> names,
        List<String> weights,
        List<String> columns,
        List<Skipped> skipped,
        List<String> sheets,
        List<Notice> notices) {

    /** A row that passed the filters but is left out. Rows count from 1, as an editor or spreadsheet shows them. */
    public record Skipped(int row, @Nullable String name, String reason) {}
}
