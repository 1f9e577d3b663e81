package dev.proxyline.server.table.forms;

import dev.proxyline.server.table.FormKind;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableRow;
import java.util.List;
import java.util.function.Function;

/**
 * One question of a form that has options. Each option becomes a scale of its own, and together they weigh as one
 * question, so that the search need know nothing of them.
 *
 * @param options in the order of their columns or else of the alphabet, so that no order of the rows changes it
 * @param answers gives one number for each option, or none if a row leaves the question open
 */
public record FormQuestion(List<String> options, Ends ends, Function<TableRow, List<String>> answers) {

    /**
     * The question in some columns of a table.
     *
     * @param rows one for each person, with the cells of those columns alone; a cell without a value is empty
     */
    public record Source(Header header, List<Integer> columns, List<TableRow> rows, ImportContext context) {

        /** Its columns as a message names them. */
        String place() {
            return header.describe(columns);
        }

        /** Looks through all rows, and refuses too many different options. */
        public FormQuestion readAs(FormKind kind) {
            return switch (kind) {
                case TICKS -> Boxes.inColumns(this);
                case LIST -> Boxes.inLists(this);
                case RANKING -> new RankReader(this).read();
            };
        }
    }
}
