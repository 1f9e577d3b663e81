package dev.proxyline.server.table.forms;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A column for each box. A box counts 1 if it is ticked, and else 0. */
final class TickReader implements FormReader {

    private static final Set<Object> UNTICKED =
            Set.of(BigDecimal.ZERO, "no", "n", "false", "unchecked", "not selected");

    private static final Set<Object> NO_ABROAD = Set.of("nein", "falsch", "non", "faux", "nee", "nej", "não", "falso");

    private final Source source;
    private final Map<TableCell, Boolean> ticked = new HashMap<>();

    TickReader(Source source) {
        this.source = source;
        List<TableRow> answered =
                source.rows().stream().filter(row -> row.extent() > 0).toList();
        for (int box = 0; box < source.columns().size(); box++) {
            source.context().budget().spend(answered.size());
            List<TableCell> cells = TableRow.column(answered, box).distinct().toList();
            cells.forEach(cell -> ticked.put(cell, isTicked(cell)));
            List<String> refusals = cells.stream()
                    .filter(cell -> NO_ABROAD.contains(cell.key()) && isTicked(cell))
                    .map(cell -> cell.text() + ":0")
                    .toList();
            // If everyone ticked a box in several words, one of them is likely to be "no" in another language.
            if (!refusals.isEmpty()
                    || (cells.stream().allMatch(TickReader::isTicked)
                            && cells.stream().map(TableCell::key).distinct().count() > 1)) {
                String words = Listing.of(cells.stream()
                        .filter(TickReader::isTicked)
                        .map(TableCell::text)
                        .toList());
                String finding = "Each of these words would tick "
                        + source.header().describe(source.columns().get(box)) + ": " + words + ".";
                source.context().report(Cause.UNCLEAR_TICKS.notice(finding, refusals.toArray()));
            }
        }
    }

    static boolean isTicked(TableCell cell) {
        return !cell.isEmpty() && !UNTICKED.contains(cell.key());
    }

    @Override
    public List<String> options() {
        return Wording.of(source.header(), source.columns()).parts();
    }

    @Override
    public Ends ends() {
        return Ends.of(0, 1);
    }

    @Override
    public List<String> answers(TableRow row) {
        return IntStream.range(0, row.extent() == 0 ? 0 : source.columns().size())
                .mapToObj(box -> ticked.getOrDefault(row.cell(box), false) ? "1" : "0")
                .toList();
    }
}
