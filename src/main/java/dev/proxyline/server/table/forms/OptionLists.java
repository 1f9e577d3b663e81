package dev.proxyline.server.table.forms;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.table.grid.TableCell;
import dev.proxyline.server.table.grid.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The cells of one column, each split into the options that it lists. Options that differ in letter case or spacing are one. */
final class OptionLists {

    /** The options of each different cell, each as it was first written. */
    private final Map<String, List<String>> lists = new HashMap<>();

    /** How many people list each option. */
    private final Map<String, Integer> people = new HashMap<>();

    /**
     * Splits the cells at the separator, or else at semicolons if there are any, at commas, or else at bars, line breaks and arrows.
     *
     * @param cells each different text, with the number of people who gave it
     * @param checkPieces is told how many different pieces there are so far, and may refuse that
     */
    OptionLists(Map<String, Integer> cells, @Nullable Separator given, IntConsumer checkPieces, Budget budget) {
        boolean hasSemicolons = cells.keySet().stream().anyMatch(text -> text.contains(";"));
        Separator separator = given != null ? given : hasSemicolons ? Separator.SEMICOLON : Separator.COMMA;
        boolean hasNeither =
                given == null && !hasSemicolons && cells.keySet().stream().noneMatch(text -> text.contains(","));
        Pattern gap = Pattern.compile(hasNeither ? "\\||\\R| > " : Pattern.quote(String.valueOf(separator.symbol())));
        Map<Object, String> pieces = new HashMap<>();
        for (String text : cells.keySet()) {
            budget.spend(text.length());
            List<String> list = gap.splitAsStream(text)
                    .map(TableCell::of)
                    .filter(piece -> !piece.isEmpty())
                    .map(piece -> pieces.computeIfAbsent(piece.key(), first -> piece.text()))
                    .toList();
            budget.hold(100 + 24L * list.size());
            checkPieces.accept(pieces.size());
            lists.put(text, list);
        }
        if (separator == Separator.COMMA && !hasNeither) {
            joinWhatNeverStandsApart();
        }
        cells.forEach(
                (text, count) -> Set.copyOf(of(text)).forEach(option -> people.merge(option, count, Integer::sum)));
    }

    /** Google Forms writes the option "Boats, small ones" as it writes two options. */
    private void joinWhatNeverStandsApart() {
        // For each piece, what follows it and what goes before it; the empty text stands for an end of the cell.
        Map<String, Set<String>> after = new HashMap<>();
        Map<String, Set<String>> before = new HashMap<>();
        for (List<String> list : lists.values()) {
            for (int i = 0; i < list.size(); i++) {
                after.computeIfAbsent(list.get(i), first -> new HashSet<>())
                        .add(i + 1 < list.size() ? list.get(i + 1) : "");
                before.computeIfAbsent(list.get(i), first -> new HashSet<>()).add(i > 0 ? list.get(i - 1) : "");
            }
        }
        Predicate<String> isBound = piece -> {
            Set<String> next = after.getOrDefault(piece, Set.of());
            // Several options may end alike, as "Oars, small ones" does. Each of those then needs its ending.
            Set<String> earlier = before.getOrDefault(next.iterator().next(), Set.of(""));
            return next.size() == 1
                    && !TableCell.of(piece).looksNumeric()
                    && (earlier.size() == 1
                            || Character.isLowerCase(next.iterator().next().charAt(0)))
                    && earlier.stream().allMatch(other -> next.equals(after.get(other)));
        };
        Set<String> bound = after.keySet().stream().filter(isBound).collect(Collectors.toSet());
        lists.replaceAll((text, list) -> joined(list, bound));
    }

    private static List<String> joined(List<String> pieces, Set<String> boundToTheNext) {
        List<String> options = new ArrayList<>();
        int from = 0;
        for (int to = 0; to < pieces.size(); to++) {
            if (!boundToTheNext.contains(pieces.get(to))) {
                options.add(String.join(", ", pieces.subList(from, to + 1)));
                from = to + 1;
            }
        }
        return options;
    }

    /** The lists in a question's one column. It may have as many different pieces as a question may have labels. */
    static OptionLists in(FormQuestion.Source source) {
        String place = "the lists of " + source.place();
        Map<String, Integer> cells = new LinkedHashMap<>();
        TableRow.column(source.rows(), 0).forEach(cell -> cells.merge(cell.text(), 1, Integer::sum));
        IntConsumer check = pieces -> source.context().limits().survey().checkValues(pieces, place);
        return new OptionLists(
                cells,
                source.context().survey().listSeparator(),
                check,
                source.context().budget());
    }

    /** The options in a cell, in its order. */
    List<String> of(String cell) {
        return lists.getOrDefault(cell, List.of());
    }

    /** All options, in the order of the alphabet. */
    List<String> options() {
        return people.keySet().stream().sorted(String.CASE_INSENSITIVE_ORDER).toList();
    }

    int peopleWith(String option) {
        return people.getOrDefault(option, 0);
    }

    /** Whether the cells are combinations of the same few options, and no single answers that happen to hold a comma. */
    boolean recombine() {
        Map<String, Long> cellsWith = lists.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(option -> option, Collectors.counting()));
        Predicate<String> recurs = option -> cellsWith.getOrDefault(option, 0L) > 1;
        long known = people.keySet().stream()
                .filter(recurs)
                .mapToLong(this::peopleWith)
                .sum();
        return lists.values().stream()
                        .anyMatch(list -> list.stream().filter(recurs).count() > 1)
                && 2 * known
                        > people.values().stream().mapToLong(count -> count).sum();
    }

    /** Whether there are several cells, and nearly all of them list every option. */
    boolean areComplete() {
        long complete = lists.values().stream()
                .filter(list -> list.size() == people.size())
                .count();
        return complete > 1 && 5 * complete >= 4L * lists.size();
    }
}
