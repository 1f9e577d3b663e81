package dev.proxyline.server.table.extract.survey;

import dev.proxyline.server.table.SurveyTable.Group;
import dev.proxyline.server.table.extract.rows.BlanksBelowValues;
import dev.proxyline.server.table.extract.rows.Spellings;
import dev.proxyline.server.table.forms.Sample;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of one group, each of which is held once. */
final class GroupColumn {

    /** R's mark for no value, which is also North America, Namibia and a party. */
    private static final String NA = "NA";

    private final int column;
    private final String name;
    private final String place;

    private final ImportContext context;
    private final Map<String, String> values = new HashMap<>();
    private final Spellings spellings;
    private final BlanksBelowValues blanks = new BlanksBelowValues();

    GroupColumn(int column, Header header, ImportContext context) {
        this.column = column;

        this.context = context;
        name = header.label(column, header.references(), context.limits().maxNameLength());
        place = header.describe(column);
        spellings = new Spellings(place, context);
    }

    String place() {
        return place;
    }

    /** The row's value, or null if it has none. To belong to no party is to be in a group. */
    @Nullable
    String valueIn(TableRow row) {
        TableCell cell = row.cell(column);
        blanks.note(cell);
        if (Sample.isBlank(cell) && !cell.text().equals(NA)) {
            return null;
        }
        return values.computeIfAbsent(TableCell.composed(context.name(cell, row.number())), value -> {
            context.limits().survey().checkValues(values.size() + 1, place);
            context.budget().hold(100 + 2L * value.length());
            spellings.note(TableCell.of(value));
            return value;
        });
    }

    /** After all rows: everyone's value. {@code NA} is one only beside other short codes in capitals. */
    Group finish(List<@Nullable String> given, SurveyColumns.Shape shape) {
        if (shape == SurveyColumns.Shape.ROW_PER_PERSON) {
            blanks.reportTo(context, place);
        }
        boolean areCodes =
                values.size() > 1 && values.keySet().stream().allMatch(value -> value.matches("\\p{Lu}{2,5}"));
        List<@Nullable String> own = new ArrayList<>(given);
        own.replaceAll(value -> NA.equals(value) && !areCodes ? null : value);
        return new Group(name, own);
    }
}
