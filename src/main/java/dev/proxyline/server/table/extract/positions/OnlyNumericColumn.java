package dev.proxyline.server.table.extract.positions;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.extract.numbers.ColumnRanker;
import dev.proxyline.server.table.extract.rows.DataRows;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the positions when no column is named for them. A column with a typo in it still counts, or a column of serial
 * numbers beside it would win unnoticed. The unnamed index that pandas and R put first does not. A count or an identifier is
 * in doubt.
 */
final class OnlyNumericColumn {

    private static final Pattern INDEX = Pattern.compile("|Unnamed: 0|\\.\\.\\.1");

    private final Header header;
    private final DataRows rows;

    private final ImportContext context;
    private final List<TableRow> sample;
    private final int[] numbers;
    private final int[] texts;
    private final Set<Integer> inAsciiDigits = new HashSet<>();
    private boolean firstIsWhole = true;

    OnlyNumericColumn(Table table, ImportContext context) {
        this.context = context;

        header = table.header();
        sample = table.firstRows();
        rows = new DataRows(table, new DataRows.Use(List.of(), List.of(), column -> false, column -> false), context);
        numbers = new int[header.names().size()];
        texts = new int[numbers.length];
    }

    private void count(TableRow row) {
        firstIsWhole &= row.cell(0).isWholeNumber();
        for (int column = 0; column < Math.min(numbers.length, row.cells().size()); column++) {
            if (!rows.missing.covers(row, column)) {
                boolean isRecoded = context.recodes().has(row.cell(column));
                (isRecoded || row.cell(column).looksNumeric() ? numbers : texts)[column]++;
                if (isRecoded || row.cell(column).isAsciiNumber()) {
                    inAsciiDigits.add(column);
                }
            }
        }
    }

    int find(IntPredicate isTaken) {
        IntPredicate isFree = isTaken.or(rows.filters::isOn).negate();
        rows.forEach(this::count, (skipped, reason) -> {}, filteredOut -> {});
        rows.refuseIfNonePassed();
        boolean indexed = firstIsWhole
                && INDEX.matcher(header.name(0)).matches()
                && header.names().stream().anyMatch(name -> !name.isEmpty());
        List<Integer> numeric = IntStream.range(indexed ? 1 : 0, numbers.length)
                .filter(column -> numbers[column] > 0 && numbers[column] >= texts[column])
                .filter(isFree)
                .boxed()
                .toList();
        // Beside one column in plain digits, those in full-width digits are taken for labels.
        List<Integer> plain = numeric.stream().filter(inAsciiDigits::contains).toList();
        if (numeric.isEmpty()) {
            String finding = indexed ? "No column holds numbers but the row numbers." : "No column holds numbers.";
            throw Cause.POSITIONS_NEEDED.refusal(finding + " The columns are " + Listing.of(header.references()) + ".");
        }
        if (numeric.size() > 1 && plain.size() != 1) {
            List<String> names = numeric.stream().map(header.references()::get).toList();
            throw Cause.POSITIONS_NEEDED.refusal("More than one column holds numbers: " + Listing.of(names) + ".");
        }
        int column = (numeric.size() == 1 ? numeric : plain).get(0);
        String name = header.name(column);
        TableCell top = TableCell.of(name);
        boolean isGuessed = !indexed && header.row() > 0 && context.options().headerRow() == null;
        boolean namedInOtherDigits = !plain.isEmpty() && !name.equals(top.numberText());
        if (isGuessed && !top.isEmpty() && Header.isValue(top) && !namedInOtherDigits) {
            Notice doubt = Cause.READ_AS_HEADER.notice("Row " + header.row() + " looks like data, not a header.", 0);
            context.report(doubt.advising("If " + Excerpt.quote(name) + " is a name, pass it as positionColumn."));
        }
        if (ColumnRanker.namesNoPosition(name) || (countsTheRows(column) && !ColumnRanker.namesAPosition(name))) {
            String finding = "The only numbers are in " + header.describe(column)
                    + ", which looks like a count or an identifier.";
            context.report(
                    Cause.POSITIONS_NEEDED.notice(finding, header.references().get(column)));
        } else if (IntStream.range(0, numbers.length).filter(isFree).count() > 1) {
            context.report(
                    Cause.POSITIONS_ASSUMED.notice("The positions were taken from " + header.describe(column) + "."));
        }
        return column;
    }

    /** Whether the first column goes up by one from each row to the next. */
    private boolean countsTheRows(int column) {
        List<BigDecimal> values = TableRow.column(sample, column)
                .flatMap(cell -> Stream.ofNullable(cell.asDecimal()))
                .toList();
        return column == 0
                && values.size() > 1
                && IntStream.range(1, values.size())
                        .allMatch(i -> values.get(i).subtract(values.get(i - 1)).compareTo(BigDecimal.ONE) == 0);
    }
}
