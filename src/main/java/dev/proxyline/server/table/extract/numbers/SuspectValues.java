package dev.proxyline.server.table.extract.numbers;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.TablePreview.ValueCount;
import dev.proxyline.server.table.extract.numbers.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.grid.ImportContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Doubts numbers that were read, but are unlikely to be meant. Each finding begins with {@code inColumn}. */
public record SuspectValues(String inColumn, NumberSummary numbers, ImportContext context) {

    /** The numbers that look like codes for no answer, but for those that the user has given to a word. */
    public static List<ValueCount> codes(NumberSummary numbers, ImportContext context) {
        return numbers.suspectedCodes().stream()
                .filter(code -> !context.recodes().yields(Rational.parse(code.value())))
                .toList();
    }

    /** The {@code grouped} cell, if any, was assumed to set off thousands. */
    void checkPositions(@Nullable CitedCell grouped) {
        List<ValueCount> codes = codes(numbers, context);
        if (!codes.isEmpty()) {
            List<String> values = codes.stream().map(ValueCount::value).toList();
            String finding = inColumn + Listing.of(values) + (codes.size() == 1 ? " lies" : " lie")
                    + " apart from the other values, as a survey's codes for no answer do, in "
                    + codes.stream().mapToInt(ValueCount::count).sum() + " of " + numbers.size() + " rows.";
            context.report(Cause.SUSPECTED_CODES.notice(finding, values.toArray()));
        }
        checkThousands(grouped);
    }

    /** A spreadsheet that expects decimal commas turns 4.416667 into 4.416.667. */
    public void checkThousands(@Nullable CitedCell grouped) {
        if (grouped != null && numbers.isWhole() && grouped.cell().text().contains(".")) {
            String finding =
                    inColumn + grouped + " could be a large number, or a decimal that a spreadsheet has garbled.";
            context.report(
                    Cause.THOUSANDS_ASSUMED.notice(finding + " If it is the latter, export the file again.", "comma"));
        }
    }

    void checkWeights() {
        numbers.min().filter(least -> least.signum() < 0).ifPresent(least -> {
            String value = Excerpt.shorten(least.toDecimalOrFraction());
            context.report(Cause.NEGATIVE_WEIGHT.notice(inColumn + "the weight " + value + " is negative.", value));
        });
    }
}
