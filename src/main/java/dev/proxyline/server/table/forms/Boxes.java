package dev.proxyline.server.table.forms;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.forms.FormQuestion.Source;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads "tick all that apply". An option counts 1 if it is ticked, and else 0. */
final class Boxes {

    private static final String OTHER = "Other";

    /** With fewer people, an option that only one of them ticked is nothing unusual. */
    private static final int MANY_PEOPLE = 20;

    private static final int FEWEST_FREE_TEXTS = 3;

    private Boxes() {}

    static boolean isTicked(TableCell cell) {
        return !cell.isEmpty() && !KnownScales.isListed("unticked", cell);
    }

    /** A column for each box. */
    static FormQuestion inColumns(Source source) {
        List<TableRow> answered =
                source.rows().stream().filter(row -> row.extent() > 0).toList();
        Set<TableCell> allTicks = new HashSet<>();
        for (int box = 0; box < source.columns().size(); box++) {
            source.context().budget().spend(answered.size());
            List<TableCell> cells = TableRow.column(answered, box).distinct().toList();
            List<TableCell> ticks = cells.stream().filter(Boxes::isTicked).toList();
            allTicks.addAll(ticks);
            Object[] refusals = ticks.stream()
                    .filter(cell -> KnownScales.isListed("perhaps unticked", cell))
                    .map(cell -> cell.text() + ":0")
                    .toArray();
            // If everyone ticked a box in several words, one of them is likely to be "no" in another language.
            if (refusals.length > 0
                    || (ticks.equals(cells)
                            && ticks.stream().map(TableCell::key).distinct().count() > 1)) {
                String finding = "Each of these words would tick "
                        + source.header().describe(source.columns().get(box)) + ": "
                        + Listing.of(ListView.map(ticks, TableCell::text)) + ".";
                source.context().report(Cause.UNCLEAR_TICKS.notice(finding, refusals));
            }
        }
        List<String> options = Wording.of(source.header(), source.columns()).parts();
        return new FormQuestion(
                options,
                Ends.of(0, 1),
                row -> ListView.of(
                        row.extent() == 0 ? 0 : options.size(), box -> allTicks.contains(row.cell(box)) ? "1" : "0"));
    }

    /** The ticked options in one cell. Any free text goes to the last option. */
    static FormQuestion inLists(Source source) {
        OptionLists lists = OptionLists.in(source);
        List<String> options = new ArrayList<>(lists.options());
        long rare =
                options.stream().filter(option -> lists.peopleWith(option) == 1).count();
        if (source.rows().size() >= MANY_PEOPLE && rare >= FEWEST_FREE_TEXTS) {
            options.removeIf(option -> lists.peopleWith(option) == 1 || option.equalsIgnoreCase(OTHER));
            options.add(OTHER);
            String finding = "In " + source.place() + ", " + rare
                    + " texts that only one person gave each were read as one option, \"" + OTHER + "\".";
            source.context().report(Cause.FREE_TEXT.notice(finding));
        }
        Map<String, Integer> places = new HashMap<>();
        options.forEach(option -> places.put(option, places.size()));
        return new FormQuestion(options, Ends.of(0, 1), row -> {
            List<String> listed = lists.of(row.cell(0).text());
            List<String> answers = new ArrayList<>(Collections.nCopies(listed.isEmpty() ? 0 : options.size(), "0"));
            listed.forEach(option -> answers.set(places.getOrDefault(option, options.size() - 1), "1"));
            return answers;
        });
    }
}
