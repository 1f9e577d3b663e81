package dev.proxyline.server.table.extract.numbers;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.extract.numbers.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.extract.numbers.NumberReader.Exact;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.List;

/** Collects the cells of one column, and reads them as exact numbers once the whole column has shown its decimal mark. */
public final class NumberColumn {

    /** A header of several levels, or a survey tool's row of question texts, ends within so many rows. */
    private static final int TOP_ROWS = 3;

    private final int index;
    private final Header header;
    private final ImportContext context;
    private final List<CitedCell> cells = new ArrayList<>();
    private final DecimalMarkEvidence taken = new DecimalMarkEvidence();
    private final DecimalMarkEvidence leftOut = new DecimalMarkEvidence();

    public NumberColumn(int index, Header header, ImportContext context) {
        this.index = index;
        this.header = header;
        this.context = context;
    }

    /** Takes a row's cell, or the number that it is recoded to. */
    public void takeRecoded(TableRow row) {
        Rational recoded = context.recodes().apply(row.cell(index));
        take(new CitedCell(row.number(), recoded == null ? row.cell(index) : NumberReader.cellOf(recoded)));
    }

    public void take(TableRow row) {
        take(new CitedCell(row.number(), row.cell(index)));
    }

    public void take(CitedCell cited) {
        context.budget().hold(100 + 2L * cited.cell().text().length());
        cells.add(cited);
        taken.note(cited);
    }

    /** A row that is left out can still show how the column is written. */
    public void observe(TableRow row) {
        leftOut.note(new CitedCell(row.number(), row.cell(index)));
    }

    /** The numbers taken, exactly, with doubts about those that are unlikely to be positions, or weights. */
    public List<String> read(boolean commasLikely, boolean asWeights) {
        DecimalMark given = context.options().decimalMark();
        DecimalMark mark = given != null ? given : taken.decide(leftOut, commasLikely, header.describe(index));
        NumberReader reader = new NumberReader(context);
        NumberSummary summary = new NumberSummary();
        List<String> numbers = new ArrayList<>(cells.size());
        for (CitedCell cited : cells) {
            Exact number = reader.read(
                    cited.cell(),
                    mark,
                    fault -> asWeights ? notANumber(cited, fault) : offeringRecode(notANumber(cited, fault)));
            summary.add(number.value());
            numbers.add(number.text());
        }
        SuspectValues suspects = new SuspectValues("In " + header.describe(index) + ", ", summary, context);
        if (asWeights) {
            suspects.checkWeights();
        } else {
            suspects.checkPositions(given == null ? taken.grouped() : null);
        }
        return numbers;
    }

    private static Notice offeringRecode(Notice notice) {
        return notice.cause() == Cause.NOT_A_NUMBER ? notice.advising("To give it a number, use recode.") : notice;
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
