package dev.proxyline.server.table.extract;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Notice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Notices when rows that were each read as one person are not: a row for each answer, or several elections in one file. */
final class RepeatedNames {

    private RepeatedNames() {}

    /** A notice if most of these names occur more than once. The {@code column} is as a message names it. */
    static Optional<Notice> among(List<String> names, String column, Budget budget) {
        budget.hold(48L * names.size());
        Map<String, Integer> counts = new HashMap<>();
        int named = 0;
        int repeating = 0;
        String example = null;
        for (String name : names) {
            budget.spend(1);
            if (!name.isEmpty()) {
                named++;
                int count = counts.merge(name, 1, Integer::sum);
                // The second row with a name shows that the first one repeats too.
                repeating += count == 1 ? 0 : count == 2 ? 2 : 1;
                example = example == null && count > 1 ? name : example;
            }
        }
        if (example == null || 2 * repeating <= named) {
            return Optional.empty();
        }
        return Optional.of(Cause.REPEATED_NAMES.notice("Most names in " + column + " repeat: " + Excerpt.quote(example)
                + " has " + counts.get(example)
                + " rows, and each row was read as someone else. The file may have a row"
                + " for each answer, or hold several elections."));
    }
}
