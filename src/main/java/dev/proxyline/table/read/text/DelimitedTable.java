package dev.proxyline.table.read.text;

import dev.proxyline.number.Excerpt;
import dev.proxyline.table.Cause;
import dev.proxyline.table.Notice;
import dev.proxyline.table.Origin;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.Table;
import dev.proxyline.table.grid.TableRow;
import java.util.ArrayList;
import java.util.List;

/** Reads CSV, TSV and their kin, and bare lists of numbers. */
public final class DelimitedTable {

    private DelimitedTable() {}

    public static Table read(DecodedText text, ImportContext context) {
        DelimitedGrid grid = SeparatorSearch.split(text, context);
        Table table = Table.of(
                new Origin(Origin.Format.TEXT, List.of(), null, text.encoding(), grid.separator()), grid, context);
        if (grid.separator() == null) {
            noteHowLinesWereRead(table.sample(), context);
        }
        checkAssumedEncoding(text, table, context);
        return table;
    }

    private static void noteHowLinesWereRead(List<TableRow> lines, ImportContext context) {
        if (lines.size() == 1) {
            context.notice(Cause.SINGLE_LINE.notice(
                    "The file is a single line, and was read as one number. Put each number on its own line."));
        } else if (context.options().decimalMark() == null
                && lines.stream()
                        .anyMatch(
                                line -> line.hasNumber() && line.cell(0).text().contains(","))) {
            context.notice(Cause.UNSPLIT_LINES.notice("Each line was read as one number, commas included.", "comma"));
        }
    }

    /** Numbers read alike in every legacy encoding, so only the text that is passed on has to look right. */
    static void checkAssumedEncoding(DecodedText text, Table table, ImportContext context) {
        if (!text.isAssumedWestern()) {
            return;
        }
        Header header = table.header();
        String wanted = context.options().nameColumn();
        List<String> garbled = new ArrayList<>(
                header.names().stream().filter(GarbledWords::isGarbled).toList());
        if (garbled.isEmpty() && wanted != null && header.has(wanted)) {
            int column = header.indexOf(wanted, "nameColumn");
            // The balance ends below zero if the garbled names are few enough to be old damage.
            long[] balance = {0};
            table.grid().scan(row -> {
                boolean bad = GarbledWords.isGarbled(row.cell(column).text());
                balance[0] += bad ? GarbledWords.TOLERATED_SHARE - 1 : -1;
                if (bad && garbled.isEmpty()) {
                    garbled.add(row.cell(column).text());
                }
                return true;
            });
            if (balance[0] < 0) {
                return;
            }
        }
        if (!garbled.isEmpty()) {
            String finding = "The file is not UTF-8, and as Windows-1252 it has text like "
                    + Excerpt.quote(garbled.get(0)) + ".";
            Notice notice = Cause.ENCODING_NEEDED.notice(finding);
            throw notice.about("encoding", notice.advice() + " If that text is right, set encoding=windows-1252.")
                    .refusal();
        }
    }
}
