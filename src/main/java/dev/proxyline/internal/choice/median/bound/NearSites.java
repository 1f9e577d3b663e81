package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * For each voter, the sites that cost them less than their cap, from the cheapest on.  A low cap can weaken the bound.
 */
final class NearSites {

    /** Where all pairs are more than this, each voter keeps only their share of it, which is about 100 MB in all. */
    private static final long MOST_ENTRIES = 12_000_000;

    private static final int SAMPLE = 64;

    private final int siteBits;

    /** A cost above a site, in one word. */
    private final long[][] entries;

    private final long[] caps;
    private final int siteCount;
    private long size;

    private NearSites(int siteBits, int voters, int siteCount) {
        this.siteBits = siteBits;
        this.siteCount = siteCount;
        entries = new long[voters][];
        caps = new long[voters];
    }

    static NearSites of(MedianProblem problem, RoundedAim loss, int[] sites, Budget budget) {
        return of(problem, loss, sites, MOST_ENTRIES, budget);
    }

    static NearSites of(MedianProblem problem, RoundedAim loss, int[] sites, long mostEntries, Budget budget) {
        NearSites near = new NearSites(Whole.of(problem.sites()).bitLength(), problem.voters(), sites.length);
        long sampled = Math.max(1, mostEntries * SAMPLE / ((long) sites.length * problem.voters()));
        budget.hold(72L * sites.length + 32L * problem.voters());
        long[] costs = new long[sites.length];
        problem.preferences().rowsFor(sites).forEach((voter, keys) -> {
            for (int i = 0; i < keys.length; i++) {
                costs[i] = loss.cost(voter, keys[i]);
            }
            near.keep(voter, sites, costs, capFor(costs, sampled), budget);
        });
        return near;
    }

    /** The greatest cost, or else one that about so many in a sample of the costs are below. */
    private static long capFor(long[] costs, long sampled) {
        if (sampled >= SAMPLE) {
            return LongStream.of(costs).max().orElseThrow();
        }
        long[] sample = new long[SAMPLE];
        Arrays.setAll(sample, i -> costs[(int) ((long) i * costs.length / SAMPLE)]);
        Arrays.sort(sample);
        return sample[(int) sampled];
    }

    private void keep(int voter, int[] sites, long[] costs, long cap, Budget budget) {
        int count = 0;
        for (int i = 0; i < costs.length; i++) {
            long cost = costs[i];
            costs[count] = cost << siteBits | sites[i];
            count += (int) ((cost - cap) >>> 63);
        }
        budget.spend(Work.onCells(6L * costs.length + 40L * count));
        budget.hold(8L * count);
        entries[voter] = Arrays.copyOf(costs, count);
        Arrays.sort(entries[voter]);
        caps[voter] = cap;
        size += count;
    }

    /** The same without the closed sites. Where voters may follow whom they like, a cap falls to the cost of an open site, as they never pay more. */
    NearSites narrowedTo(Subproblem part, boolean equalVotes, Budget budget) {
        NearSites narrowed = new NearSites(siteBits, entries.length, part.remaining().length);
        long[] kept = new long[siteCount + 1];
        for (int voter = 0; voter < entries.length; voter++) {
            budget.spend(Work.onCells(16 + 2L * entries[voter].length));
            long cap = caps[voter];
            int count = 0;
            for (long entry : entries[voter]) {
                if (!equalVotes && part.isOpen(siteOf(entry))) {
                    cap = costOf(entry);
                    break;
                }
                kept[count] = entry;
                count += part.isClosed(siteOf(entry)) ? 0 : 1;
            }
            narrowed.entries[voter] = Arrays.copyOf(kept, count);
            narrowed.caps[voter] = cap;
            narrowed.size += count;
        }
        return narrowed;
    }

    /** Ascending. The caller must not change the array. */
    long[] entriesOf(int voter) {
        return entries[voter];
    }

    long costOf(long entry) {
        return entry >>> siteBits;
    }

    int siteOf(long entry) {
        return (int) entry & ((1 << siteBits) - 1);
    }

    /** Entries are below this if their cost is below the given one. */
    long entryFor(long cost) {
        return cost << siteBits;
    }

    long cap(int voter) {
        return caps[voter];
    }

    /** How many sites were not closed when these lists were made. */
    int siteCount() {
        return siteCount;
    }

    long bytes() {
        return 8 * size + 32L * entries.length;
    }
}
