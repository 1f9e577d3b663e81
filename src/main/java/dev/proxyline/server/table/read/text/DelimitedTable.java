package dev.proxyline.server.table.read.text;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.List;

/** Reads CSV, TSV and their kin, and bare lists of numbers. */
public final class DelimitedTable {

    private DelimitedTable() {}

    public static Table read(DecodedText text, ImportContext context) {
        Table table = SeparatorSearch.split(text, context);
        if (table.origin().separator() == null) {
            doubtLines(text, table, context);
        }

        return table;
    }

    /** The doubts about a file with one cell in each line. */
    private static void doubtLines(DecodedText text, Table table, ImportContext context) {
        // A header, a line without a comma, or nothing but 0 before the commas shows that they are decimal marks.
        List<String> lines =
                TableRow.column(table.sample(), 0).map(TableCell::text).toList();
        boolean mayBePairs = lines.stream().allMatch(line -> line.matches("-?\\d++,(?:0|[1-9]\\d*+)"))
                && !lines.stream().allMatch(line -> line.matches("-?0,.*"));
        if (!text.contains('\n') && !text.contains('\r') && lines.get(0).length() > 1) {
            context.report(Cause.SINGLE_LINE.notice("The file is a single line. Put each number on its own line."));
        } else if (mayBePairs && context.options().decimalMark() == null) {
            String finding = "A line such as " + Excerpt.quote(lines.get(0)) + " could be one number or two.";
            context.report(Cause.COMMAS_IN_NUMBERS.notice(finding, "comma").or("separator", List.of("comma")));
        }
    }
}
