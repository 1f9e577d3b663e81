package dev.proxyline.server.table.extract.rows;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import java.util.HashMap;
import java.util.Map;

/**
 * Doubts people, questions and groups whose names differ only in letter case or spacing. They are never merged, since between
 * two parties' codes that may be the whole difference.
 */
public final class Spellings {

    private final String column;
    private final ImportContext context;
    private final Map<String, String> first = new HashMap<>();

    /** The {@code column} is as a message names it. */
    public Spellings(String column, ImportContext context) {
        this.column = column;
        this.context = context;
    }

    /** A cell's text in small letters, and without spaces. */
    public static String loose(TableCell cell) {
        return cell.looksNumeric() ? cell.text() : cell.key().toString().replace(" ", "");
    }

    /** Notes a value that the column has not had before. */
    public void note(TableCell cell) {
        context.budget().hold(120 + 2L * cell.text().length());
        String earlier = first.putIfAbsent(loose(cell), cell.text());
        if (earlier != null) {
            context.report(Cause.SIMILAR_SPELLINGS.notice("In " + column + ", " + Excerpt.quote(earlier) + " and "
                    + Excerpt.quote(cell.text()) + " differ only in letter case or spacing."));
        }
    }
}
