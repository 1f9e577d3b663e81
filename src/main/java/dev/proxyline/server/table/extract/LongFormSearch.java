package dev.proxyline.server.table.extract;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.TablePreview.Column;
import dev.proxyline.server.table.TablePreview.Kind;
import dev.proxyline.server.table.extract.ColumnRanker.Candidate;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a table with a row for each answer. It has a column of people and one of questions. Each of the two repeats its
 * values, but the pairs hardly repeat. Their names say which is which; in a narrow table the look of the columns is enough.
 */
final class LongFormSearch {

    /** The three columns of such a table. */
    record LongForm(int person, int question, int answer) {}

    private static final int SAMPLE_ROWS = 3000;

    /** A wider table is not searched. */
    private static final int MOST_COLUMNS = 40;

    private static final int MOST_COLUMNS_WITHOUT_NAMES = 4;

    /** Only so many columns are tried for each role. */
    private static final int MOST_TRIED = 4;

    private static final Pattern PERSON =
            words("voter|person|respondent|resp|participant|member|user|legislator|senator"
                    + "|candidate|party|icpsr|\\w*name|wallet|address|subject|id");
    private static final Pattern QUESTION = words("question|item|statement|thesis|proposal|motion|bill|issue|comment"
            + "|variable|roll ?(?:number|call)|division|poll|vote id|topic|frage");
    private static final Pattern ANSWER =
            words("answer|response|vote|choice|cast|value|rating|score|position|opinion|option|support|antwort");

    private final int columnCount;
    private final Budget budget;

    /** A hash of each cell in the first rows. A collision can only cost a suggestion. */
    private final List<int[]> sample = new ArrayList<>();

    LongFormSearch(int columnCount, Budget budget) {
        this.columnCount = columnCount;
        this.budget = budget;
    }

    private static Pattern words(String words) {
        return Pattern.compile("\\b(?:" + words + ")\\b");
    }

    void note(TableRow row) {
        if (columnCount <= MOST_COLUMNS && sample.size() < SAMPLE_ROWS) {
            budget.hold(32 + 4L * columnCount);
            sample.add(IntStream.range(0, columnCount)
                    .map(column -> row.cell(column).text().hashCode())
                    .toArray());
        }
    }

    @Nullable
    LongForm find(List<Candidate> columns) {
        if (sample.isEmpty()) {
            return null;
        }
        IntPredicate repeats =
                i -> !columns.get(i).filtered() && repeats(columns.get(i).column());
        LongForm named = find(columns, repeats.and(is(PERSON, columns)), repeats.and(is(QUESTION, columns)));
        IntPredicate isText = i -> columns.get(i).column().kind() == Kind.TEXT;
        if (named != null || columnCount > MOST_COLUMNS_WITHOUT_NAMES) {
            return named;
        }
        // Without telling names, the people come first, and the table must be complete enough to be no accident.
        LongForm plain = find(columns, repeats.and(i -> i == 0), repeats.and(isText));
        boolean isFull = plain != null && 2L * sample.size() > distinct(plain.person()) * distinct(plain.question());
        return isFull ? plain : null;
    }

    private @Nullable LongForm find(List<Candidate> columns, IntPredicate mayBePerson, IntPredicate mayBeQuestion) {
        for (int question : fewestValuesFirst(mayBeQuestion)) {
            for (int person : fewestValuesFirst(mayBePerson)) {
                boolean isKey = person != question && 10 * distinct(person, question) >= 9L * sample.size();
                int answer = isKey ? answer(columns, person, question) : -1;
                if (answer >= 0) {
                    return new LongForm(person, question, answer);
                }
            }
        }
        return null;
    }

    /** The column that is named as an answer, or in a narrow table the last one that is left. */
    private int answer(List<Candidate> columns, int person, int question) {
        List<Integer> others = IntStream.range(0, columnCount)
                .filter(i -> i != person && i != question && !columns.get(i).filtered())
                .filter(i -> columns.get(i).column().kind() != Kind.EMPTY
                        && !columns.get(i).isNamedAsWeight())
                .boxed()
                .toList();
        int last = others.isEmpty() || columnCount > MOST_COLUMNS_WITHOUT_NAMES ? -1 : others.get(others.size() - 1);
        return others.stream()
                .filter(is(ANSWER, columns)::test)
                .min(Comparator.comparing(i -> columns.get(i).words().endsWith(" id")))
                .orElse(last);
    }

    private static boolean repeats(Column column) {
        return column.values().size() > 1 && column.values().stream().anyMatch(value -> value.count() > 1);
    }

    private static IntPredicate is(Pattern role, List<Candidate> columns) {
        // A sentence is a question of a wide table, whatever words it has.
        return i -> columns.get(i).words().split(" ", -1).length <= 3
                && role.matcher(columns.get(i).words()).find();
    }

    private List<Integer> fewestValuesFirst(IntPredicate fits) {
        return IntStream.range(0, columnCount)
                .filter(fits)
                .limit(MOST_TRIED)
                .boxed()
                .sorted(Comparator.comparing(this::distinct))
                .toList();
    }

    private long distinct(int column) {
        return distinct(column, column);
    }

    private long distinct(int first, int second) {
        budget.spend(sample.size());
        return sample.stream()
                .mapToLong(row -> (long) row[first] << 32 | Integer.toUnsignedLong(row[second]))
                .distinct()
                .count();
    }
}
