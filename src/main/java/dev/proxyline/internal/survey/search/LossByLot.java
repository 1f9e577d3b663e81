package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * What to expect of a committee that is drawn by {@link Lot}, beside one that was not searched for. It is a side figure, so it gets
 * little work. Where all voters would take more, it is the mean for some who are drawn in proportion to their weights.
 *
 * @param drawnVoters how many were drawn; 0 if all were counted
 */
public record LossByLot(double loss, int drawnVoters) {
    /** The pairs of a voter and a site that take a few hundredths of a second. */
    private static final int MOST_PAIRS = 1_000_000;

    private static final int FEWEST_FIRST_DRAWS = 128;
    private static final int FEWEST_DRAWS = 8;

    /** Long numbers and candidates make a pair dearer. A try that takes more steps than this is given up for a smaller one. */
    private static final long STEPS_OF_A_TRY = 4_000_000;

    private static final long STEPS_FOR_EACH_CELL = 16;

    /** Nothing if the fixed rows and the sites make no committee of this size, or if there is no room even for a few voters. */
    public static Optional<LossByLot> of(Survey survey, int seats, Budget caller) {
        People people = survey.people();
        int sites = people.possibleProxies().length;
        if (seats < Math.max(1, people.fixed().size()) || seats > sites) {
            return Optional.empty();
        }
        long steps = STEPS_OF_A_TRY
                + STEPS_FOR_EACH_CELL
                        * people.rows()
                        * survey.responses().table().columns();
        SearchBudget budget = SearchBudget.forEffort(Long.MAX_VALUE, caller);
        List<LossByLot> found = new ArrayList<>();
        budget.improve(() -> {
            for (int voters = Math.max(FEWEST_FIRST_DRAWS, MOST_PAIRS / sites);
                    found.isEmpty() && voters >= FEWEST_DRAWS;
                    voters /= 4) {
                int most = voters;
                budget.attempt(steps, () -> found.add(amongAtMost(most, survey, seats, budget)));
            }
        });
        return found.stream().findAny();
    }

    private static LossByLot amongAtMost(int voters, Survey survey, int seats, Budget budget) {
        boolean all = survey.people().voters().length <= voters;
        Survey counted = all ? survey : drawn(voters, survey.inOrder(LotOrder.of(survey, budget)));
        Roster roster = Roster.of(counted, budget);
        Lot lot = new Lot(roster, seats, budget);
        new KeyTable(roster, Keys.of(roster, false, budget), lot, budget).walkThrough();
        return new LossByLot(lot.expectedLoss(), all ? 0 : voters);
    }

    /** Cuts the whole weight into equal stretches, and gives each to the voter at a seeded point within it. */
    private static Survey drawn(int draws, Survey survey) {
        People people = survey.people();
        Whole total = IntStream.range(0, people.rows())
                .mapToObj(people::weightNumerator)
                .reduce(Whole.ZERO, Whole::plus);
        Random random = new Random(draws);
        WholeArray weights = new WholeArray(people.rows());
        Whole passed = Whole.ZERO;
        double point = random.nextDouble();
        int stretch = 0;
        for (int row = 0; row < people.rows(); row++) {
            passed = passed.plus(people.weightNumerator(row));
            double reached = Rational.of(passed.times(draws), total).approximate();
            int before = stretch;
            while (stretch < draws && point < reached) {
                point = ++stretch + random.nextDouble();
            }
            weights.add(total.times(stretch - before));
        }
        return survey.with(people.withWeights(
                RationalList.over(weights, people.weightDenominator().times(draws))));
    }
}
