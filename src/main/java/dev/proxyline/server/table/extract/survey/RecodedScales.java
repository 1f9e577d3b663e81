package dev.proxyline.server.table.extract.survey;

import dev.proxyline.number.Rational;
import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.extract.survey.QuestionCells.Answer;
import dev.proxyline.server.table.forms.KnownScales;
import dev.proxyline.server.table.grid.ImportContext;
import dev.proxyline.server.table.grid.TableCell;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Sorts the words of {@code recode} into scales, whose ends are those of their numbers whether or not anyone chose them. Words
 * with different numbers throughout are one scale. Otherwise the option holds several, such as one of five steps beside yes and no.
 */
final class RecodedScales {

    private final Map<Object, Rational> numbers;

    /** For each word, by its key, all the words of its scale. Words of one scale share the set. */
    private final Map<Object, Set<Object>> scales = new HashMap<>();

    RecodedScales(Collection<QuestionCells> questions, ImportContext context) {
        numbers = context.recodes().numbers();
        List<Object> words = List.copyOf(numbers.keySet());
        words.forEach(word -> scales.put(word, new HashSet<>(Set.of(word))));
        if (Set.copyOf(numbers.values()).size() == words.size()) {
            words.forEach(word -> join(words.get(0), word));
            return;
        }
        // Words belong together if they answer one question.
        for (QuestionCells question : questions) {
            context.budget().spend(10L * words.size());
            List<Object> own = wordsOf(question);
            own.forEach(word -> join(own.get(0), word));
        }
        // Neighbours in the option do too, unless their numbers clash: first those one step apart, and then any that
        // are left alone.
        for (boolean takesAnyStep : new boolean[] {false, true}) {
            for (int i = 1; i < words.size(); i++) {
                context.budget().spend(words.size());
                Object before = words.get(i - 1);
                Object word = words.get(i);
                boolean areNear = takesAnyStep
                        ? scaleOf(before).size() == 1 || scaleOf(word).size() == 1
                        : numberOf(word).minus(numberOf(before)).abs().equals(Rational.ONE);
                if ((areNear && Collections.disjoint(numbersWith(before), numbersWith(word)))
                        || KnownScales.belongTogether(TableCell.of(before.toString()), TableCell.of(word.toString()))) {
                    join(before, word);
                }
            }
        }
    }

    private Rational numberOf(Object word) {
        return Objects.requireNonNull(numbers.get(word));
    }

    private static List<Object> wordsOf(QuestionCells question) {
        return question.given().stream()
                .filter(Answer::isRecoded)
                .map(answer -> answer.written.key())
                .toList();
    }

    private Set<Object> scaleOf(Object word) {
        return scales.getOrDefault(word, Set.of());
    }

    private void join(Object first, Object second) {
        Set<Object> both = scaleOf(first);
        if (!both.contains(second)) {
            Set<Object> other = scaleOf(second);
            both.addAll(other);
            other.forEach(word -> scales.put(word, both));
        }
    }

    private List<Rational> numbersWith(Object word) {
        return scaleOf(word).stream().map(this::numberOf).toList();
    }

    /** Empty unless the question has recoded words, or nothing but recoded codes. Two codes that are swapped show no ends. */
    Optional<Ends> endsOf(QuestionCells question) {
        List<Object> words = wordsOf(question);
        boolean showsEnds = words.stream().anyMatch(String.class::isInstance)
                || words.size() == question.given().size();
        return words.stream().filter(word -> showsEnds).findFirst().map(word -> Ends.around(numbersWith(word)));
    }
}
