package dev.proxyline.server.table.extract.preview;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.number.Rational;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.TablePreview.Column;
import dev.proxyline.server.table.TablePreview.Kind;
import dev.proxyline.server.table.TablePreview.Scale;
import dev.proxyline.server.table.TablePreview.SurveySuggestion;
import dev.proxyline.server.table.TablePreview.ValueCount;
import dev.proxyline.server.table.extract.numbers.ColumnRanker.Candidate;
import dev.proxyline.server.table.extract.preview.LongFormSearch.LongForm;
import dev.proxyline.server.table.extract.rows.Spellings;
import dev.proxyline.server.table.extract.survey.QuestionReader;
import dev.proxyline.server.table.extract.survey.ScaleEnds;
import dev.proxyline.server.table.forms.FormShapes;
import dev.proxyline.server.table.forms.FormShapes.Shape;
import dev.proxyline.server.table.forms.Heading;
import dev.proxyline.server.table.forms.Moments;
import dev.proxyline.server.table.forms.Sample;
import dev.proxyline.server.table.forms.Wording;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.TableCell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Suggests how to read a table as a survey. Passing all that it suggests must give the right result or a refusal, so where the
 * table leaves something open, it suggests nothing, and the import asks.
 */
final class SurveySuggester {

    private static final int MOST_GROUP_VALUES = 60;
    private static final int MOST_GROUPS = 10;

    /** If so many chose a question's last answer, and nobody the next, its scale ends there. */
    private static final int CROWD = 12;

    private final List<Candidate> columns;
    private final Header header;
    private final Sample sample;
    private final ColumnRuns runs;
    private final OpinionColumns opinions;

    /** The columns that have been given a role. */
    private final Set<Integer> taken = new HashSet<>();

    SurveySuggester(List<Candidate> columns, Sample sample) {
        this.columns = columns;
        header = sample.header();
        this.sample = sample;
        runs = new ColumnRuns(header);
        opinions = new OpinionColumns(columns, sample);
    }

    /**
     * Null if the table does not look like a survey.
     *
     * @param chosen the columns of answers, if the user has named them already
     */
    @Nullable
    SurveySuggestion suggest(List<Integer> chosen) {
        LongFormSearch search = new LongFormSearch(sample);
        LongForm longForm = search.find(free(i -> !columns.get(i).isNamedAsWeight()));
        List<Shape> shapes = longForm != null
                ? List.of()
                : new FormShapes(sample)
                                .among(
                                        chosen.isEmpty()
                                                ? opinions.possible()
                                                : chosen.stream().sorted().toList())
                                .stream()
                                .filter(shape -> shape.columns().size() > 1
                                        || !isListedAgainAsBoxes(shape.columns().get(0)))
                                .toList();
        shapes.forEach(shape -> taken.addAll(shape.columns()));
        List<Integer> answers = !chosen.isEmpty()
                ? chosen.stream().filter(i -> !taken.contains(i)).toList()
                : longForm != null
                        ? List.of(longForm.answer())
                        : free(i -> opinions.holdsAnOpinion(i) && !isListedAgainAsBoxes(i));
        if (answers.isEmpty() && shapes.isEmpty()) {
            return null;
        }
        taken.addAll(answers);
        List<Integer> question =
                take(longForm == null ? List.of() : longForm.question().columns());
        // Addresses tell the people apart, but are not passed on as their names.
        boolean byAddress = longForm != null && sample.mostly(longForm.person().column(), TableCell::isEmailAddress);
        List<Integer> person =
                take(longForm == null ? name() : longForm.person().columns());
        List<Integer> name = byAddress ? List.of() : person;
        List<Integer> weight = take(
                free(i -> columns.get(i).isNamedAsWeight()).stream().limit(1).toList());
        List<Integer> onePer = take(longForm == null ? onePer(name) : byAddress ? person : List.of());
        List<Integer> groups =
                free(i -> mayBeGroup(i) && (longForm == null || !search.variesWithin(i, longForm.person())));
        List<Separator> separators = shapes.stream()
                .filter(shape -> shape.columns().size() == 1)
                .map(Shape::separator)
                .distinct()
                .toList();
        SurveyOptions options = new SurveyOptions(
                runs.describe(answers),
                List.of(),
                shapes.stream()
                        .collect(Collectors.groupingBy(
                                Shape::kind,
                                Collectors.mapping(shape -> shape.reference(header), Collectors.toList()))),
                separators.size() == 1 ? separators.get(0) : null,
                ends(answers, longForm != null),
                groups.stream().limit(MOST_GROUPS).map(this::reference).toList(),
                ListView.map(onePer, this::reference),
                question.size() > 1 ? runs.describe(question) : ListView.map(question, this::reference),
                false);
        String names = name.isEmpty()
                ? null
                : name.size() == 1
                        ? reference(name.get(0))
                        : runs.describe(name).get(0);
        return new SurveySuggestion(
                options, names, weight.isEmpty() ? null : reference(weight.get(0)), wordsOf(answers));
    }

    private List<Integer> free(IntPredicate test) {
        return IntStream.range(0, columns.size())
                .filter(i -> !taken.contains(i) && !columns.get(i).filtered() && test.test(i))
                .boxed()
                .toList();
    }

    private List<Integer> take(List<Integer> some) {
        taken.addAll(some);
        return some;
    }

    /** KoboToolbox writes a question as a list, and then again as boxes. */
    private boolean isListedAgainAsBoxes(int i) {
        return header.name(i + 1).startsWith(header.name(i) + "/");
    }

    /** The columns that tell the people apart: a name, a first and a last name, or an identifier. Never an address or a comment. */
    private List<Integer> name() {
        IntPredicate mayName = i ->
                sample.isMostlyFilled(i) && !sample.mostly(i, cell -> cell.isEmailAddress() || Moments.isDate(cell));
        IntPredicate differs = mayName.and(i -> 3 * sample.values(i).size() > 2 * sample.filled(i));
        Stream<List<Integer>> pairs = free(mayName.and(i -> i + 1 < columns.size() && mayName.test(i + 1))).stream()
                .filter(i -> sample.startsAName(i))
                .map(i -> List.of(i, i + 1));
        // Under a heading that says nothing known, a text is a name only where names stand: before the questions.
        int firstQuestion = Collections.min(taken);
        IntPredicate isShortText = i -> i < firstQuestion
                && sample.cells(i).allMatch(cell -> cell.text().split(" ", -1).length <= 5)
                && sample.mostly(i, cell -> Character.isUpperCase(cell.text().charAt(0)))
                && !sample.is(i, Heading.COMMENT, Heading.RECORD, Heading.FACT)
                && !header.wording(i).endsWith("?")
                && 10 * sample.filled(i) >= 9 * sample.rows().size();
        IntPredicate isIdentifier = i ->
                (sample.is(i, Heading.IDENTIFIER) || (i == 0 && header.name(i).isEmpty()))
                        && !sample.is(i, Heading.FACT, Heading.RECORD)
                        && !header.name(i).matches("(?i).*(?:seed|token|code)");
        Stream<List<Integer>> others = Stream.<IntPredicate>of(
                        i -> sample.is(i, Heading.PERSON, Heading.FIRST_NAME, Heading.LAST_NAME),
                        isShortText.and(isIdentifier.negate()),
                        isIdentifier)
                .flatMap(role -> free(differs.and(role)).stream().map(List::of));
        return Stream.of(
                        pairs,
                        free(differs.and(i -> sample.is(i, Heading.NAME))).stream()
                                .map(List::of),
                        others)
                .flatMap(lists -> lists)
                .findFirst()
                .orElse(List.of());
    }

    /** A column that says who answered. Not so if two names share a value there, as a family may share an address. */
    private List<Integer> onePer(List<Integer> name) {
        return Stream.<IntPredicate>of(
                        i -> sample.mostly(i, TableCell::isEmailAddress), i -> sample.is(i, Heading.MEMBER_NUMBER))
                .flatMap(role -> free(role.and(sample::isMostlyFilled)).stream())
                .filter(i -> sample.mayTellPeopleApart(i) && hasOneNameEach(i, name))
                .limit(1)
                .toList();
    }

    private boolean hasOneNameEach(int column, List<Integer> name) {
        Map<Object, String> names = new HashMap<>();
        return sample.rows().stream()
                .filter(row ->
                        !row.cell(column).isOpen() && !row.joined(name, "").isEmpty())
                .allMatch(row -> {
                    String own = Spellings.loose(row.joined(name, " "));
                    return names.computeIfAbsent(row.cell(column).key(), first -> own)
                            .equals(own);
                });
    }

    /** A group has a few values that most people give and share. Free text has not, however short it is. */
    private boolean mayBeGroup(int i) {
        Column column = columns.get(i).column();
        long alone =
                sample.values(i).values().stream().filter(count -> count == 1).count();
        boolean isCategory = column.kind() == Kind.TEXT
                && 5 * alone <= sample.filled(i)
                && 5 * sample.filled(i) >= 3 * sample.rows().size()
                && !sample.is(i, Heading.RECORD, Heading.COMMENT, Heading.IDENTIFIER, Heading.HOW_IMPORTANT)
                && sample.cells(i).noneMatch(TableCell::isEmailAddress)
                && !Wording.isCompanion(header, i)
                && !isListedAgainAsBoxes(i)
                && new FormShapes(sample).among(List.of(i)).isEmpty();
        return sample.values(i).size() > 1
                && column.values().size() <= MOST_GROUP_VALUES
                && !column.moreValues()
                && (isCategory || sample.is(i, Heading.GROUP));
    }

    /**
     * The ends of the short scales in numbers, where nobody chose some of them but the other questions show them. With a row for
     * each answer, the one column shows them, if it has no gap.
     */
    private List<String> ends(List<Integer> answers, boolean isLong) {
        List<Integer> scales = answers.stream()
                .filter(i -> opinions.wordsIn(i)
                        .allMatch(word -> QuestionReader.numberIn(word).looksNumeric()))
                .filter(i -> !opinions.numbersIn(i).isEmpty() && ScaleEnds.isShort(opinions.numbersIn(i)))
                .toList();
        if (scales.isEmpty()) {
            return List.of();
        }
        Set<Rational> all =
                scales.stream().flatMap(i -> opinions.numbersIn(i).stream()).collect(Collectors.toSet());
        Ends widest = Ends.around(all);
        long reaching = scales.stream()
                .filter(i -> Ends.around(opinions.numbersIn(i)).equals(widest))
                .count();
        boolean hasNoGap = widest.to().minus(widest.from()).equals(Rational.of(all.size() - 1L));
        boolean isShown = isLong
                ? hasNoGap && all.size() > 1
                : reaching < scales.size()
                        && all.size() > 1
                        && (2 * reaching > scales.size() || (hasNoGap && all.size() == 5))
                        && scales.stream().noneMatch(i -> hasItsOwnScale(i, widest));
        return isShown
                ? runs.describe(scales).stream().map(run -> run + ":" + widest).toList()
                : List.of();
    }

    /** Whether a question seems to be on a shorter scale than the others: it is one to five beside ten, or ends in a crowd. */
    private boolean hasItsOwnScale(int i, Ends widest) {
        Ends own = Ends.around(opinions.numbersIn(i));
        IntPredicate isCrowded = end ->
                sample.values(i).getOrDefault((end == 0 ? own.from() : own.to()).toDecimalOrFraction(), 0) >= CROWD;
        return (Ends.of(0, 5).with(own).equals(Ends.of(0, 5)) && widest.to().isAbove(Rational.of(5)))
                || (own.to().isBelow(widest.to()) && isCrowded.test(1))
                || (own.from().isAbove(widest.from()) && isCrowded.test(0));
    }

    /** Columns that share a word are listed together. Their words are in the order of the alphabet, which claims nothing. */
    private List<Scale> wordsOf(List<Integer> answers) {
        record Found(List<Integer> columns, Map<Object, ValueCount> words) {}
        List<Found> found = new ArrayList<>();
        for (int column : answers) {
            Found joined = new Found(new ArrayList<>(List.of(column)), new HashMap<>());
            for (ValueCount value : columns.get(column).column().values()) {
                TableCell cell = TableCell.of(value.value());
                if (!cell.looksNumeric() && !cell.isOpen() && !sample.isMissing(column, cell)) {
                    joined.words().merge(cell.key(), value, SurveySuggester::sum);
                }
            }
            if (joined.words().isEmpty() || joined.words().size() > OpinionColumns.MOST_WORDS) {
                continue;
            }
            for (Found earlier : found.stream()
                    .filter(other -> !Collections.disjoint(
                            other.words().keySet(), joined.words().keySet()))
                    .toList()) {
                found.remove(earlier);
                joined.columns().addAll(earlier.columns());
                earlier.words()
                        .forEach((key, word) -> joined.words().merge(key, word, (later, first) -> sum(first, later)));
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

    private static ValueCount sum(ValueCount first, ValueCount second) {
        return new ValueCount(first.value(), first.count() + second.count());
    }

    private String reference(int column) {
        return columns.get(column).column().reference();
    }
}
