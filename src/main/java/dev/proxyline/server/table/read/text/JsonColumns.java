package dev.proxyline.server.table.read.text;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.grid.Grid;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.RowBuilder;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.core.JsonToken;

/**
 * A table that is one JSON object: lists of values as its columns, objects of labelled values as pandas writes its
 * columns or its rows, or names with a number each. Its rows are spread over the file, so it is held in memory.
 */
final class JsonColumns {

    private final Origin origin;
    private final ImportContext context;
    private final Map<String, List<TableCell>> lists = new LinkedHashMap<>();
    private final Map<String, Map<String, TableCell>> objects = new LinkedHashMap<>();
    private final Map<String, TableCell> values = new LinkedHashMap<>();

    private JsonColumns(Origin origin, ImportContext context) {
        this.origin = origin;
        this.context = context;
    }

    static Table read(DecodedText text, Origin origin, ImportContext context) {
        JsonColumns table = new JsonColumns(origin, context);
        try (JsonCursor json = new JsonCursor(text, context.budget())) {
            json.next();
            for (String key = json.nextKey(); key != null; key = json.nextKey()) {
                table.member(key, json);
            }
        }
        if (!table.lists.isEmpty()) {
            return table.ofLists();
        }
        return table.objects.isEmpty() ? table.ofValues() : table.ofObjects();
    }

    private void member(String key, JsonCursor json) {
        keep(key, lists.containsKey(key) || objects.containsKey(key) || values.containsKey(key));
        if (json.current() == JsonToken.START_ARRAY) {
            List<TableCell> cells = new ArrayList<>();
            while (json.next() != JsonToken.END_ARRAY) {
                cells.add(cell(json));
                context.checkRowCount(cells.size());
            }
            lists.put(key, cells);
        } else if (json.current() == JsonToken.START_OBJECT) {
            Map<String, TableCell> cells = new LinkedHashMap<>();
            for (String label = json.nextKey(); label != null; label = json.nextKey()) {
                keep(label, cells.containsKey(label));
                cells.put(label, cell(json));
            }
            objects.put(key, cells);
        } else {
            values.put(key, cell(json));
        }
    }

    private void keep(String key, boolean isTaken) {
        if (isTaken) {
            throw Cause.DAMAGED_FILE.refusal("The JSON has the key " + Excerpt.quote(key) + " twice.");
        }
        context.budget().hold(240 + 2L * key.length());
    }

    private TableCell cell(JsonCursor json) {
        TableCell cell = json.current().isStructStart() ? TableCell.of("(nested)") : json.cell();
        json.skip();
        context.budget().hold(80 + 2L * cell.text().length());
        return cell;
    }

    /** Lists of different lengths cannot form one table, so only those as long as the positions are taken. */
    private Table ofLists() {
        int longest = lists.values().stream().mapToInt(List::size).max().orElseThrow();
        int length = lists.entrySet().stream()
                .filter(list -> context.options().isLeadColumn(list.getKey()))
                .map(list -> list.getValue().size())
                .findFirst()
                .orElse(longest);
        Map<String, List<TableCell>> others = new LinkedHashMap<>(lists);
        others.values().removeIf(cells -> cells.isEmpty() || cells.size() == length);
        if (!others.isEmpty()) {
            String finding = "Only lists of one length make a table, and these have another: "
                    + Listing.of(others.keySet()) + ".";
            boolean isChosen = lists.keySet().stream().anyMatch(context.options()::isLeadColumn);
            context.report((isChosen ? Cause.COLUMN_LEFT_OUT : Cause.POSITIONS_NEEDED).notice(finding));
        }
        lists.values().removeIf(cells -> cells.size() != length);
        List<List<TableCell>> columns = List.copyOf(lists.values());
        return table(
                List.copyOf(lists.keySet()), length, (row, i) -> columns.get(i).get(row));
    }

    private Table ofValues() {
        List<String> keys = List.copyOf(values.keySet());
        List<TableCell> cells = List.copyOf(values.values());
        boolean oneRecord = context.options().columns().stream().anyMatch(values::containsKey)
                || keys.stream().anyMatch(context.options()::isLeadColumn)
                || cells.stream().anyMatch(cell -> !cell.looksNumeric() && !cell.isMissing());
        if (oneRecord) {
            return table(keys, 1, (row, column) -> cells.get(column));
        }
        List<String> names = List.of(areNumbers(keys) ? "" : "key", "value");
        return table(names, keys.size(), (row, column) -> column == 0 ? TableCell.of(keys.get(row)) : cells.get(row));
    }

    /** The labels of the rows become an unnamed first column. */
    private Table ofObjects() {
        List<String> outer = List.copyOf(objects.keySet());
        List<Map<String, TableCell>> members = List.copyOf(objects.values());
        Stream<String> keys = members.stream().flatMap(member -> member.keySet().stream());
        List<String> inner = keys.distinct().toList();
        boolean byColumn = holdsColumns(outer, inner);
        List<String> labels = byColumn ? inner : outer;
        List<String> names = new ArrayList<>(byColumn ? outer : inner);
        names.add(0, "");
        return table(names, labels.size(), (row, column) -> {
            String key = byColumn ? labels.get(row) : names.get(column);
            return column == 0
                    ? TableCell.of(labels.get(row))
                    : members.get(byColumn ? column - 1 : row).getOrDefault(key, TableCell.EMPTY);
        });
    }

    /** Whether the outer keys name columns. The options may show it; else a column has one kind of value and a word as its name. */
    private boolean holdsColumns(List<String> outer, List<String> inner) {
        boolean named = outer.stream().anyMatch(context.options()::isLeadColumn);
        if (named != inner.stream().anyMatch(context.options()::isLeadColumn)) {
            return named;
        }
        Predicate<TableCell> isText = cell -> !cell.isMissing() && !cell.isStoredNumber();
        boolean mixed = objects.values().stream()
                .map(Map::values)
                .anyMatch(cells ->
                        cells.stream().anyMatch(isText) && cells.stream().anyMatch(TableCell::isStoredNumber));
        return !mixed && (areNumbers(inner) || (!areNumbers(outer) && outer.size() <= inner.size()));
    }

    private static boolean areNumbers(List<String> keys) {
        return keys.stream().allMatch(key -> TableCell.of(key).isWholeNumber());
    }

    private Table table(List<String> names, int length, BiFunction<Integer, Integer, TableCell> cellAt) {
        context.checkWidth(1, names.size());
        Grid grid = visitor -> {
            boolean wanted = true;
            for (int row = 0; row < length && wanted; row++) {
                context.budget().spend(names.size());
                RowBuilder cells = new RowBuilder(row + 1, context);
                for (int column = 0; column < names.size(); column++) {
                    cells.put(column, cellAt.apply(row, column));
                }
                wanted = visitor.test(cells.build(false));
            }
        };
        return Table.named(origin, grid, names, context);
    }
}
