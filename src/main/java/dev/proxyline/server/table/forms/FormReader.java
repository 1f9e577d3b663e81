package dev.proxyline.server.table.forms;

import dev.proxyline.server.table.FormKind;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.SurveyLimits;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one question of a form that has options. Each option becomes a scale of its own, and together they weigh as one
 * question, so that the search need know nothing of them.
 */
public interface FormReader {

    /**
     * The question in some columns of a table.
     *
     * @param columns the question's columns
     * @param rows one for each person, with the cells of those columns alone; a cell without a value is empty
     */
    record Source(Header header, List<Integer> columns, List<TableRow> rows, ImportContext context) {

        /** Where a cell of the {@link #rows} is in the file, as a message says it. */
        String place(TableRow row, int cell) {
            return "Row " + row.number() + ", " + header.describe(columns.get(cell)) + ": ";
        }
    }

    /** The reader for a kind of question. It has looked through all rows, and refuses more than so many different options. */
    static FormReader of(FormKind kind, Source source, @Nullable Separator separator, SurveyLimits limits) {
        return switch (kind) {
            case TICKS -> new TickReader(source);
            case LIST -> new ListReader(source, separator, limits);
            case RANKING -> new RankReader(source, separator, limits);
        };
    }

    /** The options, in the order of their columns or else of the alphabet, so that no order of the rows changes it. */
    List<String> options();

    Ends ends();

    /** One number for each option, or none if the row leaves the question open. */
    List<String> answers(TableRow row);
}
