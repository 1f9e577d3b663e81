package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who of two rows wins a tie: the lot, written from its definition. */
final class Precedence implements Comparator<Integer> {
    private static final Comparator<@Nullable Rational> BY_ANSWER = Comparator.nullsLast(Rational::compareTo);
    private static final Comparator<@Nullable String> BY_VALUE = Comparator.nullsLast((first, second) ->
            Arrays.compare(first.codePoints().toArray(), second.codePoints().toArray()));

    private final Survey survey;
    private final People people;
    private final Budget budget;
    private final Map<Integer, String> digests = new HashMap<>();

    Precedence(Survey survey, Budget budget) {
        this.survey = survey;
        this.budget = budget;
        people = survey.people();
    }

    @Override
    public int compare(Integer first, Integer second) {
        int questions = survey.responses() instanceof AnswerTable
                ? survey.responses().table().columns()
                : 0;
        NumberTable table = survey.responses().table();
        int order = digests.computeIfAbsent(first, this::digestOf)
                .compareTo(digests.computeIfAbsent(second, this::digestOf));
        for (int question = 0; order == 0 && question < questions; question++) {
            budget.spend(4);
            order = BY_ANSWER.compare(table.get(first, question), table.get(second, question));
        }
        if (order == 0) {
            order = people.weightNumerator(first).compareTo(people.weightNumerator(second));
        }
        for (int group = 0; order == 0 && group < people.groups().size(); group++) {
            List<@Nullable String> values = people.groups().get(group).values();
            order = BY_VALUE.compare(values.get(first), values.get(second));
        }
        if (order == 0 && questions > 0) {
            order = Integer.compare(roleOf(first), roleOf(second));
        }
        return order == 0 ? first.compareTo(second) : order;
    }

    /** In hexadecimal, which sorts as the unsigned bytes do. */
    private String digestOf(int row) {
        String name = people.name(row);
        budget.spend(16);
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest((people.tieSeed() + "\n" + (name == null ? "" : name))
                                    .getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256", impossible);
        }
    }

    /** Among people who are alike in all else, fixed rows come first, then sites, and candidates last. */
    private int roleOf(int row) {
        return (people.isFixed(row) ? 0 : 4) + (people.isSite(row) ? 0 : 2) + (people.isCandidate(row) ? 1 : 0);
    }
}
