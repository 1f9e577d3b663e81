package dev.proxyline.model;

import java.util.Locale;

/** Which of two equally near points wins. One direction applies to voters and proxies alike. */
public enum TieBreak {
    LEFT,
    RIGHT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
