package dev.proxyline.server.table.grid;

import dev.proxyline.server.table.ImportOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the other rows of a header that has two or three, as survey tools write them. A row beside the one that was found
 * belongs to the header if it names a chosen column that the header lacks so far. So does a row that has the look of one:
 *
 * <pre>
 * Respondent ID | How far do you agree? |           StartDate   | Q1
 *               | Dues                  | Pay       Start Date  | Dues should rise
 * 9001          | 1                     | 4         {"ImportId… | {"ImportId…
 * </pre>
 */
final class HeaderLevels {

    private static final int MOST_LEVELS = 3;

    /** How each cell in the third row of Qualtrics begins. */
    private static final Pattern IMPORT_ID = Pattern.compile("\\{[\"']ImportId");

    private final List<TableRow> rows;
    private final ImportOptions options;
    private final int found;
    private int top;
    private int bottom;

    /** The header around the row at index {@code found} of the sample. */
    HeaderLevels(List<TableRow> rows, int found, ImportOptions options) {
        this.rows = rows;
        this.options = options;
        this.found = found;
        top = found;
        bottom = found;
        takeRowsThatNameColumns();
        takeRowsByTheirLook();
    }

    /** The index of the header's first row. */
    int top() {
        return top;
    }

    /** The index of the header's last row. */
    int bottom() {
        return bottom;
    }

    private void takeRowsThatNameColumns() {
        for (int index : new int[] {found - 1, found + 1, found - 2, found + 2}) {
            if (mayJoin(index) && mayHoldNames(index) && namesALackingColumn(rows.get(index))) {
                top = Math.min(top, index);
                bottom = Math.max(bottom, index);
            }
        }
    }

    private boolean mayJoin(int index) {
        return index >= 0
                && index < rows.size() - 1
                && Math.max(bottom, index) - Math.min(top, index) < MOST_LEVELS
                && (options.firstRow() == null || rows.get(index).number() < options.firstRow());
    }

    private boolean mayHoldNames(int index) {
        TableRow row = rows.get(index);
        return index < found
                || options.firstRow() != null
                || !row.hasNumber()
                || row.cell(0).isEmpty();
    }

    private boolean namesALackingColumn(TableRow row) {
        Header soFar = header(List.of());
        Header with = header(List.of(row));
        return options.namedColumns()
                .anyMatch(wanted -> !new ColumnRuns(soFar).has(wanted)
                        && new ColumnRuns(Header.of(row)).names(wanted)
                        && (new ColumnRuns(with).has(wanted) || !new ColumnRuns(soFar).names(wanted)));
    }

    private Header header(List<TableRow> more) {
        List<List<String>> levels = new ArrayList<>(levels());
        more.forEach(row -> levels.add(Header.of(row).names()));
        int width = levels.stream().mapToInt(List::size).max().orElse(0);
        return new Header(0, 0, List.of(), width, width, levels);
    }

    private void takeRowsByTheirLook() {
        if (mayJoin(top - 1) && rows.get(top - 1).extent() > 1 && listsPartsOf(top - 1, top)) {
            top--;
        }
        for (int index = top + MOST_LEVELS - 1; index > bottom; index--) {
            boolean isSure = mayJoin(index)
                    && ((options.firstRow() != null && (options.survey() != null || top < bottom))
                            || IMPORT_ID.matcher(rows.get(index).cell(0).text()).lookingAt());
            bottom = isSure ? index : bottom;
        }
        while (mayJoin(bottom + 1) && (listsPartsOf(bottom, bottom + 1) || holdsQuestionTexts(bottom + 1))) {
            bottom++;
        }
    }

    /** Whether the lower row has nothing below the name of the identifiers, and names what the upper one leaves blank. */
    private boolean listsPartsOf(int upper, int lower) {
        TableRow above = rows.get(upper);
        TableRow row = rows.get(lower);
        boolean fillsABlank = IntStream.range(1, row.extent())
                .anyMatch(i -> (above.cell(i).isEmpty() && !row.cell(i).isEmpty())
                        || Header.FILLER.matcher(row.cell(i).text()).matches());
        boolean holdsNames = !row.hasNumber() || HeaderRule.numbersAreNames(row, below(lower));
        return fillsABlank
                && holdsNames
                && row.cell(0).isEmpty()
                && !above.cell(0).isEmpty()
                && TableRow.column(below(lower), 0).noneMatch(TableCell::isEmpty);
    }

    /**
     * Whether a row's short texts are all different, none of them is an answer, and several stand above columns that hold
     * something else. One such column is too little: the first person may have answered in words.
     */
    private boolean holdsQuestionTexts(int index) {
        TableRow row = rows.get(index);
        if (row.hasNumber() || row.extent() < 2) {
            return false;
        }
        Set<Object> seen = Stream.concat(
                        options.recode().stream().map(Recodes::wordOf),
                        options.missing().stream().map(TableCell::of))
                .map(TableCell::key)
                .collect(Collectors.toCollection(HashSet::new));
        int overNumbers = 0;
        int overFewWords = 0;
        for (int column = 0; column < row.extent(); column++) {
            TableCell cell = row.cell(column);
            if (cell.isOpen()) {
                continue;
            }
            List<TableCell> data = TableRow.column(below(index), column)
                    .filter(other -> !other.isOpen())
                    .toList();
            Set<Object> values = data.stream().map(TableCell::key).collect(Collectors.toSet());
            // Two questions may have one text.
            boolean isRepeated = !seen.add(cell.key()) && !isSentence(cell.text());
            if (isRepeated || values.contains(cell.key())) {
                return false;
            }
            if (!data.isEmpty() && !Header.isValue(cell) && data.stream().allMatch(Header::isValue)) {
                overNumbers++;
            } else if (!data.isEmpty() && 2 * values.size() <= data.size()) {
                overFewWords++;
            }
        }
        return 2 * overNumbers + overFewWords >= 4;
    }

    private static boolean isSentence(String text) {
        return text.endsWith("?") || text.chars().filter(c -> c == ' ').count() > 1;
    }

    private List<TableRow> below(int index) {
        return rows.subList(index + 1, rows.size());
    }

    /** The names in each row of the header, from the top. */
    List<List<String>> levels() {
        return rows.subList(top, bottom + 1).stream()
                .map(row -> Header.of(row).names())
                .toList();
    }

    /** For each column the first of its names that is its alone, or else the first that it has. The row that was found goes first. */
    List<String> names() {
        List<List<String>> levels = new ArrayList<>(levels());
        levels.add(0, levels.remove(found - top));
        List<Map<String, Long>> counts = levels.stream()
                .map(level -> level.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting())))
                .toList();
        int width = levels.stream().mapToInt(List::size).max().orElse(0);
        List<String> names = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            String any = "";
            String own = "";
            for (int level = levels.size() - 1; level >= 0; level--) {
                String name = Header.nameAt(levels.get(level), column);
                boolean spansTheNext = column + 1 < width
                        && Header.nameAt(levels.get(level), column + 1).isEmpty();
                if (!name.isEmpty() && !Header.FILLER.matcher(name).matches()) {
                    any = name;
                    boolean isOwn = counts.get(level).getOrDefault(name, 0L) == 1 && (own.isEmpty() || !spansTheNext);
                    own = isOwn ? name : own;
                }
            }
            names.add(own.isEmpty() ? any : own);
        }
        return names;
    }
}
