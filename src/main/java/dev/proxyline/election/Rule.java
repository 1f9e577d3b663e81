package dev.proxyline.election;

import java.util.Locale;

/** How the winner is chosen. */
public enum Rule {
    /** The candidate who loses no pairwise contest; on a line, the favourite of the median voter. */
    CONDORCET,
    /** The favourite of the greatest weight of voters. */
    PLURALITY;

    /** Whether the two winners are proven to be no farther apart than the arrangement's worst gap (Proposition 3). */
    public boolean isGuaranteed() {
        return this == CONDORCET;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
