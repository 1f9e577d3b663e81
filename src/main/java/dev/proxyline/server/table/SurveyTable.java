package dev.proxyline.server.table;

import dev.proxyline.number.Rational;
import dev.proxyline.server.table.ImportedTable.Skipped;
import java.util.Collection;
import java.util.Collections;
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
     * @param ends null for a choice, and for a scale that runs from its least answer to its greatest
     * @param labels the words for a choice's 0, 1, 2…, or for each step of a scale; empty if the file has numbers
     * @param parts how many questions share the weight of one, as the options of a ranking do
     */
    public record Question(
            String name, boolean isChoice, @Nullable Ends ends, List<String> labels, int parts) {}

    /** The ends of a scale. */
    public record Ends(Rational from, Rational to) {

        public static Ends of(long from, long to) {
            return new Ends(Rational.of(from), Rational.of(to));
        }

        /** The least and the greatest of some numbers. */
        public static Ends around(Collection<Rational> numbers) {
            return new Ends(Collections.min(numbers), Collections.max(numbers));
        }

        public Ends with(Ends other) {
            return around(List.of(from, to, other.from, other.to));
        }

        public boolean holds(Rational number) {
            return !number.isBelow(from) && !number.isAbove(to);
        }

        /** As the parameter takes them. */
        @Override
        public String toString() {
            return from.toDecimalOrFraction() + SurveyOptions.RUN + to.toDecimalOrFraction();
        }
    }

    /** A way of dividing the people, with a value or null for each of them. */
    public record Group(String name, List<@Nullable String> values) {}
}
