package dev.proxyline.server.table.extract.numbers;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.internal.number.RationalListBuilder;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.TableLimits;
import dev.proxyline.server.table.extract.numbers.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/** Reads positions, weights and answers as exact numbers that one request can hold together. */
public final class NumberReader {

    /** A number, and how the result writes it. */
    public record Exact(Rational value, String text) {}

    private final ImportContext context;
    private final boolean commasLikely;
    private Whole denominator = Whole.ONE;

    public NumberReader(Table table, ImportContext context) {
        commasLikely = table.suggestsDecimalCommas();
        this.context = context;
    }

    /**
     * Reads the cells of one column or question, under the decimal mark that is given or that they show.
     *
     * @param place where they are, as a message names it
     * @param others what other cells show of the mark, in case these leave it open
     * @param refusal puts what is wrong with the cell at an index into a notice that says where it is
     * @param taker gets each number, with the index of its cell
     * @return the doubt whether the marks set off thousands: a spreadsheet that expects decimal commas turns 4.416667 into 4.416.667
     */
    public Optional<Notice> read(
            List<CitedCell> cells,
            String place,
            DecimalMarkEvidence others,
            BiFunction<Integer, String, Notice> refusal,
            ObjIntConsumer<Exact> taker) {
        DecimalMarkEvidence own = new DecimalMarkEvidence();
        cells.forEach(own::note);
        DecimalMark given = context.options().decimalMark();
        DecimalMark mark = given != null ? given : own.decide(others, commasLikely, place);
        boolean areWhole = true;
        for (int i = 0; i < cells.size(); i++) {
            int index = i;
            Exact number = read(cells.get(i).cell(), mark, fault -> refusal.apply(index, fault));
            areWhole &= number.value().denominator().equals(Whole.ONE);
            taker.accept(number, i);
        }
        String garbled =
                " could be a large number, or a decimal that a spreadsheet has garbled. If it is the latter, export the file again.";
        return Optional.ofNullable(given == null && areWhole ? own.grouped() : null)
                .filter(grouped -> grouped.cell().text().contains("."))
                .map(grouped -> Cause.THOUSANDS_ASSUMED.notice("In " + place + ", " + grouped + garbled, "comma"));
    }

    private Exact read(TableCell cell, DecimalMark mark, Function<String, Notice> refusal) {
        String text = cell.isStoredNumber() || !cell.looksNumeric() ? cell.text() : mark.normalize(cell.numberText());
        if (text == null) {
            throw refusal.apply(Excerpt.quote(cell.text()) + " is not a number with a decimal " + mark + ".")
                    .refusal();
        }
        TableLimits limits = context.limits();
        try {
            Rational value = limits.numbers().parse(text);
            if (!denominator.isMultipleOf(value.denominator())) {
                denominator = denominator.lcm(value.denominator());
                RationalListBuilder.checkDenominator(denominator, limits.maxDenominatorDigits());
            }
            String plain = isShortest(text) ? text : value.toDecimalOrFraction();
            String written = plain.length() <= limits.numbers().maxLength() ? plain : text;
            context.budget().spend(written.length());
            context.budget().hold(56 + written.length());
            return new Exact(value, written);
        } catch (BadNumberException bad) {
            Notice notice = refusal.apply(String.valueOf(bad.getMessage()));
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
}
