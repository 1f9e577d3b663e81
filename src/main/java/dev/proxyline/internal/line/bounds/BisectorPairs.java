package dev.proxyline.internal.line.bounds;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.WholeArray;

/**
 * The restricted construction, Theorem 2 of <i>Representative Proxy Voting</i>: a proxy on each of the two candidates
 * beside every greedy cut. It takes O(m) time and holds under either tie direction.
 */
public final class BisectorPairs {

    private BisectorPairs() {}

    /** Ascending proxies for a tolerance in the candidates' units. When all candidates are close, the first will do. */
    public static RationalList construct(Candidates candidates, Rational tolerance, Budget budget) {
        RationalList positions = candidates.positions();
        return around(GreedyCuts.of(positions, tolerance, budget), positions);
    }

    static RationalList around(int[] cuts, RationalList positions) {
        WholeArray proxies = new WholeArray();
        proxies.add(positions.numerator(cuts.length == 0 ? 0 : cuts[0]));
        for (int cut : cuts) {
            if (positions.numerator(cut).isAbove(proxies.last())) {
                proxies.add(positions.numerator(cut));
            }
            proxies.add(positions.numerator(cut + 1));
        }
        return RationalList.over(proxies, positions.denominator());
    }
}
