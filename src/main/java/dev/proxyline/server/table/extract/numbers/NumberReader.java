package dev.proxyline.server.table.extract.numbers;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.internal.number.RationalListBuilder;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.TableLimits;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import java.util.function.Function;

/** Reads cells as exact numbers that one request can hold together. */
public final class NumberReader {

    /** A number, and how the result writes it. */
    public record Exact(Rational value, String text) {}

    private final ImportContext context;
    private Whole denominator = Whole.ONE;

    public NumberReader(ImportContext context) {
        this.context = context;
    }

    /** The cell that holds a number which the user gave. */
    public static TableCell cellOf(Rational number) {
        return TableCell.number(number.toDecimalOrFraction());
    }

    /** The {@code refusal} puts what is wrong with a cell into a notice that says where it is. */
    public Exact read(TableCell cell, DecimalMark mark, Function<String, Notice> refusal) {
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
