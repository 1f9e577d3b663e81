package dev.proxyline.server.table.grid;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The doubts about a row that could be a header as well as data. */
final class HeaderDoubts {

    /** A header of several levels is rarely deeper. */
    private static final int MOST_LEVELS = 4;

    private static final Pattern DECIMALS = Pattern.compile("[.,]\\d");

    private HeaderDoubts() {}

    /** The doubt about a first row that was read as data. */
    static Optional<Notice> ofData(TableRow row, List<TableRow> below) {
        boolean doubtful = row.extent() == 1
                ? HeaderRule.isYears(row, below) || isLoneZero(row, below)
                : mayNumberQuestions(row, below);
        Notice doubt = Cause.READ_AS_DATA.notice(show(row) + "could be data or the header.", row.number());
        return doubtful ? Optional.of(doubt) : Optional.empty();
    }

    /** Whether a row's numbers count up, or are all far greater than those below them. */
    private static boolean mayNumberQuestions(TableRow row, List<TableRow> below) {
        List<BigDecimal> numbers = HeaderRule.wholeNumbersIn(row);
        if (numbers.size() < 2 || row.extent() < 3) {
            return false;
        }
        BigDecimal least = Collections.min(numbers);
        return IntStream.range(0, numbers.size())
                        .allMatch(i -> numbers.get(i).subtract(least).intValue() == i)
                || below.stream()
                        .flatMap(other -> other.cells().stream())
                        .flatMap(cell -> Stream.ofNullable(cell.asDecimal()))
                        .allMatch(number -> number.scaleByPowerOfTen(1).compareTo(least) < 0);
    }

    /** The doubt about a first row that was taken for the header, though it names no chosen column. */
    static Optional<Notice> ofNames(TableRow row, List<TableRow> below, boolean isSurvey) {
        boolean doubtful = row.extent() == 1
                ? DECIMALS.matcher(row.cell(0).text()).find()
                : row.cells().stream().anyMatch(TableCell::isAsciiNumber) && !HeaderRule.numbersAreNames(row, below);
        Notice doubt = Cause.READ_AS_HEADER.notice(show(row) + "could be the header or data.", 0);
        return doubtful || (isSurvey && recursBelow(row, below)) ? Optional.of(doubt) : Optional.empty();
    }

    /** Whether most of a row's cells are also answers in their columns. */
    private static boolean recursBelow(TableRow row, List<TableRow> below) {
        long recurring = IntStream.range(0, row.extent())
                .filter(i -> !row.cell(i).isEmpty() && TableRow.column(below, i).anyMatch(row.cell(i)::equals))
                .count();
        return 2 * recurring >= row.extent();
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
        String finding = show(data.get(0)) + "could be data or part of the header.";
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
