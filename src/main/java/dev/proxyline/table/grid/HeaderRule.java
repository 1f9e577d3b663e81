package dev.proxyline.table.grid;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether the row that stands where a header would holds names or data. The first rule that applies decides. */
enum HeaderRule {
    /** Data: the row's only cell starts like a number. */
    LONE_VALUE(true, (row, below) -> row.extent() == 1 && Header.isValue(row.cell(0))),
    /** Names: the row's only cell is other text. */
    LONE_WORD(false, (row, below) -> row.extent() == 1),
    /** Names: the first cell is empty, as above row names. */
    EMPTY_CORNER(false, (row, below) -> row.cell(0).isEmpty()),
    /** Names: the row reads 0, 1, 2 and so on, as pandas names unnamed columns. */
    COUNTING(
            false,
            (row, below) -> IntStream.range(0, row.extent())
                    .allMatch(i -> row.cell(i).text().equals(String.valueOf(i)))),
    /** Names: the row's numbers are all years, and no year stands below them. */
    YEARS(false, HeaderRule::hasYearsOverOtherNumbers),
    /** Data: every column of numbers has a number, or a mark for none, in this row too. */
    NUMBERS_OVER_NUMBERS(true, HeaderRule::continuesTheNumbers),
    /** Names: any other row. */
    WORDS(false, (row, below) -> true);

    private static final Pattern YEAR = Pattern.compile("(?:1[789]|20)\\d\\d");

    private final boolean meansData;

    @SuppressWarnings("ImmutableEnumChecker") // The rules keep no state.
    private final BiPredicate<TableRow, List<TableRow>> applies;

    HeaderRule(boolean meansData, BiPredicate<TableRow, List<TableRow>> applies) {
        this.meansData = meansData;
        this.applies = applies;
    }

    static boolean isData(TableRow row, List<TableRow> below) {
        return Stream.of(values())
                .filter(rule -> rule.applies.test(row, below))
                .findFirst()
                .orElseThrow()
                .meansData;
    }

    private static boolean continuesTheNumbers(TableRow row, List<TableRow> below) {
        int[] numeric = IntStream.range(0, row.extent())
                .filter(column -> holdsNumbers(below, column))
                .toArray();
        return numeric.length > 0
                && IntStream.of(numeric).allMatch(column -> {
                    TableCell cell = row.cell(column);
                    // Full-width digits above plain ones are a name.
                    boolean plain =
                            below.stream().anyMatch(other -> other.cell(column).isAsciiNumber());
                    return cell.isMissing() || (plain ? cell.isAsciiNumber() : cell.looksNumeric());
                });
    }

    static boolean hasYearsOverOtherNumbers(TableRow row, List<TableRow> below) {
        Predicate<TableCell> isYear = cell -> YEAR.matcher(cell.numberText()).matches();
        return row.hasNumber()
                && IntStream.range(0, row.extent())
                        .filter(column -> row.cell(column).looksNumeric())
                        .allMatch(column -> isYear.test(row.cell(column))
                                && holdsNumbers(below, column)
                                && below.stream().noneMatch(other -> isYear.test(other.cell(column))));
    }

    /** Whether at least half of a column's values are numbers. */
    private static boolean holdsNumbers(List<TableRow> rows, int column) {
        long numbers =
                rows.stream().filter(row -> row.cell(column).looksNumeric()).count();
        long values = rows.stream().filter(row -> !row.cell(column).isMissing()).count();
        return numbers > 0 && 2 * numbers >= values;
    }
}
