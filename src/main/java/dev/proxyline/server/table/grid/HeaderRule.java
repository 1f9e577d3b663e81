package dev.proxyline.server.table.grid;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether the row that stands where a header would holds names or data.  */
final class HeaderRule {

    private static final Pattern YEAR = Pattern.compile("(?:1[789]|20)\\d\\d");

    private HeaderRule() {}

    /**
     * The first rule that applies decides:
     *
     * <ol>
     * <li>A lone cell is data if it starts like a number, and else a name.
     * <li>Names: the first cell is empty, as above row names; the row reads 0, 1, 2 and so on, as pandas names unnamed columns; or its numbers are all years, and no year stands below them.
     * <li>Data: every column of numbers has a number, or a mark for none, in this row too.
     * <li>Names: any other row.
     * </ol>
     */
    static boolean isData(TableRow row, List<TableRow> below) {
        if (row.extent() == 1) {
            return Header.isValue(row.cell(0));
        }
        boolean counts = columns(row).allMatch(i -> row.cell(i).text().equals("" + i));
        return !(row.cell(0).isEmpty() || counts || isYears(row, below))
                && columns(row).noneMatch(i -> !fitsAbove(row.cell(i), below, i) && holdsNumbers(below, i))
                && columns(row).anyMatch(i -> holdsNumbers(below, i));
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
