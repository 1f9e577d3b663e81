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
public final class NearSites {

    /** Where all pairs are more than this, each voter keeps only their share of it, which is about 100 MB in all. */
    private static final long MOST_ENTRIES = 12_000_000;

    private static final int VOTERS_AT_A_TIME = 16;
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

    public static NearSites of(MedianProblem problem, RoundedAim loss, Budget budget) {
        return of(problem, loss, MOST_ENTRIES, budget);
    }

    public static NearSites of(MedianProblem problem, RoundedAim loss, long mostEntries, Budget budget) {
        int sites = problem.sites();
        NearSites near = new NearSites(Whole.of(sites).bitLength(), problem.voters(), sites);
        long sampled = Math.max(1, mostEntries * SAMPLE / ((long) sites * problem.voters()));
        budget.hold(8L * VOTERS_AT_A_TIME * sites + 32L * problem.voters());
        long[][] costs = new long[VOTERS_AT_A_TIME][sites];
        // The keys are stored by site, so several voters are read together while their part of a row is in the cache.
        for (int from = 0; from < problem.voters(); from += VOTERS_AT_A_TIME) {
            int count = Math.min(VOTERS_AT_A_TIME, problem.voters() - from);
            for (int site = 0; site < sites; site++) {
                int[] keys = problem.preferences().keysFor(site);
                for (int i = 0; i < count; i++) {
                    costs[i][site] = loss.cost(from + i, keys[from + i]);
                }
            }
            for (int i = 0; i < count; i++) {
                near.keep(from + i, costs[i], capFor(costs[i], sampled), budget);
            }
        }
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

    private void keep(int voter, long[] costs, long cap, Budget budget) {
        int count = 0;
        for (int site = 0; site < costs.length; site++) {
            long cost = costs[site];
            costs[count] = cost << siteBits | site;
            count += (int) ((cost - cap) >>> 63);
        }
        budget.spend(Work.onCells(6L * costs.length + 40L * count));
        budget.hold(8L * count);
        entries[voter] = Arrays.copyOf(costs, count);
        Arrays.sort(entries[voter]);
        caps[voter] = cap;
        size += count;
    }

    /** The same without the closed sites. A voter's cap falls to the cost of an open site, as they never pay more. */
    NearSites narrowedTo(Subproblem part, Budget budget) {
        NearSites narrowed = new NearSites(siteBits, entries.length, part.remaining().length);
        long[] kept = new long[siteCount + 1];
        for (int voter = 0; voter < entries.length; voter++) {
            budget.spend(Work.onCells(16 + 2L * entries[voter].length));
            long cap = caps[voter];
            int count = 0;
            for (long entry : entries[voter]) {
                if (part.isOpen(siteOf(entry))) {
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

    public int siteOf(long entry) {
        return (int) entry & ((1 << siteBits) - 1);
    }

    /** Entries are below this if their cost is below the given one. */
    long entryFor(long cost) {
        return cost << siteBits;
    }

    public long cap(int voter) {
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
