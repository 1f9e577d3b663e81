package dev.proxyline.server.table.extract.survey;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.Notice;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.extract.survey.QuestionCells.Answer;
import dev.proxyline.server.table.extract.survey.QuestionCells.Role;
import dev.proxyline.server.table.grid.ColumnRuns;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the ends of the scales in numbers. They decide how much a step counts, so a question on which everyone answers 4 or 5
 * must not pass for a scale of two steps. The option {@code scale} states them, and recoded words show them. Otherwise they are
 * the least and the greatest answer, which is in doubt where short scales then differ.
 */
public final class ScaleEnds {

    /** A scale of whole numbers is short if it lies within so much of zero. */
    private static final Ends SHORT = Ends.of(-10, 10);

    private final Header header;
    private final ImportContext context;
    private final Map<QuestionCells, Ends> stated = new HashMap<>();

    ScaleEnds(List<QuestionCells> questions, Header header, ImportContext context) {
        this.header = header;
        this.context = context;
        // An option for some columns goes before one for all.
        Ends forAll = null;
        for (String option : context.survey().scales()) {
            int colon = option.lastIndexOf(':');
            Ends ends = parse(option, option.substring(colon + 1));
            if (colon >= 0) {
                named(option.substring(0, colon), questions).forEach(question -> stated.put(question, ends));
            } else if (forAll != null && !forAll.equals(ends)) {
                throw Cause.BAD_SCALE.refusal("Two different scales are given for all questions.");
            } else {
                forAll = ends;
            }
        }
        for (QuestionCells question : questions) {
            if (forAll != null && question.role == Role.PLAIN) {
                stated.putIfAbsent(question, forAll);
            }
        }
    }

    private Ends parse(String option, String range) {
        String finding =
                Excerpt.quote(option) + " does not end in two numbers with two dots between them, the lower one first.";
        try {
            List<Rational> ends = Stream.of(range.split("\\.\\.", -1))
                    .map(end -> context.limits().numbers().parse(end.strip()))
                    .toList();
            if (ends.size() != 2 || !ends.get(0).isBelow(ends.get(1))) {
                throw Cause.BAD_SCALE.refusal(finding);
            }
            return new Ends(ends.get(0), ends.get(1));
        } catch (BadNumberException bad) {
            throw Cause.BAD_SCALE.refusal(finding + " " + bad.getMessage());
        }
    }

    /** The questions in a column or a run. Where the rows name the questions, it may be a run of those too. */
    private List<QuestionCells> named(String reference, List<QuestionCells> questions) {
        context.budget().spend(20L * (questions.size() + header.columnCount()));
        boolean byColumn =
                new ColumnRuns(header).has(reference) || questions.stream().allMatch(question -> question.ownsColumn);
        Header names = byColumn ? header : Header.ofNames(ListView.map(questions, question -> question.name));
        Set<Integer> chosen = Set.copyOf(new ColumnRuns(names).resolve(List.of(reference), "scale"));
        List<QuestionCells> found = IntStream.range(0, questions.size())
                .filter(i ->
                        chosen.contains(byColumn ? questions.get(i).column : i) && questions.get(i).role == Role.PLAIN)
                .mapToObj(questions::get)
                .toList();
        if (found.isEmpty()) {
            throw Cause.BAD_SCALE.refusal(Excerpt.quote(reference) + " has no question that could be a scale.");
        }
        return found;
    }

    boolean isStated(QuestionCells question) {
        return stated.containsKey(question);
    }

    /**
     * The ends of those questions for which they are known.
     *
     * @param codes the numbers that are in doubt as codes for no answer, and so make no end
     */
    Map<QuestionCells, Ends> of(
            Map<QuestionCells, Map<Answer, Rational>> questions, Map<QuestionCells, Set<Rational>> codes) {
        RecodedScales recoded = new RecodedScales(questions.keySet(), context);
        Map<QuestionCells, Ends> known = new HashMap<>();
        Map<Ends, List<QuestionCells>> guessed = new LinkedHashMap<>();
        Set<Rational> allGuessed = new HashSet<>();
        Map<String, Notice> offTheScale = new LinkedHashMap<>();
        questions.forEach((question, answers) -> {
            Set<Rational> numbers = new HashSet<>(answers.values());
            numbers.removeAll(codes.getOrDefault(question, Set.of()));
            Ends ends = stated.get(question);
            if (ends != null) {
                known.put(question, ends);
                answers.forEach((answer, number) -> {
                    if (!ends.holds(number) && offTheScale.size() < Listing.MAX_SHOWN) {
                        offTheScale.putIfAbsent(
                                answer.written.text(),
                                Cause.OFF_THE_SCALE.notice("Row " + answer.firstRow + ", " + question.place + ": "
                                        + Excerpt.quote(answer.written.text()) + " is not on the scale "
                                        + Excerpt.shorten(ends.toString()) + "."));
                    }
                });
            } else if (question.role == Role.PLAIN && !numbers.isEmpty()) {
                Optional<Ends> ofWords = recoded.endsOf(question).map(Ends.around(answers.values())::with);
                ofWords.ifPresent(found -> known.put(question, found));
                boolean isWhollyRecoded = answers.keySet().stream().allMatch(Answer::isRecoded);
                // One number far off a short scale is likely to be a slip, and must not become its end.
                List<Rational> steps = numbers.stream().filter(SHORT::holds).toList();
                boolean hasOneStray = steps.size() + 1 == numbers.size() && steps.size() > 2;
                if (!isWhollyRecoded && numbers.size() > 1 && isShort(hasOneStray ? steps : numbers)) {
                    guessed.computeIfAbsent(ofWords.orElse(Ends.around(numbers)), first -> new ArrayList<>())
                            .add(question);
                    allGuessed.addAll(steps);
                }
            }
        });
        offTheScale.values().stream()
                .findFirst()
                .ifPresent(first -> context.report(first.or("missing", List.copyOf(offTheScale.keySet()))));
        if (guessed.size() > 1) {
            context.report(uneven(guessed, allGuessed));
        }
        return known;
    }

    public static boolean isShort(Collection<Rational> numbers) {
        return numbers.stream().allMatch(number -> number.denominator().equals(Whole.ONE) && SHORT.holds(number));
    }

    /** Yes and no, scales up to five, up to seven and up to ten are kept apart. Each kind gets the widest ends of its questions. */
    private List<String> likelyScales(Map<Ends, List<QuestionCells>> guessed, Ends widest) {
        Map<Long, Ends> ends = new TreeMap<>();
        Map<Long, List<QuestionCells>> questions = new HashMap<>();
        guessed.forEach((own, some) -> {
            // A question with a stray number gets the ends of the others. No scale starts above 1.
            Ends likely = widest.with(own).equals(widest) ? own.with(Ends.around(List.of(Rational.ONE))) : widest;
            long kind = IntStream.of(1, 5, 7)
                    .filter(top -> likely.to().isAbove(Rational.of(top)))
                    .count();
            ends.merge(kind, likely, Ends::with);
            questions.computeIfAbsent(kind, first -> new ArrayList<>()).addAll(some);
        });
        return ends.entrySet().stream()
                .flatMap(kind ->
                        QuestionCells.references(questions.getOrDefault(kind.getKey(), List.of()), header).stream()
                                .map(run -> run + ":" + kind.getValue()))
                .toList();
    }

    private Notice uneven(Map<Ends, List<QuestionCells>> guessed, Set<Rational> numbers) {
        Ends widest = Ends.around(numbers);
        String examples = guessed.entrySet().stream()
                .limit(3)
                .map(same -> "from " + same.getKey().from() + " to "
                        + same.getKey().to() + " in " + QuestionCells.places(same.getValue()))
                .collect(Collectors.joining(", "));
        List<QuestionCells> all =
                guessed.values().stream().flatMap(List::stream).toList();
        List<String> values = all.get(0).ownsColumn ? likelyScales(guessed, widest) : List.of(widest.toString());
        String finding = "The answers run " + examples + ". The scales may differ, or nobody chose some of their ends.";
        // Numbers that leave out half of their range, as 1, 6, 7 and 9 do, are codes. No scale should be offered for
        // them.
        return Rational.of(2L * numbers.size()).isAbove(widest.to().minus(widest.from()))
                ? Cause.UNEVEN_SCALES.notice(finding, values.toArray())
                : Cause.UNEVEN_SCALES
                        .notice(finding)
                        .about("scale", "State the ends with scale. If the numbers are codes, use recode and missing.");
    }
}
