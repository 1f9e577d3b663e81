package dev.proxyline.plane;

import java.util.Objects;

/**
 * A proxy that is off the sites, or a fixed proxy that is missing.
 *
 * @param constraint which of the two it is
 * @param proxy where the proxy stands, or should stand
 */
public record PlaneBreach(Constraint constraint, Point proxy) {

    /** What can be broken. */
    public enum Constraint {
        SITES,
        FIXED_PROXIES
    }

    /** Refuses nulls. */
    public PlaneBreach {
        Objects.requireNonNull(constraint, "constraint");
        Objects.requireNonNull(proxy, "proxy");
    }
}
