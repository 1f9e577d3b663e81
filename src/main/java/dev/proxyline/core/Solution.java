package dev.proxyline.core;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Arrangement;
import dev.proxyline.model.Interval;
import java.util.List;
import java.util.Objects;

/**
 * An optimal arrangement, and how it was found.
 *
 * @param feasibilitySets for each proxy, the places that it can take and no earlier one could
 */
public record Solution(Arrangement arrangement, List<List<Interval>> feasibilitySets) {
    /** Refuses nulls. */
    public Solution {
        Objects.requireNonNull(arrangement, "arrangement");
        feasibilitySets = ListView.readOnly(feasibilitySets);
    }
}
