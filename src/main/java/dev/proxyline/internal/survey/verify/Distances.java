package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.internal.survey.Responses;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The exact distances from any person to some fixed others. */
interface Distances {

    /**
     * The distances from one person.
     *
     * @param contenders ascending indices of others, among whom are all the nearest
     * @param numerators for each of the others
     */
    record Row(List<Integer> contenders, IntFunction<Whole> numerators, Whole denominator) {

        /** The indices of the nearest, ascending. */
        List<Integer> nearest() {
            if (contenders.size() == 1) {
                return contenders;
            }
            List<Whole> distances = contenders.stream().map(numerators::apply).toList();
            Whole least = Collections.min(distances);
            return IntStream.range(0, distances.size())
                    .filter(i -> distances.get(i).equals(least))
                    .mapToObj(contenders::get)
                    .toList();
        }

        Quotient to(int other) {
            return new Quotient(numerators.apply(other), denominator);
        }
    }

    Row from(int row);

    /** For any list of others, the distances to them. */
    static Function<List<Integer>, Distances> in(Responses responses, Budget budget) {
        if (responses instanceof AnswerTable answers) {
            return new AnswerDistances(answers, budget)::to;
        }
        NumberTable table = responses.table();
        return others -> row -> {
            budget.spend(others.size());
            return new Row(
                    ListView.of(others.size(), other -> other),
                    other -> table.numerator(row, others.get(other)),
                    table.denominator());
        };
    }
}
