package dev.proxyline.server.table.grid;

import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The notices on a header that may have been misjudged. They change nothing about how the table is read. */
final class HeaderDoubts {

    /** A header of several levels is rarely deeper. */
    private static final int MOST_LEVELS = 4;

    private HeaderDoubts() {}

    /** The doubt about a first row that was read as data. */
    static Optional<Notice> ofData(TableRow row, List<TableRow> below) {
        boolean doubtful = row.extent() == 1
                ? HeaderRule.isYears(row, below) || isLoneZero(row, below)
                : row.cells().stream().noneMatch(cell -> cell.isAsciiNumber() && !cell.isWholeNumber());
        String finding = show(row) + "was read as data.";
        return doubtful ? Optional.of(Cause.READ_AS_DATA.notice(finding, row.number())) : Optional.empty();
    }

    /** The doubt about a first row that was taken for the header, though not because it names the position column. */
    static Optional<Notice> ofNames(TableRow row, boolean namesAnOption) {
        boolean doubtful = row.extent() == 1
                ? row.cell(0).text().chars().anyMatch(Character::isDigit)
                : row.hasNumber() && !namesAnOption;
        String finding = show(row) + "was taken as the " + (row.extent() == 1 ? "column's name." : "columns' names.");
        return doubtful ? Optional.of(Cause.READ_AS_HEADER.notice(finding, 0)) : Optional.empty();
    }

    /** The doubt about the header of a survey in words, if most of its names are also answers in their columns. */
    static Optional<Notice> ofAnswers(TableRow row, List<TableRow> below) {
        long recurring = IntStream.range(0, row.extent())
                .filter(i -> !row.cell(i).isEmpty() && TableRow.column(below, i).anyMatch(row.cell(i)::equals))
                .count();
        String finding = show(row) + "was taken as the columns' names.";
        return 2 * recurring >= row.extent() ? Optional.of(Cause.READ_AS_HEADER.notice(finding, 0)) : Optional.empty();
    }

    /** The doubt whether the header goes on: with a row of years, or down to the row where pandas names its index. */
    static Optional<Notice> ofRowsBelow(TableRow header, List<TableRow> data) {
        int levels = !data.isEmpty() && HeaderRule.isYears(data.get(0), data.subList(1, data.size())) ? 1 : 0;
        for (int i = 1; header.cell(0).isEmpty() && i < Math.min(MOST_LEVELS, data.size() - 1); i++) {
            if (data.get(i).extent() == 1 && !data.get(i).hasNumber()) {
                levels = i + 1;
            }
        }
        if (levels == 0) {
            return Optional.empty();
        }
        String finding = show(data.get(0)) + "may be part of the header, but was read as data.";
        return Optional.of(Cause.HEADER_GOES_ON.notice(finding, data.get(levels).number()));
    }

    /** Pandas heads an unnamed series with 0. A true zero is written like the other numbers, recurs, or starts an ascent. */
    private static boolean isLoneZero(TableRow row, List<TableRow> below) {
        List<TableCell> numbers =
                TableRow.column(below, 0).filter(TableCell::looksNumeric).toList();
        List<BigDecimal> values = Stream.concat(Stream.of(row.cell(0)), numbers.stream())
                .flatMap(cell -> Stream.ofNullable(cell.asDecimal()))
                .toList();
        boolean ascends = values.equals(values.stream().sorted().toList());
        boolean recurs = numbers.stream().anyMatch(cell -> cell.text().equals("0"));
        boolean isUnlike = !numbers.isEmpty()
                && numbers.stream().allMatch(cell -> cell.text().contains("."));
        return row.cell(0).text().equals("0") && (isUnlike || !(ascends || recurs));
    }

    private static String show(TableRow row) {
        String cells = row.texts().limit(Listing.MAX_SHOWN).collect(Collectors.joining(", "));
        return "Row " + row.number() + ", " + Excerpt.quote(cells) + ", ";
    }
}
