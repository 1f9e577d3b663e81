package dev.proxyline.verify;

import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.RationalList;

/**
 * Machinery: an earlier name.
 *
 * @deprecated Its one method is now {@link Verifier#certify}.
 */
@Deprecated
public final class Audit {

    private Audit() {}

    /** The same as {@link Verifier#certify}. */
    public static Arrangement certify(
            Setup setup, Tolerance tolerance, RationalList proxies, boolean optimal, Budget budget) {
        return Verifier.certify(setup, tolerance, proxies, optimal, budget);
    }
}
