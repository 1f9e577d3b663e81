package dev.proxyline.internal.choice.median.problem;

import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.Comparator;
import java.util.List;

/**
 * A committee that meets the quotas, with its exact figures.
 *
 * @param sites ascending
 * @param excess the weight by which the proxies miss the {@link ShareLimits}, added up
 */
public record Seating(List<Integer> sites, Whole excess, Rational loss, Rational distance) {

    /** From better to worse. */
    public static final Comparator<Seating> ORDER =
            Comparator.comparing(Seating::excess).thenComparing(Seating::loss).thenComparing(Seating::distance);

    public boolean isAcceptable() {
        return excess.signum() == 0;
    }

    public Seating withLoss(Rational other) {
        return new Seating(sites, excess, other, distance);
    }

    public int[] siteArray() {
        return sites.stream().mapToInt(Integer::intValue).toArray();
    }
}
