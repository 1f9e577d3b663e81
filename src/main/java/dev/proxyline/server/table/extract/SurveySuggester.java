package dev.proxyline.server.table.extract;

import static dev.proxyline.server.table.SurveyOptions.RUN;

import dev.proxyline.server.table.TablePreview.Kind;
import dev.proxyline.server.table.TablePreview.Scale;
import dev.proxyline.server.table.TablePreview.SurveySuggestion;
import dev.proxyline.server.table.TablePreview.ValueCount;
import dev.proxyline.server.table.extract.ColumnRanker.Candidate;
import dev.proxyline.server.table.extract.LongFormSearch.LongForm;
import dev.proxyline.server.table.grid.TableCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Suggests how to read a table as a survey. Questions come in numbers or in a few words, and they resemble each other: in
 * their names, as {@code q1} and {@code q2} do, or in their words. What a form records about a person is known by its name.
 */
final class SurveySuggester {

    /** A text with more different values is no scale. */
    private static final int MOST_WORDS = 12;

    private static final int MOST_GROUP_VALUES = 60;
    private static final int MOST_GROUPS = 10;

    /** A longer name is a question, and the words in it say nothing about the column's role. */
    private static final int MOST_WORDS_IN_A_LABEL = 3;

    private static final Pattern GROUP = Pattern.compile("(?:.*\\byour )?(?:gender|sex|race|ethnicity|party|class|group"
            + "|region|district|state|country|canton|province|department|branch|faculty|section|chapter|constituency"
            + "|age group|education|geschlecht|partei)(?: id| code| name)?");
    private static final Pattern PERSON = Pattern.compile(
            "(?:.*\\b(?:your|full|last) )?(?:\\w*name|nom|naam|nombre)|e ?mail(?: address)?|participant|respondent|member|voter|person|user");
    private static final Pattern IDENTIFIER = Pattern.compile(".*\\b(?:id|idno|icpsr|key|index|unnamed)\\b.*|no|nr|");
    private static final Pattern RECORD = Pattern.compile("n .*|.*\\b(?:timestamp|time|date|year|age|duration|progress"
            + "|finished|status|latitude|longitude|ip|channel|language|count|total|seats|share)\\b.*");

    private final List<Candidate> columns;
    private final int rows;

    /** The rows of a header that has several. */
    private final List<List<String>> levels;

    /** For each column its words by their keys, if it has few enough for a scale. */
    private final List<Map<Object, ValueCount>> words;

    private final Map<Object, Integer> columnsWithWord = new HashMap<>();
    private final Map<String, Integer> columnsWithStem = new HashMap<>();

    /** The {@code rows} are those that pass the filters. */
    SurveySuggester(List<Candidate> columns, int rows, List<List<String>> levels, MissingValues missing) {
        this.levels = levels;
        this.columns = columns;
        this.rows = rows;
        words = IntStream.range(0, columns.size())
                .mapToObj(column -> wordsIn(column, missing))
                .toList();
        words.forEach(own -> own.keySet().forEach(key -> columnsWithWord.merge(key, 1, Integer::sum)));
        columns.forEach(column -> columnsWithStem.merge(column.stem(), 1, Integer::sum));
    }

    private Map<Object, ValueCount> wordsIn(int column, MissingValues missing) {
        Map<Object, ValueCount> found = new LinkedHashMap<>();
        for (ValueCount value : columns.get(column).column().values()) {
            TableCell cell = TableCell.of(value.value());
            boolean isOpen = cell.isOpen() || missing.matchesAnywhere(cell) || missing.matches(column, cell);
            if (!cell.looksNumeric() && !isOpen) {
                found.merge(cell.key(), value, SurveySuggester::sum);
            }
        }
        return found.size() > MOST_WORDS || columns.get(column).column().moreValues() ? Map.of() : found;
    }

    private static ValueCount sum(ValueCount first, ValueCount second) {
        return new ValueCount(first.value(), first.count() + second.count());
    }

    /**
     * Null if the table does not look like a survey.
     *
     * @param chosen the columns of answers, if the user has named them already
     */
    @Nullable
    SurveySuggestion suggest(List<Integer> chosen, @Nullable LongForm longForm) {
        List<Integer> answers = !chosen.isEmpty() ? chosen : longForm != null ? List.of(longForm.answer()) : answers();
        if (answers.isEmpty()) {
            return null;
        }
        Set<Integer> taken = Set.copyOf(answers);
        IntPredicate isFree = i -> !taken.contains(i)
                && !columns.get(i).filtered()
                && (longForm == null || (i != longForm.person() && i != longForm.question()));
        int name = longForm != null ? longForm.person() : name(isFree);
        int weight = indices(isFree.and(i -> columns.get(i).isNamedAsWeight()))
                .findFirst()
                .orElse(-1);
        List<String> groups = indices(isFree.and(i -> i != name && i != weight && mayBeGroup(i)))
                .limit(MOST_GROUPS)
                .mapToObj(this::reference)
                .toList();
        return new SurveySuggestion(
                runs(answers),
                longForm == null ? null : reference(longForm.question()),
                name < 0 ? null : reference(name),
                weight < 0 ? null : reference(weight),
                groups,
                scales(answers));
    }

    /** The columns that may be answers, without a lone one that nothing but its numbers speaks for. */
    private List<Integer> answers() {
        List<Integer> likely = indices(this::mayBeAnswer).boxed().toList();
        Set<Integer> all = Set.copyOf(likely);
        return likely.stream()
                .filter(i -> all.contains(i - 1)
                        || all.contains(i + 1)
                        || isSentence(i)
                        || resemblesOthers(i)
                        || !words.get(i).isEmpty())
                .toList();
    }

    private boolean mayBeAnswer(int i) {
        Candidate column = columns.get(i);
        Kind kind = column.column().kind();
        if (column.filtered()
                || kind == Kind.DATE
                || (kind == Kind.TEXT && words.get(i).isEmpty())) {
            return false;
        }
        if (resemblesOthers(i) && !is(IDENTIFIER, i) && !isNamedAsGroup(i)) {
            return true;
        }
        boolean isAboutThePerson = isNamedAsGroup(i)
                || is(PERSON, i)
                || column.words().endsWith(" id")
                || (!isSentence(i) && (is(RECORD, i) || column.isNamedAsWeight()))
                || (!isSentence(i)
                        && is(IDENTIFIER, i)
                        && (i == 0 || !column.words().isEmpty()));
        return !isAboutThePerson
                && (kind == Kind.NUMBER || (kind == Kind.TEXT && (isSentence(i) || sharesWords(i, 2))));
    }

    /** Whether its name is one of a numbered series, or its words are those of at least two other columns. */
    private boolean resemblesOthers(int i) {
        String stem = columns.get(i).stem();
        return (stem.contains("#") && columnsWithStem.getOrDefault(stem, 0) > 1) || sharesWords(i, 3);
    }

    private boolean sharesWords(int i, int columnCount) {
        return words.get(i).keySet().stream().anyMatch(key -> columnsWithWord.getOrDefault(key, 0) >= columnCount);
    }

    private boolean isSentence(int i) {
        Candidate column = columns.get(i);
        int length = column.words().split(" ", -1).length;
        return column.column().name().endsWith("?")
                || length > MOST_WORDS_IN_A_LABEL
                || (length == MOST_WORDS_IN_A_LABEL
                        && column.column().name().contains(" ")
                        && !is(RECORD, i)
                        && !is(IDENTIFIER, i));
    }

    /** Qualtrics calls a column {@code Q1}, and asks for the gender only in the row below. */
    private boolean isNamedAsGroup(int i) {
        return is(GROUP, i)
                || levels.stream()
                        .anyMatch(level -> i < level.size()
                                && GROUP.matcher(Candidate.wordsOf(level.get(i)))
                                        .matches());
    }

    private boolean mayBeGroup(int i) {
        Candidate column = columns.get(i);
        int values = column.column().values().size();
        boolean repeats = 2 * values <= rows - column.column().missingCount();
        boolean isCategory = column.column().kind() == Kind.TEXT && repeats && !is(RECORD, i);
        return values > 1
                && values <= MOST_GROUP_VALUES
                && !column.column().moreValues()
                && (isNamedAsGroup(i) || isCategory);
    }

    /** The column that tells the people apart: a name if there is one, or else an identifier, or else any text. Parties answer surveys too. */
    private int name(IntPredicate isFree) {
        IntPredicate differs = i -> 2 * columns.get(i).column().missingCount() < rows
                && columns.get(i).column().values().stream()
                                .mapToInt(ValueCount::count)
                                .average()
                                .orElse(2)
                        < 1.5;
        IntPredicate isText = i -> columns.get(i).column().kind() == Kind.TEXT && !is(RECORD, i) && !isSentence(i);
        return indices(isFree.and(i ->
                                !isNamedAsGroup(i) || columns.get(i).words().startsWith("party"))
                        .and(differs)
                        .and(isText.or(i -> is(PERSON, i) || is(IDENTIFIER, i))))
                .boxed()
                .min(Comparator.comparing((Integer i) -> !is(PERSON, i)).thenComparing(i -> !is(IDENTIFIER, i)))
                .orElse(-1);
    }

    /** Neighbouring columns as runs. An end whose name holds dots is given by its number, so that the run has one reading. */
    private List<String> runs(List<Integer> answers) {
        List<String> runs = new ArrayList<>();
        for (int from = 0; from < answers.size(); ) {
            int to = from;
            while (to + 1 < answers.size() && answers.get(to + 1) == answers.get(to) + 1) {
                to++;
            }
            runs.add(from == to ? reference(answers.get(from)) : end(answers.get(from)) + RUN + end(answers.get(to)));
            from = to + 1;
        }
        return runs;
    }

    private String end(int column) {
        String reference = reference(column);
        return reference.contains(RUN) || reference.startsWith(".") ? "#" + (column + 1) : reference;
    }

    /** Columns that share a word are on one scale. Its words are in the order of the alphabet, which claims nothing. */
    private List<Scale> scales(List<Integer> answers) {
        record Found(List<Integer> columns, Map<Object, ValueCount> words) {}
        List<Found> found = new ArrayList<>();
        for (int column : answers) {
            if (words.get(column).isEmpty()) {
                continue;
            }
            Found joined = new Found(new ArrayList<>(List.of(column)), new HashMap<>(words.get(column)));
            for (int i = found.size() - 1; i >= 0; i--) {
                if (words.get(column).keySet().stream().anyMatch(found.get(i).words()::containsKey)) {
                    Found earlier = found.remove(i);
                    earlier.columns().addAll(joined.columns());
                    joined.words().forEach((key, word) -> earlier.words().merge(key, word, SurveySuggester::sum));
                    joined = earlier;
                }
            }
            found.add(joined);
        }
        return found.stream()
                .sorted(Comparator.comparing(scale -> Collections.min(scale.columns())))
                .map(scale -> new Scale(
                        scale.columns().stream().sorted().map(this::reference).toList(),
                        scale.words().values().stream()
                                .sorted(Comparator.comparing(ValueCount::value, String.CASE_INSENSITIVE_ORDER))
                                .toList()))
                .toList();
    }

    private boolean is(Pattern kind, int column) {
        return kind.matcher(columns.get(column).words()).matches();
    }

    private IntStream indices(IntPredicate test) {
        return IntStream.range(0, columns.size()).filter(test);
    }

    private String reference(int column) {
        return columns.get(column).column().reference();
    }
}
