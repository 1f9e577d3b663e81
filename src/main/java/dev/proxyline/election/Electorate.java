package dev.proxyline.election;

import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import org.jspecify.annotations.Nullable;

/** Voters anywhere on the line, in any order, each with a weight. */
public final class Electorate {

    private final RationalList positions;
    private final @Nullable RationalList weights;

    /**
     * Checks and keeps the voters.
     *
     * @param weights one for each voter, none negative and not all zero; null for one vote each
     */
    public Electorate(RationalList positions, @Nullable RationalList weights) {
        if (positions.isEmpty()) {
            throw new InvalidInputException("voters", "Give at least one voter.");
        }
        if (weights != null) {
            checkWeights(weights, positions.size());
        }
        this.positions = positions;
        this.weights = weights;
    }

    private static void checkWeights(RationalList weights, int voters) {
        if (weights.size() != voters) {
            throw new InvalidInputException(
                    "voterWeights",
                    "Give one weight for each voter: there are " + voters + " voters and " + weights.size()
                            + " weights.");
        }
        boolean anyPositive = false;
        for (int i = 0; i < voters; i++) {
            if (weights.numerator(i).signum() < 0) {
                throw new InvalidInputException("voterWeights/" + i, "A weight must not be negative.");
            }
            anyPositive |= weights.numerator(i).signum() > 0;
        }
        if (!anyPositive) {
            throw new InvalidInputException("voterWeights", "At least one voter needs a weight above zero.");
        }
    }

    /** For each of the ascending {@code options}, the weight of the voters to whom it is nearest. O(n log m). */
    RationalList tally(RationalList options, TieBreak tieBreak, Budget budget) {
        RationalList borders = options.midpoints();
        WholeArray totals = new WholeArray(options.size());
        for (int i = 0; i < options.size(); i++) {
            totals.add(Whole.ZERO);
        }
        for (int voter = 0; voter < positions.size(); voter++) {
            budget.spend(4);
            // The option's index is the number of borders passed. With ties to the left, standing on one is not passing
            // it.
            Whole crossed = positions.numerator(voter).times(borders.denominator());
            Whole passed = crossed.minus(tieBreak == TieBreak.LEFT ? 1 : 0).floorDiv(positions.denominator());
            int option = borders.floorIndex(passed, borders.size() / 2) + 1;
            totals.set(option, totals.get(option).plus(weights == null ? Whole.ONE : weights.numerator(voter)));
        }
        return RationalList.over(totals, weights == null ? Whole.ONE : weights.denominator());
    }
}
