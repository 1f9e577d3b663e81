package dev.proxyline.model;

import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import org.jspecify.annotations.Nullable;

/**
 * Optional demands beyond representation.
 *
 * @param sites the only places that a proxy may take; kept distinct and ascending
 * @param proxyRange the interval that proxies stay in
 * @param maxVoterDistance how far a voter between the extreme candidates may be from their proxy
 */
public record SideConstraints(
        @Nullable RationalList sites,
        @Nullable Range proxyRange,
        @Nullable Rational maxVoterDistance) {

    public static final SideConstraints NONE = new SideConstraints(null, null, null);

    public SideConstraints {
        if (sites != null) {
            if (sites.isEmpty()) {
                throw new InvalidInputException("sites", "Give at least one site, or leave sites out.");
            }
            sites = sites.distinctAscending();
        }
        if (maxVoterDistance != null && maxVoterDistance.signum() < 0) {
            throw new InvalidInputException("maxVoterDistance", "maxVoterDistance must not be negative.");
        }
    }

    /** The least common denominator of every number in the constraints. */
    public Whole denominator() {
        Whole common = sites == null ? Whole.ONE : sites.denominator();
        if (proxyRange != null) {
            common = common.lcm(proxyRange.from().denominator())
                    .lcm(proxyRange.to().denominator());
        }
        return maxVoterDistance == null ? common : common.lcm(maxVoterDistance.denominator());
    }
}
