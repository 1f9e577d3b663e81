package dev.proxyline.server.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches for rows that may be no data: totals and averages, hidden rows, and rows with uncalculated formulas. */
final class SuspectRows {

    private static final Pattern SUMMARY = Pattern.compile("(?iu)(?:(?:grand|sub|weighted|overall)[ -]?)?"
            + "(?:totals?|sum|mean|average|avg\\.?|median|totale|totaal|totalt|gesamt|insgesamt|summe|mittelwert|durchschnitt|moyenne|promedio)"
            + "(?: ?:| \\(.*| of .*| (?:valid )?votes| seats| all.*)?|overall");

    /** Parties and states bear these names too, so they count only right below a summary. */
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)(?:s\\.?d\\.?|s\\.?e\\.?|std\\.?(?: ?dev\\.?)?|standard deviation|variance|min(?:imum)?|max(?:imum)?|count|n):?");

    /** These count only in the last row, where a pandas pivot table has its totals. */
    private static final String MARGIN = "All|(?i:all (?:parties|candidates|voters|respondents))";

    /** The first two letters of every {@link #SUMMARY}. Checking them saves most cells from the slow pattern. */
    private static final Set<String> STARTS =
            Set.of("gr", "su", "we", "ov", "to", "me", "av", "ge", "in", "mi", "du", "mo", "pr");

    private static final int LONGEST_LABEL = 40;

    /** Some rows of one kind, as a message lists them. */
    private static final class RowList {
        final List<String> first = new ArrayList<>();
        int count;

        void add(String row) {
            if (++count <= Listing.MAX_SHOWN) {
                first.add(row);
            }
        }

        @Override
        public String toString() {
            String more = count > first.size() ? " and " + (count - first.size()) + " more" : "";
            return (count == 1 ? "Row " : "Rows ") + String.join(", ", first) + more;
        }
    }

    private final Header header;
    private final Filters filters;
    private final RowList summaries = new RowList();
    private final RowList hidden = new RowList();
    private final RowList formulas = new RowList();

    /** The values of {@code missing} that would skip the summaries. */
    private final Set<String> skips = new LinkedHashSet<>();

    private IntPredicate isAnswer = column -> false;
    private @Nullable TableRow last;
    private boolean lastWasSummary;
    private int taken;

    SuspectRows(Header header, Filters filters) {
        this.header = header;
        this.filters = filters;
    }

    void expectWordsIn(IntPredicate columns) {
        isAnswer = columns;
    }

    void noteFormula(TableRow row, int column) {
        if (row.cell(column).form() == TableCell.Form.PLACEHOLDER) {
            formulas.add(row.number() + " (" + header.describe(column) + ")");
        }
    }

    void taken(TableRow row) {
        taken++;
        last = row;
        if (row.hidden()) {
            hidden.add(String.valueOf(row.number()));
        }
        int column = summaryColumn(row);
        lastWasSummary = column >= 0;
        if (lastWasSummary) {
            addSummary(row, column);
        }
    }

    private void addSummary(TableRow row, int column) {
        String label = row.cell(column).text();
        summaries.add(row.number() + " (" + Excerpt.quote(label) + ")");
        if (summaries.count <= Listing.MAX_SHOWN) {
            String reference = header.references().get(column);
            skips.add((reference.length() > LONGEST_LABEL ? "#" + (column + 1) : reference) + ":" + label);
        }
    }

    /** The column whose cell marks the row as a summary, or -1. */
    private int summaryColumn(TableRow row) {
        for (int column = 0; column < Math.min(row.cells().size(), header.columnCount()); column++) {
            String text = row.cell(column).text();
            boolean isWord = !text.isEmpty() && text.length() <= LONGEST_LABEL && Character.isLetter(text.charAt(0));
            if (isWord && !isAnswer.test(column) && isLabel(text) && !filters.isOn(column)) {
                return column;
            }
        }
        return -1;
    }

    private boolean isLabel(String text) {
        boolean mayBe =
                text.length() > 2 && STARTS.contains(text.substring(0, 2).toLowerCase(Locale.ROOT));
        return (mayBe && SUMMARY.matcher(text).matches())
                || (lastWasSummary && STATISTIC.matcher(text).matches());
    }

    void addNoticesTo(ImportContext context) {
        if (last != null
                && !lastWasSummary
                && !isAnswer.test(0)
                && last.cell(0).text().matches(MARGIN)) {
            addSummary(last, 0);
        }
        // Where every row has such a word, it is a category.
        if (summaries.count > 0 && (summaries.count < taken || taken == 1)) {
            String finding = summaries + (summaries.count == 1 ? " looks" : " look")
                    + " like a total or an average, and went into the result.";
            context.notice(Cause.SUMMARY_ROWS.notice(finding, skips.toArray()));
        }
        if (hidden.count > 0) {
            context.notice(Cause.HIDDEN_ROWS.notice(hidden + " went into the result, though hidden in the sheet."));
        }
        if (formulas.count > 0) {
            String finding = formulas + ": a formula was read as 0, which scripts save in place of its result.";
            context.notice(Cause.UNCALCULATED_FORMULA.notice(finding + " Recalculate and save it in a spreadsheet."));
        }
    }
}
