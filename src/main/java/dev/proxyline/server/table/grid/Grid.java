package dev.proxyline.server.table.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Rows of cells from any kind of file. They are streamed, and can be gone through more than once. */
public interface Grid {

    int SAMPLE_ROWS = 100;

    /** Hands over each row, but no blank line, until the visitor returns false. */
    void scan(Predicate<TableRow> visitor);

    /** The columns that a spreadsheet keeps out of sight. */
    default BitSet hiddenColumns() {
        return new BitSet();
    }

    /** The first rows, from which the layout is judged. */
    default List<TableRow> sample(ImportContext context) {
        List<TableRow> rows = new ArrayList<>();
        int top = context.options().topRow();
        scan(row -> {
            if (row.number() >= top) {
                long characters = row.texts().mapToLong(String::length).sum();
                context.budget().hold(80L * row.cells().size() + 2 * characters);
                rows.add(row);
            }
            return rows.size() < SAMPLE_ROWS;
        });
        return rows;
    }
}
