package dev.proxyline.verify;

import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.RationalList;

/** The check before sending: computed proxies become an {@link Arrangement} only by meeting every demand of the setup. */
public final class Audit {

    private Audit() {}

    /**
     * Checks representation and every side constraint.
     *
     * @param optimal passed on to the arrangement; it is not checked
     * @throws IllegalStateException if any fails, which means that whatever computed the proxies is at fault
     */
    public static Arrangement certify(
            Setup setup, Tolerance tolerance, RationalList proxies, boolean optimal, Budget budget) {
        Review review = Verifier.review(setup, proxies, tolerance.distance(), 0, budget);
        Verdict verdict = review.verdict();
        if (!verdict.representative()) {
            throw new IllegalStateException("The computed arrangement is not representative");
        }
        if (!review.breaches().isEmpty()) {
            throw new IllegalStateException("The computed arrangement fails. "
                    + review.breaches().get(0).constraint().detail());
        }
        return new Arrangement(
                setup, tolerance, proxies, verdict.favorites(), verdict.worstGap(), optimal, verdict.dependsOnTies());
    }
}
