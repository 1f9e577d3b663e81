package dev.proxyline.server.table.grid;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.Separator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges a header that is one cell short of every row. R writes that for a first column of row names. But a separator at
 * the end of each row looks the same, and so do decimal commas without quotes.
 */
record RowNames(TableRow header, List<TableRow> data, Separator separator) {

    /** Whether the first column holds row names. Unless the file is plainly R's, a yes comes with a notice. */
    boolean areLikely(@Nullable String positionColumn, Consumer<Notice> notices) {
        int last = header.cells().size();
        boolean oneLonger = data.stream().allMatch(row -> row.cells().size() == last + 1);
        boolean distinct = TableRow.column(data, 0).distinct().count() == data.size();
        if (data.isEmpty() || !oneLonger || !distinct || !all(0, cell -> !cell.isEmpty())) {
            return false;
        }
        boolean quoted = header.cells().stream().allMatch(TableCell::isQuoted) && all(0, TableCell::isQuoted);
        boolean endsEmpty = all(last, TableCell::isEmpty);
        boolean likely = endsEmpty
                ? fitsBetterShifted(positionColumn, quoted)
                : quoted || countsItsRows() || !mayBeDecimalCommas();
        if (likely && (endsEmpty || !quoted)) {
            String finding = "The header is one cell short, so the first column, #1, was read as unnamed row names.";
            notices.accept(Cause.ROW_NAMES_ASSUMED.notice(finding));
        }
        return likely;
    }

    /** The position column settles it if it holds numbers under one reading alone; otherwise R's way of quoting does. */
    private boolean fitsBetterShifted(@Nullable String positionColumn, boolean quoted) {
        List<String> names = Header.of(header).names();
        int column = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(positionColumn))
                .findFirst()
                .orElse(-1);
        Predicate<TableCell> isText = cell -> !cell.looksNumeric();
        if (column >= 0 && all(column, isText) != all(column + 1, isText)) {
            return all(column, isText);
        }
        boolean quotesEverything =
                IntStream.range(1, names.size()).anyMatch(i -> all(i, cell -> cell.isQuoted() && cell.looksNumeric()));
        return quoted && !quotesEverything;
    }

    /** R's own row names are 1, 2, 3 and so on. A list with decimal commas can begin alike. */
    private boolean countsItsRows() {
        return header.extent() > 1
                && data.size() > 2
                && IntStream.range(0, data.size())
                        .allMatch(i -> data.get(i).cell(0).text().equals(String.valueOf(i + 1)));
    }

    private boolean mayBeDecimalCommas() {
        Stream<TableCell> cells = data.stream().flatMap(row -> row.cells().stream());
        return separator == Separator.COMMA
                && cells.noneMatch(cell -> cell.isPlainDecimal() && !cell.isWholeNumber())
                && IntStream.range(0, header.cells().size())
                        .anyMatch(i -> all(i, TableCell::isWholeNumber) && all(i + 1, TableCell::isWholeNumber));
    }

    private boolean all(int column, Predicate<TableCell> test) {
        return TableRow.column(data, column).allMatch(test);
    }
}
