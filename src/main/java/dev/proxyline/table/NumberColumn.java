package dev.proxyline.table;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalListBuilder;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one column, and reads them as numbers once the whole column has shown its decimal mark. */
final class NumberColumn {

    private record Entry(int row, Cell cell) {

        @Override
        public String toString() {
            return Excerpt.quote(cell.text()) + " in row " + row;
        }
    }

    /** What some cells say about the decimal mark. */
    private static final class Evidence {

        /** A cell that can only be read under each mark. */
        final Map<DecimalMark, Entry> only = new EnumMap<>(DecimalMark.class);

        /** A cell, such as {@code 1,250}, where each mark could also be setting off thousands. */
        final Map<DecimalMark, Entry> doubtful = new EnumMap<>(DecimalMark.class);

        /** Whether some cell, such as {@code 1,250,000}, surely sets off thousands. */
        boolean grouped;

        void note(Entry entry) {
            String text = entry.cell().text();
            boolean hasComma = text.indexOf(',') >= 0;
            if (entry.cell().stored()
                    || !(hasComma || text.indexOf('.') >= 0)
                    || !entry.cell().looksNumeric()) {
                return;
            }
            List<DecimalMark> marks = DecimalMark.fitting(text);
            if (marks.size() > 1) {
                doubtful.putIfAbsent(hasComma ? DecimalMark.COMMA : DecimalMark.POINT, entry);
            } else if (marks.size() == 1) {
                only.putIfAbsent(marks.get(0), entry);
                grouped |= text.indexOf(marks.get(0) == DecimalMark.POINT ? ',' : '.') >= 0;
            }
        }
    }

    private final int index;
    private final String label;
    private final Header header;
    private final TableLimits limits;
    private final Budget budget;
    private final List<Entry> entries = new ArrayList<>();
    private final Evidence taken = new Evidence();
    private final Evidence others = new Evidence();
    private Whole denominator = Whole.ONE;

    NumberColumn(int index, Header header, TableLimits limits, Budget budget) {
        this.index = index;
        this.header = header;
        this.limits = limits;
        this.budget = budget;
        label = header.describe(index);
    }

    /** Why this row has no number here, or null if it has one. */
    @Nullable
    String whyMissing(Row row) {
        Cell cell = row.cell(index);
        // Interned, as a million rows may be skipped for one reason.
        return cell.isMissing()
                ? ("The cell in " + label + " is " + (cell.isEmpty() ? "empty" : cell.text()) + ".").intern()
                : null;
    }

    void take(Row row) {
        Entry entry = new Entry(row.number(), row.cell(index));
        budget.hold(100 + 2L * entry.cell().text().length());
        entries.add(entry);
        taken.note(entry);
    }

    /** A row that is left out can still show how the column is written. */
    void observe(Row row) {
        others.note(new Entry(row.number(), row.cell(index)));
    }

    /**
     * The numbers taken, exactly.
     *
     * @param commasLikely whether the rest of the file suggests decimal commas, which makes {@code 1.250} doubtful here
     */
    List<String> read(@Nullable DecimalMark chosen, boolean commasLikely) {
        DecimalMark mark = chosen != null ? chosen : decide(commasLikely);
        List<String> numbers = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            String number = exact(entry, mark);
            budget.spend(number.length());
            budget.hold(56 + number.length());
            numbers.add(number);
        }
        return numbers;
    }

    private DecimalMark decide(boolean commasLikely) {
        if (taken.only.size() > 1) {
            throw twoReadings(
                    "mixes " + taken.only.get(DecimalMark.POINT) + " with " + taken.only.get(DecimalMark.COMMA));
        }
        Evidence witness = taken.only.isEmpty() && others.only.size() == 1 ? others : taken;
        DecimalMark mark = witness.only.containsKey(DecimalMark.COMMA) ? DecimalMark.COMMA : DecimalMark.POINT;
        Entry doubtful = taken.doubtful.get(mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT);
        if (doubtful == null && witness.only.isEmpty() && commasLikely) {
            doubtful = taken.doubtful.get(DecimalMark.POINT);
        }
        if (doubtful != null && !witness.grouped) {
            String text = doubtful.cell().text();
            throw twoReadings("has " + doubtful + ", which could be " + Excerpt.shorten(text.replaceAll("[.,]", ""))
                    + " or " + Excerpt.shorten(text.replace(',', '.')));
        }
        return mark;
    }

    private TableException twoReadings(String finding) {
        return new TableException(
                "The decimal mark is unclear: " + label + " " + finding
                        + ". Set decimalMark=point or decimalMark=comma;"
                        + " the other mark is then read as a thousands separator.",
                "decimalMark");
    }

    private String exact(Entry entry, DecimalMark mark) {
        Cell cell = entry.cell();
        String where = "Row " + entry.row() + ", " + label + ": ";
        String text = cell.stored() || !cell.looksNumeric() ? cell.text() : mark.normalize(cell.text());
        if (text == null) {
            throw new TableException(where + Excerpt.quote(cell.text()) + " is not a number with a decimal " + mark
                    + ". Correct the cell.");
        }
        try {
            Rational value = limits.numbers().parse(text);
            if (!denominator.isMultipleOf(value.denominator())) {
                denominator = denominator.lcm(value.denominator());
                RationalListBuilder.checkDenominator(denominator, limits.maxDenominatorDigits());
            }
            String plain = value.toDecimalOrFraction();
            return plain.length() <= limits.numbers().maxLength() ? plain : text;
        } catch (BadNumberException bad) {
            String advice = header.names().isEmpty() && entry.row() == header.row() + 1
                    ? " If it is the column's name, pass it as positionColumn."
                    : " Leave a missing value empty, or write NA.";
            throw Limit.behind(bad)
                    .<RuntimeException>map(limit -> new LimitExceededException(limit, where + bad.getMessage()))
                    .orElseGet(() -> new TableException(where + bad.getMessage() + advice));
        }
    }
}
