package dev.proxyline.table.extract;

import dev.proxyline.table.ImportOptions;
import dev.proxyline.table.grid.Header;
import dev.proxyline.table.grid.TableCell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What stands for no value in one column: the usual marks, and the {@code missing} options. Numbers match by value. */
final class MissingValues {

    private final Set<String> texts = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<BigDecimal> numbers = new TreeSet<>();

    /** Those of each column. An option without a column spares the weights that it could be, as 99 seats are no code. */
    static List<MissingValues> byColumn(Header header, ImportOptions options) {
        int weights = header.optionalIndexOf(options.weightColumn(), "weightColumn");
        MissingValues everywhere = new MissingValues();
        Map<Integer, MissingValues> own = new HashMap<>(Map.of(weights, new MissingValues()));
        List<TableCell> general = new ArrayList<>();
        for (String option : options.missing()) {
            int colon = header.colonAfterColumn(option);
            TableCell value = TableCell.of(option.substring(colon + 1));
            if (colon < 0) {
                general.add(value);
            } else {
                own.computeIfAbsent(
                                header.indexOf(option.substring(0, colon), "missing"), column -> new MissingValues())
                        .add(value);
            }
        }
        for (TableCell value : general) {
            everywhere.add(value);
            BigDecimal number = value.asDecimal();
            own.forEach((column, values) -> {
                if (column != weights || number == null || number.signum() < 0) {
                    values.add(value);
                }
            });
        }
        return IntStream.range(0, header.columnCount())
                .mapToObj(column -> own.getOrDefault(column, everywhere))
                .toList();
    }

    private void add(TableCell value) {
        texts.add(TableCell.composed(value.text()));
        BigDecimal number = value.asDecimal();
        if (number != null) {
            numbers.add(number);
        }
    }

    boolean covers(TableCell cell) {
        if (cell.isMissing()) {
            return true;
        }
        BigDecimal number = numbers.isEmpty() ? null : cell.asDecimal();
        return number != null
                ? numbers.contains(number)
                : !texts.isEmpty() && texts.contains(TableCell.composed(cell.text()));
    }
}
