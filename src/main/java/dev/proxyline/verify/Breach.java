package dev.proxyline.verify;

import dev.proxyline.number.Rational;
import java.util.Objects;

/** A proxy that breaks a constraint, or a fixed proxy that is missing. */
public record Breach(Constraint constraint, Rational proxy) {
    /** Refuses nulls. */
    public Breach {
        Objects.requireNonNull(constraint, "constraint");
        Objects.requireNonNull(proxy, "proxy");
    }

    @Override
    public String toString() {
        return constraint + " at " + proxy.toDecimalOrFraction();
    }

    /** What can be broken. Each prints as the name of its request field. */
    public enum Constraint {
        PLACEMENT("placement", "The proxy is off the allowed sites, which are the candidates."),
        SITES("sites", "The proxy is off the allowed sites."),
        PROXY_RANGE("proxyRange", "The proxy is outside the range."),
        MAX_VOTER_DISTANCE("maxVoterDistance", "Some of the proxy's voters are too far from it."),
        FIXED_PROXIES("fixedProxies", "This fixed proxy is missing from the arrangement.");

        private final String field;
        private final String detail;

        Constraint(String field, String detail) {
            this.field = field;
            this.detail = detail;
        }

        /** A sentence on what a breach of it means. */
        public String detail() {
            return detail;
        }

        @Override
        public String toString() {
            return field;
        }
    }
}
