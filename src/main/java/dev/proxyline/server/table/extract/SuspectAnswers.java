package dev.proxyline.server.table.extract;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.Listing;
import dev.proxyline.server.table.TablePreview.ValueCount;
import dev.proxyline.server.table.grid.ImportContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * One notice on the codes for no answer in all of a survey's questions. Each question is judged by itself, as their scales
 * may differ, and all together, as a few people's answers to one question show no gap in its scale.
 */
final class SuspectAnswers {

    /** The numbers of all questions. */
    final NumberSummary all = new NumberSummary();

    private final Map<QuestionCells, NumberSummary> summaries = new LinkedHashMap<>();
    private final ImportContext context;

    SuspectAnswers(ImportContext context) {
        this.context = context;
    }

    NumberSummary summaryOf(QuestionCells question) {
        context.budget().hold(2000);
        return summaries.computeIfAbsent(question, first -> new NumberSummary());
    }

    void addNotice() {
        Set<Integer> everywhere = codesIn(all);
        Map<Integer, List<QuestionCells>> suspected = new TreeMap<>();
        List<String> names = new ArrayList<>();
        int cells = 0;
        for (Map.Entry<QuestionCells, NumberSummary> entry : summaries.entrySet()) {
            context.budget().spend(100);
            Set<Integer> codes = codesIn(entry.getValue());
            everywhere.stream().filter(code -> entry.getValue().count(code) > 0).forEach(codes::add);
            for (int code : codes) {
                suspected.computeIfAbsent(code, first -> new ArrayList<>()).add(entry.getKey());
                cells += entry.getValue().count(code);
            }
            if (!codes.isEmpty()) {
                names.add(entry.getKey().name);
            }
        }
        if (!suspected.isEmpty()) {
            List<String> codes =
                    suspected.keySet().stream().map(String::valueOf).toList();
            String finding = Listing.of(codes) + (codes.size() == 1 ? " lies" : " lie")
                    + " apart from the other values, as a survey's codes for no answer do, in " + cells
                    + (cells == 1 ? " answer to " : " answers to ") + Listing.of(names) + ".";
            Object[] values = suspected.entrySet().stream()
                    .flatMap(entry -> optionsFor(entry.getKey(), entry.getValue()).stream())
                    .limit(2L * Listing.MAX_SHOWN)
                    .toArray();
            context.notice(Cause.SUSPECTED_CODES.notice(finding, values));
        }
    }

    private Set<Integer> codesIn(NumberSummary numbers) {
        return SuspectValues.codes(numbers, context).stream()
                .map(ValueCount::value)
                .map(Integer::valueOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The values of {@code missing} for a code. Where it is a true answer to another question, they name the columns. */
    private List<String> optionsFor(int code, List<QuestionCells> questions) {
        long having = summaries.values().stream()
                .filter(summary -> summary.count(code) > 0)
                .count();
        return having == questions.size() || questions.get(0).reference == null
                ? List.of(String.valueOf(code))
                : questions.stream()
                        .map(question -> question.reference + ":" + code)
                        .toList();
    }
}
