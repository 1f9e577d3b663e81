package dev.proxyline.table.extract;

import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalListBuilder;
import dev.proxyline.number.Whole;
import dev.proxyline.table.Cause;
import dev.proxyline.table.DecimalMark;
import dev.proxyline.table.Notice;
import dev.proxyline.table.Separator;
import dev.proxyline.table.TableLimits;
import dev.proxyline.table.extract.DecimalMarkEvidence.CitedCell;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.TableCell;
import dev.proxyline.table.grid.TableRow;
import java.util.ArrayList;
import java.util.List;

/** Collects the cells of one column, and reads them as exact numbers once the whole column has shown its decimal mark. */
final class NumberColumn {

    /** A header of several levels, or a survey tool's row of question texts, ends within so many rows. */
    private static final int TOP_ROWS = 3;

    private final int index;
    private final Header header;
    private final ImportContext context;
    private final List<CitedCell> cells = new ArrayList<>();
    private final DecimalMarkEvidence taken = new DecimalMarkEvidence();
    private final DecimalMarkEvidence leftOut = new DecimalMarkEvidence();
    private Whole denominator = Whole.ONE;

    NumberColumn(int index, Header header, ImportContext context) {
        this.index = index;
        this.header = header;
        this.context = context;
    }

    void take(TableRow row) {
        CitedCell cited = new CitedCell(row.number(), row.cell(index));
        context.budget().hold(100 + 2L * cited.cell().text().length());
        cells.add(cited);
        taken.note(cited);
    }

    /** A row that is left out can still show how the column is written. */
    void observe(TableRow row) {
        leftOut.note(new CitedCell(row.number(), row.cell(index)));
    }

    /** The numbers taken, exactly, with notices on those that are unlikely to be positions, or weights. */
    List<String> read(boolean commasLikely, boolean asWeights) {
        DecimalMark given = context.options().decimalMark();
        DecimalMark mark = given != null ? given : taken.decide(leftOut, commasLikely, header.describe(index));
        NumberSummary summary = new NumberSummary();
        List<String> numbers = new ArrayList<>(cells.size());
        for (CitedCell cited : cells) {
            String number = exact(cited, mark, summary);
            context.budget().spend(number.length());
            context.budget().hold(56 + number.length());
            numbers.add(number);
        }
        SuspectValues suspects = new SuspectValues("In " + header.describe(index) + ", ", summary, context);
        if (asWeights) {
            suspects.checkWeights();
        } else {
            suspects.checkPositions(given == null ? taken.grouped() : null, header.columnCount() == 1);
        }
        return numbers;
    }

    private String exact(CitedCell cited, DecimalMark mark, NumberSummary summary) {
        TableCell cell = cited.cell();
        String text = cell.isStoredNumber() || !cell.looksNumeric() ? cell.text() : mark.normalize(cell.numberText());
        if (text == null) {
            String fault = Excerpt.quote(cell.text()) + " is not a number with a decimal " + mark + ".";
            throw notANumber(cited, fault).refusal();
        }
        TableLimits limits = context.limits();
        try {
            Rational value = limits.numbers().parse(text);
            if (!denominator.isMultipleOf(value.denominator())) {
                denominator = denominator.lcm(value.denominator());
                RationalListBuilder.checkDenominator(denominator, limits.maxDenominatorDigits());
            }
            summary.add(value);
            String plain = isShortest(text) ? text : value.toDecimalOrFraction();
            return plain.length() <= limits.numbers().maxLength() ? plain : text;
        } catch (BadNumberException bad) {
            Notice notice = notANumber(cited, String.valueOf(bad.getMessage()));
            Limit limit = Limit.behind(bad).orElseThrow(notice::refusal);
            throw new LimitExceededException(limit, notice.finding());
        }
    }

    /** Whether a number is a decimal without a needless zero, and so already written as the result has it. */
    private static boolean isShortest(String number) {
        int first = number.startsWith("-") ? 1 : 0;
        return TableCell.of(number).isPlainDecimal()
                && (number.charAt(first) != '0' || number.startsWith(".", first + 1))
                && !(number.contains(".") && number.endsWith("0"));
    }

    /** The refusal of a cell, with the likeliest way out. */
    private Notice notANumber(CitedCell cited, String fault) {
        String finding = "Row " + cited.row() + ", " + header.describe(index) + ": " + fault;
        String text = cited.cell().text();
        if (text.startsWith("=") || text.startsWith("of:=")) {
            return Cause.UNCALCULATED_FORMULA.notice(finding + " Have a spreadsheet calculate and save the formula.");
        }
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
        Notice plain = Cause.NOT_A_NUMBER.notice(finding);
        return cells.stream()
                .limit(TOP_ROWS + 1)
                .filter(other -> other.cell().looksNumeric())
                .findFirst()
                .filter(number -> number.row() > cited.row() && header.row() > 0 && !Header.isValue(cited.cell()))
                .map(number -> Cause.HEADER_GOES_ON.notice(finding, number.row()))
                .map(notice -> notice.about("firstRow", notice.advice() + " " + plain.advice()))
                .orElse(text.equals(Excerpt.shorten(text)) ? Cause.NOT_A_NUMBER.notice(finding, text) : plain);
    }
}
