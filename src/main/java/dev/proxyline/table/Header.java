package dev.proxyline.table;

import dev.proxyline.number.Excerpt;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The row that names the columns.
 *
 * @param row its number; for a bare list of numbers, which has no names, that of the row before the first number
 * @param names without padding or single quotes
 * @param width its number of cells, counting empty ones at the end
 */
record Header(int row, List<String> names, int width) {

    /** A digit before any letter, as in {@code 0.5x}, {@code (0.5)} or {@code $5}. A comment's mark does not count. */
    private static final Pattern STARTS_LIKE_A_NUMBER = Pattern.compile("[^\\p{L}\\d#]*+\\d");

    /**
     * Finds the header among the first rows, of which there is at least one. It is the row that names the wanted column,
     * or else the first that is as wide as the data; a title above it is narrower.
     */
    static Header find(List<Row> rows, @Nullable String wanted) {
        if (wanted == null) {
            return byShape(rows);
        }
        Header named = null;
        for (Row row : rows) {
            // A row of data may hold the name by chance, and a title may repeat it, so a wider row wins.
            boolean eligible = !row.hasNumber() || row.number() == rows.get(0).number();
            if (eligible && of(row).has(wanted) && (named == null || (named.names.size() == 1 && row.extent() > 1))) {
                named = of(row);
            }
        }
        return named != null ? named : byShape(rows);
    }

    private static Header byShape(List<Row> rows) {
        int width = commonWidth(rows);
        if (width == 1) {
            return ofSingleColumn(rows);
        }
        int first = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).extent() >= width)
                .findFirst()
                .orElseThrow();
        boolean headerIsShort = first > 0
                && rows.get(first).hasNumber()
                && rows.get(first - 1).extent() > 1
                && rows.get(first - 1).number() + 1 == rows.get(first).number()
                && !rows.get(first - 1).hasNumber();
        int header = headerIsShort ? first - 1 : first;
        while (isTitle(rows, header)) {
            header++;
        }
        return of(rows.get(header));
    }

    private static int commonWidth(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.extent() > 1)
                .collect(Collectors.groupingBy(Row::extent, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue()
                        .thenComparing(Map.Entry.comparingByKey(Comparator.naturalOrder())))
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    private static Header ofSingleColumn(List<Row> rows) {
        int header = 0;
        while (isTitle(rows, header)) {
            header++;
        }
        Row row = rows.get(header);
        return isValue(row.cell(0))
                ? new Header(row.number() - 1, List.of(), row.cells().size())
                : of(row);
    }

    /** A comment, or a row that a blank one sets off from a row of names. */
    private static boolean isTitle(List<Row> rows, int index) {
        if (index + 1 >= rows.size() || isValue(rows.get(index).cell(0))) {
            return false;
        }
        Row row = rows.get(index);
        Row next = rows.get(index + 1);
        return (row.extent() == 1 && row.cell(0).text().startsWith("#"))
                || (next.number() > row.number() + 1
                        && next.extent() >= row.extent()
                        && next.cells().subList(0, next.extent()).stream().noneMatch(Header::isValue));
    }

    /** A mistyped number must not pass for a name and vanish. */
    static boolean isValue(Cell cell) {
        return cell.isMissing() || STARTS_LIKE_A_NUMBER.matcher(cell.text()).lookingAt();
    }

    private static Header of(Row row) {
        return new Header(
                row.number(),
                row.cells().subList(0, row.extent()).stream()
                        .map(cell -> clean(cell.text()))
                        .toList(),
                row.cells().size());
    }

    private static String clean(String name) {
        String trimmed = Cell.composed(Cell.trim(name));
        boolean quoted = trimmed.length() > 1 && trimmed.startsWith("'") && trimmed.endsWith("'");
        return quoted ? Cell.trim(trimmed.substring(1, trimmed.length() - 1)) : trimmed;
    }

    boolean precedes(Row other) {
        return other.number() > row;
    }

    boolean has(String name) {
        return !matching(name).isEmpty();
    }

    /** The column of this name, which was given as {@code option}. Letter case counts only to tell two columns apart. */
    int indexOf(String name, String option) {
        List<Integer> found = matching(name);
        if (found.isEmpty()) {
            throw new TableException(
                    "There is no column " + Excerpt.quote(name) + ". "
                            + (names.isEmpty()
                                    ? "The file is a bare list of numbers, so leave out " + option + "."
                                    : "The columns are " + Listing.of(names) + "."),
                    option);
        }
        if (found.size() > 1) {
            throw new TableException(
                    found.size() + " columns are named " + Excerpt.quote(name) + ". Rename all but one in the file.",
                    option);
        }
        return found.get(0);
    }

    private List<Integer> matching(String name) {
        String wanted = clean(name);
        List<Integer> exact = indices(wanted::equals);
        return exact.isEmpty() ? indices(wanted::equalsIgnoreCase) : exact;
    }

    private List<Integer> indices(Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(i -> test.test(names.get(i)))
                .boxed()
                .toList();
    }

    /** The column as a message names it. */
    String describe(int column) {
        return column < names.size() ? "column " + Excerpt.quote(names.get(column)) : "the list";
    }
}
