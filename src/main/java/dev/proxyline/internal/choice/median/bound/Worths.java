package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.Preferences;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.Supplies;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the voters' multipliers make each site worth: step 2 of this package's argument. */
final class Worths {

    private final Preferences preferences;
    private final RoundedAim loss;
    private final @Nullable SeatPrices seatPrices;
    private final Budget budget;
    private final long[] multipliers;
    private final long[] bySite;

    /** With equal votes, the sites whose price is the best for the present multipliers. */
    private final BitSet repriced = new BitSet();

    private long scanned;

    /** It reads the first of the multipliers, one for each voter, whenever it is asked. */
    Worths(MedianProblem problem, RoundedAim loss, long[] multipliers, Budget budget) {
        this.loss = loss;
        this.multipliers = multipliers;
        this.budget = budget;
        preferences = problem.preferences();
        Supplies supplies = loss.supplies();
        seatPrices = supplies == null ? null : new SeatPrices(problem, loss, supplies, budget);
        bySite = new long[problem.sites()];
    }

    long of(int site) {
        return bySite[site];
    }

    /** The lists may still hold closed sites. Their worth is never read. */
    void addUp(int[] sites, NearSites near) {
        repriced.clear();
        for (int site : sites) {
            bySite[site] = seatPrices == null ? 0 : seatPrices.income(site);
        }
        scanned = 0;
        for (int voter = 0; voter < preferences.voters(); voter++) {
            scanned += addVoter(voter, near);
        }
        budget.spend(Work.onCells((seatPrices == null ? 2 : 3) * scanned + 24L * multipliers.length));
    }

    private int addVoter(int voter, NearSites near) {
        long multiplier = multipliers[voter];
        long end = near.entryFor(multiplier);
        long[] entries = near.entriesOf(voter);
        int i = 0;
        for (; i < entries.length && entries[i] < end; i++) {
            int site = near.siteOf(entries[i]);
            long gain =
                    multiplier - near.costOf(entries[i]) - (seatPrices == null ? 0 : seatPrices.charge(voter, site));
            bySite[site] += gain & ~(gain >> 63);
        }
        return i;
    }

    /** As {@link #addUp}, by a pass over the sites' keys, which needs no lists. */
    void price(int[] sites) {
        for (int site : sites) {
            int[] keys = preferences.glanceAt(site);
            bySite[site] = seatPrices == null ? sumOfGains(keys) : seatPrices.reprice(site, keys, multipliers);
            repriced.set(site);
        }
    }

    private long sumOfGains(int[] keys) {
        budget.spend(Work.onCells(keys.length));
        long sum = 0;
        for (int voter = 0; voter < keys.length; voter++) {
            long gain = multipliers[voter] - loss.unitCost(voter, keys[voter]);
            sum += gain & ~(gain >> 63);
        }
        return sum;
    }

    /** With equal votes, a site is worth too much while it keeps an old price. This mends that, and says whether a worth fell. */
    boolean reprice(int[] sites) {
        boolean fell = false;
        for (int site : sites) {
            if (seatPrices != null && !repriced.get(site)) {
                long worth = seatPrices.reprice(site, preferences.glanceAt(site), multipliers);
                fell |= worth < bySite[site];
                bySite[site] = worth;
                repriced.set(site);
            }
        }
        return fell;
    }

    /** For each voter, how the bound changes as their multiplier grows: one, less what the picked sites take of them. */
    void subgradient(int[] picked, NearSites near, double[] slopes) {
        int voters = preferences.voters();
        Arrays.fill(slopes, 0, voters, 1);
        if (seatPrices != null) {
            IntStream.of(picked)
                    .forEach(site -> seatPrices.subtractParts(site, preferences.keysFor(site), multipliers, slopes));
        } else if (2L * picked.length * voters < scanned) {
            // Counting by the picked sites is quicker where the seats are few, and by the lists where they are many.
            budget.spend(Work.onCells(3L * picked.length * voters));
            for (int site : picked) {
                int[] keys = preferences.keysFor(site);
                for (int voter = 0; voter < voters; voter++) {
                    slopes[voter] -= (int) ((loss.unitCost(voter, keys[voter]) - multipliers[voter]) >>> 63);
                }
            }
        } else {
            subtractByLists(picked, near, slopes);
        }
    }

    private void subtractByLists(int[] picked, NearSites near, double[] slopes) {
        budget.spend(Work.onCells(scanned + 8L * preferences.voters()));
        byte[] isPicked = new byte[bySite.length];
        IntStream.of(picked).forEach(site -> isPicked[site] = 1);
        for (int voter = 0; voter < preferences.voters(); voter++) {
            long end = near.entryFor(multipliers[voter]);
            long[] entries = near.entriesOf(voter);
            int count = 0;
            for (int i = 0; i < entries.length && entries[i] < end; i++) {
                count += isPicked[near.siteOf(entries[i])];
            }
            slopes[voter] -= count;
        }
    }
}
