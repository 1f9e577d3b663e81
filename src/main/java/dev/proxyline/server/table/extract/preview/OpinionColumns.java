package dev.proxyline.server.table.extract.preview;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.TablePreview.ValueCount;
import dev.proxyline.server.table.extract.numbers.ColumnRanker.Candidate;
import dev.proxyline.server.table.extract.survey.QuestionReader;
import dev.proxyline.server.table.extract.survey.ScaleEnds;
import dev.proxyline.server.table.forms.Heading;
import dev.proxyline.server.table.forms.KnownScales;
import dev.proxyline.server.table.forms.Moments;
import dev.proxyline.server.table.forms.Sample;
import dev.proxyline.server.table.forms.Wording;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.TableCell;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the columns that hold opinions. A form also has facts, comments and what its tool records, and any of those among the
 * questions would change who is near whom. So a column counts only on evidence, and no heading may speak against it.
 */
final class OpinionColumns {

    /** A text with more different values is no scale and no choice. */
    static final int MOST_WORDS = 12;

    private static final Ends SLIDER = Ends.of(-100, 100);
    private static final Ends RATING = Ends.of(-10, 10);

    private final List<Candidate> columns;
    private final Header header;
    private final Sample sample;
    private final Set<String> headings;

    /** The columns that nothing speaks against. */
    private final BitSet possible = new BitSet();

    private final Map<Integer, List<Rational>> numbers = new HashMap<>();
    private final Map<Object, Integer> columnsWithWord = new HashMap<>();
    private final Map<String, Integer> columnsWithStem = new HashMap<>();

    OpinionColumns(List<Candidate> columns, Sample sample) {
        this.columns = columns;
        header = sample.header();
        this.sample = sample;
        headings = columns.stream().map(Candidate::words).collect(Collectors.toSet());
        for (int i = 0; i < columns.size(); i++) {
            possible.set(i, !columns.get(i).filtered() && !isAboutSomethingElse(i));
            if (possible.get(i)) {
                wordsIn(i).map(TableCell::key).distinct().forEach(key -> columnsWithWord.merge(key, 1, Integer::sum));
                columnsWithStem.merge(columns.get(i).stem(), 1, Integer::sum);
            }
        }
    }

    /** The words of a known scale show an opinion, whatever the heading happens to mention. */
    private boolean isAboutSomethingElse(int i) {
        if (Wording.isCompanion(header, i)
                || weighsAnother(i)
                || sample.is(i, Heading.WILLINGNESS)
                || sample.mostly(i, cell -> cell.isEmailAddress() || Moments.isDate(cell))) {
            return true;
        }
        if (sample.mostly(i, KnownScales::isTelling)) {
            return false;
        }
        boolean isNumberedSeries =
                header.name(i).matches("(?i)v\\d+") && header.levels().isEmpty();
        return sample.is(i, Heading.NAME, Heading.FIRST_NAME, Heading.LAST_NAME)
                || sample.is(i, Heading.MEMBER_NUMBER, Heading.PERSON, Heading.GROUP)
                || (sample.is(i, Heading.IDENTIFIER) && !isNumberedSeries && !sample.is(i, Heading.OPINION))
                || ((sample.is(i, Heading.FACT)
                                || (sample.is(i, Heading.FACT_IF_YES_OR_NO)
                                        && sample.values(i).size() <= 3))
                        && !header.wording(i).matches("(?s).*hould(?! we \\w+ you).*"))
                || ((sample.is(i, Heading.RECORD) || columns.get(i).isNamedAsWeight())
                        && !(isSentence(i) && sample.is(i, Heading.OPINION)));
    }

    /** Whether a column says how much another question matters, as {@code q3_weight} does for {@code q3}. */
    private boolean weighsAnother(int i) {
        String words = columns.get(i).words();
        return sample.is(i, Heading.HOW_IMPORTANT)
                || (Heading.IMPORTANCE.fits(sample.words(i))
                        && (headings.contains(words.replaceFirst(" \\w+$", ""))
                                || headings.contains(words.replaceFirst("^\\w+ ", ""))));
    }

    /** The columns in which boxes, lists and rankings are looked for. */
    List<Integer> possible() {
        return possible.stream().boxed().toList();
    }

    /** The different words of a column, if they are few. */
    Stream<TableCell> wordsIn(int i) {
        return sample.values(i).size() > 2 * MOST_WORDS
                ? Stream.empty()
                : sample.cells(i).filter(cell -> !cell.looksNumeric() && !KnownScales.meansNoOpinion(cell));
    }

    boolean holdsAnOpinion(int i) {
        if (!possible.get(i)) {
            return false;
        }
        if (sample.filled(i) == 0) {
            return isInSeries(i, 2) && !sample.is(i, Heading.COMMENT) && (holdsRatings(i - 1) || holdsRatings(i + 1));
        }
        if (sample.mostly(i, KnownScales::isTelling)) {
            return !sample.is(i, Heading.COMMENT) || sample.cells(i).allMatch(KnownScales::isTelling);
        }
        return holdsNumbers(i) ? showsOpinionInNumbers(i) : showsOpinionInWords(i);
    }

    private boolean holdsNumbers(int i) {
        return sample.cells(i).anyMatch(TableCell::looksNumeric)
                && sample.mostly(i, cell -> QuestionReader.numberIn(cell).looksNumeric());
    }

    /** Numbers on a rating scale need a question, a series or neighbours like them. Those of a slider need two of these. */
    private boolean showsOpinionInNumbers(int i) {
        if (holdsRatings(i)) {
            boolean isWhole = numbersIn(i).stream()
                    .allMatch(number -> number.denominator().equals(Whole.ONE));

            return isSentence(i)
                    || (isWhole
                            ? isInSeries(i, 2)
                                    || (sample.isMostlyFilled(i) && (holdsRatings(i - 1) || holdsRatings(i + 1)))
                            : isInSeries(i, 3) || hasFractionalNeighbours(i));
        }
        boolean hasNeighbour =
                IntStream.of(i - 1, i + 1).anyMatch(other -> holdsNumbersOn(SLIDER, other) && !holdsRatings(other));
        return holdsNumbersOn(SLIDER, i)
                && (sample.is(i, Heading.OPINION) || (hasNeighbour && (isSentence(i) || isInSeries(i, 2))));
    }

    /** Whether it is one of at least four columns in a row with ratings that are no whole numbers, as experts' means are. */
    private boolean hasFractionalNeighbours(int i) {
        IntPredicate isAlike = other -> holdsRatings(other) && !ScaleEnds.isShort(numbersIn(other));
        return IntStream.of(-1, 1)
                        .mapToLong(step -> IntStream.iterate(i + step, isAlike, other -> other + step)
                                .limit(3)
                                .count())
                        .sum()
                >= 3;
    }

    private boolean holdsRatings(int i) {
        return holdsNumbersOn(RATING, i);
    }

    /** One stray number, such as a slip of the finger, does not count against it. The import asks about that. */
    private boolean holdsNumbersOn(Ends range, int i) {
        if (i < 0 || !possible.get(i) || !holdsNumbers(i)) {
            return false;
        }
        long strays =
                numbersIn(i).stream().filter(number -> !range.holds(number)).count();
        return strays <= 1 && numbersIn(i).size() > 2 * strays;
    }

    /** The different numbers of a column, but for likely codes for no answer. */
    List<Rational> numbersIn(int i) {
        return numbers.computeIfAbsent(i, first -> {
            Set<String> codes = columns.get(i).column().suspectedMissing().stream()
                    .map(ValueCount::value)
                    .collect(Collectors.toSet());
            return sample.cells(i)
                    .flatMap(cell ->
                            Stream.ofNullable(QuestionReader.numberIn(cell).asDecimal()))
                    .map(BigDecimal::toPlainString)
                    .filter(text -> !codes.contains(text))
                    .map(Rational::parse)
                    .distinct()
                    .toList();
        });
    }

    /** A few words that people repeat need a heading that asks for an opinion, or other columns in the same words. */
    private boolean showsOpinionInWords(int i) {
        List<Object> words = wordsIn(i).map(TableCell::key).distinct().toList();
        boolean areRepeated = !words.isEmpty()
                && words.size() <= MOST_WORDS
                && (words.size() <= 2 || 3 * words.size() <= 2 * sample.filled(i));
        long shared = words.stream()
                .filter(word -> columnsWithWord.getOrDefault(word, 0) > (words.size() > 2 ? 1 : 2))
                .count();

        return !sample.is(i, Heading.COMMENT)
                && ((areRepeated && sample.isMostlyFilled(i) && sample.is(i, Heading.OPINION))
                        || (words.size() <= MOST_WORDS && 2 * shared > words.size()));
    }

    /** Whether its name is one of a numbered series, as {@code q1} and {@code q2} are. */
    private boolean isInSeries(int i, int shortest) {
        String stem = columns.get(i).stem();
        return stem.contains("#") && columnsWithStem.getOrDefault(stem, 0) >= shortest;
    }

    private boolean isSentence(int i) {
        String wording = header.wording(i);
        return wording.endsWith("?") || wording.split(" ", -1).length > 2;
    }
}
