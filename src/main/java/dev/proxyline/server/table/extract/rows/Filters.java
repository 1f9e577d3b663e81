package dev.proxyline.server.table.extract.rows;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code where} options. A row must match, for each column named, one of the values given for it. */
public final class Filters {

    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("-?\\d++\\.0{1,2}+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d++,\\d++");
    private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d\\.\\d++e[-+]\\d\\d");

    /** One column's filter, and what it has seen of the rows that passed the filters before it. */
    private static final class Filter {
        final List<String> given = new ArrayList<>();
        final Set<String> wanted = new LinkedHashSet<>();
        final Set<String> seen = new LinkedHashSet<>();
        final BlanksBelowValues blanks = new BlanksBelowValues();
        boolean matched;

        /** The wanted values as {@link Spellings} compares them, those that some row has, and their other spellings. */
        final Set<String> loosely = new HashSet<>();

        final Set<String> found = new HashSet<>();
        final Set<String> spelledOtherwise = new LinkedHashSet<>();
        String lastText = "";
        boolean wantedTheLast;

        boolean wants(TableCell cell) {
            return wanted.contains(comparable(cell.text()));
        }

        /** Notes the cell of every row. Equal cells tend to stand together, and are judged once. */
        void note(TableCell cell) {
            blanks.note(cell);
            if (!cell.text().equals(lastText) || cell.isEmpty()) {
                lastText = cell.text();
                wantedTheLast = wants(cell);
                if (wantedTheLast) {
                    found.add(comparable(lastText));
                } else if (spelledOtherwise.size() < Listing.MAX_SHOWN && loosely.contains(Spellings.loose(cell))) {
                    spelledOtherwise.add(lastText);
                }
            }
        }
    }

    private final Header header;
    private final Map<Integer, Filter> byColumn = new LinkedHashMap<>();

    Filters(List<String> where, Header header) {
        this.header = header;
        for (String condition : where) {
            if (condition.indexOf(':') < 0) {
                throw Cause.BAD_FILTER.refusal("The filter " + Excerpt.quote(condition) + " names no column.");
            }
            int colon = Math.max(condition.indexOf(':'), header.colonAfterColumn(condition));
            Filter filter = byColumn.computeIfAbsent(
                    header.indexOf(condition.substring(0, colon), "where"), column -> new Filter());
            String value = TableCell.trim(condition.substring(colon + 1));
            filter.given.add(value);
            filter.wanted.add(comparable(value));
            filter.loosely.add(Spellings.loose(TableCell.of(value)));
        }
    }

    /** Exports write the code 12 as {@code 12.0} or {@code 1.2e+01}, and 0.5 as {@code 0,5}. */
    public static String comparable(String written) {
        TableCell cell = TableCell.of(written);
        if (!cell.looksNumeric()) {
            return TableCell.composed(written);
        }
        String text = cell.numberText();
        if (SCIENTIFIC.matcher(text).matches() && text.length() < 40) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        String pointed = DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : TableCell.composed(text);
        return WHOLE_WITH_DECIMALS.matcher(pointed).matches() ? pointed.substring(0, pointed.indexOf('.')) : pointed;
    }

    public boolean isOn(int column) {
        return byColumn.containsKey(column);
    }

    boolean accepts(TableRow row) {
        boolean passes = true;
        for (Map.Entry<Integer, Filter> entry : byColumn.entrySet()) {
            Filter filter = entry.getValue();
            filter.note(row.cell(entry.getKey()));
            if (passes && !filter.wantedTheLast && filter.seen.size() <= Listing.MAX_SHOWN) {
                filter.seen.add(Excerpt.shorten(filter.lastText));
            }
            passes &= filter.wantedTheLast;
            filter.matched |= passes;
        }
        return passes;
    }

    /** The columns whose filters the row fails. */
    public List<Integer> failedBy(TableRow row) {
        return byColumn.entrySet().stream()
                .filter(entry -> !entry.getValue().wants(row.cell(entry.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** After all rows: doubts the values that no row has, and the rows that may have been meant too. */
    void reportTo(ImportContext context) {
        byColumn.forEach((column, filter) -> {
            List<String> idle = filter.given.stream()
                    .filter(value -> !filter.found.contains(comparable(value)))
                    .toList();
            if (!idle.isEmpty() && !filter.found.isEmpty()) {
                String others = filter.seen.isEmpty() ? "" : " Those left out have " + Listing.of(filter.seen) + ".";
                context.report(Cause.UNMATCHED_FILTER.notice(
                        "No row has " + Listing.of(idle) + " in " + header.describe(column) + "." + others));
            }
            if (!filter.spelledOtherwise.isEmpty()) {
                String finding = "In " + header.describe(column) + ", other rows have "
                        + Listing.of(filter.spelledOtherwise) + ", which differs only in letter case or spacing.";
                Stream<String> values = filter.spelledOtherwise.stream().map(value -> header.end(column) + ":" + value);
                Notice doubt = Cause.UNMATCHED_FILTER.notice(finding, values.toArray());
                context.report(doubt.about(
                        "where", "To keep those too, add where=" + Excerpt.shorten("" + doubt.value()) + "."));
            }
            filter.blanks.reportTo(context, header.describe(column));
        });
    }

    /** After all rows: the complaint about the first filter that let none through. */
    public Optional<Notice> unmatched() {
        String among = "";
        for (Map.Entry<Integer, Filter> entry : byColumn.entrySet()) {
            Filter filter = entry.getValue();
            if (!filter.matched && !filter.seen.isEmpty()) {
                String finding =
                        "No row" + among + " has " + Listing.of(filter.given) + " in " + header.describe(entry.getKey())
                                + ". Values that do occur there: " + Listing.of(filter.seen) + ".";
                return Optional.of(Cause.UNMATCHED_FILTER.notice(finding));
            }
            among = " that passes the filters before this one";
        }
        return Optional.empty();
    }
}
