package dev.proxyline.table.read.text;

import dev.proxyline.model.Budget;
import dev.proxyline.table.Separator;
import dev.proxyline.table.grid.TableCell;
import dev.proxyline.table.grid.TableRow;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Splits the tables that are not CSV, and that no CSV parser takes. A row is one line. Inside quotes, a backslash may
 * escape a quote, as R's {@code write.table} does. Between tabs, a quote that encloses no whole cell is plain text.
 * Between spaces, any number of them make one gap, and {@code #} begins a comment, as in NumPy.
 */
final class LooseLines {

    private final Separator separator;
    private final Budget budget;

    /** The number of cells in the row before, or 0 above the first. */
    private int width;

    /** The last comment above the first row, which may be the header. */
    private @Nullable TableRow comment;

    LooseLines(Separator separator, Budget budget) {
        this.separator = separator;
        this.budget = budget;
    }

    void scan(Reader text, Predicate<TableRow> visitor) {
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[8192];
        int number = 1;
        char previous = 0;
        try (text) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                budget.spend(count / 8);
                for (int i = 0; i < count; previous = buffer[i++]) {
                    if (buffer[i] != '\n' && buffer[i] != '\r') {
                        line.append(buffer[i]);
                    } else if (buffer[i] == '\r' || previous != '\r') {
                        if (!visit(number++, line.toString(), visitor)) {
                            return;
                        }
                        line.setLength(0);
                    }
                }
                if (line.length() > TableRow.MAX_CHARACTERS) {
                    throw DelimitedGrid.unsplittable("Row " + number);
                }
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        visit(number, line.toString(), visitor);
    }

    private boolean visit(int number, String line, Predicate<TableRow> visitor) {
        if (line.isBlank()) {
            return true;
        }
        boolean spaces = separator == Separator.SPACE;
        if (spaces && line.startsWith(width == 0 ? "#" : "# ")) {
            List<TableCell> words = split(line.substring(1), true);
            comment = width == 0 && words != null ? new TableRow(number, words) : null;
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
        TableRow row = new TableRow(number, cells);
        TableRow header = comment;
        comment = null;
        width = cells.size();
        boolean headed = header != null && header.cells().size() == width && row.hasNumber() && !header.hasNumber();
        return (!headed || visitor.test(Objects.requireNonNull(header))) && visitor.test(row);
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
                cells.add(BareCells.of(line.substring(at, end)));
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
