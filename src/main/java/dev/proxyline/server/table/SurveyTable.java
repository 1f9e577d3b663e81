package dev.proxyline.server.table;

import dev.proxyline.server.table.ImportedTable.Skipped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A survey that was taken from a table. People and questions are in the order in which they first appear.
 *
 * @param answers for each person and each question an exact number, or null where it was left open
 * @param names empty if the table names nobody; likewise the weights
 */
public record SurveyTable(
        List<List<@Nullable String>> answers,
        List<Question> questions,
        List<String> names,
        List<String> weights,
        List<Group> groups,
        List<Skipped> skipped,
        List<Notice> notices) {

    /**
     * One column of the answers.
     *
     * @param isChoice whether its answers have no order
     * @param labels the words that 0, 1, 2 and so on stand for; empty if the file has numbers
     */
    public record Question(String name, boolean isChoice, List<String> labels) {}

    /** A way of dividing the people, with a value or null for each of them. */
    public record Group(String name, List<@Nullable String> values) {}
}
