package dev.proxyline.core;

import dev.proxyline.model.Arrangement;
import dev.proxyline.solver.Interval;
import java.util.List;

/**
 * An optimal arrangement, and how it was found.
 *
 * @param feasibilitySets for each proxy, the places that it can take and no earlier one could
 */
public record Solution(Arrangement arrangement, List<List<Interval>> feasibilitySets) {}
