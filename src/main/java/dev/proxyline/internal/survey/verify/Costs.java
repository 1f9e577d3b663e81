package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a unit of a voter's weight costs at each of some rows: the gap, or with a tolerance 1 if they are let down and else 0. */
final class Costs {

    private static final Quotient NOTHING = new Quotient(Whole.ZERO, Whole.ONE);
    private static final Quotient ONE = new Quotient(Whole.ONE, Whole.ONE);

    private final int count;
    private final Distances distances;
    private final @Nullable Favorites favorites;
    private final @Nullable Quotient tolerance;
    private final Budget budget;

    Costs(Survey survey, List<Integer> rows, Budget budget) {
        this.budget = budget;
        count = rows.size();
        Function<List<Integer>, Distances> distancesTo = Distances.in(survey.responses(), budget);
        distances = distancesTo.apply(rows);
        List<Integer> candidates = survey.people().candidates();
        favorites = candidates.isEmpty() ? null : new Favorites(candidates, rows, distancesTo, budget);
        Rational given = survey.statute().tolerance();
        tolerance = given == null ? null : new Quotient(given.numerator(), given.denominator());
    }

    Quotient[] from(int voterRow) {
        budget.spend(1 + count / 2);
        Quotient[] costs = new Quotient[count];
        if (favorites == null) {
            Arrays.setAll(costs, distances.from(voterRow)::to);
        } else {
            List<Integer> own = favorites.of(voterRow);
            for (int index = 0; index < count; index++) {
                costs[index] = favorites.gap(own, index);
            }
        }
        for (int index = 0; tolerance != null && index < count; index++) {
            costs[index] = costs[index].isAbove(tolerance) ? ONE : NOTHING;
        }
        return costs;
    }

    /** What turns a sum of costs times the numerators of weights into a loss. */
    static Rational factor(Survey survey) {
        People people = survey.people();
        return Rational.of(
                Whole.ONE, survey.statute().tolerance() == null ? totalWeight(people) : people.weightDenominator());
    }

    /** As a numerator. */
    static Whole totalWeight(People people) {
        return IntStream.range(0, people.rows())
                .mapToObj(people::weightNumerator)
                .reduce(Whole.ZERO, Whole::plus);
    }
}
