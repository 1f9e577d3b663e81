package dev.proxyline.plane;

import dev.proxyline.number.Rational;
import java.util.List;

/**
 * Representative proxies who stand on candidates.
 *
 * @param lowerBound no fewer candidates than this are representative
 */
public record PlaneArrangement(List<PlaneCandidate> proxies, int lowerBound, Rational worstGapSquared) {

    /** False if the search was cut short before it could tell whether fewer proxies will do. */
    public boolean optimal() {
        return proxies.size() == lowerBound;
    }
}
