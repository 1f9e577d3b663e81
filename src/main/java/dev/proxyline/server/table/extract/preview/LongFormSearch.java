package dev.proxyline.server.table.extract.preview;

import dev.proxyline.server.table.forms.Heading;
import dev.proxyline.server.table.forms.KnownScales;
import dev.proxyline.server.table.forms.Sample;
import dev.proxyline.server.table.grid.Header;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a table with a row for each answer by its shape. It has a column of people and one of questions. Each of the two
 * repeats its values, but the pairs hardly repeat, and they fill much of the grid of all people by all questions.
 */
record LongFormSearch(Header header, Sample sample) {

    /** The three columns of such a table. */
    record LongForm(int person, int question, int answer) {}

    /** A wider table is not searched. */
    private static final int MOST_COLUMNS = 40;

    /** Unless its headings say what it is, nor is one wider than this. */
    private static final int MOST_COLUMNS_WITHOUT_NAMES = 6;

    private static final Pattern PERSON =
            words("voter|person|respondent|resp|participant|member|user|legislator|senator"
                    + "|candidate|party|icpsr|\\w*name|wallet|address|subject");
    private static final Pattern QUESTION = words("question|item|statement|thesis|proposal|motion|bill|issue|comment"
            + "|variable|roll ?(?:number|call)?|division|poll|vote id|topic|frage");
    private static final Pattern ANSWER =
            words("answer|response|vote|choice|cast|value|rating|score|position|opinion|option|support|antwort");

    private static Pattern words(String words) {
        return Pattern.compile("\\b(?:" + words + ")\\b");
    }

    /** Looks among these columns, which are neither filtered on nor weights. */
    @Nullable
    LongForm find(List<Integer> columns) {
        List<Integer> keys = columns.stream()
                .filter(column -> header.columnCount() <= MOST_COLUMNS && mayBeKey(column))
                .toList();
        LongForm best = null;
        for (int person : keys) {
            for (int question : keys) {
                LongForm form = person == question ? null : formOf(person, question, columns);
                if (form != null && (best == null || likelierFirst().compare(form, best) < 0)) {
                    best = form;
                }
            }
        }
        return best;
    }

    /** A heading that is a sentence is a question of a wide table, and so is a column with the words of a scale. */
    private boolean mayBeKey(int column) {
        int values = sample.values(column).size();
        return values > 1
                && values < sample.filled(column)
                && 10 * sample.filled(column) >= 9 * sample.rows().size()
                && Heading.words(header.name(column)).split(" ", -1).length <= (isNamed(column) ? 3 : 2)
                && !sample.mostly(column, KnownScales::isTelling);
    }

    private boolean isNamed(int column) {
        return is(PERSON, column) || is(QUESTION, column);
    }

    private @Nullable LongForm formOf(int person, int question, List<Integer> columns) {
        long rows = sample.rows().size();
        boolean areNamed = is(PERSON, person) && is(QUESTION, question);
        long grid =
                (long) sample.values(person).size() * sample.values(question).size();
        // Two answers in a wide table can be a key by chance, but such a table has names, or short scales in both.
        boolean hasTheShape = header.columnCount() <= MOST_COLUMNS_WITHOUT_NAMES
                && 2 * rows > grid
                && (isText(person) || isText(question) || isNamed(person) || isNamed(question) || grid > 121)
                && columns.stream()
                        .noneMatch(column ->
                                isText(column) && sample.values(column).size() == rows);
        if (!(areNamed || hasTheShape) || 10 * sample.distinctPairs(person, question) < 9 * rows) {
            return null;
        }
        return columns.stream()
                .filter(column -> column != person && column != question && sample.filled(column) > 0)
                .filter(column -> is(ANSWER, column)
                        || (header.columnCount() <= MOST_COLUMNS_WITHOUT_NAMES
                                && variesWithin(column, person, question)))
                .max(Comparator.comparing((Integer column) -> is(ANSWER, column))
                        .thenComparing(column -> !Heading.IDENTIFIER.fits(header, column)
                                || header.name(column).endsWith("code"))
                        .thenComparing(column -> -sample.values(column).size()))
                .map(answer -> new LongForm(person, question, answer))
                .orElse(null);
    }

    /** An answer depends on both the person and the question, where a party or a date depends on one. */
    private boolean variesWithin(int column, int person, int question) {
        return IntStream.of(person, question)
                .allMatch(key ->
                        sample.distinctPairs(key, column) > sample.values(key).size());
    }

    /** Headings decide which column is which. Without them, questions have the longer texts, or else the fewer values. */
    private Comparator<LongForm> likelierFirst() {
        return Comparator.comparing((LongForm form) ->
                        (is(PERSON, form.person()) ? 0 : 1) + (is(QUESTION, form.question()) ? 0 : 1))
                .thenComparing(form -> !is(ANSWER, form.answer()))
                .thenComparing(form -> (long) sample.values(form.person()).size()
                        * sample.values(form.question()).size())
                .thenComparing(form ->
                        !sample.mostly(form.question(), cell -> cell.text().split(" ", -1).length > 2))
                .thenComparing(form ->
                        !sample.mostly(form.question(), cell -> cell.text().matches("(?i)[qv]\\D{0,8}\\d.*")))
                .thenComparing(form ->
                        !sample.mostly(form.person(), cell -> cell.text().matches("\\D++")))
                .thenComparing(form -> sample.values(form.question()).size());
    }

    private boolean isText(int column) {
        return sample.mostly(
                column, cell -> !cell.looksNumeric() && !cell.text().contains(":"));
    }

    private boolean is(Pattern role, int column) {
        return role.matcher(Heading.words(header.name(column))).find();
    }
}
