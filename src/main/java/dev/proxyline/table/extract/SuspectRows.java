package dev.proxyline.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.table.Listing;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches the rows that are taken for those that may be no data: totals and averages, and rows that the sheet hides. */
final class SuspectRows {

    private static final Pattern SUMMARY = Pattern.compile("(?iu)(?:(?:grand|sub|weighted|overall)[ -]?)?"
            + "(?:totals?|sum|mean|average|avg\\.?|median|totale|totaal|totalt|gesamt|insgesamt|summe|mittelwert|durchschnitt|moyenne|promedio)"
            + "(?: ?:| \\(.*| of .*| (?:valid )?votes| seats| all.*)?|overall");

    /** Parties and states bear these names too, so they count only right below a summary. */
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)(?:s\\.?d\\.?|s\\.?e\\.?|std\\.?(?: ?dev\\.?)?|standard deviation|variance|min(?:imum)?|max(?:imum)?|count|n):?");

    /** These count only in the last row, where a pandas pivot table has its margin. */
    private static final Pattern MARGIN = Pattern.compile("All|(?i:all (?:parties|candidates|voters|respondents))");

    /** How a summary's first two letters can be written; few cells begin so, and the others are spared the pattern. */
    private static final Set<String> STARTS =
            Set.of("gr", "su", "we", "ov", "to", "me", "av", "ge", "in", "mi", "du", "mo", "pr");

    private static final int LONGEST_LABEL = 40;

    /** Some rows of one kind. */
    private static final class Found {
        final List<String> first = new ArrayList<>();
        int count;

        void add(String row) {
            if (++count <= Listing.MAX_SHOWN) {
                first.add(row);
            }
        }

        @Override
        public String toString() {
            return (count == 1 ? "Row " : "Rows ")
                    + String.join(", ", first)
                    + (count > first.size() ? " and " + (count - first.size()) + " more" : "");
        }
    }

    private final Filters filters;
    private final Found summaries = new Found();
    private final Found hidden = new Found();
    private @Nullable TableRow last;
    private boolean lastWasSummary;
    private int taken;

    SuspectRows(Filters filters) {
        this.filters = filters;
    }

    void taken(TableRow row) {
        taken++;
        last = row;
        if (row.hidden()) {
            hidden.add(String.valueOf(row.number()));
        }
        String label = summaryLabel(row);
        lastWasSummary = label != null;
        if (label != null) {
            summaries.add(row.number() + " (" + Excerpt.quote(label) + ")");
        }
    }

    private @Nullable String summaryLabel(TableRow row) {
        for (int column = 0; column < row.cells().size(); column++) {
            String text = row.cell(column).text();
            boolean label = !text.isEmpty() && text.length() <= LONGEST_LABEL && Character.isLetter(text.charAt(0));
            if (label
                    && (isSummary(text)
                            || (lastWasSummary && STATISTIC.matcher(text).matches()))
                    && !filters.isOn(column)) {
                return text;
            }
        }
        return null;
    }

    private static boolean isSummary(String text) {
        return text.length() > 2
                && STARTS.contains(text.substring(0, 2).toLowerCase(Locale.ROOT))
                && SUMMARY.matcher(text).matches();
    }

    void addNoticesTo(ImportContext context) {

        if (last != null
                && !lastWasSummary
                && MARGIN.matcher(last.cell(0).text()).matches()) {
            summaries.add(last.number() + " (" + Excerpt.quote(last.cell(0).text()) + ")");
        }
        // Where every row has such a word, it is a category.
        if (summaries.count > 0 && (summaries.count < taken || taken == 1)) {
            context.notice(
                    summaries + (summaries.count == 1 ? " looks" : " look") + " like a total or an average, and"
                            + " went into the result. Delete such a row from the file, or leave it out with where or firstRow.");
        }
        if (hidden.count > 0) {
            context.notice(
                    hidden + (hidden.count == 1 ? " is" : " are") + " hidden in the sheet, and went into the result."
                            + " Delete such a row from the file, or leave it out with where.");
        }
    }
}
