package dev.proxyline.server.table.grid;

import dev.proxyline.number.Excerpt;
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

    /** With more sheets than this, none is searched for the named columns. */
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

    /** The first sheet, unless it lacks the named columns and exactly one other has them. It is then a cover. */
    private int byDefault(ImportContext context, IntFunction<Table> reader) {
        if (usual.isEmpty()) {
            throw Cause.SHEET_NEEDED.refusal("The workbook has no visible sheet of cells.");
        }
        Predicate<String> fits = sheet -> hasNamedColumns(() -> reader.apply(names.indexOf(sheet)), context);
        boolean searches = usual.size() > 1
                && usual.size() <= MOST_SEARCHED
                && context.options().namedColumns().findAny().isPresent()
                && !fits.test(usual.get(0));
        List<String> others =
                searches ? usual.stream().skip(1).filter(fits).limit(2).toList() : List.of();
        String sheet = others.size() == 1 ? others.get(0) : usual.get(0);
        if (usual.size() > 1) {
            String why = others.size() == 1 ? ", as it alone fits the chosen columns." : ".";
            context.notice(Cause.SHEET_ASSUMED.notice("The sheet " + Excerpt.quote(sheet) + " was read" + why));
        }
        return names.indexOf(sheet);
    }

    /** A cover may list the columns' names too, but it has only text below the name of the position column. */
    private static boolean hasNamedColumns(Supplier<Table> sheet, ImportContext context) {
        List<Notice> earlier = context.notices();
        try {
            Table table = sheet.get();
            Header header = table.header();
            ImportOptions options = context.options();
            if (!options.columns().stream().allMatch(new ColumnRuns(header)::has)
                    || options.where().stream().anyMatch(filter -> header.colonAfterColumn(filter) < 0)) {
                return false;
            }
            int position = header.optionalIndexOf(options.positionColumn(), "positionColumn");
            List<TableRow> data =
                    table.sample().stream().filter(header::precedes).toList();
            return position < 0
                    || TableRow.column(data, position)
                            .anyMatch(cell ->
                                    cell.looksNumeric() || context.recodes().has(cell))
                    || (!data.isEmpty() && TableRow.column(data, position).allMatch(TableCell::isMissing));
        } catch (TableException unreadable) {
            // Only an empty sheet is passed over. Any other fault is reported when the sheet is read.
            Cause cause = unreadable.reason().cause();
            return cause != Cause.NO_TABLE && cause != Cause.NO_SUCH_ROW;
        } finally {
            context.resetNotices(earlier);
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
