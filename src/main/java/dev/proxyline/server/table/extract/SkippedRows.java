package dev.proxyline.server.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.ImportedTable.Skipped;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rows that passed the filters but are left out, each with its reason. */
final class SkippedRows {

    private final Header header;
    private final int nameColumn;
    private final ImportContext context;
    private final List<Skipped> skipped = new ArrayList<>();

    /** Each reason is kept once, as a million rows may share it. */
    private final Map<String, String> reasons = new HashMap<>();

    /** The {@code nameColumn} is -1 if there is none. */
    SkippedRows(Header header, int nameColumn, ImportContext context) {
        this.header = header;
        this.nameColumn = nameColumn;
        this.context = context;
    }

    /** Leaves a row out for its cell in this column. */
    void add(TableRow row, int column) {
        String text = Excerpt.shorten(row.cell(column).text());
        add(row, "The cell in " + header.describe(column) + " is " + (text.isEmpty() ? "empty" : text) + ".");
    }

    void add(TableRow row, String reason) {
        add(row.number(), nameColumn < 0 ? "" : row.cell(nameColumn).text(), reason);
    }

    void add(int row, String fullName, String reason) {
        context.budget().hold(reasons.putIfAbsent(reason, reason) == null ? 500 : 0);
        String name = fullName.length() > context.limits().maxNameLength() ? Excerpt.shorten(fullName) : fullName;
        context.budget().hold(name.isEmpty() ? 32 : 88 + 2L * name.length());
        skipped.add(new Skipped(row, name.isEmpty() ? null : name, reasons.getOrDefault(reason, reason)));
    }

    /** All of them, in file order. */
    List<Skipped> list() {
        skipped.sort(Comparator.comparingInt(Skipped::row));
        return skipped;
    }
}
