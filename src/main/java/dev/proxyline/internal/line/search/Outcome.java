package dev.proxyline.internal.line.search;

import dev.proxyline.model.Interval;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;

/** What {@link FewestProxies} found. */
public sealed interface Outcome {

    /**
     * An optimal arrangement.
     *
     * @param proxies ascending
     * @param feasibilitySets for each proxy, the places that it can take and no earlier one could; empty unless asked for
     */
    record Solved(RationalList proxies, List<List<Interval>> feasibilitySets) implements Outcome {}

    /**
     * No arrangement satisfies the setup.
     *
     * @param at no chain that starts at the left end gets a proxy beyond this point; the first candidate if none starts
     * @param proxies how many proxies it takes to get there; 0 if there is no place for a first one
     */
    record BrokenChain(Rational at, int proxies) implements Outcome {}
}
