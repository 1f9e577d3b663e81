package dev.proxyline.internal.model;

import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for real voters and their weights, which are the same on the line and in the plane. */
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
        checkSigns(weights, "voterWeights");
    }

    /** Refuses weights that are negative or all zero. The {@code field} is the list's name in a request. */
    public static void checkSigns(RationalList weights, String field) {
        boolean anyPositive = false;
        for (int i = 0; i < weights.size(); i++) {
            if (weights.numerator(i).signum() < 0) {
                throw new InvalidInputException(
                        field + "/" + i,
                        "The weight at index " + i + " is negative.",
                        "A weight must not be negative.");
            }
            anyPositive |= weights.numerator(i).signum() > 0;
        }
        if (!anyPositive) {
            throw new InvalidInputException(field, "At least one voter needs a weight above zero.");
        }
    }

    /** An immutable copy of the voters' names, which must be one for each voter, or none. */
    public static List<String> checkNames(int voters, List<String> names) {
        if (!names.isEmpty() && names.size() != voters) {
            throw new InvalidInputException(
                    "voterNames",
                    "Give one name for each voter: there are " + voters + " voters and " + names.size() + " names.");
        }
        return List.copyOf(names);
    }

    /** Refuses a loss that is not from 0 to the total, and cast weights that are neither one for each proxy nor none. */
    public static void checkOutcome(Rational letDown, Rational total, int weights, int proxies) {
        if (letDown.signum() < 0 || letDown.isAbove(total)) {
            throw new InvalidInputException("letDown", "Those who are let down weigh between 0 and the total.");
        }
        if (weights != 0 && weights != proxies) {
            throw new InvalidInputException("weights", "Give one weight for each proxy, or none.");
        }
    }
}
