package dev.proxyline.server.table.extract.survey;

import dev.proxyline.number.Rational;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.extract.numbers.NumberSummary;
import dev.proxyline.server.table.extract.survey.QuestionCells.Answer;
import dev.proxyline.server.table.grid.Header;
import dev.proxyline.server.table.grid.ImportContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * One doubt about the codes for no answer in all of a survey's questions. Each question is judged by itself, as their scales may
 * differ, and all together, as a few people's answers to one question show no gap in its scale.
 */
final class SuspectAnswers {

    /** A code up to this size may be a step of a longer scale. */
    private static final int SMALL = 9;

    private final NumberSummary all = new NumberSummary();
    private final Map<QuestionCells, NumberSummary> summaries = new LinkedHashMap<>();
    private final Header header;
    private final ImportContext context;

    SuspectAnswers(Header header, ImportContext context) {
        this.header = header;
        this.context = context;
    }

    void note(QuestionCells question, Map<Answer, Rational> values) {
        NumberSummary summary = new NumberSummary();
        values.forEach((answer, value) -> summary.add(value, answer.count));
        context.budget().hold(2000);
        summaries.put(question, summary);
        values.forEach((answer, value) -> all.add(value, answer.count));
    }

    /** Reports the doubt, and returns the codes that it is about. */
    Map<QuestionCells, Set<Rational>> report() {
        if (context.findings().accepts(Cause.SUSPECTED_CODES)) {
            return Map.of();
        }
        Set<Integer> everywhere = codesIn(all);
        Map<Integer, List<QuestionCells>> suspected = new TreeMap<>();
        Map<QuestionCells, Set<Rational>> byQuestion = new LinkedHashMap<>();
        Map<Integer, Boolean> onOtherScales = new HashMap<>();
        int cells = 0;
        for (Map.Entry<QuestionCells, NumberSummary> entry : summaries.entrySet()) {
            context.budget().spend(100);
            Set<Integer> codes = codesIn(entry.getValue());
            codes.removeIf(code ->
                    !everywhere.contains(code) && onOtherScales.computeIfAbsent(code, this::isOnTheOthersScale));
            everywhere.stream().filter(code -> entry.getValue().count(code) > 0).forEach(codes::add);
            for (int code : codes) {
                suspected.computeIfAbsent(code, first -> new ArrayList<>()).add(entry.getKey());
                byQuestion
                        .computeIfAbsent(entry.getKey(), first -> new HashSet<>())
                        .add(Rational.of(code));
                cells += entry.getValue().count(code);
            }
        }
        if (!suspected.isEmpty()) {
            List<String> names =
                    byQuestion.keySet().stream().map(question -> question.name).toList();
            String finding = NumberSummary.lieApart(suspected.keySet()) + cells
                    + (cells == 1 ? " answer to " : " answers to ") + Listing.of(names) + ".";
            Object[] values = suspected.entrySet().stream()
                    .flatMap(entry -> optionsFor(entry.getKey(), entry.getValue()).stream())
                    .toArray();
            context.report(Cause.SUSPECTED_CODES.notice(finding, values));
        }
        return byQuestion;
    }

    /** A lone 9 is no code where the other questions show a scale to 10, nor is a lone 99 where most run up to 100. */
    private boolean isOnTheOthersScale(int code) {
        long reaching = summaries.values().stream()
                .filter(summary -> !codesIn(summary).contains(code))
                .filter(summary -> code > 0
                        ? summary.max()
                                .filter(max -> !max.plus(max).isBelow(Rational.of(code + SMALL)))
                                .isPresent()
                        : summary.min()
                                .filter(min -> !min.isAbove(Rational.of(code)))
                                .isPresent())
                .count();
        context.budget().spend(100L * summaries.size());
        return Math.abs(code) <= SMALL ? reaching > 0 : 2 * reaching > summaries.size();
    }

    private Set<Integer> codesIn(NumberSummary numbers) {
        return numbers.suspectedCodes(context.recodes());
    }

    /** The values of {@code missing} for a code. Where it is a true answer to another question, they name the columns. */
    private List<String> optionsFor(int code, List<QuestionCells> questions) {
        long having = summaries.values().stream()
                .filter(summary -> summary.count(code) > 0)
                .count();
        return having == questions.size() || !questions.get(0).ownsColumn
                ? List.of(String.valueOf(code))
                : questions.stream()
                        .map(question -> header.end(question.column) + ":" + code)
                        .toList();
    }
}
