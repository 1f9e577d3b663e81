package dev.proxyline.server.table.read.text;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.grid.Grid;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.RowBuilder;
import dev.proxyline.server.table.grid.TableRow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * The items of a JSON list as rows, numbered from 1. Each key of a record is a column, wherever it first appears; what is
 * nested gets a name such as {@code scores.lr} or {@code point.2}.
 */
final class JsonRows implements Grid {

    private final DecodedText text;
    private final @Nullable List<String> path;
    private final ImportContext context;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private @Nullable String shape;

    /** The {@code path} has the keys above the list, or is null if the items follow one another without one. */
    JsonRows(DecodedText text, @Nullable List<String> path, ImportContext context) {
        this.text = text;
        this.path = path;
        this.context = context;
    }

    /** Goes through all items, and returns the names of their columns; none for bare values. */
    List<String> survey() {
        scan(row -> true);
        return "a value".equals(shape) ? List.of() : List.copyOf(columns.keySet());
    }

    boolean holdsArrays() {
        return "a list".equals(shape);
    }

    @Override
    public void scan(Predicate<TableRow> visitor) {
        try (JsonCursor json = new JsonCursor(text, context.budget())) {
            if (path != null) {
                descend(json, path);
            }
            int number = 0;
            for (JsonToken item = json.next(); item != null && item != JsonToken.END_ARRAY; item = json.next()) {
                RowBuilder row = new RowBuilder(++number, context);
                // Some of the first rows may be a title and a header.
                context.checkRowCount(number - SAMPLE_ROWS);
                if (item != JsonToken.VALUE_NULL) {
                    checkShape(item, number);
                    fill(row, json, "");
                }
                TableRow built = row.build(false);
                if (!(holdsArrays() && built.extent() == 0) && !visitor.test(built)) {
                    return;
                }
            }
        }
    }

    private static void descend(JsonCursor json, List<String> path) {
        json.next();
        for (String key : path) {
            for (String other = json.nextKey(); other != null && !other.equals(key); other = json.nextKey()) {
                json.skip();
            }
        }
        if (json.current() != JsonToken.START_ARRAY) {
            throw Cause.DAMAGED_FILE.refusal("The JSON repeats the key " + Excerpt.quote(String.join(".", path)) + ".");
        }
    }

    private void checkShape(JsonToken item, int number) {
        String own = item == JsonToken.START_OBJECT ? "a record" : item == JsonToken.START_ARRAY ? "a list" : "a value";
        if (shape != null && !shape.equals(own)) {
            throw Cause.UNEVEN_ROWS.refusal("Item " + number + " is " + own + ", but the first is " + shape + ".");
        }
        shape = own;
    }

    private void fill(RowBuilder row, JsonCursor json, String name) {
        String prefix = name.isEmpty() ? "" : name + ".";
        if (json.current() == JsonToken.START_OBJECT) {
            for (String key = json.nextKey(); key != null; key = json.nextKey()) {
                fill(row, json, prefix + key);
            }
        } else if (json.current() == JsonToken.START_ARRAY) {
            for (int index = 1; json.next() != JsonToken.END_ARRAY; index++) {
                fill(row, json, prefix + index);
            }
        } else {
            row.put(column(name), json.cell());
        }
    }

    private int column(String name) {
        context.budget().spend(name.length() / 16);
        return columns.computeIfAbsent(name, first -> {
            if (columns.size() >= context.limits().maxColumns()) {
                throw new LimitExceededException(
                        Limit.MAX_TABLE_COLUMNS, "The records have more than " + columns.size() + " different keys.");
            }
            context.budget().hold(100 + 2L * name.length());
            return columns.size();
        });
    }
}
