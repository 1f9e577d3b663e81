package dev.proxyline.internal.survey.verify;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Quotient;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.AnswerTable;
import dev.proxyline.survey.NumberTable;
import dev.proxyline.survey.Responses;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The exact distances from any person to some fixed others. */
interface Distances {

    /** One numerator for each of the others. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one.
    record Row(Whole[] numerators, Whole denominator) {

        /** The indices of the nearest, ascending. */
        List<Integer> nearest() {
            List<Integer> nearest = new ArrayList<>(List.of(0));
            for (int other = 1; other < numerators.length; other++) {
                int order = numerators[other].compareTo(numerators[nearest.get(0)]);
                if (order < 0) {
                    nearest.clear();
                }
                if (order <= 0) {
                    nearest.add(other);
                }
            }
            return nearest;
        }

        Quotient to(int other) {
            return new Quotient(numerators[other], denominator);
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
                    others.stream().map(other -> table.numerator(row, other)).toArray(Whole[]::new),
                    table.denominator());
        };
    }
}
