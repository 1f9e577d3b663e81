package dev.proxyline.core;

import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import java.time.Duration;
import java.util.Objects;

/** Where an immutable problem gets the budget for each question that it is asked. */
@FunctionalInterface
interface BudgetSource {
    /** No limit, but long work ends when its thread is interrupted. */
    BudgetSource DEFAULT = Budget::untilInterrupted;

    /** Each question has this long, counted from when it is asked. */
    static BudgetSource eachWithin(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new InvalidInputException("within", "A time limit must be longer than zero.");
        }
        return () -> Budget.ofTime(limit);
    }

    /** All questions draw on this one budget. */
    static BudgetSource sharing(Budget budget) {
        Objects.requireNonNull(budget, "budget");
        return () -> budget;
    }

    /** The budget for a question that starts now. */
    Budget next();
}
