package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.survey.Group;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The order of the lot. The search is given the rows in this order, and settles every tie for the earlier one. So it never learns in
 * which order they came.
 */
public final class LotOrder {
    private LotOrder() {}

    /** The rows by the SHA-256 of the seed and their name, and then by their answers, weight, groups and role. */
    public static int[] of(Survey survey, Budget budget) {
        People people = survey.people();
        budget.hold(160L * people.rows());
        byte[][] tickets = tickets(people, budget);
        Comparator<Integer> order = (first, second) -> {
            budget.spend(1);
            return Arrays.compareUnsigned(tickets[first], tickets[second]);
        };
        if (survey.responses() instanceof AnswerTable answers) {
            order = order.thenComparing((first, second) -> compareAnswers(answers.table(), first, second, budget));
        }
        order = order.thenComparing(people::weightNumerator);
        for (Group group : people.groups()) {
            order = order.thenComparing(
                    group.values()::get,
                    Comparator.nullsLast(Comparator.comparing(LotOrder::utf8, Arrays::compareUnsigned)));
        }
        if (survey.responses() instanceof AnswerTable) {
            order = order.thenComparing(row -> !people.isFixed(row))
                    .thenComparing(row -> !people.isSite(row))
                    .thenComparing(people::isCandidate);
        }
        return IntStream.range(0, people.rows())
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static byte[][] tickets(People people, Budget budget) {
        MessageDigest sha256;
        try {
            sha256 = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256", impossible);
        }
        byte[][] tickets = new byte[people.rows()][];
        // Without names all tickets are equal, and may as well be absent.
        for (int row = 0; row < people.names().size(); row++) {
            byte[] text = utf8(people.tieSeed() + "\n" + people.names().get(row));
            budget.spend(8 + text.length / 8);
            tickets[row] = sha256.digest(text);
        }
        return tickets;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static int compareAnswers(NumberTable table, int first, int second, Budget budget) {
        int order = 0;
        int column = 0;
        for (; order == 0 && column < table.columns(); column++) {
            order = Boolean.compare(table.isOpen(first, column), table.isOpen(second, column));
            order = order != 0 ? order : table.numerator(first, column).compareTo(table.numerator(second, column));
        }
        budget.spend(column / 4);
        return order;
    }
}
