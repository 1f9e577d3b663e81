package dev.proxyline.server.table.read.text;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.io.BufferedReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/**
 * Splits the tables that are not CSV, and that no CSV parser takes. A row is one line. Inside quotes, a backslash may
 * escape a quote, as R's {@code write.table} does. Between tabs, a quote that encloses no whole cell is plain text.
 * Between spaces, any number of them make one gap, and {@code #} begins a comment, as in NumPy.
 */
final class LooseLines {

    private static final Pattern ESCAPED_PAIR =
            Pattern.compile("(?<![\\p{L}\"])([\\\\\"]\")([^\"\\\\]++)\\1(?![\\p{L}\"])");

    private final Separator separator;
    private final Budget budget;
    private int number;

    /** How many characters have been read since the last line ended. */
    private int unsplit;

    /** The number of cells in the row before, or 0 above the first. */
    private int width;

    /** The last comment above the first row, which may be the header. */
    private @Nullable TableRow comment;

    LooseLines(Separator separator, Budget budget) {
        this.separator = separator;
        this.budget = budget;
    }

    /** A cell without quotes around it. Pandas writes {@code \"New\" Left} there, and readr {@code ""New"" Left}. */
    static TableCell unquoted(String text) {
        // Only a pair around whole words is undone, so that TeX's M\"uller stays.
        return TableCell.of(text.contains("\"") ? ESCAPED_PAIR.matcher(text).replaceAll("\"$2\"") : text);
    }

    void scan(Reader text, Predicate<TableRow> visitor) {
        Reader bounded = new ProxyReader(text) {
            @Override
            protected void afterRead(int count) {
                budget.spend(Math.max(0, count / 8));
                unsplit += count;
                if (unsplit > TableRow.MAX_CHARACTERS) {
                    throw DelimitedGrid.unsplittable("Row " + (number + 1));
                }
            }
        };
        Iterator<String> lines = new BufferedReader(bounded).lines().iterator();
        while (lines.hasNext() && visit(lines.next(), visitor)) {
            unsplit = 0;
        }
    }

    private boolean visit(String line, Predicate<TableRow> visitor) {
        number++;
        if (line.isBlank()) {
            return true;
        }
        boolean spaces = separator == Separator.SPACE;
        if (spaces && line.startsWith(width == 0 ? "#" : "# ")) {
            List<TableCell> words = split(line.substring(1), true);
            comment = width == 0 && words != null ? new TableRow(number, words, false) : null;
            return true;
        }
        List<TableCell> cells = split(line, spaces);
        if (cells == null) {
            throw DelimitedGrid.unsplittable("Row " + number);
        }
        if (spaces && cells.size() < width) {
            // Pandas writes nothing for a missing value, so that each space counts.
            List<TableCell> withGaps = split(line, false);
            cells = withGaps != null && withGaps.size() == width ? withGaps : cells;
        }
        TableRow row = new TableRow(number, cells, false);
        TableRow header = comment;
        comment = null;
        width = cells.size();
        boolean headed = header != null && header.cells().size() == width && row.hasNumber() && !header.hasNumber();
        return (header == null || !headed || visitor.test(header)) && visitor.test(row);
    }

    /** Null if the quotes make no sense. */
    private @Nullable List<TableCell> split(String line, boolean gapsAreRuns) {
        List<TableCell> cells = new ArrayList<>();
        for (int at = 0; at <= line.length(); at++) {
            while (at < line.length() && (gapsAreRuns ? isGap(line, at) : isPadding(line, at))) {
                at++;
            }
            if (gapsAreRuns && at == line.length()) {
                break;
            }
            boolean quoted = line.startsWith("\"", at);
            StringBuilder content = new StringBuilder();
            int end = quoted ? readQuoted(line, at + 1, content) : -1;
            if (end >= 0) {
                cells.add(TableCell.of(content.toString(), true));
            } else if (quoted && separator != Separator.TAB) {
                return null;
            } else {
                end = at;
                while (end < line.length() && !isGap(line, end)) {
                    end++;
                }
                cells.add(unquoted(line.substring(at, end)));
            }
            if (cells.size() > TableRow.MAX_CHARACTERS / 4) {
                return null;
            }
            at = end;
        }
        return cells;
    }

    /** Returns where the cell ends, or -1 if its closing quote is not its end. */
    private int readQuoted(String line, int from, StringBuilder content) {
        for (int at = from; at < line.length(); at++) {
            if (line.startsWith("\\\"", at) || line.startsWith("\"\"", at)) {
                content.append(line.charAt(++at));
            } else if (line.charAt(at) == '"') {
                int end = at + 1;
                while (end < line.length() && isPadding(line, end)) {
                    end++;
                }
                return end == line.length() || isGap(line, end) ? end : -1;
            } else if (separator == Separator.TAB && isGap(line, at)) {
                return -1;
            } else {
                content.append(line.charAt(at));
            }
        }
        return -1;
    }

    private boolean isGap(String line, int at) {
        return line.charAt(at) == separator.symbol() || (separator == Separator.SPACE && line.charAt(at) == '\t');
    }

    private boolean isPadding(String line, int at) {
        return line.charAt(at) == ' ' && separator != Separator.SPACE;
    }
}
