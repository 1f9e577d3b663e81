package dev.proxyline.server.table;

import dev.proxyline.internal.number.Excerpt;
import java.util.Collection;
import java.util.stream.Collectors;

/** Lists some of a user's values in a message. */
public final class Listing {

    public static final int MAX_SHOWN = 12;

    private Listing() {}

    public static String of(Collection<String> values) {
        return values.stream().limit(MAX_SHOWN).map(Excerpt::quote).collect(Collectors.joining(", "))
                + (values.size() > MAX_SHOWN ? " and more" : "");
    }
}
