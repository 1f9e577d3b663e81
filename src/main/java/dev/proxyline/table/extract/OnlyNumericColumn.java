package dev.proxyline.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.table.Listing;
import dev.proxyline.table.TableException;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.ImportContext;
import dev.proxyline.table.grid.TableCell;
import dev.proxyline.table.grid.TableRow;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the positions when no column is named for them. A column with a typo in it still counts, or a column of serial
 * numbers beside it would win unnoticed. The unnamed index that pandas and R put first does not.
 */
final class OnlyNumericColumn {

    private static final Pattern INDEX = Pattern.compile("|Unnamed: 0|\\.\\.\\.1");
    private static final Pattern SERIAL = Pattern.compile("(?i)(?:.*[ _.])?(?:id|index|no|nr|number|row|year)\\.?|#");

    private final Header header;
    private final List<MissingValues> missing;
    private final int[] numbers;
    private final int[] texts;
    private boolean firstIsWhole = true;

    OnlyNumericColumn(Header header, List<MissingValues> missing) {
        this.header = header;
        this.missing = missing;
        numbers = new int[header.names().size()];
        texts = new int[numbers.length];
    }

    void count(TableRow row) {
        firstIsWhole &= row.cell(0).isWholeNumber();
        for (int column = 0; column < Math.min(numbers.length, row.cells().size()); column++) {
            if (!missing.get(column).covers(row.cell(column))) {
                (row.cell(column).looksNumeric() ? numbers : texts)[column]++;
            }
        }
    }

    int find(IntPredicate isFree, ImportContext context) {
        boolean indexed = firstIsWhole
                && INDEX.matcher(header.name(0)).matches()
                && header.names().stream().anyMatch(name -> !name.isEmpty());
        List<Integer> numeric = IntStream.range(indexed ? 1 : 0, numbers.length)
                .filter(column -> numbers[column] > 0 && numbers[column] >= texts[column])
                .filter(isFree)
                .boxed()
                .toList();
        if (numeric.size() != 1) {
            List<String> all = header.references();
            String finding = numeric.isEmpty()
                    ? "No column holds numbers" + (indexed ? ", apart from the row numbers in the first" : "")
                    : "More than one column holds numbers";
            throw new TableException(
                    finding + ", so say which holds the positions with positionColumn: "
                            + Listing.of(
                                    numeric.isEmpty()
                                            ? all
                                            : numeric.stream().map(all::get).toList()) + ".",
                    "positionColumn");
        }
        int column = numeric.get(0);
        String name = header.name(column);
        if (!indexed
                && header.row() > 0
                && context.options().headerRow() == null
                && !name.isEmpty()
                && Header.isValue(TableCell.of(name))) {
            throw new TableException(
                    "Row " + header.row() + " looks like data, not like a header. If it is data, set headerRow=0; if "
                            + Excerpt.quote(name) + " is a name, pass it as positionColumn.",
                    "positionColumn");
        }
        if (SERIAL.matcher(name).matches()) {
            context.notice(
                    "The positions were taken from " + header.describe(column) + ", the only one that holds numbers,"
                            + " though its name does not suggest them. If another is meant, set positionColumn.");
        }
        return column;
    }
}
