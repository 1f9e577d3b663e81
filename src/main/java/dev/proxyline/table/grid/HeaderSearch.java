package dev.proxyline.table.grid;

import dev.proxyline.table.ImportOptions;
import dev.proxyline.table.Separator;
import dev.proxyline.table.TableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header among the first rows. It is the row that the options give, or the one that names the position column,
 * or else the first that is as wide as the data; a title above it is narrower. If that row is data, there is no header.
 */
public final class HeaderSearch {

    private final List<TableRow> rows;
    private final ImportOptions options;
    private final @Nullable Separator separator;
    private final Consumer<String> notices;

    private HeaderSearch(
            List<TableRow> rows, ImportOptions options, @Nullable Separator separator, Consumer<String> notices) {
        this.rows = rows;
        this.options = options;
        this.separator = separator;
        this.notices = notices;
    }

    /**
     * Finds the header, and reports each guess that could be wrong.
     *
     * @param rows at least one, from the options' top row on
     * @param separator null unless the rows are delimited text
     */
    public static Header find(
            List<TableRow> rows, ImportOptions options, @Nullable Separator separator, Consumer<String> notices) {
        HeaderSearch search = new HeaderSearch(rows, options, separator, notices);
        return options.headerRow() == null ? search.guessed() : search.given(options.headerRow());
    }

    private Header given(int headerRow) {
        if (headerRow == 0) {
            return none(0);
        }
        if (rows.get(0).number() != headerRow) {
            throw new TableException(
                    "Row " + headerRow + " is empty, so it cannot be the header. The next with cells is row "
                            + rows.get(0).number() + ".",
                    "headerRow");
        }
        if (options.firstRow() != null && options.firstRow() <= headerRow) {
            throw new TableException(
                    "The first row of data must lie below the header in row " + headerRow + ".", "firstRow");
        }
        return at(0);
    }

    private Header guessed() {
        int named = byName();
        int index = named >= 0 ? named : byShape();
        TableRow row = rows.get(index);
        if (options.firstRow() != null && options.firstRow() <= row.number()) {
            return none(0);
        }
        List<TableRow> below = dataBelow(index);
        boolean asked = named >= 0 || namesAnOption(Header.of(row));
        if (!asked && HeaderDoubts.isData(row, below)) {
            return dataFrom(index);
        }
        if (index > 0) {
            notices.accept("Row " + row.number() + " was taken as the header, and what stands above it as a title."
                    + " If that is wrong, set headerRow.");
        } else if (named < 0) {
            HeaderDoubts.ofNames(row, asked).ifPresent(notices);
        }
        return at(index);
    }

    /** Rows of data that end in empty cells are narrower than this one, and may stand above it. */
    private Header dataFrom(int index) {
        int first = index;
        while (first > 0
                && rows.get(first - 1).extent() > 1
                && rows.get(first - 1).hasNumber()
                && rows.get(first - 1).number() + 1 == rows.get(first).number()
                && HeaderDoubts.isData(rows.get(first - 1), dataBelow(first - 1))) {
            first--;
        }
        if (options.firstRow() == null) {
            if (first > 0) {
                notices.accept(
                        "The data were taken to begin in row " + rows.get(first).number()
                                + ", and what stands above as a title. If that is wrong, set headerRow or firstRow.");
            }
            HeaderDoubts.ofData(rows.get(first), dataBelow(first)).ifPresent(notices);
        }
        return none(first);
    }

    private boolean namesAnOption(Header header) {
        return header.names().size() > 1
                && (options.columns().stream().anyMatch(header::hasName)
                        || options.where().stream().anyMatch(filter -> header.hasName(filter.split(":", 2)[0])));
    }

    private List<TableRow> dataBelow(int index) {
        int first = Objects.requireNonNullElse(options.firstRow(), 0);
        return rows.stream()
                .skip(index + 1L)
                .filter(row -> row.number() >= first)
                .toList();
    }

    private Header at(int index) {
        TableRow row = rows.get(index);
        List<TableRow> data = dataBelow(index);
        List<String> names = new ArrayList<>(Header.of(row).names());
        int width = row.cells().size();
        if (separator != null && new RowNames(row, data, separator).areLikely(options.positionColumn(), notices)) {
            names.add(0, "");
            width++;
        }
        int widest = data.stream().mapToInt(TableRow::extent).max().orElse(0);
        while (options.headerRow() != null && names.size() < Math.min(width, widest)) {
            names.add("");
        }
        if (options.firstRow() == null) {
            HeaderDoubts.ofRowsBelow(row, data).ifPresent(notices);
        }
        return new Header(
                row.number(),
                Objects.requireNonNullElse(options.firstRow(), row.number() + 1),
                List.copyOf(names),
                width,
                separator == null ? Math.max(names.size(), widest) : names.size());
    }

    /** The lack of a header, for data that begin at this index. */
    private Header none(int index) {
        int firstRow =
                Objects.requireNonNullElse(options.firstRow(), rows.get(index).number());
        List<TableRow> data =
                rows.stream().filter(row -> row.number() >= firstRow).toList();
        int common = commonWidth(data);
        // In text, a row with more cells than the others has been shifted.
        int narrowest = separator == null
                ? Integer.MAX_VALUE
                : data.stream().mapToInt(row -> row.cells().size()).min().orElse(0);
        int columns = Math.max(
                common,
                Math.min(
                        narrowest,
                        data.stream().mapToInt(TableRow::extent).max().orElse(0)));
        int width =
                data.isEmpty() ? columns : Math.max(columns, data.get(0).cells().size());
        return new Header(0, firstRow, columns == 1 ? List.of() : Collections.nCopies(columns, ""), width, columns);
    }

    /** A row of data may hold the name by chance, and a title may repeat it, so a wider row wins. */
    private int byName() {
        String wanted = options.positionColumn();
        int found = -1;
        for (int i = 0; wanted != null && i < rows.size(); i++) {
            TableRow row = rows.get(i);
            boolean better = found < 0 || (rows.get(found).extent() == 1 && row.extent() > 1);
            if (better && (i == 0 || !row.hasNumber()) && Header.of(row).hasName(wanted)) {
                found = i;
            }
        }
        return found;
    }

    private int byShape() {
        int width = commonWidth(rows);
        int first = 0;
        while (rows.get(first).extent() < width) {
            first++;
        }
        int header = first > 0 && isShortHeader(rows.get(first - 1), rows.get(first)) ? first - 1 : first;
        while (isTitle(header)) {
            header++;
        }
        return header;
    }

    private static boolean isShortHeader(TableRow row, TableRow next) {
        boolean overRowNames =
                next.extent() == 2 && row.cell(0).isQuoted() && next.cell(0).isQuoted();
        return next.hasNumber()
                && !row.hasNumber()
                && row.number() + 1 == next.number()
                && (row.extent() > 1 || overRowNames);
    }

    private static int commonWidth(List<TableRow> rows) {
        return rows.stream()
                .filter(row -> row.extent() > 1)
                .collect(Collectors.groupingBy(TableRow::extent, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue()
                        .thenComparing(Map.Entry.comparingByKey(Comparator.naturalOrder())))
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    /** A comment, or a row that a blank one sets off from a row of names. */
    private boolean isTitle(int index) {
        if (index + 1 >= rows.size() || Header.isValue(rows.get(index).cell(0))) {
            return false;
        }
        TableRow row = rows.get(index);
        TableRow next = rows.get(index + 1);
        return (row.extent() == 1 && row.cell(0).text().startsWith("#"))
                || (next.number() > row.number() + 1
                        && next.extent() >= row.extent()
                        && next.cells().subList(0, next.extent()).stream().noneMatch(Header::isValue));
    }
}
