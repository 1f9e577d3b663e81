package dev.proxyline.server.table.extract.preview;

import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Rational;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.TablePreview.Column;
import dev.proxyline.server.table.TablePreview.Kind;
import dev.proxyline.server.table.TablePreview.ValueCount;
import dev.proxyline.server.table.extract.numbers.NumberSummary;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers what the preview says of one column, in one pass and in bounded memory. */
final class ColumnProfile {

    private static final Pattern DATE =
            Pattern.compile("(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d?([./])\\d\\d?\\1\\d{4})(?:[T ]\\d.*)?");

    /** A longer cell is prose, by which nobody filters. */
    private static final int LONGEST_VALUE = 200;

    private final ImportContext context;
    private final int mostValues;
    private final Map<String, Integer> values = new HashMap<>();

    /** The decimal mark shows only at the end, so the numbers are read under both. */
    private final NumberSummary withPoints = new NumberSummary();

    private final NumberSummary withCommas = new NumberSummary();
    private boolean moreValues;
    private int missingCount;
    private int numbers;
    private int dates;
    private int texts;

    ColumnProfile(int mostValues, ImportContext context) {
        this.mostValues = mostValues;
        this.context = context;
        context.budget().hold(4000);
    }

    /** Notes a cell that a filter on this column could choose. */
    void offer(TableCell cell) {
        String text = cell.text();
        if (text.isEmpty() || values.computeIfPresent(text, (value, count) -> count + 1) != null) {
            return;
        }
        if (values.size() < mostValues && text.length() <= LONGEST_VALUE) {
            context.budget().hold(160 + 2L * text.length());
            values.put(text, 1);
        } else {
            moreValues = true;
        }
    }

    /** Notes a cell of a row that matches the filters. */
    void count(TableCell cell, boolean isMissing) {
        if (isMissing) {
            missingCount++;
        } else if (!cell.isPlainDecimal()
                && !cell.isEmpty()
                && Character.isDigit(cell.text().charAt(0))
                && DATE.matcher(cell.text()).matches()) {
            dates++;
        } else if (cell.looksNumeric()) {
            numbers++;
            boolean hasOneReading = cell.isStoredNumber() || cell.isWholeNumber();
            String pointed = hasOneReading ? cell.text() : DecimalMark.POINT.normalize(cell.numberText());
            String commaed = hasOneReading ? cell.text() : DecimalMark.COMMA.normalize(cell.numberText());
            Optional<Rational> value = parse(pointed);
            value.ifPresent(number -> withPoints.add(number, 1));
            (Objects.equals(pointed, commaed) ? value : parse(commaed)).ifPresent(number -> withCommas.add(number, 1));
        } else {
            texts++;
        }
    }

    /** Empty for what an import would refuse. A preview passes over such cells. */
    private Optional<Rational> parse(@Nullable String text) {
        if (text == null) {
            return Optional.empty();
        }
        try {
            Rational value = context.limits().numbers().parse(text);
            int bits = value.numerator().bitLength() + value.denominator().bitLength();
            context.budget().spend(text.length() + bits / 8);
            return Optional.of(value);
        } catch (BadNumberException bad) {
            context.budget().spend(100);
            return Optional.empty();
        }
    }

    Kind kind() {
        if (numbers + dates + texts == 0) {
            return Kind.EMPTY;
        }
        return numbers >= dates + texts ? Kind.NUMBER : dates > texts ? Kind.DATE : Kind.TEXT;
    }

    /** Its numbers, under the mark that is given or that reads more of them. */
    NumberSummary summary(boolean commasLikely) {
        DecimalMark given = context.options().decimalMark();
        boolean commas = withCommas.size() == withPoints.size() ? commasLikely : withCommas.size() > withPoints.size();
        return (given == null ? commas : given == DecimalMark.COMMA) ? withCommas : withPoints;
    }

    Column describe(String name, String reference, NumberSummary read) {
        NumberSummary summary = kind() == Kind.NUMBER ? read : new NumberSummary();
        String min = summary.min().map(Rational::toDecimalOrFraction).orElse(null);
        String max = summary.max().map(Rational::toDecimalOrFraction).orElse(null);
        List<ValueCount> codes = summary.suspectedCodes().stream()
                .map(code -> new ValueCount(code.toString(), summary.count(code)))
                .toList();
        return new Column(name, reference, kind(), missingCount, min, max, sortedValues(), moreValues, codes);
    }

    private List<ValueCount> sortedValues() {
        record Keyed(@Nullable BigDecimal number, String value, int count) {}
        context.budget().spend(10L * values.size());
        return values.entrySet().stream()
                .map(entry -> new Keyed(TableCell.of(entry.getKey()).asDecimal(), entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(Keyed::number, Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()))
                        .thenComparing(Keyed::value, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Keyed::value))
                .map(keyed -> new ValueCount(keyed.value(), keyed.count()))
                .toList();
    }
}
