package dev.proxyline.server.table.grid;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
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
            false, (row, below) -> columns(row).allMatch(i -> row.cell(i).text().equals("" + i))),
    /** Names: the row's numbers are all years, and no year stands below them. */
    YEARS(false, HeaderRule::isYears),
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
        Stream<HeaderRule> applying = Stream.of(values()).filter(rule -> rule.applies.test(row, below));
        return applying.findFirst().orElseThrow().meansData;
    }

    private static boolean continuesTheNumbers(TableRow row, List<TableRow> below) {
        int[] numeric = columns(row).filter(i -> holdsNumbers(below, i)).toArray();
        return numeric.length > 0 && IntStream.of(numeric).allMatch(i -> fitsAbove(row.cell(i), below, i));
    }

    /** Full-width digits above plain ones are a name, such as the number of a question. */
    private static boolean fitsAbove(TableCell cell, List<TableRow> below, int column) {
        boolean plain = TableRow.column(below, column).anyMatch(TableCell::isAsciiNumber);
        return cell.isMissing() || (plain ? cell.isAsciiNumber() : cell.looksNumeric());
    }

    static boolean isYears(TableRow row, List<TableRow> below) {
        Predicate<TableCell> isYear = cell -> YEAR.matcher(cell.numberText()).matches();
        IntPredicate overOthers =
                i -> holdsNumbers(below, i) && TableRow.column(below, i).noneMatch(isYear);
        IntStream numbers = columns(row).filter(i -> row.cell(i).looksNumeric());
        return row.hasNumber() && numbers.allMatch(i -> isYear.test(row.cell(i)) && overOthers.test(i));
    }

    /** Whether the numbers in a row that has other signs of a header name their columns: years, or the numbers of questions. */
    static boolean numbersAreNames(TableRow row, List<TableRow> below) {
        List<BigDecimal> numbers = wholeNumbersIn(row);
        boolean ascend = numbers.equals(numbers.stream().sorted().distinct().toList());
        boolean asPandasCounts = row.cell(0).isEmpty() && row.cell(1).text().equals("0");
        return isYears(row, below) || (ascend && numbers.size() >= (asPandasCounts ? 1 : 3));
    }

    /** The numbers of a row, or none unless all are whole. */
    static List<BigDecimal> wholeNumbersIn(TableRow row) {
        List<TableCell> numbers =
                row.cells().stream().filter(TableCell::looksNumeric).toList();
        return numbers.stream().allMatch(TableCell::isWholeNumber)
                ? numbers.stream()
                        .flatMap(cell -> Stream.ofNullable(cell.asDecimal()))
                        .toList()
                : List.of();
    }

    /** Whether at least half of a column's values are numbers. */
    private static boolean holdsNumbers(List<TableRow> rows, int i) {
        long numbers = TableRow.column(rows, i).filter(TableCell::looksNumeric).count();
        long missing = TableRow.column(rows, i).filter(TableCell::isMissing).count();
        return numbers > 0 && 2 * numbers >= rows.size() - missing;
    }

    private static IntStream columns(TableRow row) {
        return IntStream.range(0, row.extent());
    }
}
