package dev.proxyline.internal.choice.median.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How many seats the sites with some value of some group may hold. Quotas on the same value are merged into one. */
public final class Quotas {

    /** One demand. Groups and their values are indices. */
    public record Quota(int group, int value, int min, int max) {}

    private final List<Quota> quotas = new ArrayList<>();
    private final int[][] bySite;

    /** Takes for each group the value of each site, which is negative where a site has none. */
    public Quotas(int sites, int[][] valuesByGroup, List<Quota> demands) {
        Map<Integer, Map<Integer, Integer>> indexByGroupAndValue = new TreeMap<>();
        for (Quota demand : demands) {
            int index = indexByGroupAndValue
                    .computeIfAbsent(demand.group(), group -> new HashMap<>())
                    .computeIfAbsent(demand.value(), value -> quotas.size());
            if (index == quotas.size()) {
                quotas.add(demand);
            }
            Quota before = quotas.get(index);
            quotas.set(
                    index,
                    new Quota(
                            demand.group(),
                            demand.value(),
                            /* min= */ Math.max(before.min(), demand.min()),
                            /* max= */ Math.min(before.max(), demand.max())));
        }
        bySite = new int[sites][];
        int[] found = new int[indexByGroupAndValue.size()];
        for (int site = 0; site < sites; site++) {
            int count = 0;
            for (Map.Entry<Integer, Map<Integer, Integer>> group : indexByGroupAndValue.entrySet()) {
                Integer index = group.getValue().get(valuesByGroup[group.getKey()][site]);
                if (index != null) {
                    found[count++] = index;
                }
            }
            bySite[site] = Arrays.copyOf(found, count);
        }
    }

    public int size() {
        return quotas.size();
    }

    public int sites() {
        return bySite.length;
    }

    public Quota get(int quota) {
        return quotas.get(quota);
    }

    /** The quotas that a site counts towards, at most one from each group. The caller must not change the array. */
    public int[] of(int site) {
        return bySite[site];
    }

    /** By how many seats a quota is missed if its sites hold this many. */
    public int missedBy(int quota, int held) {
        Quota limits = quotas.get(quota);
        return Math.max(0, held - limits.max()) + Math.max(0, limits.min() - held);
    }
}
