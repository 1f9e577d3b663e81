package dev.proxyline.table.grid;

import dev.proxyline.number.Excerpt;
import dev.proxyline.table.Listing;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells numbers that name columns, such as years or pandas' 0, 1, 2, from data, and words the doubt that remains. */
final class HeaderDoubts {

    private static final Pattern YEAR = Pattern.compile("(?:1[789]|20)\\d\\d");

    /** A header of several levels is rarely deeper. */
    private static final int MOST_LEVELS = 4;

    private HeaderDoubts() {}

    /** Whether the row that stands where a header would is data like the rows below. */
    static boolean isData(TableRow row, List<TableRow> below) {
        if (row.extent() == 1) {
            return Header.isValue(row.cell(0));
        }
        int[] numeric = IntStream.range(0, row.extent())
                .filter(column -> holdsNumbers(below, column))
                .toArray();
        return numeric.length > 0
                && IntStream.of(numeric)
                        .allMatch(column -> row.cell(column).looksNumeric()
                                || row.cell(column).isMissing())
                && !row.cell(0).isEmpty()
                && !countsFromZero(row)
                && !hasYearsOverOtherNumbers(row, below);
    }

    /** The doubt about a first row that was read as data. */
    static Optional<String> ofData(TableRow row, List<TableRow> below) {
        boolean doubtful = row.extent() == 1
                ? hasYearsOverOtherNumbers(row, below) || isLoneZero(row, below)
                : row.cells().stream().noneMatch(cell -> cell.looksNumeric() && !cell.isWholeNumber());
        return doubtful
                ? Optional.of("Row " + row.number() + ", " + show(row)
                        + ", was read as data. If it is the header, set headerRow=" + row.number()
                        + "; if not, headerRow=0 says so.")
                : Optional.empty();
    }

    /** The doubt about a first row that was taken for the header, though not because it names the position column. */
    static Optional<String> ofNames(TableRow row, boolean namesAnOption) {
        boolean doubtful = row.extent() == 1
                ? row.cell(0).text().chars().anyMatch(Character::isDigit)
                : row.hasNumber() && !namesAnOption;
        return doubtful
                ? Optional.of("Row " + row.number() + ", " + show(row) + ", was taken as the column"
                        + (row.extent() == 1 ? "'s name" : "s' names") + ". If it is data, set headerRow=0.")
                : Optional.empty();
    }

    /** The doubt whether the header goes on. Below one of several levels, pandas gives the index's name a row of its own. */
    static Optional<String> ofRowsBelow(TableRow header, List<TableRow> data) {
        int levels = 0;
        if (!data.isEmpty() && hasYearsOverOtherNumbers(data.get(0), data.subList(1, data.size()))) {
            levels = 1;
        }
        for (int i = 1; header.cell(0).isEmpty() && i < Math.min(MOST_LEVELS, data.size() - 1); i++) {
            if (data.get(i).extent() == 1 && !data.get(i).hasNumber()) {
                levels = i + 1;
            }
        }
        return levels == 0
                ? Optional.empty()
                : Optional.of("Row " + data.get(0).number() + ", " + show(data.get(0))
                        + ", may be part of the header, but was read as data. To leave it out, set firstRow="
                        + data.get(levels).number() + ".");
    }

    private static boolean holdsNumbers(List<TableRow> rows, int column) {
        long numbers =
                rows.stream().filter(row -> row.cell(column).looksNumeric()).count();
        return numbers > 0
                && 2 * numbers
                        >= rows.stream()
                                .filter(row -> !row.cell(column).isMissing())
                                .count();
    }

    private static boolean countsFromZero(TableRow row) {
        return IntStream.range(0, row.extent()).allMatch(i -> row.cell(i).text().equals(String.valueOf(i)));
    }

    /** Whether all its numbers are years, and no year stands below any of them. */
    private static boolean hasYearsOverOtherNumbers(TableRow row, List<TableRow> below) {
        return row.hasNumber()
                && IntStream.range(0, row.extent())
                        .filter(column -> row.cell(column).looksNumeric())
                        .allMatch(column -> isYear(row.cell(column))
                                && holdsNumbers(below, column)
                                && below.stream().noneMatch(other -> isYear(other.cell(column))));
    }

    private static boolean isYear(TableCell cell) {
        return YEAR.matcher(cell.text()).matches();
    }

    /** Pandas heads an unnamed series with 0. A true zero is written like the other numbers, recurs, or starts an ascent. */
    private static boolean isLoneZero(TableRow row, List<TableRow> below) {
        List<TableCell> numbers = below.stream()
                .map(other -> other.cell(0))
                .filter(TableCell::looksNumeric)
                .toList();
        if (!row.cell(0).text().equals("0") || numbers.isEmpty()) {
            return false;
        }
        List<BigDecimal> values = numbers.stream()
                .map(TableCell::asDecimal)
                .filter(Objects::nonNull)
                .toList();
        boolean ascending = values.stream().allMatch(value -> value.signum() >= 0)
                && values.equals(values.stream().sorted().toList());
        return numbers.stream().allMatch(cell -> cell.text().contains("."))
                || (!ascending && numbers.stream().noneMatch(cell -> cell.text().equals("0")));
    }

    private static String show(TableRow row) {
        return Excerpt.quote(row.cells().subList(0, row.extent()).stream()
                .limit(Listing.MAX_SHOWN)
                .map(TableCell::text)
                .collect(Collectors.joining(", ")));
    }
}
