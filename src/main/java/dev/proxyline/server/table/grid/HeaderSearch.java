package dev.proxyline.server.table.grid;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.Separator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header among the first rows. The first of these that exists is the header:
 *
 * <ol>
 *   <li>the row that the options give;
 *   <li>the row that names the position column, or the first answers of a survey;
 *   <li>the first full row below any titles, if it names another chosen column or {@link HeaderRule} takes it for names.
 * </ol>
 *
 * <p>{@link HeaderLevels} then adds the rows beside it that belong to it.
 *
 * @param rows at least one, from the options' top row on
 * @param separator null unless the rows are delimited text
 * @param notices is told what was taken for what, and what is in doubt
 */
public record HeaderSearch(
        List<TableRow> rows,
        ImportOptions options,
        @Nullable Separator separator,
        Consumer<Notice> notices) {

    public Header find() {
        if (options.headerRow() != null) {
            return given(options.headerRow());
        }
        int named = rowNamingTheLeadColumn();
        int index = named >= 0 ? named : firstFullRow();
        TableRow row = rows.get(index);
        if (options.firstRow() != null && options.firstRow() <= row.number()) {
            return noHeader(0);
        }
        boolean namesAnOption =
                row.extent() > 1 && options.namedColumns().anyMatch(new ColumnRuns(Header.of(row))::names);
        if (named < 0 && !namesAnOption && (HeaderRule.isData(row, dataBelow(index)) || hasRecodedWord(row))) {
            return dataFrom(index);
        }
        HeaderLevels levels = new HeaderLevels(rows, index, options);
        if (levels.top() > 0) {
            notices.accept(
                    Cause.TITLE_ASSUMED.notice("Row " + rows.get(levels.top()).number()
                            + " was taken as the header, and what stands above it as a title."));
        } else if (named < 0 && !namesAnOption) {
            HeaderDoubts.ofNames(row, dataBelow(index), options.survey() != null)
                    .ifPresent(notices);
        }
        return header(levels);
    }

    /** A word that is given a number is an answer, and no name. */
    private boolean hasRecodedWord(TableRow row) {
        Set<Object> words = options.recode().stream()
                .map(Recodes::wordOf)
                .filter(word -> !word.isEmpty() && !word.looksNumeric())
                .map(TableCell::key)
                .collect(Collectors.toSet());
        return !words.isEmpty() && row.cells().stream().map(TableCell::key).anyMatch(words::contains);
    }

    private Header header(HeaderLevels levels) {

        TableRow top = rows.get(levels.top());
        TableRow bottom = rows.get(levels.bottom());
        boolean isOneRow = levels.top() == levels.bottom();
        List<TableRow> data = dataBelow(levels.bottom());
        List<String> names = isOneRow ? new ArrayList<>(Header.of(top).names()) : levels.names();
        int width = rows.subList(levels.top(), levels.bottom() + 1).stream()
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        if (isOneRow
                && separator != null
                && new RowNames(top, data, separator).areLikely(options.positionColumn(), notices)) {
            names.add(0, "");
            width++;
        }
        if (options.firstRow() == null && isOneRow) {
            HeaderDoubts.ofRowsBelow(top, data).ifPresent(notices);
        } else if (options.firstRow() == null) {
            String finding = "Rows " + top.number() + " to " + bottom.number() + " were read as the header.";
            notices.accept(Cause.HEADER_OF_SEVERAL_ROWS.notice(finding));
        }
        int columns = nameTheRest(names, width, data);
        return new Header(
                top.number(),
                firstRowOr(bottom.number() + 1),
                List.copyOf(names),
                width,
                columns,
                isOneRow ? List.of() : levels.levels());
    }

    /**
     * Adds a blank name for each empty cell that ends the header and has data below it, and returns the number of columns.
     * Unless all rows are as wide as the header, such data are more likely to have been shifted there.
     */
    private int nameTheRest(List<String> names, int width, List<TableRow> data) {
        int widest = data.stream().mapToInt(TableRow::extent).max().orElse(0);
        boolean isRectangle =
                separator != null && data.stream().allMatch(row -> row.cells().size() == width);
        while ((options.headerRow() != null || isRectangle) && names.size() < Math.min(width, widest)) {
            names.add("");
        }
        return separator == null ? Math.max(names.size(), widest) : names.size();
    }

    private Header given(int headerRow) {
        if (headerRow == 0) {
            return noHeader(0);
        }
        if (rows.get(0).number() != headerRow) {
            String next = "The next with cells is row " + rows.get(0).number() + ".";
            throw Cause.NO_SUCH_ROW.refusal("Row " + headerRow + " is empty and no header. " + next, "headerRow", "");
        }
        if (options.firstRow() != null && options.firstRow() <= headerRow) {
            throw Cause.NO_SUCH_ROW.refusal("The data must begin below row " + headerRow + ".", "firstRow", "");
        }
        return header(new HeaderLevels(rows, 0, options));
    }

    /** The table has no header. Rows above this one are data too if they are narrower only for ending in empty cells. */
    private Header dataFrom(int index) {
        int first = index;
        while (first > 0
                && rows.get(first - 1).extent() > 1
                && rows.get(first - 1).hasNumber()
                && rows.get(first - 1).number() + 1 == rows.get(first).number()
                && HeaderRule.isData(rows.get(first - 1), dataBelow(first - 1))) {
            first--;
        }
        if (options.firstRow() == null) {
            if (first > 0) {
                notices.accept(Cause.TITLE_ASSUMED.notice(
                        "What stands above row " + rows.get(first).number() + " was taken as a title."));
            }
            HeaderDoubts.ofData(rows.get(first), dataBelow(first)).ifPresent(notices);
        }
        return noHeader(first);
    }

    private List<TableRow> dataBelow(int index) {
        return rowsFrom(Math.max(rows.get(index).number() + 1, firstRowOr(0)));
    }

    private List<TableRow> rowsFrom(int number) {
        return rows.stream().filter(row -> row.number() >= number).toList();
    }

    private int firstRowOr(int found) {
        return Objects.requireNonNullElse(options.firstRow(), found);
    }

    /** Stands in for the header of data that have none, and that begin at this index. */
    private Header noHeader(int index) {
        int firstRow = firstRowOr(rows.get(index).number());
        List<TableRow> data = rowsFrom(firstRow);
        int widest = data.stream().mapToInt(TableRow::extent).max().orElse(0);
        int narrowest = data.stream().mapToInt(row -> row.cells().size()).min().orElse(0);
        // In text, a row with more cells than the others has been shifted, and adds no column.
        int columns = Math.max(commonWidth(data), separator == null ? widest : Math.min(narrowest, widest));
        int width = Math.max(columns, data.isEmpty() ? 0 : data.get(0).cells().size());
        return new Header(0, firstRow, columns == 1 ? List.of() : Collections.nCopies(columns, ""), width, columns);
    }

    /** The index of that row, or -1. A one-cell title may repeat the name, and loses; a later row with numbers is data. */
    private int rowNamingTheLeadColumn() {
        String wanted = options.leadColumn();
        int found = -1;
        for (int i = 0; wanted != null && i < rows.size(); i++) {
            TableRow row = rows.get(i);
            boolean better = found < 0 || (rows.get(found).extent() == 1 && row.extent() > 1);
            if (better && (i == 0 || !row.hasNumber()) && new ColumnRuns(Header.of(row)).names(wanted)) {
                found = i;
            }
        }
        return found;
    }

    /** The index of the first row that is as wide as most, or of a shorter header right above it, past any titles. */
    private int firstFullRow() {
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
        boolean wordsOverNumbers = !row.hasNumber() && next.hasNumber() && row.number() + 1 == next.number();
        return wordsOverNumbers && (row.extent() > 1 || overRowNames);
    }

    /** The most frequent width above 1; of two as frequent, the greater. */
    private static int commonWidth(List<TableRow> rows) {
        List<Integer> widths =
                rows.stream().map(TableRow::extent).filter(width -> width > 1).toList();
        Comparator<Integer> byFrequency = Comparator.comparing(width -> Collections.frequency(widths, width));
        return widths.stream()
                .distinct()
                .max(byFrequency.thenComparing(width -> width))
                .orElse(1);
    }

    /** A comment, or a row that a blank one sets off from a row of names. */
    private boolean isTitle(int index) {
        if (index + 1 >= rows.size() || Header.isValue(rows.get(index).cell(0))) {
            return false;
        }
        TableRow row = rows.get(index);
        TableRow next = rows.get(index + 1);
        boolean isComment = row.extent() == 1 && row.cell(0).text().startsWith("#");
        boolean isSetOff = next.number() > row.number() + 1 && next.extent() >= row.extent();
        return isComment
                || (isSetOff && next.cells().stream().limit(next.extent()).noneMatch(Header::isValue));
    }
}
