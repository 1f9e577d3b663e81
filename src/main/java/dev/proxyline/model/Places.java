package dev.proxyline.model;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Positions in ascending order. Equal ones are merged, and keep all their names in the order given. */
public final class Places {

    public static final Places NONE = new Places(RationalList.EMPTY, List.of());

    private final RationalList positions;
    private final List<String> names;
    private final int[] inputOrder;
    private final int[] runStarts;

    private Places(RationalList given, List<String> names) {
        this.names = List.copyOf(names);
        inputOrder = given.ascendingOrder();
        runStarts = new int[given.size() + 1];
        positions = given.distinct(inputOrder, runStarts);
    }

    /** Sites, with no names or one for each. */
    public static Places sites(RationalList positions, List<String> names) {
        return of(positions, names, "siteNames", "site", "sites");
    }

    /** Fixed proxies, with no names or one for each. Two people cannot share a position. */
    public static Places fixedProxies(RationalList positions, List<String> names) {
        Places fixed = of(positions, names, "fixedProxyNames", "fixed proxy", "fixed proxies");
        requireOnePersonAtEach(positions, names);
        return fixed;
    }

    /** Refuses two fixed proxies with different names at one position, on the line or in the plane. They would share one seat. */
    public static void requireOnePersonAtEach(List<?> positions, List<String> names) {
        Map<Object, String> holders = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index);
            String holder = name.isBlank() ? null : holders.putIfAbsent(positions.get(index), name);
            if (holder != null && !holder.equals(name)) {
                throw new InvalidInputException(
                        "fixedProxies/" + index,
                        Excerpt.quote(holder) + " and " + Excerpt.quote(name)
                                + " are fixed at one position, where they would share one seat. Keep one of them, or move one.");
            }
        }
    }

    static Places of(RationalList positions, List<String> names, String field, String one, String many) {
        if (!names.isEmpty() && names.size() != positions.size()) {
            throw new InvalidInputException(
                    field,
                    "Give one name for each " + one + ": there are " + positions.size() + " " + many + " and "
                            + names.size() + " names.");
        }
        return positions.isEmpty() ? NONE : new Places(positions, names);
    }

    /** The distinct positions, ascending. */
    public RationalList positions() {
        return positions;
    }

    /** The names at one of the {@link #positions}; none if no names were given. */
    public List<String> names(int index) {
        return names.isEmpty() ? List.of() : ListView.map(inputIndices(index), names::get);
    }

    /** The names at a point, which need not be one of the positions. */
    public List<String> namesAt(Rational point) {
        int index = names.isEmpty() ? -1 : positions.search(point);
        return index < 0 ? List.of() : names(index);
    }

    /** Where one of the {@link #positions} stood in the given list: several places if it was merged. */
    public List<Integer> inputIndices(int index) {
        int start = runStarts[index];
        return ListView.of(runStarts[index + 1] - start, i -> inputOrder[start + i]);
    }

    /** How many of the given positions repeated an earlier one. */
    public int mergedCount() {
        return inputOrder.length - positions.size();
    }

    /** Equal places have the same positions, and the same names at each. The order in which they were given does not count. */
    @Override
    public boolean equals(@Nullable Object object) {
        return this == object
                || (object instanceof Places other
                        && positions.equals(other.positions)
                        && allNames().equals(other.allNames()));
    }

    private List<List<String>> allNames() {
        return ListView.of(positions.size(), this::names);
    }

    @Override
    public int hashCode() {
        return positions.hashCode();
    }

    @Override
    public String toString() {
        return Excerpt.list(
                ListView.of(positions.size(), i -> new Candidate(positions.get(i), names(i))), Candidate::toString);
    }
}
