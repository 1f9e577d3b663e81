package dev.proxyline.verify;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.BitSet;

/** The definition of representation, applied to given voters instead of all possible ones. */
public final class RealVoters {

    private RealVoters() {}

    /**
     * The indices of the voters whose gap exceeds the tolerance. O(m + n log m).
     *
     * @param proxies at least one, strictly ascending
     * @param voters anywhere on the line, in any order
     */
    public static BitSet letDown(
            Setup setup, RationalList proxies, Rational tolerance, RationalList voters, Budget budget) {
        Verifier.requireAscending(proxies);
        Whole scale = setup.denominator()
                .lcm(proxies.denominator())
                .lcm(voters.denominator())
                .twice();
        Preferences preferences = new Preferences(setup, tolerance, scale, budget);
        WholeArray points = proxies.numeratorsOver(scale);
        Whole voterFactor = scale.floorDiv(voters.denominator());
        BitSet letDown = new BitSet();
        for (int i = 0; i < voters.size(); i++) {
            budget.spend(8);
            Whole voter = voters.numerator(i).times(voterFactor);
            Whole proxy = nearest(points, voter, preferences);
            int run = preferences.runAt(voter);
            letDown.set(
                    i,
                    run > preferences.lastClose(preferences.firstRunOf(proxy))
                            || preferences.lastRunOf(proxy) > preferences.lastClose(run));
        }
        return letDown;
    }

    private static Whole nearest(WholeArray proxies, Whole voter, Preferences preferences) {
        int index = proxies.floorIndex(voter, proxies.size() / 2);
        Whole left = proxies.get(Math.max(index, 0));
        Whole right = proxies.get(Math.min(index + 1, proxies.size() - 1));
        int order = voter.twice().compareTo(left.plus(right));
        return order < 0 || (order == 0 && preferences.tieGoesLeft(voter)) ? left : right;
    }
}
