package dev.proxyline.server.table.read.text;

import dev.proxyline.server.table.Origin;
import dev.proxyline.server.table.Origin.Format;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Sheets;
import dev.proxyline.server.table.grid.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * Finds the table in JSON. It is a list of numbers, of records or of rows, at the top, under a key, or one to a line; or
 * else an object of columns, which {@link JsonColumns} reads. Numbers keep their digits.
 */
public final class JsonTable {

    /** How JSON begins. A bracket alone is not enough, as the title or the first name of a CSV file may begin with one. */
    private static final Pattern BEGINNING = Pattern.compile(
            "\\s*+(?://.*+\\s*+){0,50}+(?:\\{\\s*+(?:\"(?:[^\"\\\\]|\\\\.){0,300}+\"\\s*+:|})"
                    + "|\\[\\s*+(?:[\\[{]|(?:\"[^\"]*+\"|-?\\d[\\d.eE+-]*+|null|NaN|true|false)?+\\s*+(?:,|]\\s*+(?:$|\\[))))");

    /** How many keys deep a list is looked for. */
    private static final int MOST_KEYS = 3;

    private static final int MOST_LISTS = 1000;

    /** A list of records or rows that stands under these keys. */
    private record Found(List<String> path, String name, int length, boolean lacksPositions) {}

    private final DecodedText text;
    private final ImportContext context;
    private final List<Found> lists = new ArrayList<>();

    /** The names that pandas' "split" form and many web services keep beside their rows. */
    private final List<String> columnNames = new ArrayList<>();

    private JsonTable(DecodedText text, ImportContext context) {
        this.text = text;
        this.context = context;
    }

    public static boolean recognises(DecodedText text) {
        return BEGINNING.matcher(text.beginning()).lookingAt();
    }

    public static Table read(DecodedText text, ImportContext context) {
        return new JsonTable(text, context).find();
    }

    private Table find() {
        JsonToken first;
        boolean oneToALine;
        try (JsonCursor json = new JsonCursor(text, context.budget())) {
            first = json.next();
            if (first == JsonToken.START_OBJECT) {
                search(json, List.of());
            } else {
                json.skip();
            }
            oneToALine = json.next() != null;
        }
        if (!lists.isEmpty() && !oneToALine) {
            List<String> names = lists.stream().map(Found::name).toList();
            Comparator<Found> likelier = Comparator.comparing(Found::lacksPositions)
                    .thenComparingInt(list -> list.path().size())
                    .thenComparingInt(list -> -list.length());
            List<String> usual =
                    lists.stream().sorted(likelier).map(Found::name).toList();
            return new Sheets(names, usual)
                    .read(context, i -> rows(lists.get(i).path(), names.size() > 1 ? names : List.of()));
        }
        context.refuseSheet();
        return first == JsonToken.START_OBJECT && !oneToALine
                ? JsonColumns.read(text, new Origin(Format.JSON, List.of(), null, text.encoding(), null), context)
                : rows(oneToALine ? null : List.of(), List.of());
    }

    /** Looks through an object. The schema of pandas' "table" form lists its fields, and is no data. */
    private void search(JsonCursor json, List<String> path) {
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            List<String> inner = Stream.concat(path.stream(), Stream.of(key)).toList();
            JsonToken value = json.current();
            if (value == JsonToken.START_ARRAY) {
                measure(json, inner);
            } else if (value == JsonToken.START_OBJECT
                    && inner.size() < MOST_KEYS
                    && !inner.equals(List.of("schema"))) {
                search(json, inner);
            } else {
                json.skip();
            }
        }
    }

    private void measure(JsonCursor json, List<String> path) {
        int length = 0;
        boolean hasPositions = false;
        for (JsonToken item = json.next(); item != null && item != JsonToken.END_ARRAY; item = json.next()) {
            if (item == JsonToken.START_OBJECT) {
                length++;
                hasPositions |= skipAndFindPositions(json);
            } else if (item == JsonToken.START_ARRAY) {
                length++;
                json.skip();
            } else if (path.equals(List.of("columns"))) {
                context.checkWidth(1, columnNames.size() + 1);
                context.budget().hold(64 + 2L * json.text().length());
                columnNames.add(json.text());
            }
        }
        if (length > 0 && lists.size() < MOST_LISTS) {
            Found list = new Found(path, String.join(".", path), length, !hasPositions);
            context.budget().hold(200 + 4L * list.name().length());
            lists.add(list);
        }
    }

    /** Passes over a record, and tells whether the position column is among its keys. */
    private boolean skipAndFindPositions(JsonCursor json) {
        boolean found = false;
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            found |= context.options().isLeadColumn(key);
            json.skip();
        }
        return found;
    }

    private Table rows(@Nullable List<String> path, List<String> sheets) {
        JsonRows grid = new JsonRows(text, path, context);
        String sheet = sheets.isEmpty() || path == null ? null : String.join(".", path);
        Origin origin = new Origin(Format.JSON, sheets, sheet, text.encoding(), null);
        List<String> keys = grid.survey();
        // Rows without names beside them may begin with a header, as in a text file.
        if (grid.holdsArrays() && columnNames.isEmpty()) {
            return Table.of(origin, grid, context);
        }
        return Table.named(origin, grid, grid.holdsArrays() ? columnNames : keys, context);
    }
}
