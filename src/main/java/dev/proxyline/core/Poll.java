package dev.proxyline.core;

import dev.proxyline.election.Election;
import dev.proxyline.number.Rational;
import dev.proxyline.verify.Verdict;
import java.util.Objects;

/**
 * An election, and the verdict on its proxies.
 *
 * @param election the two winners, and the weight behind each proxy
 * @param verdict how the proxies fare with all possible voters. Read its worst gap: an election has no tolerance, so it
 *     lists no violations. To learn whether the proxies are representative, verify them
 * @param median where the median voter stands
 */
public record Poll(Election election, Verdict verdict, Rational median) {
    /** Refuses nulls. */
    public Poll {
        Objects.requireNonNull(election, "election");
        Objects.requireNonNull(verdict, "verdict");
        Objects.requireNonNull(median, "median");
    }

    @Override
    public String toString() {
        return "the direct winner is " + election.directWinner() + ", and the winner by proxy is "
                + election.proxyWinner()
                + "; the median voter is at " + median.toDecimalOrFraction() + ", and the proxies' worst gap is "
                + verdict.worstGap().toDecimalOrFraction();
    }
}
