package dev.proxyline.server.table.forms;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.DataFile;
import dev.proxyline.server.table.grid.TableCell;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The scales of words that need no {@code recode}. They are data, in the resource {@code scales.txt}. */
public final class KnownScales {

    /** The steps of a scale, from the lowest. The first has the number 1. */
    public record Scale(List<String> steps) {

        /** The number of a word, or 0 if it is no step of this scale. */
        public int numberOf(TableCell word) {
            return 1 + steps.indexOf(stepOf(word));
        }

        public boolean hasMiddle() {
            return steps.contains(MIDDLE);
        }
    }

    /** The different words of one question, and how many answers it has. */
    public record Words(List<TableCell> cells, int answers) {

        private Set<String> steps() {
            return cells.stream()
                    .filter(cell -> !isUnsure(cell))
                    .map(KnownScales::stepOf)
                    .collect(Collectors.toSet());
        }

        /** The same with one word for each step. */
        public Words withoutSynonyms() {
            return new Words(steps().stream().sorted().map(TableCell::of).toList(), answers);
        }

        /** Whether two words that would take one step, such as "slightly" and "somewhat", are meant to differ. */
        private boolean splitAStep() {
            List<TableCell> sides = cells.stream()
                    .filter(cell -> !isUnsure(cell) && !stepOf(cell).equals(MIDDLE))
                    .toList();
            return sides.stream().map(KnownScales::stepOf).distinct().count()
                    < sides.stream()
                            .map(cell -> letters(cell.text()) + cell.text().replaceAll("\\D", ""))
                            .distinct()
                            .count();
        }
    }

    /** Questions that are taken to be on one scale. */
    private record Pool(Set<String> steps, List<Words> questions) {}

    private static final String MIDDLE = "Neutral";
    private static final String NO_OPINION = "Don't know";
    private static final String UNSURE = "Not sure";

    /** If a step between two others is missing from so many answers, it was not on offer. */
    private static final int MANY_ANSWERS = 100;

    private static final int LONGEST_WORD = 60;

    private static final List<Scale> SCALES = new ArrayList<>();

    /** The step of each known word, by its {@link #letters}. */
    private static final Map<String, String> STEPS = new HashMap<>();

    /** The words of each list, by its name. */
    private static final Map<String, Set<String>> LISTS = new HashMap<>();

    static {
        for (String line : DataFile.lines("scales.txt")) {
            List<String> words = List.of(line.split(" [<=:] ", -1));
            if (line.contains(" < ")) {
                SCALES.add(new Scale(words));
                words.forEach(word -> STEPS.put(letters(word), word));
            } else if (line.contains(" = ")) {
                words.forEach(word -> STEPS.put(letters(word), words.get(0)));
            } else {
                LISTS.put(words.get(0), Set.copyOf(words.subList(1, words.size())));
            }
        }
    }

    private KnownScales() {}

    /** Whether the list of this name has a word. */
    static boolean isListed(String list, TableCell word) {
        return Objects.requireNonNull(LISTS.get(list)).contains(word.key().toString());
    }

    private static String letters(String word) {
        String start =
                Normalizer.normalize(word.substring(0, Math.min(word.length(), LONGEST_WORD)), Normalizer.Form.NFD);
        StringBuilder letters = new StringBuilder(start.length());
        for (int i = 0; i < start.length(); i++) {
            if (Character.isLetter(start.charAt(i))) {
                letters.append(start.charAt(i));
            }
        }
        return letters.toString().toLowerCase(Locale.ROOT);
    }

    /** The empty text for an unknown word. */
    private static String stepOf(TableCell word) {
        return word.looksNumeric() ? "" : STEPS.getOrDefault(letters(word.text()), "");
    }

    /** Whether it is a word such as "Don't know". */
    public static boolean meansNoOpinion(TableCell word) {
        return stepOf(word).equals(NO_OPINION);
    }

    /** Whether it is a word such as "Not sure", which may mean no opinion, or the middle of a scale. */
    public static boolean isUnsure(TableCell word) {
        return stepOf(word).equals(UNSURE);
    }

    public static boolean isMiddle(TableCell word) {
        return stepOf(word).equals(MIDDLE);
    }

    /** Whether it is a step of a scale, other than yes and no, which answer all kinds of question. */
    public static boolean isTelling(TableCell word) {
        return isTelling(stepOf(word));
    }

    private static boolean isTelling(String step) {
        return !Set.of("", "Yes", "No", NO_OPINION, UNSURE).contains(step);
    }

    /** Whether some scale has both words. */
    public static boolean belongTogether(TableCell first, TableCell second) {
        return isTelling(first)
                && !covering(new HashSet<>(List.of(stepOf(first), stepOf(second))))
                        .isEmpty();
    }

    /**
     * The scale of each question that has one. Questions are judged together, so that one on which everyone agrees keeps the
     * whole scale that the others show.
     */
    public static Map<Words, Scale> of(Collection<Words> questions, Budget budget) {
        List<Pool> pools = new ArrayList<>();
        List<Words> fullestFirst = questions.stream()
                .distinct()
                .filter(words -> !words.splitAStep() && words.steps().stream().anyMatch(KnownScales::isTelling))
                .sorted(Comparator.comparing(words -> -words.steps().size()))
                .toList();
        for (Words words : fullestFirst) {
            budget.spend((long) SCALES.size() * (1 + pools.size()));
            Set<String> steps = words.steps();
            if (!covering(steps).isEmpty()) {
                Pool pool = pools.stream()
                        .filter(other -> mayJoin(steps, words.answers(), other))
                        .findFirst()
                        .orElse(null);
                if (pool == null) {
                    pool = new Pool(new HashSet<>(), new ArrayList<>());
                    pools.add(pool);
                }
                pool.steps().addAll(steps);
                pool.questions().add(words);
            }
        }
        Map<Words, Scale> scales = new HashMap<>();
        for (Pool pool : pools) {
            Scale scale = best(
                    pool.steps(),
                    pool.questions().stream().mapToInt(Words::answers).sum());
            pool.questions().forEach(words -> scales.put(words, scale));
        }
        return scales;
    }

    /** A question that fills a scale stays apart if the others fill another, or if its many answers pass over their steps. */
    private static boolean mayJoin(Set<String> steps, int answers, Pool pool) {
        Set<String> both = new HashSet<>(pool.steps());
        both.addAll(steps);
        if (covering(both).isEmpty()) {
            return false;
        }
        boolean fillAnother = both.size() > pool.steps().size() && fillAScale(pool.steps());
        return !fillAScale(steps) || !(fillAnother || (long) answers * gaps(best(both, 0), steps) >= MANY_ANSWERS);
    }

    private static boolean fillAScale(Set<String> steps) {
        return covering(steps).stream().anyMatch(scale -> scale.steps().size() == steps.size());
    }

    private static Scale best(Set<String> steps, int answers) {
        return Collections.min(
                covering(steps),
                Comparator.comparing((Scale scale) -> scale.steps().size() > steps.size())
                        .thenComparing(scale -> answers < MANY_ANSWERS ? 0 : gaps(scale, steps)));
    }

    /** How many steps of a scale are missing between the lowest and the highest of these. */
    private static int gaps(Scale scale, Set<String> steps) {
        IntSummaryStatistics places =
                steps.stream().mapToInt(scale.steps()::indexOf).summaryStatistics();
        return places.getMax() - places.getMin() + 1 - steps.size();
    }

    private static List<Scale> covering(Set<String> steps) {
        return SCALES.stream().filter(scale -> scale.steps().containsAll(steps)).toList();
    }

    /** The step that a word would be, but for a slip of the pen. It is only ever offered to the user. */
    public static Optional<TableCell> meantBy(TableCell word) {
        String written = letters(word.text());
        return STEPS.entrySet().stream()
                .filter(known -> stepOf(word).isEmpty()
                        && written.length() > 3
                        && isTelling(known.getValue())
                        && isSlip(written, known.getKey()))
                .map(Map.Entry::getValue)
                .sorted()
                .findFirst()
                .map(TableCell::of);
    }

    /** Whether one letter was added, dropped or changed, or two were swapped. */
    private static boolean isSlip(String written, String known) {
        int most = Math.min(written.length(), known.length());
        int start = 0;
        int end = 0;
        while (start < most && written.charAt(start) == known.charAt(start)) {
            start++;
        }
        while (start + end < most
                && written.charAt(written.length() - 1 - end) == known.charAt(known.length() - 1 - end)) {
            end++;
        }
        String mine = written.substring(start, written.length() - end);
        String theirs = known.substring(start, known.length() - end);
        return Math.max(mine.length(), theirs.length()) <= 1
                || (mine.length() == 2
                        && new StringBuilder(mine).reverse().toString().equals(theirs));
    }
}
