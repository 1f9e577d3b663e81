package dev.proxyline.table.extract;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalListBuilder;
import dev.proxyline.number.Whole;
import dev.proxyline.table.DecimalMark;
import dev.proxyline.table.Listing;
import dev.proxyline.table.TableException;
import dev.proxyline.table.TableLimits;
import dev.proxyline.table.TablePreview.ValueCount;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.TableCell;
import dev.proxyline.table.grid.TableRow;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one column, and reads them as numbers once the whole column has shown its decimal mark. */
final class NumberColumn {

    private record Entry(int row, TableCell cell) {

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

        /** A cell, such as {@code 1,250,000}, that surely sets off thousands. */
        @Nullable
        Entry grouped;

        void note(Entry entry) {
            String text = entry.cell().text();
            boolean hasComma = text.indexOf(',') >= 0;
            if (entry.cell().isStoredNumber()
                    || !(hasComma || text.indexOf('.') >= 0)
                    || !entry.cell().looksNumeric()) {
                return;
            }
            List<DecimalMark> marks = DecimalMark.fitting(text);
            if (marks.size() > 1) {
                doubtful.putIfAbsent(hasComma ? DecimalMark.COMMA : DecimalMark.POINT, entry);
            } else if (marks.size() == 1) {
                only.putIfAbsent(marks.get(0), entry);
                if (grouped == null && text.indexOf(marks.get(0) == DecimalMark.POINT ? ',' : '.') >= 0) {
                    grouped = entry;
                }
            }
        }
    }

    /** A header of several levels, or a survey tool's row of question texts, ends within so many rows. */
    private static final int TOP_ROWS = 3;

    private final int index;
    private final String label;
    private final Header header;
    private final MissingValues missing;
    private final ImportContext context;
    private final TableLimits limits;
    private final Budget budget;
    private final List<Entry> entries = new ArrayList<>();
    private final Evidence taken = new Evidence();
    private final Evidence others = new Evidence();
    private final Map<String, String> reasons = new HashMap<>();
    private final NumberSummary scale = new NumberSummary();
    private Whole denominator = Whole.ONE;

    NumberColumn(int index, Header header, MissingValues missing, ImportContext context) {
        this.index = index;
        this.header = header;
        this.missing = missing;
        this.context = context;
        limits = context.limits();
        budget = context.budget();
        label = header.describe(index);
    }

    /** Why this row has no number here, or null if it has one. */
    @Nullable
    String whyMissing(TableRow row) {
        TableCell cell = row.cell(index);
        // Shared, as a million rows may be skipped for one reason.
        return missing.covers(cell) ? reasons.computeIfAbsent(cell.text(), this::reason) : null;
    }

    private String reason(String text) {
        budget.hold(500);
        return "The cell in " + label + " is " + (text.isEmpty() ? "empty" : Excerpt.shorten(text)) + ".";
    }

    void take(TableRow row) {
        Entry entry = new Entry(row.number(), row.cell(index));
        budget.hold(100 + 2L * entry.cell().text().length());
        entries.add(entry);
        taken.note(entry);
    }

    /** A row that is left out can still show how the column is written. */
    void observe(TableRow row) {
        others.note(new Entry(row.number(), row.cell(index)));
    }

    /**
     * The numbers taken, exactly.
     *
     * @param commasLikely whether the rest of the file suggests decimal commas, which makes {@code 1.250} doubtful here
     */
    List<String> read(boolean commasLikely) {
        DecimalMark chosen = context.options().decimalMark();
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

    /** After reading: points out what is a number, but hardly a position. */
    void doubtAsPositions() {
        List<ValueCount> codes = scale.suspectedCodes();
        if (!codes.isEmpty()) {
            context.notice("In " + label + ", "
                    + Listing.of(codes.stream().map(ValueCount::value).toList())
                    + (codes.size() == 1 ? " lies" : " lie")
                    + " apart from the other values, as a survey's codes for no answer do, in "
                    + codes.stream().mapToInt(ValueCount::count).sum() + " of " + entries.size()
                    + " rows. To skip those, add "
                    + codes.stream().map(code -> "missing=" + code.value()).collect(Collectors.joining("&")) + ".");
        }
        // A spreadsheet that expects decimal commas turns 4.416667 into 4.416.667.
        // Commas in a lone column have a notice of their own.
        if (taken.grouped != null
                && (header.columnCount() > 1 || !taken.grouped.cell().text().contains(","))
                && context.options().decimalMark() == null
                && scale.isWhole()) {
            context.notice(
                    "In " + label + ", the marks of " + taken.grouped + " and its like were read as setting off"
                            + " thousands. If a spreadsheet has mangled decimals, export the file again; if not, set decimalMark.");
        }
    }

    /** After reading: points out what cannot be a weight. */
    void doubtAsWeights() {
        Rational least = scale.min();
        if (least != null && least.signum() < 0) {
            String value = Excerpt.shorten(least.toDecimalOrFraction());
            context.notice("In " + label + " there is the weight " + value + ", but weights cannot be negative. If it"
                    + " stands for no answer, add missing=" + value + ".");
        }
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
        if (doubtful != null && witness.grouped == null) {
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
        TableCell cell = entry.cell();
        String text = cell.isStoredNumber() || !cell.looksNumeric() ? cell.text() : mark.normalize(cell.text());
        if (text == null) {
            throw new TableException(where(entry) + Excerpt.quote(cell.text()) + " is not a number with a decimal "
                    + mark + ". Correct the cell.");
        }
        try {
            Rational value = limits.numbers().parse(text);
            if (!denominator.isMultipleOf(value.denominator())) {
                denominator = denominator.lcm(value.denominator());
                RationalListBuilder.checkDenominator(denominator, limits.maxDenominatorDigits());
            }
            scale.add(value);
            String plain = isShortest(text) ? text : value.toDecimalOrFraction();
            return plain.length() <= limits.numbers().maxLength() ? plain : text;
        } catch (BadNumberException bad) {
            throw Limit.behind(bad)
                    .<RuntimeException>map(limit -> new LimitExceededException(limit, where(entry) + bad.getMessage()))
                    .orElseGet(() -> new TableException(where(entry) + bad.getMessage() + advice(entry)));
        }
    }

    /** Whether a number is a decimal without a needless zero, and so already written as the result has it. */
    private static boolean isShortest(String number) {
        int first = number.startsWith("-") ? 1 : 0;
        boolean decimals = number.indexOf('.') >= 0;
        return TableCell.of(number).isPlainDecimal()
                && (number.charAt(first) != '0' || number.startsWith(".", first + 1))
                && !(decimals && number.endsWith("0"));
    }

    private String where(Entry entry) {
        return "Row " + entry.row() + ", " + label + ": ";
    }

    private String advice(Entry entry) {
        String[] words = entry.cell().text().split("\\h++", 4);
        if (header.columnCount() == 1
                && words.length > 2
                && TableCell.of(words[0]).looksNumeric()
                && TableCell.of(words[1]).looksNumeric()) {
            return " Put each number on its own line, or for columns set separator=space.";
        }
        if (header.names().isEmpty() && entry.row() == header.firstRow()) {
            return " If it is the column's name, pass it as positionColumn, or set headerRow=" + entry.row() + ".";
        }
        Optional<Entry> firstNumber = entries.stream()
                .limit(TOP_ROWS + 1)
                .filter(other -> other.cell().looksNumeric())
                .findFirst();
        return firstNumber
                        .filter(number -> number.row() > entry.row())
                        .map(number -> " If the row belongs to the header, set firstRow=" + number.row() + ".")
                        .orElse("")
                + " If it stands for no value, pass it as missing.";
    }
}
