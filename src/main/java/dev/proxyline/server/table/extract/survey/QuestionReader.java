package dev.proxyline.server.table.extract.survey;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.SurveyTable.Question;
import dev.proxyline.server.table.extract.numbers.DecimalMarkEvidence;
import dev.proxyline.server.table.extract.numbers.DecimalMarkEvidence.CitedCell;
import dev.proxyline.server.table.extract.numbers.NumberReader;
import dev.proxyline.server.table.extract.numbers.NumberSummary;
import dev.proxyline.server.table.extract.survey.QuestionCells.Answer;
import dev.proxyline.server.table.extract.survey.QuestionCells.Role;
import dev.proxyline.server.table.forms.KnownScales;
import dev.proxyline.server.table.forms.Moments;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.Table;
import dev.proxyline.server.table.grid.TableCell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives each plain answer its number, once all rows have shown what the questions hold. Numbers and dates make a scale, and {@link
 * WordReader} takes the words. A mixture is refused: to guess where a word lies among numbers would decide who is near whom.
 */
public final class QuestionReader {

    /** A second or third row of the header stands no farther down than this. */
    private static final int TOP_ROWS = 2;

    /** A number with a label, as the ends of a scale have them: {@code 10 - far right} or {@code Agree (4)}. */
    private static final Pattern LABELLED =
            Pattern.compile("(-?\\d{1,3})\\h*+[-–:=.()]\\h*+\\p{L}\\D*+|\\p{L}\\D*\\((-?\\d{1,3})\\)");

    private final Table table;

    private final ImportContext context;
    private final NumberReader numbers;
    private final WordReader words;
    private final SuspectAnswers suspects;

    /** What all questions together show of the decimal mark, for one whose own cells leave it open. */
    private final DecimalMarkEvidence allMarks = new DecimalMarkEvidence();

    /** The numbers among words that look like codes for no answer. */
    private final Set<String> codesAmongWords = new LinkedHashSet<>();

    QuestionReader(Table table, ImportContext context) {
        this.table = table;

        this.context = context;
        numbers = new NumberReader(table, context);
        words = new WordReader(table.header(), context);
        suspects = new SuspectAnswers(table.header(), context);
    }

    /** A question that cannot be read is reported, and is absent from the result. */
    Map<QuestionCells, Question> read(List<QuestionCells> questions) {
        doubtNone(questions);
        words.leaveOpenWhatIsNoOpinion(questions);
        questions.forEach(question ->
                question.given().forEach(answer -> allMarks.note(new CitedCell(answer.firstRow, answer.cell))));
        ScaleEnds ends = new ScaleEnds(questions, table.header(), context);
        Map<QuestionCells, Question> read = new HashMap<>();
        List<QuestionCells> inWords = new ArrayList<>();
        Map<QuestionCells, Map<Answer, Rational>> inNumbers = new LinkedHashMap<>();
        for (QuestionCells question : questions) {
            List<Answer> given = question.given();
            context.budget().spend(20L * given.size());
            List<Answer> others =
                    given.stream().filter(answer -> !answer.cell.looksNumeric()).toList();
            if (question.role == Role.CHOICE
                    && given.stream().anyMatch(answer -> !answer.written.looksNumeric())
                    && !others.isEmpty()) {
                read.put(question, words.asChoice(question));
            } else if (others.isEmpty() || (others.size() < given.size() && areLabelledNumbers(given, others))) {
                inNumbers.put(question, readNumbers(question, given, ends.isStated(question)));
            } else if (given.stream()
                    .allMatch(answer -> Moments.asNumber(answer.cell).isPresent())) {
                given.forEach(answer -> answer.number =
                        Moments.asNumber(answer.cell).orElseThrow().toDecimalOrFraction());
                read.put(question, new Question(question.name, false, null, List.of(), 1));
            } else if (others.size() == given.size()) {
                inWords.add(question);
            } else {
                refuseMixture(question, given, others, inWords);
            }
        }
        if (!codesAmongWords.isEmpty()) {
            String finding = "Among answers in words stands " + Listing.of(codesAmongWords)
                    + ", as a survey's codes for no answer do.";
            context.report(Cause.PARTLY_NUMBERS
                    .notice(finding, codesAmongWords.toArray())
                    .about(
                            "missing",
                            "To leave those open, add missing="
                                    + codesAmongWords.iterator().next() + ". Or give numbers with recode."));
        }
        read.putAll(words.read(inWords));
        Map<QuestionCells, Ends> scales = ends.of(inNumbers, suspects.report());
        inNumbers
                .keySet()
                .forEach(question -> read.put(
                        question,
                        new Question(question.name, question.role == Role.CHOICE, scales.get(question), List.of(), 1)));
        List<String> unanswered = questions.stream()
                .filter(question -> question.given().isEmpty())
                .map(question -> question.name)
                .toList();
        if (!unanswered.isEmpty()) {
            context.report(Cause.UNANSWERED_QUESTIONS.notice("Nobody answered " + Listing.of(unanswered) + "."));
        }
        return read;
    }

    private void doubtNone(List<QuestionCells> questions) {
        List<QuestionCells> having =
                questions.stream().filter(QuestionCells::hasUnexplainedNone).toList();
        if (!having.isEmpty()) {
            String finding =
                    "In " + QuestionCells.places(having) + ", \"None\" could be an answer, or stand for no answer.";
            // Among other words, a number for this one alone would settle nothing.
            boolean isAmongNumbers = having.stream()
                    .flatMap(question -> question.given().stream())
                    .allMatch(answer -> answer.cell.looksNumeric());
            Notice doubt = isAmongNumbers
                    ? Cause.NONE_AS_MISSING.notice(finding, "None:0")
                    : Cause.NONE_AS_MISSING
                            .notice(finding)
                            .about(
                                    "recode",
                                    "If it is an answer, give it and the other words numbers with recode. If not, add missing=None.");
            context.report(doubt.or("missing", List.of("None")));
        }
    }

    /** Whether the words among a question's numbers hold their own numbers, which then need no {@code recode}. */
    private static boolean areLabelledNumbers(List<Answer> given, List<Answer> others) {
        return given.stream().noneMatch(Answer::isRecoded)
                && others.stream().allMatch(answer -> numberIn(answer.cell).looksNumeric());
    }

    /** The number of a labelled one, and any other cell as it is. */
    public static TableCell numberIn(TableCell cell) {
        if (cell.looksNumeric()) {
            return cell;
        }
        Matcher labelled = LABELLED.matcher(cell.text());
        return labelled.matches() ? TableCell.of(labelled.group(labelled.group(1) != null ? 1 : 2)) : cell;
    }

    private Map<Answer, Rational> readNumbers(QuestionCells question, List<Answer> given, boolean hasStatedEnds) {
        Map<Answer, Rational> values = new LinkedHashMap<>();
        context.budget().hold(120L * given.size());
        List<CitedCell> cells = given.stream()
                .map(answer -> new CitedCell(answer.firstRow, numberIn(answer.cell)))
                .toList();
        BiFunction<Integer, String, Notice> refusal = (i, fault) -> notANumber(given.get(i), question, fault);
        Optional<Notice> thousands = numbers.read(cells, question.place, allMarks, refusal, (number, i) -> {
            given.get(i).number = number.text();
            values.put(given.get(i), number.value());
        });
        thousands.ifPresent(context::report);
        if (!hasStatedEnds) {
            suspects.note(question, values);
        }
        return values;
    }

    private static Notice notANumber(Answer answer, QuestionCells question, String fault) {
        String place = "Row " + answer.firstRow + ", " + question.place + ": ";
        String text = answer.written.text();
        if (text.matches("\\d++(?:,\\d++){2,}+")) {
            return Cause.LOOKS_LIKE_LISTS
                    .notice(place + Excerpt.quote(text) + " looks like a list of codes.", "#" + (question.column + 1))
                    .advising("Name the column with listColumns.");
        }
        return Cause.NOT_A_NUMBER.notice(
                place + fault,
                Stream.of(text).filter(Excerpt.shorten(text)::equals).toArray());
    }

    /** If its numbers are mere codes, the question is still read as words, so that one refusal has all that is wrong with it. */
    private void refuseMixture(
            QuestionCells question, List<Answer> given, List<Answer> others, List<QuestionCells> inWords) {
        List<Answer> numeric =
                given.stream().filter(answer -> answer.cell.looksNumeric()).toList();
        if (numeric.stream()
                .allMatch(answer -> !answer.isRecoded()
                        && answer.cell.key() instanceof BigDecimal number
                        && NumberSummary.isCustomaryCode(number))) {
            numeric.forEach(answer -> {
                answer.isOpen = true;
                codesAmongWords.add(answer.cell.text());
            });
            inWords.add(question);
            return;
        }
        Answer first = others.get(0);
        List<String> texts = others.stream().map(answer -> answer.cell.text()).toList();
        Notice notice = Cause.PARTLY_NUMBERS
                .notice("Some answers in " + question.place + " are numbers or have been given one, but these are not: "
                        + Listing.of(texts) + ". The first is in row " + first.firstRow + ".")
                .or(
                        "missing",
                        others.stream()
                                .map(answer -> answer.cell)
                                .filter(cell -> !KnownScales.isTelling(cell))
                                .map(TableCell::text)
                                .limit(Listing.MAX_SHOWN)
                                .toList())
                .or("choiceColumns", QuestionCells.references(List.of(question), table.header()));
        int lastRow = others.get(others.size() - 1).firstRow;
        boolean mayBeHeader = question.ownsColumn
                && table.header().row() > 0
                && lastRow < table.header().firstRow() + TOP_ROWS
                && first.firstRow == table.header().firstRow()
                && others.stream().allMatch(answer -> answer.count == 1);
        context.report(
                mayBeHeader
                        ? notice.advising(
                                Cause.HEADER_GOES_ON.notice("", lastRow + 1).advice())
                        : notice);
    }
}
