package dev.proxyline.server.table.extract.rows;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.extract.rows.ColumnSums.Match;
import dev.proxyline.server.table.extract.rows.DataRows.Use;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableRow;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of totals and means. Their figures decide, and the less a row says of itself, the more they must show:
 *
 * <table>
 *   <caption>When a row is skipped</caption>
 *   <tr><th>The row</th><th>Is skipped if these are the others' sums or means</th><th>And otherwise</th></tr>
 *   <tr><td>Has a label such as "Total"</td><td>Half of its figures</td><td>Is in doubt</td></tr>
 *   <tr><td>Lacks the name that the others have, and stands out</td><td>Half of its figures</td><td>Is data</td></tr>
 *   <tr><td>Is the first or the last, and stands out</td><td>All: three, or two with a sum</td><td>The last is in doubt if it has a large sum</td></tr>
 *  </table>
 *
 * <p>A subtotal has a label within its name, and all its figures fit the rows since the one before.
 */
public final class SummaryRows {

    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(?:(?:grand|sub|weighted|overall)[ -]?)?"
                    + "(?:totals?|sum|mean|average|avg\\.?|median|totale|totaal|totalt|gesamt|insgesamt|summe|mittelwert|durchschnitt|moyenne|promedio)"
                    + "(?: ?:| \\(.*| of .*| (?:valid )?votes| seats| all.*)?|overall|all (?:parties|candidates|voters|respondents)");

    /** Parties and states bear these names too, so they count only right below a summary. */
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)(?:s\\.?d\\.?|s\\.?e\\.?|std\\.?(?: ?dev\\.?)?|standard deviation|variance|min(?:imum)?|max(?:imum)?|count|n|mode):?");

    /** The first three letters of every {@link #LABEL}. Checking them saves most cells from the slow pattern. */
    private static final Set<String> STARTS =
            Set.of("gra sub wei ove tot sum mea ave avg med ges ins mit dur moy pro all".split(" ", -1));

    private static final int LONGEST_LABEL = 40;

    /** A smaller figure, or one among fewer rows, may well be the sum of the others by chance. */
    private static final BigDecimal LARGE_SUM = BigDecimal.valueOf(50);

    private static final int MANY_ROWS = 4;

    private final Table table;
    private final Use use;
    private final Filters filters;
    private final Consumer<Consumer<TableRow>> allRows;
    private final ImportContext context;
    private final List<TableRow> sample;

    /** The column that names the rows, whether or not it is imported; or -1. */
    private final int labelColumn;

    private final DecimalMark likelyMark;

    /** The first rows that do not look like summaries, among which a row may stand out. */
    private final List<TableRow> ordinary;

    private final RowList doubtful = new RowList();

    /** The values of {@code missing} that would skip those. */
    private final Set<String> skips = new LinkedHashSet<>();

    /** The numbers of the rows that are subtotals. It is filled along with {@link #sums}. */
    private final BitSet subtotals = new BitSet();

    private @Nullable ColumnSums sums;
    private @Nullable TableRow previous;
    private boolean previousWasLabelled;
    private boolean hasLabels;

    SummaryRows(Table table, Use use, Filters filters, Consumer<Consumer<TableRow>> allRows, ImportContext context) {
        this.table = table;
        this.use = use;
        this.filters = filters;
        this.allRows = allRows;
        this.context = context;
        sample = table.firstRows();
        labelColumn = !use.names().isEmpty()
                ? use.names().get(0)
                : IntStream.range(0, table.header().columnCount())
                        .takeWhile(column ->
                                !use.isAnswer().test(column) && !use.needed().contains(column))
                        .filter(column -> !filters.isOn(column) && tellsRowsApart(column))
                        .findFirst()
                        .orElse(-1);
        likelyMark = Objects.requireNonNullElseGet(
                context.options().decimalMark(),
                () -> table.suggestsDecimalCommas() ? DecimalMark.COMMA : DecimalMark.POINT);
        ordinary = sample.subList(0, Math.max(0, sample.size() - 1)).stream()
                .filter(row -> labelColumn < 0 || !(row.cell(labelColumn).isEmpty() || isLabel(labelIn(row))))
                .toList();
    }

    private boolean tellsRowsApart(int column) {
        return 2
                        * TableRow.column(sample, column)
                                .filter(cell -> !cell.isEmpty())
                                .distinct()
                                .count()
                > sample.size();
    }

    public static boolean isLabel(String text) {
        return text.equals("Ø")
                || (text.length() > 2
                        && text.length() <= LONGEST_LABEL
                        && Character.isLetter(text.charAt(0))
                        && STARTS.contains(text.substring(0, 3).toLowerCase(Locale.ROOT))
                        && LABEL.matcher(text).matches());
    }

    /** Whether a text is such a label, or starts or ends with one, as "Average North" and "Left Total" do. */
    private static boolean hasLabel(String text) {
        int gap = text.indexOf(' ');
        return isLabel(text)
                || (gap > 0 && (isLabel(text.substring(0, gap)) || isLabel(text.substring(text.lastIndexOf(' ') + 1))));
    }

    /** The column of the row's label: its name, or for want of one its first cell. */
    private int labelOf(TableRow row) {
        boolean isNamed = labelColumn >= 0 && !row.cell(labelColumn).isEmpty();
        if (isNamed && !use.names().isEmpty()) {
            return labelColumn;
        }
        for (int column = 0; column <= labelColumn + 1 && labelColumn >= 0; column++) {
            if (isLabel(row.cell(column).text())
                    && !use.isAnswer().test(column)
                    && (!isNamed || tellsRowsApart(column))) {
                return column;
            }
        }
        return labelColumn;
    }

    private String labelIn(TableRow row) {
        return labelColumn < 0 ? "" : row.cell(labelOf(row)).text();
    }

    /** Whether to skip a row. The rows must come in their order. */
    boolean isSummary(TableRow row, boolean isLast) {
        String label = labelIn(row);
        // A pivot table of pandas ends in a row "All".
        boolean isLabelled = isLabel(label)
                || (isLast && label.equals("All"))
                || (previousWasLabelled && STATISTIC.matcher(label).matches());
        boolean isSetApart = isLabelled || isNamelessAndOdd(row);
        boolean isCandidate =
                isSetApart || (row.extent() > 1 && (isLast || previous == null) && standsOut(row, previous));
        previousWasLabelled = isLabelled;
        hasLabels |= isLabelled;
        previous = row;
        if (!(isCandidate || hasLabel(label)) || context.findings().accepts(Cause.SUMMARY_ROWS) || !hasFigures(row)) {
            return false;
        }
        ColumnSums all = sums();
        if (subtotals.get(row.number())) {
            return true;
        }
        if (!isCandidate) {
            return false;
        }
        Match match = all.match(row, !isLeftOutOfSums(row));
        boolean isWhole = match.figures() > 0 && match.fitting() + match.rounded() == match.figures();
        boolean isSummary = isSetApart
                ? isWhole || (match.fitting() > 0 && 2 * match.fitting() >= match.figures())
                : isWhole
                        && match.figures() >= (match.greatestSum().signum() > 0 ? 2 : 3)
                        && match.others() >= MANY_ROWS;
        boolean hasLargeSum = (isLast || isSetApart)
                && match.figures() > 1
                && match.greatestSum().compareTo(LARGE_SUM) >= 0
                && match.others() >= MANY_ROWS;
        // Where every row has such a label, it is a category.
        if (!isSummary && match.others() > 0 && (isLabelled || hasLargeSum)) {
            doubt(row, label);
        }
        return isSummary;
    }

    private boolean hasFigures(TableRow row) {
        return row.hasNumber()
                || !use.needed().isEmpty()
                || IntStream.range(0, row.extent())
                        .anyMatch(i -> use.isAnswer().test(i) && !row.cell(i).isOpen());
    }

    private boolean isNamelessAndOdd(TableRow row) {
        return labelColumn >= 0 && row.cell(labelColumn).isEmpty() && standsOut(row, null);
    }

    private boolean isLeftOutOfSums(TableRow row) {
        String label = labelIn(row);
        boolean isStatistic = hasLabels
                && label.length() <= LONGEST_LABEL
                && STATISTIC.matcher(label).matches();
        return isLabel(label) || isStatistic || isNamelessAndOdd(row);
    }

    /**
     * Whether a figure of the row is unlike those of the first rows. In a long sorted table the last row is far above those,
     * but hardly above the row before it, so a figure that is within a hundredth of that row's does not count.
     */
    private boolean standsOut(TableRow row, @Nullable TableRow before) {
        return IntStream.range(0, row.extent()).anyMatch(column -> {
            BigDecimal figure = row.cell(column).asWritten(likelyMark);
            BigDecimal last = before == null ? null : before.cell(column).asWritten(likelyMark);
            return figure != null
                    && isUnlike(figure, row.number(), column)
                    && (last == null
                            || figure.subtract(last).abs().scaleByPowerOfTen(2).compareTo(figure.abs()) >= 0);
        });
    }

    /** Whether a figure is at least the sum of the other rows' and above each, or has decimals where they have none. */
    private boolean isUnlike(BigDecimal figure, int row, int column) {
        BigDecimal total = BigDecimal.ZERO;
        int count = 0;
        boolean isGreatest = true;
        boolean isOnlyFraction = figure.scale() > 0;
        for (int i = 0; i < ordinary.size() && (isGreatest || isOnlyFraction); i++) {
            context.budget().spend(1);
            BigDecimal other = ordinary.get(i).cell(column).asWritten(likelyMark);
            if (other != null && ordinary.get(i).number() != row) {
                total = total.add(other);
                count++;
                isGreatest &= figure.compareTo(other) > 0;
                isOnlyFraction &= other.scale() <= 0;
            }
        }
        return count > 1 && (isOnlyFraction || (isGreatest && figure.compareTo(total) >= 0));
    }

    /** This takes a pass of its own, which only a file with a likely summary has to pay for. */
    private ColumnSums sums() {
        if (sums == null) {
            int weights = table.header().optionalIndexOf(context.options().weightColumn(), "weightColumn");
            ColumnSums found = new ColumnSums(likelyMark, weights, context.budget());
            ColumnSums block = new ColumnSums(likelyMark, weights, context.budget());
            allRows.accept(row -> {
                if (!filters.failedBy(row).isEmpty()) {
                    return;
                }
                Match match = hasLabel(labelIn(row)) ? block.match(row, false) : null;
                if (match != null && match.figures() > 0 && match.fitting() == match.figures()) {
                    subtotals.set(row.number());
                    block.clear();
                } else if (!isLeftOutOfSums(row)) {
                    found.add(row);
                    block.add(row);
                }
            });
            sums = found;
        }
        return sums;
    }

    private void doubt(TableRow row, String label) {
        doubtful.add(row.number() + (label.isEmpty() ? "" : " (" + Excerpt.quote(label) + ")"));
        if (skips.size() < Listing.MAX_SHOWN) {
            int column = labelColumn < 0 ? row.extent() - 1 : labelOf(row);
            skips.add(table.header().end(column) + ":" + row.cell(column).text());
        }
    }

    void report() {
        if (!doubtful.isEmpty()) {
            String finding = doubtful + " could be data, or a total or an average of the others.";
            context.report(Cause.SUMMARY_ROWS.notice(finding, skips.toArray()));
        }
    }
}
