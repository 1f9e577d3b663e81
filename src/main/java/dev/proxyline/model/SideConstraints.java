package dev.proxyline.model;

import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Optional demands beyond representation.
 *
 * @param sites the only places that a proxy may take; kept distinct and ascending
 * @param proxyRange the interval that proxies stay in
 * @param maxVoterDistance how far a voter between the extreme candidates may be from their proxy
 * @param fixedProxies proxies that every arrangement must have; they are exempt from the placement, sites and range
 * @param siteNames who stands on the sites, where that is known
 */
public record SideConstraints(
        @Nullable RationalList sites,
        @Nullable Range proxyRange,
        @Nullable Rational maxVoterDistance,
        Places fixedProxies,
        Places siteNames) {

    public static final SideConstraints NONE = new SideConstraints(null, null, null);

    public SideConstraints {
        Objects.requireNonNull(fixedProxies, "fixedProxies");
        Objects.requireNonNull(siteNames, "siteNames");
        if (sites != null) {
            if (sites.isEmpty()) {
                throw new InvalidInputException(
                        "sites", "Give at least one site, or leave sites out.", "Give at least one place.");
            }
            sites = sites.distinctAscending();
        }
        if (maxVoterDistance != null && maxVoterDistance.signum() < 0) {
            throw new InvalidInputException(
                    "maxVoterDistance", "maxVoterDistance must not be negative.", "This must not be negative.");
        }
    }

    /** Constraints without fixed proxies or names. */
    public SideConstraints(
            @Nullable RationalList sites, @Nullable Range proxyRange, @Nullable Rational maxVoterDistance) {
        this(sites, proxyRange, maxVoterDistance, Places.NONE, Places.NONE);
    }

    /** Other sites, or none. There are no names, or one for each site. */
    public SideConstraints withSites(@Nullable RationalList other, List<String> names) {
        Places named = names.isEmpty() ? Places.NONE : Places.sites(other == null ? RationalList.EMPTY : other, names);
        return new SideConstraints(other, proxyRange, maxVoterDistance, fixedProxies, named);
    }

    public SideConstraints withProxyRange(@Nullable Range other) {
        return new SideConstraints(sites, other, maxVoterDistance, fixedProxies, siteNames);
    }

    public SideConstraints withMaxVoterDistance(@Nullable Rational other) {
        return new SideConstraints(sites, proxyRange, other, fixedProxies, siteNames);
    }

    public SideConstraints withFixedProxies(Places other) {
        return new SideConstraints(sites, proxyRange, maxVoterDistance, other, siteNames);
    }

    public boolean isFixed(Rational proxy) {
        return fixedProxies.positions().search(proxy) >= 0;
    }

    /** Who a proxy at this point is: the names of the fixed proxies there, or else those of the sites. */
    public List<String> namesAt(Rational proxy) {
        List<String> fixed = fixedProxies.namesAt(proxy);
        return fixed.isEmpty() ? siteNames.namesAt(proxy) : fixed;
    }

    /** The least common denominator of every number in the constraints. */
    public Whole denominator() {
        Whole common = fixedProxies.positions().denominator().lcm(sites == null ? Whole.ONE : sites.denominator());
        if (proxyRange != null) {
            common = common.lcm(proxyRange.from().denominator())
                    .lcm(proxyRange.to().denominator());
        }
        return maxVoterDistance == null ? common : common.lcm(maxVoterDistance.denominator());
    }
}
