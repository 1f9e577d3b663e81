package dev.proxyline.server.table.extract.rows;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import java.util.HashSet;
import java.util.Set;

/** Watches a column for what merged cells become in a text file: each value stands once, with blanks below it. */
public final class BlanksBelowValues {

    private static final int MOST_VALUES = 1000;

    private final Set<Integer> hashes = new HashSet<>();
    private boolean isPossible = true;
    private int blanks;

    public void note(TableCell cell) {
        if (isPossible) {
            blanks += cell.isEmpty() ? 1 : 0;
            isPossible = cell.isEmpty()
                    ? !hashes.isEmpty()
                    : hashes.add(cell.text().hashCode()) && hashes.size() <= MOST_VALUES;
        }
    }

    /** After all rows. The {@code column} is as a message names it. */
    public void reportTo(ImportContext context, String column) {
        if (isPossible && hashes.size() > 1 && blanks >= hashes.size()) {
            context.report(Cause.BLANKS_BELOW_VALUES.notice("In " + column
                    + ", each value stands once with empty cells below it, as if those had been merged."));
        }
    }
}
