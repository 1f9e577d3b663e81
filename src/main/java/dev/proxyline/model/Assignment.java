package dev.proxyline.model;

import dev.proxyline.internal.model.ListView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whom one real voter follows.
 *
 * @param <P> a position: a number on the line, or a point of the plane
 * @param name null if the voters have no names
 * @param proxies the one whom they follow, or in the plane all between whom they are torn, from left to right
 * @param letDown whether their proxy's favourite is too far from their own
 */
public record Assignment<P>(@Nullable String name, List<P> proxies, boolean letDown) {

    /** Refuses a voter without a proxy. */
    public Assignment {
        proxies = ListView.readOnly(proxies);
        if (proxies.isEmpty()) {
            throw new InvalidInputException("proxies", "A voter follows at least one proxy.");
        }
    }
}
