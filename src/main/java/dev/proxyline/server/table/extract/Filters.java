package dev.proxyline.server.table.extract;

import dev.proxyline.number.Excerpt;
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

/** The {@code where} options. A row must match, for each column named, one of the values given for it. */
final class Filters {

    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("-?\\d++\\.0{1,2}+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d++,\\d++");
    private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d\\.\\d++e[-+]\\d\\d");

    /** One column's filter, and what it has seen of the rows that passed the filters before it. */
    private static final class Filter {
        final List<String> given = new ArrayList<>();
        final Set<String> wanted = new LinkedHashSet<>();
        final Set<String> seen = new LinkedHashSet<>();
        final Set<String> taken = new HashSet<>();
        boolean matched;
        int firstBlankRow;

        boolean wants(TableCell cell) {
            return wanted.contains(comparable(cell.text()));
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
        }
    }

    /** Exports write the code 12 as {@code 12.0} or {@code 1.2e+01}, and 0.5 as {@code 0,5}. */
    static String comparable(String written) {
        TableCell cell = TableCell.of(written);
        String text = cell.looksNumeric() ? cell.numberText() : written;
        if (SCIENTIFIC.matcher(text).matches() && text.length() < 40) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        String pointed = DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : TableCell.composed(text);
        return WHOLE_WITH_DECIMALS.matcher(pointed).matches() ? pointed.substring(0, pointed.indexOf('.')) : pointed;
    }

    boolean isOn(int column) {
        return byColumn.containsKey(column);
    }

    boolean accepts(TableRow row) {
        for (Map.Entry<Integer, Filter> entry : byColumn.entrySet()) {
            Filter filter = entry.getValue();
            String value = row.cell(entry.getKey()).text();
            if (!filter.wants(row.cell(entry.getKey()))) {
                if (value.isEmpty() && filter.firstBlankRow == 0) {
                    filter.firstBlankRow = row.number();
                }
                if (filter.seen.size() <= Listing.MAX_SHOWN) {
                    filter.seen.add(Excerpt.shorten(value));
                }
                return false;
            }
            filter.matched = true;
        }
        byColumn.forEach((column, filter) -> {
            if (filter.taken.size() < filter.wanted.size()) {
                filter.taken.add(comparable(row.cell(column).text()));
            }
        });
        return true;
    }

    /** The columns whose filters the row fails. */
    List<Integer> failedBy(TableRow row) {
        return byColumn.entrySet().stream()
                .filter(entry -> !entry.getValue().wants(row.cell(entry.getKey())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** After all rows: points out the values that let no row through, and rows that may have been lost. */
    void addNoticesTo(ImportContext context) {
        byColumn.forEach((column, filter) -> {
            List<String> idle = filter.given.stream()
                    .filter(value -> !filter.taken.contains(comparable(value)))
                    .toList();
            if (!idle.isEmpty() && !filter.taken.isEmpty()) {
                String others = filter.seen.isEmpty() ? "" : " Those left out have " + Listing.of(filter.seen) + ".";
                context.notice(Cause.UNMATCHED_FILTER.notice("No row that was read has " + Listing.of(idle) + " in "
                        + header.describe(column) + "." + others));
            }
            // A merged cell holds its value in its first row alone.
            if (filter.firstBlankRow > 0) {
                String finding = "The filter left out rows in which " + header.describe(column) + " is empty, from row "
                        + filter.firstBlankRow + " on. If cells are merged there, repeat the value in each row.";
                context.notice(Cause.BLANKS_IN_FILTER.notice(finding));
            }
        });
    }

    /** After all rows: the complaint about the first filter that let none through. */
    Optional<Notice> unmatched() {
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
