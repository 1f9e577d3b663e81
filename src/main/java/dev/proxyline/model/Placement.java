package dev.proxyline.model;

import java.util.Locale;

/** Where proxies may stand. */
public enum Placement {
    /** Anywhere on the line. */
    UNRESTRICTED,
    /** Only on the candidates, or on the given sites. */
    RESTRICTED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
