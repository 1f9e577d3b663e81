package dev.proxyline.server.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Points out people, questions and groups whose names differ only in letter case or spacing. They are kept apart, since in an
 * identifier that may be the whole difference.
 */
final class Spellings {

    private record Word(int column, Object key) {}

    private final Header header;
    private final ImportContext context;
    private final Map<Word, String> first = new HashMap<>();
    private final Set<Integer> pointedOut = new HashSet<>();

    Spellings(Header header, ImportContext context) {
        this.header = header;
        this.context = context;
    }

    /** Notes a value that this column has not had before. */
    void note(int column, TableCell cell) {
        if (cell.looksNumeric() || pointedOut.contains(column)) {
            return;
        }
        context.budget().hold(120 + 2L * cell.text().length());
        String earlier = first.putIfAbsent(new Word(column, cell.key()), cell.text());
        if (earlier != null && !earlier.equals(cell.text())) {
            pointedOut.add(column);
            context.notice(Cause.SIMILAR_SPELLINGS.notice("In " + header.describe(column) + ", "
                    + Excerpt.quote(earlier) + " and " + Excerpt.quote(cell.text())
                    + " were kept apart. If they are the same, spell them alike."));
        }
    }
}
