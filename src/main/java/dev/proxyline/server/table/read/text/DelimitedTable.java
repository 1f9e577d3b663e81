package dev.proxyline.server.table.read.text;

import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads CSV, TSV and their kin, and bare lists of numbers. */
public final class DelimitedTable {

    private DelimitedTable() {}

    public static Table read(DecodedText text, ImportContext context) {
        DelimitedGrid grid = SeparatorSearch.split(text, context);
        Origin origin = new Origin(Origin.Format.TEXT, List.of(), null, text.encoding(), grid.separator());
        Table table = Table.of(origin, grid, context);
        if (grid.separator() == null) {
            noteHowLinesWereRead(table.sample(), context);
        }
        checkAssumedEncoding(text, table, context);
        return table;
    }

    private static void noteHowLinesWereRead(List<TableRow> lines, ImportContext context) {
        Predicate<TableCell> hasComma =
                cell -> cell.looksNumeric() && cell.text().contains(",");
        if (lines.size() == 1) {
            context.notice(Cause.SINGLE_LINE.notice("The file is a single line. Put each number on its own line."));
        } else if (context.options().decimalMark() == null
                && TableRow.column(lines, 0).anyMatch(hasComma)) {
            context.notice(Cause.UNSPLIT_LINES.notice("Each line was read as one number, commas included.", "comma"));
        }
    }

    /** Numbers read alike in every legacy encoding, so only the text that is passed on has to look right. */
    static void checkAssumedEncoding(DecodedText text, Table table, ImportContext context) {
        if (!text.isAssumedWestern()) {
            return;
        }
        String wanted = context.options().nameColumn();
        List<String> garbled = new ArrayList<>(table.header().names());
        garbled.removeIf(name -> !GarbledWords.isGarbled(name));
        // The balance ends below zero if the garbled names are few enough to be old damage.
        long[] balance = {0};
        if (garbled.isEmpty() && wanted != null && table.header().has(wanted)) {
            int column = table.header().indexOf(wanted, "nameColumn");
            table.grid().scan(row -> {
                boolean bad = GarbledWords.isGarbled(row.cell(column).text());
                balance[0] += bad ? GarbledWords.TOLERATED_SHARE - 1 : -1;
                if (bad && garbled.isEmpty()) {
                    garbled.add(row.cell(column).text());
                }
                return true;
            });
        }
        if (!garbled.isEmpty() && balance[0] >= 0) {
            String finding = "The file is not UTF-8, and as Windows-1252 it has " + Excerpt.quote(garbled.get(0)) + ".";
            String advice =
                    "Name its encoding, as in encoding=windows-1250; if that text is right, encoding=windows-1252.";
            throw Cause.ENCODING_NEEDED.refusal(finding, "encoding", advice);
        }
    }
}
