package dev.proxyline.server.table.extract.preview;

import dev.proxyline.server.table.forms.Heading;
import dev.proxyline.server.table.forms.KnownScales;
import dev.proxyline.server.table.forms.Sample;
import dev.proxyline.server.table.grid.Header;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a table with a row for each answer by its shape. It has a column of people and one of questions. Each of the two
 * repeats its values, but the pairs hardly repeat, and they fill much of the grid of all people by all questions.
 */
record LongFormSearch(Sample sample) {

    /** A column that tells people or questions apart, with a neighbour if it needs one: a last name, or a sitting. */
    record Key(int column, List<Integer> columns, long values) {}

    /** The columns of such a table. */
    record LongForm(Key person, Key question, int answer) {}

    /** A wider table is not searched. */
    private static final int MOST_COLUMNS = 40;

    /** Unless its headings say what it is, nor is one wider than this. */
    private static final int MOST_COLUMNS_WITHOUT_NAMES = 6;

    private static final Pattern NUMBERED_QUESTION = Pattern.compile("(?i)[qv]\\D{0,8}\\d.*");
    private static final Pattern WRITTEN_AS_A_NAME =
            Pattern.compile("\\p{Lu}{2,}+|(?:\\p{Lu}\\S*+ )++\\p{Lu}\\S*+|\\S+@\\S+");
    private static final Pattern SEVERAL_WORDS = Pattern.compile("\\S++ \\S++ .+");
    private static final Pattern WITHOUT_DIGITS = Pattern.compile("\\D++");

    /** Looks among these columns, which are neither filtered on nor weights. */
    @Nullable
    LongForm find(List<Integer> columns) {
        List<Key> keys = columns.stream()
                .filter(column -> sample.header().columnCount() <= MOST_COLUMNS && mayBeKey(column))
                .flatMap(column -> keysAt(column, columns))
                .toList();
        return keys.stream()
                .flatMap(person -> keys.stream()
                        .filter(question -> Collections.disjoint(person.columns(), question.columns()))
                        .flatMap(question -> formOf(person, question, columns).stream()))
                .min(likelierFirst())
                .orElse(null);
    }

    private Stream<Key> keysAt(int column, List<Integer> columns) {
        Key alone = new Key(column, List.of(column), sample.values(column).size());
        List<Integer> pair = List.of(column - 1, column);
        boolean hasNeighbour = columns.contains(column - 1);
        if (hasNeighbour && sample.startsAName(column - 1)) {
            return Stream.of(new Key(column, pair, sample.distinct(pair)));
        }
        return hasNeighbour && is(Heading.OCCASION, column - 1) && is(Heading.QUESTION, column)
                ? Stream.of(alone, new Key(column, pair, sample.distinct(pair)))
                : Stream.of(alone);
    }

    /** A heading that is a sentence is a question of a wide table, and so is a column with the words of a scale. */
    private boolean mayBeKey(int column) {
        int values = sample.values(column).size();
        return (sample.header().columnCount() <= MOST_COLUMNS_WITHOUT_NAMES || isNamed(column))
                && values > 1
                && values < sample.filled(column)
                && 10 * sample.filled(column) >= 9 * sample.rows().size()
                && sample.words(column).split(" ", -1).length <= (isNamed(column) ? 3 : 2)
                && !sample.startsAName(column)
                && !sample.mostly(column, KnownScales::isTelling);
    }

    private boolean isNamed(int column) {
        return is(Heading.WHOSE_ANSWER, column) || is(Heading.QUESTION, column);
    }

    private Optional<LongForm> formOf(Key person, Key question, List<Integer> columns) {
        long rows = sample.rows().size();
        boolean areNamed = is(Heading.WHOSE_ANSWER, person.column()) && is(Heading.QUESTION, question.column());
        long grid = person.values() * question.values();
        // Two answers in a wide table can be a key by chance, but such a table has names, or short scales that leave
        // gaps.
        boolean hasTheShape = sample.header().columnCount() <= MOST_COLUMNS_WITHOUT_NAMES
                && 2 * rows > grid
                && (Stream.of(person, question).anyMatch(key -> isText(key.column()) || isNamed(key.column()))
                        || grid > 121
                        || (grid == rows && rows > 25))
                && columns.stream()
                        .noneMatch(column ->
                                isText(column) && sample.values(column).size() == rows);
        List<Integer> both = Stream.concat(person.columns().stream(), question.columns().stream())
                .toList();
        if (!(areNamed || hasTheShape) || 10 * sample.distinct(both) < 9 * rows) {
            return Optional.empty();
        }
        return columns.stream()
                .filter(column -> !both.contains(column) && sample.filled(column) > 0)
                .filter(column -> is(Heading.ANSWER, column)
                        || (sample.header().columnCount() <= MOST_COLUMNS_WITHOUT_NAMES
                                && variesWithin(column, person)
                                && variesWithin(column, question)))
                .max(Comparator.comparing((Integer column) -> is(Heading.ANSWER, column))
                        .thenComparing(column -> !sample.is(column, Heading.IDENTIFIER)
                                || sample.header().name(column).endsWith("code"))
                        .thenComparing(column -> -sample.values(column).size()))
                .map(answer -> new LongForm(person, question, answer));
    }

    /** An answer varies within a person and within a question, where a party or a date depends on one of them. */
    boolean variesWithin(int column, Key key) {
        return sample.distinct(
                        Stream.concat(key.columns().stream(), Stream.of(column)).toList())
                > key.values();
    }

    /** Headings decide which column is which. Without them, people are written as names, and questions are longer or fewer. */
    private Comparator<LongForm> likelierFirst() {
        return Comparator.comparing((LongForm form) ->
                        (is(Heading.WHOSE_ANSWER, form.person().column()) ? 0 : 1)
                                + (is(Heading.QUESTION, form.question().column()) ? 0 : 1))
                .thenComparing(form -> !is(Heading.ANSWER, form.answer()))
                .thenComparing(form -> form.person().values() * form.question().values())
                .thenComparing(form -> !mostly(form.question(), NUMBERED_QUESTION))
                .thenComparing(form -> !mostly(form.person(), WRITTEN_AS_A_NAME))
                .thenComparing(form -> !mostly(form.question(), SEVERAL_WORDS))
                .thenComparing(form -> !mostly(form.person(), WITHOUT_DIGITS))
                .thenComparing(form -> form.question().values());
    }

    private boolean mostly(Key key, Pattern pattern) {
        return sample.mostly(
                key.column(),
                cell -> pattern.matcher(Header.cut(cell.text(), 100)).matches());
    }

    private boolean isText(int column) {
        return sample.mostly(
                column, cell -> !cell.looksNumeric() && !cell.text().contains(":"));
    }

    private boolean is(Heading role, int column) {
        return role.fits(sample.words(column));
    }
}
