package dev.proxyline.internal.answer;

import dev.proxyline.core.UnsatisfiableException;
import dev.proxyline.model.InvalidInputException;
import java.util.List;

/** The rules for a number of seats, which are the same in every kind of space. The {@code field} is that number's name in a request. */
public final class Seats {

    /** A curve has a point for each seat, however few places there are. */
    public static final int MOST_CURVE_POINTS = 1_000_000;

    private Seats() {}

    public static void requireAtLeastOne(int seats, String field) {
        if (seats < 1) {
            throw new InvalidInputException(field, field + " must be at least 1.", "This must be at least 1.");
        }
    }

    public static void requireFewEnoughForCurve(int seats, String field) {
        if (seats > MOST_CURVE_POINTS) {
            throw new InvalidInputException(
                    field, "A curve has a point for each seat, and at most " + MOST_CURVE_POINTS + " points.");
        }
    }

    /** For a space without a chain of proxies. The line also says where its chain breaks off. */
    public static void requireRoomForFixed(int seats, String field, int fixed, String fixedField) {
        if (fixed > seats) {
            throw UnsatisfiableException.withoutChain(
                    "There are " + fixed + " fixed proxies, but " + field + " is " + seats + ". Raise " + field
                            + ", or fix fewer proxies.",
                    List.of(fixedField),
                    fixed,
                    false);
        }
    }
}
