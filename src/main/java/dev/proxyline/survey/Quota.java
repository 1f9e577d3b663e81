package dev.proxyline.survey;

import dev.proxyline.internal.number.Excerpt;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * How many seats the people with one value of a {@link Group} must and may hold.
 *
 * @param max {@link Integer#MAX_VALUE} for no limit
 */
public record Quota(String group, String value, int min, int max) {

    /** Refuses null. The survey checks the rest. */
    public Quota {
        Objects.requireNonNull(group, "group");
        Objects.requireNonNull(value, "value");
    }

    public static Quota atLeast(int seats, String group, String value) {
        return new Quota(group, value, seats, Integer.MAX_VALUE);
    }

    public static Quota atMost(int seats, String group, String value) {
        return new Quota(group, value, 0, seats);
    }

    /** Such as {@code at least 4 seats for gender "f"}. */
    public String inWords() {
        String seats;
        if (max == Integer.MAX_VALUE) {
            seats = "at least " + min;
        } else if (min == max) {
            seats = "exactly " + max;
        } else {
            seats = min == 0 ? "at most " + max : min + " to " + max;
        }
        return seats + ((max == Integer.MAX_VALUE ? min : max) == 1 ? " seat for " : " seats for ")
                + Excerpt.shorten(group) + " " + Excerpt.quote(value);
    }

    /** The first few {@linkplain #inWords() in words}, and how many more there are. */
    public static String listInWords(List<Quota> quotas) {
        int shown = Math.min(quotas.size(), 5);
        return quotas.stream().limit(shown).map(Quota::inWords).collect(Collectors.joining("; "))
                + (quotas.size() > shown ? "; and " + (quotas.size() - shown) + " more" : "");
    }
}
