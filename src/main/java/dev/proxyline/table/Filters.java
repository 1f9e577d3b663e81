package dev.proxyline.table;

import dev.proxyline.number.Excerpt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code where} options. A row must match, for each column named, one of the values given for it. */
final class Filters {

    private static final Pattern WHOLE_WITH_DECIMALS = Pattern.compile("(-?\\d++)[.,]0{1,2}+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d++,\\d++");

    /** One column's filter, and what it has seen of the rows that passed the filters before it. */
    private static final class Filter {
        final List<String> given = new ArrayList<>();
        final Set<String> wanted = new LinkedHashSet<>();
        final Set<String> seen = new LinkedHashSet<>();
        boolean matched;
        int firstBlankRow;
    }

    private final Header header;
    private final Map<Integer, Filter> byColumn = new LinkedHashMap<>();

    Filters(List<String> where, Header header) {
        this.header = header;
        for (String condition : where) {
            int colon = colonAfterColumn(condition);
            Filter filter = byColumn.computeIfAbsent(
                    header.indexOf(condition.substring(0, colon), "where"), column -> new Filter());
            String value = Cell.trim(condition.substring(colon + 1));
            filter.given.add(value);
            filter.wanted.add(comparable(value));
        }
    }

    /** Both the column's name and the value may hold colons of their own. */
    private int colonAfterColumn(String condition) {
        int first = condition.indexOf(':');
        if (first < 0) {
            throw new TableException(
                    "Write a filter as column:value, as in where=chamber:Senate, not " + Excerpt.quote(condition) + ".",
                    "where");
        }
        for (int colon = first; colon >= 0; colon = condition.indexOf(':', colon + 1)) {
            if (header.has(condition.substring(0, colon))) {
                return colon;
            }
        }
        return first;
    }

    /** Exports write the code 12 as {@code 12.0}, and 0.5 as {@code 0,5}. */
    private static String comparable(String text) {
        Matcher whole = WHOLE_WITH_DECIMALS.matcher(text);
        if (whole.matches()) {
            return whole.group(1);
        }
        return DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : Cell.composed(text);
    }

    boolean isOn(int column) {
        return byColumn.containsKey(column);
    }

    boolean accepts(Row row) {
        for (Map.Entry<Integer, Filter> entry : byColumn.entrySet()) {
            Filter filter = entry.getValue();
            String value = row.cell(entry.getKey()).text();
            if (!filter.wanted.contains(comparable(value))) {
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
        return true;
    }

    /** A merged cell holds its value in its first row alone, so a filter would quietly lose the others. */
    void addNoticesTo(List<String> notices) {
        byColumn.forEach((column, filter) -> {
            if (filter.firstBlankRow > 0) {
                notices.add("The filter left out rows in which " + header.describe(column) + " is empty, from row "
                        + filter.firstBlankRow + " on. If cells are merged there, repeat the value in each row.");
            }
        });
    }

    /** After all rows: refuses the first filter that let none through. */
    void requireMatches() {
        String among = "";
        for (Map.Entry<Integer, Filter> entry : byColumn.entrySet()) {
            Filter filter = entry.getValue();
            if (!filter.matched && !filter.seen.isEmpty()) {
                throw new TableException(
                        "No row" + among + " has " + Listing.of(filter.given) + " in " + header.describe(entry.getKey())
                                + ". Values that do occur there: " + Listing.of(filter.seen) + ".",
                        "where");
            }
            among = " that passes the filters before this one";
        }
    }
}
