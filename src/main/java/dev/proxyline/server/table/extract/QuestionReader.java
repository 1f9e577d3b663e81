package dev.proxyline.server.table.extract;

import dev.proxyline.number.Excerpt;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyLimits;
import dev.proxyline.server.table.SurveyTable.Question;
import dev.proxyline.server.table.extract.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.extract.NumberReader.Exact;
import dev.proxyline.server.table.extract.QuestionCells.Answer;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each answer its number, once all rows have shown what a question holds. Numbers make a scale, and words a choice. A
 * mixture is refused: to guess where a word lies among numbers would decide who is near whom.
 */
final class QuestionReader {

    /** Python's mark for no value, which is also the lower end of many scales. */
    private static final String NONE = "None";

    /** A second or third row of the header stands no farther down than this. */
    private static final int TOP_ROWS = 2;

    private final Table table;
    private final SurveyLimits limits;
    private final ImportContext context;
    private final NumberReader numbers;
    private final SuspectAnswers suspects;
    private final boolean commasLikely;

    /** What all questions together show of the decimal mark, for one whose own cells leave it open. */
    private final DecimalMarkEvidence allMarks = new DecimalMarkEvidence();

    private final List<QuestionCells> inWords = new ArrayList<>();

    /** The first words of those questions, by their keys. */
    private final Map<Object, String> words = new LinkedHashMap<>();

    private final List<String> unanswered = new ArrayList<>();
    private long characters;

    QuestionReader(Table table, SurveyLimits limits, ImportContext context) {
        this.table = table;
        this.limits = limits;
        this.context = context;
        numbers = new NumberReader(context);
        suspects = new SuspectAnswers(context);
        commasLikely = table.suggestsDecimalCommas();
    }

    List<Question> read(List<QuestionCells> questions) {
        questions.forEach(question -> question.given().forEach(answer -> allMarks.note(cited(answer))));
        List<Question> read = questions.stream().map(this::read).toList();
        if (!inWords.isEmpty()) {
            String which = inWords.size() == 1
                    ? "The answers in " + inWords.get(0).place + " are words, and were read as a choice"
                    : inWords.size() + " questions, from " + inWords.get(0).place
                            + " on, are answered in words, and were read as choices";
            context.notice(
                    Cause.WORDS_AS_CHOICE.notice(which + " without an order: " + Listing.of(words.values()) + "."));
        }
        if (!unanswered.isEmpty()) {
            context.notice(Cause.UNANSWERED_QUESTIONS.notice("Nobody answered " + Listing.of(unanswered) + "."));
        }
        suspects.addNotice();
        return read;
    }

    /** The length of all the numbers that were read, each as often as it was given. */
    long characters() {
        return characters;
    }

    private Question read(QuestionCells question) {
        List<Answer> given = question.given();
        List<Answer> others =
                given.stream().filter(answer -> !answer.cell.looksNumeric()).toList();
        others.stream().filter(answer -> answer.cell.isFormula()).findFirst().ifPresent(formula -> {
            throw Cause.UNCALCULATED_FORMULA.refusal(where(formula, question) + Excerpt.quote(formula.cell.text())
                    + " is a formula without its result. Have a spreadsheet calculate and save it.");
        });
        if (!others.isEmpty() && others.size() < given.size()) {
            throw mixture(question, others).refusal();
        }
        if (given.isEmpty()) {
            unanswered.add(question.name);
        }
        boolean hasWords = given.stream().anyMatch(answer -> !answer.written.looksNumeric());
        if (hasWords
                && question.isLeftOpenBy(NONE)
                && context.options().missing().stream().noneMatch(NONE::equalsIgnoreCase)) {
            String finding = "Among answers in words, \"None\" was taken for no answer.";
            context.notice(Cause.NONE_AS_MISSING.notice(finding));
        }
        Question read = others.isEmpty() ? readNumbers(question, given) : readWords(question, given);
        given.forEach(answer -> characters +=
                (long) answer.count * String.valueOf(answer.number).length());
        return read;
    }

    private Question readNumbers(QuestionCells question, List<Answer> given) {
        DecimalMarkEvidence marks = new DecimalMarkEvidence();
        given.forEach(answer -> marks.note(cited(answer)));
        DecimalMark chosen = context.options().decimalMark();
        DecimalMark mark = chosen != null ? chosen : marks.decide(allMarks, commasLikely, question.place);
        NumberSummary summary = suspects.summaryOf(question);
        for (Answer answer : given) {
            Exact exact = numbers.read(
                    answer.cell,
                    mark,
                    fault -> Cause.NOT_A_NUMBER.notice(where(answer, question) + fault, offered(answer)));
            answer.number = exact.text();
            summary.add(exact.value(), answer.count);
            suspects.all.add(exact.value(), answer.count);
        }
        new SuspectValues("In " + question.place + ", ", summary, context)
                .checkThousands(chosen == null ? marks.grouped() : null, false);
        return new Question(question.name, question.isChoice, List.of());
    }

    /** Words that differ only in letter case or spacing are one answer, labelled as it was first written. */
    private Question readWords(QuestionCells question, List<Answer> given) {
        Map<Object, String> numberOfWord = new HashMap<>();
        List<String> labels = new ArrayList<>();
        for (Answer answer : given) {
            context.budget().spend(10 + answer.cell.text().length() / 16);
            answer.number = numberOfWord.computeIfAbsent(answer.cell.key(), key -> {
                limits.checkValues(labels.size() + 1, question.place);
                labels.add(context.name(answer.cell, answer.firstRow));
                characters += answer.cell.text().length();
                if (words.size() <= Listing.MAX_SHOWN) {
                    words.putIfAbsent(key, answer.cell.text());
                }
                return String.valueOf(labels.size() - 1);
            });
        }
        inWords.add(question);
        return new Question(question.name, true, labels);
    }

    private Notice mixture(QuestionCells question, List<Answer> others) {
        Answer first = others.get(0);
        List<String> texts = others.stream().map(answer -> answer.cell.text()).toList();
        String finding =
                "Some answers in " + question.place + " are numbers or have been given one, but these are not: "
                        + Listing.of(texts) + ". The first is in row " + first.firstRow + ".";
        int lastRow = others.get(others.size() - 1).firstRow;
        boolean mayBeHeader = question.reference != null
                && table.header().row() > 0
                && lastRow < table.header().firstRow() + TOP_ROWS
                && first.firstRow == table.header().firstRow()
                && others.stream().allMatch(answer -> answer.count == 1);
        String header =
                mayBeHeader ? " " + Cause.HEADER_GOES_ON.notice("", lastRow + 1).advice() : "";
        Notice notice = Cause.PARTLY_NUMBERS.notice(finding);
        return notice.about(notice.parameter(), notice.advice() + header);
    }

    private static String where(Answer answer, QuestionCells question) {
        return "Row " + answer.firstRow + ", " + question.place + ": ";
    }

    /** The cell as a value for {@code missing}, unless it is too long to show. */
    private static Object[] offered(Answer answer) {
        TableCell cell = answer.written;
        return cell.text().equals(Excerpt.shorten(cell.text())) ? new Object[] {cell.text()} : new Object[0];
    }

    private static CitedCell cited(Answer answer) {
        return new CitedCell(answer.firstRow, answer.cell);
    }
}
