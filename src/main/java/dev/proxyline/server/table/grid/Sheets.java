package dev.proxyline.server.table.grid;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.TableException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The tables that one file holds, and the choice among them.
 *
 * @param usual those that may be read unasked, best first; a hidden sheet or a chart is none of them
 */
public record Sheets(List<String> names, List<String> usual) {

    /** With more sheets than this, none is searched, and the user must choose. */
    private static final int MOST_SEARCHED = 50;

    /** Reads the one that the options ask for, given its index. A refusal then lists them all. */
    public Table read(ImportContext context, IntFunction<Table> reader) {
        try {
            String wanted = context.sheet();
            return reader.apply(wanted == null ? byDefault(context, reader) : indexOf(wanted));
        } catch (TableException unreadable) {
            throw unreadable.withSheets(names);
        }
    }

    /** The one sheet that fits. The others are covers, notes or other tables. If none fits, reading the first says why. */
    private int byDefault(ImportContext context, IntFunction<Table> reader) {
        if (usual.isEmpty()) {
            throw Cause.SHEET_NEEDED.refusal("The workbook has no visible sheet of cells.");
        }
        List<String> fitting = usual.size() == 1 || usual.size() > MOST_SEARCHED
                ? usual
                : usual.stream()
                        .filter(sheet -> fits(() -> reader.apply(names.indexOf(sheet)), context))
                        .toList();
        if (fitting.size() > 1) {
            Notice doubt =
                    Cause.SEVERAL_SHEETS.notice("Several sheets fit: " + Listing.of(fitting) + ".", fitting.get(0));
            for (String other : fitting.subList(1, Math.min(fitting.size(), Listing.MAX_SHOWN))) {
                doubt = doubt.or("sheet", List.of(other));
            }
            context.report(doubt);
        } else if (fitting.size() == 1 && usual.size() > 1) {
            context.report(Cause.SHEET_ASSUMED.notice(
                    "The sheet " + Excerpt.quote(fitting.get(0)) + " was read, as it alone fits."));
        }
        return names.indexOf((fitting.isEmpty() ? usual : fitting).get(0));
    }

    /**
     * Whether a sheet has the named columns. A cover may list their names too, but it has only text below that of the position
     * column. Where no column is named, any table with a number or several columns of data fits.
     */
    private static boolean fits(Supplier<Table> sheet, ImportContext context) {
        List<Notice> earlier = context.findings().all();
        try {
            Table table = sheet.get();
            Header header = table.header();
            ImportOptions options = context.options();
            if (!options.columns().stream().allMatch(new ColumnRuns(header)::has)
                    || options.where().stream().anyMatch(filter -> header.colonAfterColumn(filter) < 0)) {
                return false;
            }
            int position = header.optionalIndexOf(options.positionColumn(), "positionColumn");
            List<TableRow> data = table.firstRows();
            if (options.leadColumn() == null) {
                return data.stream().anyMatch(row -> row.hasNumber() || row.extent() > 2);
            }
            Predicate<TableCell> isPosition =
                    cell -> cell.looksNumeric() || context.recodes().has(cell) || cell.isUncalculated();
            return !data.isEmpty()
                    && (position < 0
                            || TableRow.column(data, position).anyMatch(isPosition)
                            || TableRow.column(data, position).allMatch(TableCell::isMissing));
        } catch (TableException unreadable) {
            // Only an empty sheet is passed over. Any other fault is reported when the sheet is read.
            Cause cause = unreadable.reason().cause();
            return cause != Cause.NO_TABLE && cause != Cause.NO_SUCH_ROW;
        } finally {
            context.findings().resetTo(earlier);
        }
    }

    /** The sheet of this name, or else of this number from 1. */
    public int indexOf(String wanted) {
        String name = TableCell.composed(wanted.strip());
        String unknown = "There is no sheet " + Excerpt.quote(wanted) + ". The sheets are " + Listing.of(names) + ".";
        return first(i -> names.get(i).equals(wanted))
                .or(() -> first(i -> TableCell.composed(names.get(i).strip()).equalsIgnoreCase(name)))
                .or(() -> first(i -> name.equals(String.valueOf(i + 1))))
                .orElseThrow(() -> Cause.SHEET_NEEDED.refusal(unknown).withSheets(names));
    }

    private Optional<Integer> first(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).boxed().findFirst();
    }
}
