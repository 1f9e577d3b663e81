package dev.proxyline.server.table.forms;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.SurveyLimits;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ticked options in one cell. An option counts 1 if it is listed, and else 0. */
final class ListReader implements FormReader {

    private static final String OTHER = "Other";

    /** With fewer people, an option that only one of them ticked is nothing unusual. */
    private static final int MANY_PEOPLE = 20;

    private static final int FEWEST_FREE_TEXTS = 3;

    private final OptionLists lists;
    private final List<String> options;

    /** Where each of the {@link #options} is. Any free text goes to the last. */
    private final Map<String, Integer> places = new HashMap<>();

    ListReader(Source source, @Nullable Separator separator, SurveyLimits limits) {
        lists = OptionLists.in(source, separator, limits);
        options = new ArrayList<>(lists.options());
        long rare =
                options.stream().filter(option -> lists.peopleWith(option) == 1).count();
        if (source.rows().size() >= MANY_PEOPLE && rare >= FEWEST_FREE_TEXTS) {
            options.removeIf(option -> lists.peopleWith(option) == 1 || option.equalsIgnoreCase(OTHER));
            options.add(OTHER);
            source.context()
                    .report(Cause.FREE_TEXT.notice("In " + source.header().describe(source.columns()) + ", " + rare
                            + " texts that only one person gave each were read as one option, \"" + OTHER + "\"."));
        }
        options.forEach(option -> places.put(option, places.size()));
    }

    @Override
    public List<String> options() {
        return options;
    }

    @Override
    public Ends ends() {
        return Ends.of(0, 1);
    }

    @Override
    public List<String> answers(TableRow row) {
        List<String> listed = lists.of(row.cell(0).text());
        List<String> answers = new ArrayList<>(Collections.nCopies(listed.isEmpty() ? 0 : options.size(), "0"));
        listed.forEach(option -> answers.set(places.getOrDefault(option, options.size() - 1), "1"));
        return answers;
    }
}
