package dev.proxyline.server.table.extract.numbers;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.extract.numbers.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Collects the cells of one column, and reads them as exact numbers once the whole column has shown its decimal mark. */
public final class NumberColumn {

    /** A header of several levels, or a survey tool's row of question texts, ends within so many rows. */
    private static final int TOP_ROWS = 3;

    private final int index;
    private final Table table;
    private final Header header;
    private final ImportContext context;
    private final List<CitedCell> cells = new ArrayList<>();

    private final DecimalMarkEvidence leftOut = new DecimalMarkEvidence();

    public NumberColumn(int index, Table table, ImportContext context) {
        this.index = index;
        this.table = table;
        header = table.header();
        this.context = context;
    }

    public void take(CitedCell cited) {
        context.budget().hold(100 + 2L * cited.cell().text().length());
        cells.add(cited);
    }

    /** The row of the cell that was taken at this index. */
    public int rowOf(int taken) {
        return cells.get(taken).row();
    }

    /** A row that is left out can still show how the column is written. */
    public void observe(TableRow row) {
        leftOut.note(new CitedCell(row.number(), row.cell(index)));
    }

    /** The positions taken, exactly, with doubts about those that are unlikely to be meant. */
    public List<String> asPositions() {
        NumberSummary summary = new NumberSummary();
        List<String> numbers = new ArrayList<>(cells.size());
        Optional<Notice> thousands = read(summary, numbers, "To give it a number, use recode.");
        Set<Integer> codes = summary.suspectedCodes(context.recodes());
        if (!codes.isEmpty()) {
            int rows = codes.stream().mapToInt(summary::count).sum();
            String finding = "In " + header.describe(index) + ", " + NumberSummary.lieApart(codes) + rows + " of "
                    + cells.size() + " rows.";
            context.report(Cause.SUSPECTED_CODES.notice(finding, codes.toArray()));
        }
        thousands.ifPresent(context::report);
        return numbers;
    }

    /** The weights taken, exactly, with a doubt if one is negative. */
    public List<String> asWeights() {
        NumberSummary summary = new NumberSummary();
        List<String> numbers = new ArrayList<>(cells.size());
        read(summary, numbers, "");
        summary.min().filter(least -> least.signum() < 0).ifPresent(least -> {
            String value = Excerpt.shorten(least.toDecimalOrFraction());
            String finding = "In " + header.describe(index) + ", the weight " + value + " is negative.";
            context.report(Cause.NEGATIVE_WEIGHT.notice(finding, value));
        });
        return numbers;
    }

    private Optional<Notice> read(NumberSummary summary, List<String> numbers, String adviceOnWords) {
        BiFunction<Integer, String, Notice> refusal = (i, fault) -> {
            Notice notice = notANumber(cells.get(i), fault);
            return notice.cause() == Cause.NOT_A_NUMBER ? notice.advising(adviceOnWords) : notice;
        };
        return new NumberReader(table, context).read(cells, header.describe(index), leftOut, refusal, (number, i) -> {
            summary.add(number.value(), 1);
            numbers.add(number.text());
        });
    }

    /** The refusal of a cell, with the likeliest way out. */
    private Notice notANumber(CitedCell cited, String fault) {
        String finding = "Row " + cited.row() + ", " + header.describe(index) + ": " + fault;
        String text = cited.cell().text();

        String[] words = text.split("\\h++", 4);
        boolean isList = words.length > 2
                && TableCell.of(words[0]).looksNumeric()
                && TableCell.of(words[1]).looksNumeric();
        if (isList && header.columnCount() == 1) {
            return Cause.UNSPLIT_LINES.notice(finding + " Put each number on its own line.", Separator.SPACE);
        }
        if (header.names().isEmpty() && cited.row() == header.firstRow()) {
            String advice = "If it is a name, pass it as positionColumn, or set headerRow=" + cited.row() + ".";
            return Cause.READ_AS_DATA.notice(finding, cited.row()).about("headerRow", advice);
        }
        return wordAmongNumbers(cited, finding + otherWords(cited));
    }

    /** The column's other texts, so that all can be settled in one go. */
    private String otherWords(CitedCell cited) {
        List<String> others = cells.stream()
                .map(CitedCell::cell)
                .filter(cell ->
                        !cell.looksNumeric() && !cell.text().equals(cited.cell().text()))
                .map(TableCell::text)
                .distinct()
                .limit(Listing.MAX_SHOWN + 1)
                .toList();
        return others.isEmpty() ? "" : " The column also has " + Listing.of(others) + ".";
    }

    private Notice wordAmongNumbers(CitedCell cited, String finding) {
        String text = cited.cell().text();
        Notice plain = Cause.NOT_A_NUMBER.notice(finding);
        return cells.stream()
                .limit(TOP_ROWS + 1)
                .filter(other -> other.cell().looksNumeric())
                .findFirst()
                .filter(number -> number.row() > cited.row() && header.row() > 0 && !Header.isValue(cited.cell()))
                .map(number -> Cause.HEADER_GOES_ON.notice(finding, number.row()))
                .map(notice -> notice.advising(plain.advice()))
                .orElse(text.equals(Excerpt.shorten(text)) ? Cause.NOT_A_NUMBER.notice(finding, text) : plain);
    }
}
