package dev.proxyline.server.table.extract.rows;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.ImportedTable.Skipped;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rows that passed the filters but are left out, each with its reason. */
public final class SkippedRows {

    private final List<Integer> nameColumns;
    private final ImportContext context;
    private final List<Skipped> skipped = new ArrayList<>();

    /** Each reason is kept once, as a million rows may share it. */
    private final Map<String, String> reasons = new HashMap<>();

    SkippedRows(List<Integer> nameColumns, ImportContext context) {
        this.nameColumns = nameColumns;
        this.context = context;
    }

    public void skip(TableRow row, String reason) {
        add(row.number(), row.joined(nameColumns, " ").text(), reason);
    }

    public void add(int row, String fullName, String reason) {
        context.budget().hold(reasons.putIfAbsent(reason, reason) == null ? 500 : 0);
        String name = fullName.length() > context.limits().maxNameLength() ? Excerpt.shorten(fullName) : fullName;
        context.budget().hold(name.isEmpty() ? 32 : 88 + 2L * name.length());
        skipped.add(new Skipped(row, name.isEmpty() ? null : name, reasons.getOrDefault(reason, reason)));
    }

    /** Why nothing is left, as far as the first row shows it. */
    public String summary() {
        return "all " + list().size() + " were skipped. " + list().get(0).reason();
    }

    /** All of them, in file order. */
    public List<Skipped> list() {
        skipped.sort(Comparator.comparingInt(Skipped::row));
        return skipped;
    }
}
