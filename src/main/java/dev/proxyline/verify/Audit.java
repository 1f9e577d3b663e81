package dev.proxyline.verify;

import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;

/** The check before sending: computed proxies become an {@link Arrangement} only by meeting every demand of the setup. */
public final class Audit {

    private Audit() {}

    /**
     * Checks representation, placement, range and voter distance.
     *
     * @param optimal passed on to the arrangement; it is not checked
     * @throws IllegalStateException if any fails, which means that whatever computed the proxies is at fault
     */
    public static Arrangement certify(
            Setup setup, Tolerance tolerance, RationalList proxies, boolean optimal, Budget budget) {
        Verdict verdict =
                Verifier.verify(setup.candidates(), proxies, setup.tieBreak(), tolerance.distance(), 0, budget);
        require(verdict.representative(), "is not representative");

        RationalList sites = setup.allowedSites();
        require(sites == null || isSubset(proxies, sites, budget), "has a proxy off the allowed sites");

        Range range = setup.constraints().proxyRange();
        require(
                range == null
                        || !(proxies.get(0).isBelow(range.from())
                                || proxies.get(proxies.size() - 1).isAbove(range.to())),
                "has a proxy outside the range");

        Rational distance = setup.constraints().maxVoterDistance();
        require(
                distance == null || !verdict.worstVoterDistance().isAbove(distance),
                "leaves a voter too far from a proxy");

        return new Arrangement(
                setup, tolerance, proxies, verdict.favorites(), verdict.worstGap(), optimal, verdict.dependsOnTies());
    }

    private static boolean isSubset(RationalList proxies, RationalList sites, Budget budget) {
        int site = 0;
        for (int proxy = 0; proxy < proxies.size(); proxy++) {
            budget.spend(1);
            Whole crossed = proxies.numerator(proxy).times(sites.denominator());
            site = sites.floorIndex(crossed.floorDiv(proxies.denominator()), site);
            if (site < 0 || !sites.numerator(site).times(proxies.denominator()).equals(crossed)) {
                return false;
            }
        }
        return true;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException("The computed arrangement " + fault);
        }
    }
}
