package dev.proxyline.model;

import dev.proxyline.number.RationalList;
import org.jspecify.annotations.Nullable;

/** Machinery: the rules for real voters and their weights, which are the same on the line and in the plane. */
public final class Weights {

    private Weights() {}

    /** Refuses no voters at all, and weights that are not one for each voter, are negative, or are all zero. Null stands for 1 each. */
    public static void check(int voters, @Nullable RationalList weights) {
        if (voters == 0) {
            throw new InvalidInputException("voters", "Give at least one voter.");
        }
        if (weights == null) {
            return;
        }
        if (weights.size() != voters) {
            throw new InvalidInputException(
                    "voterWeights",
                    "Give one weight for each voter: there are " + voters + " voters and " + weights.size()
                            + " weights.");
        }
        boolean anyPositive = false;
        for (int i = 0; i < voters; i++) {
            if (weights.numerator(i).signum() < 0) {
                throw new InvalidInputException(
                        "voterWeights/" + i,
                        "The weight at index " + i + " is negative.",
                        "A weight must not be negative.");
            }
            anyPositive |= weights.numerator(i).signum() > 0;
        }
        if (!anyPositive) {
            throw new InvalidInputException("voterWeights", "At least one voter needs a weight above zero.");
        }
    }
}
