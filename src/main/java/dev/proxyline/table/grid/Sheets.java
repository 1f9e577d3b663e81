package dev.proxyline.table.grid;

import dev.proxyline.number.Excerpt;
import dev.proxyline.table.Listing;
import dev.proxyline.table.TableException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The tables that one file holds.
 *
 * @param usual those that may be read unasked, best first; a hidden sheet or a chart is none of them
 */
public record Sheets(List<String> names, List<String> usual) {

    /** Reads the one that the options ask for, given its index. A refusal then lists them all. */
    public Table read(ImportContext context, IntFunction<Table> reader) {
        try {
            String wanted = context.sheet();
            return reader.apply(wanted == null ? byDefault(context) : indexOf(wanted));
        } catch (TableException unreadable) {
            throw unreadable.withSheets(names);
        }
    }

    private int byDefault(ImportContext context) {
        if (usual.isEmpty()) {
            throw new TableException("The workbook has no visible sheet of cells. Name one with sheet.", "sheet");
        }
        if (usual.size() > 1) {
            context.notice("The sheet " + Excerpt.quote(usual.get(0)) + " was read. Pick another with sheet.");
        }
        return names.indexOf(usual.get(0));
    }

    /** The sheet of this name, or else of this number from 1. */
    public int indexOf(String wanted) {
        String name = wanted.strip();
        return first(i -> names.get(i).equals(wanted))
                .or(() -> first(i -> names.get(i).strip().equalsIgnoreCase(name)))
                .or(() -> first(i -> name.equals(String.valueOf(i + 1))))
                .orElseThrow(() -> new TableException(
                                "There is no sheet " + Excerpt.quote(wanted) + ". The sheets are " + Listing.of(names)
                                        + ".",
                                "sheet")
                        .withSheets(names));
    }

    private Optional<Integer> first(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).boxed().findFirst();
    }
}
