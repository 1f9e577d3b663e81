package dev.proxyline.server.table.extract.survey;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.SurveyTable.Question;
import dev.proxyline.server.table.extract.survey.QuestionCells.Answer;
import dev.proxyline.server.table.extract.survey.QuestionCells.Role;
import dev.proxyline.server.table.forms.KnownScales;
import dev.proxyline.server.table.forms.KnownScales.Scale;
import dev.proxyline.server.table.forms.KnownScales.Words;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Reads questions that are answered in words. The words of a known scale become that scale, and two other words a choice. Three
 * or more may or may not have an order, which only the user knows.
 */
final class WordReader {

    /** No scale has more words, so a question with more is not looked at closely. */
    private static final int MOST_WORDS = 24;

    private final Header header;

    private final ImportContext context;
    private final Set<String> leftOpen = new LinkedHashSet<>();

    WordReader(Header header, ImportContext context) {
        this.header = header;

        this.context = context;
    }

    /** In a question that the user has named as a choice, "Don't know" is one of the answers. */
    void leaveOpenWhatIsNoOpinion(List<QuestionCells> questions) {
        for (QuestionCells question : questions) {
            leaveOpen(question, word -> question.role == Role.PLAIN && KnownScales.meansNoOpinion(word));
        }
    }

    private void leaveOpen(QuestionCells question, Predicate<TableCell> test) {
        for (Answer answer : question.given()) {
            context.budget().spend(10);
            if (test.test(answer.cell)) {
                answer.isOpen = true;
                leftOpen.add(answer.cell.text());
            }
        }
    }

    /** Reads these questions, and reports on all the words that this reader has seen. */
    Map<QuestionCells, Question> read(List<QuestionCells> questions) {
        Map<QuestionCells, Words> words = new LinkedHashMap<>();
        questions.forEach(question -> words.put(question, wordsOf(question, UnaryOperator.identity())));
        Map<Words, Scale> known = KnownScales.of(words.values(), context.budget());
        Map<Scale, List<QuestionCells>> onScales = new LinkedHashMap<>();
        List<QuestionCells> unknown = new ArrayList<>();
        Map<QuestionCells, Question> read = new HashMap<>();
        Set<Scale> scales = Set.copyOf(known.values());
        words.forEach((question, own) -> {
            Scale scale = known.get(own);
            if (scale != null && !couldHaveAnotherMiddle(own, scale, known)) {
                leaveOpen(question, KnownScales::isUnsure);
                onScales.computeIfAbsent(scale, first -> new ArrayList<>()).add(question);
            } else {
                read.put(question, asChoice(question));
                if (read.get(question).labels().size() > 2
                        || own.cells().stream().anyMatch(word -> isOutOfPlace(word, own, scales))) {
                    unknown.add(question);
                }
            }
        });
        onScales.forEach((scale, some) -> read.putAll(onScale(scale, some)));
        if (!leftOpen.isEmpty()) {
            context.report(Cause.LEFT_OPEN.notice("These were read as no answer: " + Listing.of(leftOpen) + "."));
        }
        if (!unknown.isEmpty()) {
            context.report(doubt(unknown, questions));
        }
        return read;
    }

    private Words wordsOf(QuestionCells question, UnaryOperator<TableCell> reading) {
        List<Answer> given = question.given();
        context.budget().spend(100L * Math.min(given.size(), MOST_WORDS));
        return new Words(
                given.size() > MOST_WORDS
                        ? List.of()
                        : given.stream()
                                .map(answer -> reading.apply(answer.cell))
                                .toList(),
                given.stream().mapToInt(answer -> answer.count).sum());
    }

    /** "Not sure" may be the middle of a scale that has two sides, unless somebody chose another word for that. */
    private static boolean couldHaveAnotherMiddle(Words words, Scale scale, Map<Words, Scale> known) {
        return words.cells().stream().anyMatch(KnownScales::isUnsure)
                && (scale.hasMiddle() || scale.steps().size() % 2 == 0)
                && known.keySet().stream()
                        .flatMap(other -> other.cells().stream())
                        .noneMatch(KnownScales::isMiddle);
    }

    /**
     * Whether a word, in a question that is on no scale, is a step of another question's scale, or a slip of the pen for a step
     * that goes with the other answers. "Pour" beside "Contre" is no slip for "Poor".
     */
    private static boolean isOutOfPlace(TableCell word, Words own, Set<Scale> scales) {
        TableCell meant = KnownScales.meantBy(word).orElse(word);
        return KnownScales.isTelling(meant)
                && (scales.stream().anyMatch(scale -> scale.numberOf(meant) > 0)
                        || (!meant.equals(word)
                                && own.cells().stream().anyMatch(other -> KnownScales.belongTogether(other, meant))));
    }

    private Map<QuestionCells, Question> onScale(Scale scale, List<QuestionCells> questions) {
        List<String> labels = new ArrayList<>(scale.steps());
        for (QuestionCells question : questions) {
            for (Answer answer : question.given()) {
                int number = scale.numberOf(answer.cell);
                answer.number = String.valueOf(number);
                boolean isAsListed = labels.get(number - 1).equals(scale.steps().get(number - 1));
                if (isAsListed
                        && !answer.cell
                                .key()
                                .equals(TableCell.of(labels.get(number - 1)).key())) {
                    labels.set(number - 1, context.name(answer.cell, answer.firstRow));
                }
            }
        }
        context.report(Cause.KNOWN_SCALE.notice("The words in " + QuestionCells.places(questions)
                + " were read as a scale from 1 to " + labels.size() + ": " + Listing.of(labels) + "."));
        return questions.stream()
                .collect(Collectors.toMap(
                        question -> question,
                        question -> new Question(question.name, false, Ends.of(1, labels.size()), labels, 1)));
    }

    /** Words that differ only in letter case or spacing are one answer. Labels are in the order of the alphabet, and not of the rows. */
    Question asChoice(QuestionCells question) {
        Map<String, List<Answer>> byWord = new TreeMap<>();
        for (Answer answer : question.given()) {
            context.budget().spend(30 + answer.written.text().length() / 16);
            byWord.computeIfAbsent(answer.written.key().toString(), first -> new ArrayList<>())
                    .add(answer);
            context.limits().survey().checkValues(byWord.size(), question.place);
        }
        List<String> labels = new ArrayList<>();
        for (List<Answer> same : byWord.values()) {
            same.forEach(answer -> answer.number = String.valueOf(labels.size()));
            labels.add(context.name(same.get(0).written, same.get(0).firstRow));
        }
        return new Question(question.name, true, null, labels, 1);
    }

    private Notice doubt(List<QuestionCells> unknown, List<QuestionCells> all) {
        List<String> words = unknown.get(0).given().stream()
                .map(answer -> answer.cell.text())
                .toList();
        Set<String> recodes = recodesForSlips(all);
        String finding = "The words in " + QuestionCells.places(unknown) + " are no known scale: " + Listing.of(words)
                + "." + (recodes.isEmpty() ? " They may or may not have an order." : " " + slipIn(all));
        List<TableCell> cells = unknown.stream()
                .flatMap(question -> question.given().stream().limit(MOST_WORDS))
                .map(answer -> answer.cell)
                .toList();
        if (cells.stream().allMatch(cell -> QuestionReader.numberIn(cell).looksNumeric())) {
            cells.forEach(cell -> recodes.add(
                    cell.text() + ":" + QuestionReader.numberIn(cell).text()));
        }
        return Cause.WORDS_AS_CHOICE
                .notice(finding, recodes.toArray())
                .or("choiceColumns", QuestionCells.references(unknown, header));
    }

    private static String slipIn(List<QuestionCells> questions) {
        return questions.stream()
                .flatMap(question -> question.given().stream().limit(MOST_WORDS))
                .flatMap(answer -> KnownScales.meantBy(answer.cell).stream()
                        .map(meant -> Excerpt.quote(answer.cell.text()) + " may be a slip for "
                                + Excerpt.quote(meant.text()) + "."))
                .findFirst()
                .orElse("");
    }

    /** The values of {@code recode} for each scale that has a slip of the pen, with all its words. */
    private Set<String> recodesForSlips(List<QuestionCells> questions) {
        UnaryOperator<TableCell> mend = word -> KnownScales.meantBy(word).orElse(word);
        Map<QuestionCells, Words> mended = new LinkedHashMap<>();
        questions.forEach(question -> mended.put(question, wordsOf(question, mend)));
        Map<Words, Scale> known = KnownScales.of(
                mended.values().stream().map(Words::withoutSynonyms).toList(), context.budget());
        Map<Scale, Set<String>> recodes = new LinkedHashMap<>();
        Set<Scale> slipped = new LinkedHashSet<>();
        mended.forEach((question, words) -> {
            Scale scale = known.get(words.withoutSynonyms());
            if (scale == null) {
                return;
            }
            for (Answer answer : question.given()) {
                TableCell meant = mend.apply(answer.cell);
                Set<String> own = recodes.computeIfAbsent(
                        scale,
                        first -> new LinkedHashSet<>(ListView.of(
                                scale.steps().size(), i -> scale.steps().get(i) + ":" + (i + 1))));
                if (scale.numberOf(meant) > 0) {
                    own.add(answer.cell.text() + ":" + scale.numberOf(meant));
                }
                if (!meant.equals(answer.cell)) {
                    slipped.add(scale);
                }
            }
        });
        return slipped.stream()
                .flatMap(scale -> recodes.getOrDefault(scale, Set.of()).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
