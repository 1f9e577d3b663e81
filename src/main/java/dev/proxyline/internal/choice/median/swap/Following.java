package dev.proxyline.internal.choice.median.swap;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.Preferences;
import dev.proxyline.internal.choice.median.problem.QuotaTally;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.ShareLimits;
import dev.proxyline.internal.choice.median.problem.Sharing;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.model.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A committee that changes by swaps, and each voter's first and second choice in it. With those at hand, one pass over the
 * voters weighs a newcomer against every seat at once. The method is Whitaker's, in the form of Schubert and Rousseeuw's FasterPAM.
 * With equal votes, the loss comes from a {@link Sharing}, and only the distance from the choices.
 */
public final class Following {

    /** The second choice where there is only one seat. */
    private static final long NOBODY = Preferences.choice(Integer.MAX_VALUE, 0);

    private final Preferences preferences;
    private final Budget budget;
    private final int[] siteInSeat;
    private final int[][] keysInSeat;
    private final BitSet seated = new BitSet();
    private final QuotaTally quotas;
    private final @Nullable Loads loads;
    private final @Nullable Sharing sharing;
    private final RunningSum loss;
    private final RunningSum distance;
    private final boolean oneAim;

    private final long[] first;
    private final long[] second;
    private final int[] secondKey;
    private final int[] firstSeat;
    private final int[] secondSeat;

    /** Room for the voters who like a newcomer better than their second choice. */
    private final int[] drawn;

    /** The newcomer who is being weighed, while that has not been done for the choices; else -1. */
    private int unweighed = -1;

    public Following(MedianProblem problem, RoundedAims aims, int[] sites, Budget budget) {
        this.budget = budget;
        preferences = problem.preferences();
        siteInSeat = sites.clone();
        IntStream.of(sites).forEach(seated::set);
        quotas = new QuotaTally(problem.quotas(), sites);
        int voters = problem.voters();
        ShareLimits shares = problem.shares();
        loads = shares == null ? null : new Loads(shares, sites.length);
        keysInSeat = IntStream.of(sites).mapToObj(preferences::keysFor).toArray(int[][]::new);
        sharing = problem.equalVotes() ? new Sharing(aims.loss(), keysInSeat, budget) : null;
        oneAim = aims.areOne() || sharing != null;
        loss = new RunningSum(oneAim ? aims.distance() : aims.loss(), voters, sites.length);
        distance = oneAim ? loss : new RunningSum(aims.distance(), voters, sites.length);
        first = new long[voters];
        second = new long[voters];
        secondKey = new int[voters];
        firstSeat = new int[voters];
        secondSeat = new int[voters];
        drawn = new int[voters + 1];
        Arrays.fill(first, NOBODY);
        Arrays.fill(second, NOBODY);
        for (int seat = 0; seat < sites.length; seat++) {
            budget.spend(Work.onCells(3L * voters));
            int[] keys = keysInSeat[seat];
            for (int voter = 0; voter < voters; voter++) {
                consider(voter, seat, keys[voter]);
            }
        }
        budget.spend(Work.onCells(12L * voters));
        for (int voter = 0; voter < voters; voter++) {
            count(voter);
        }
    }

    /** The memory that one takes. */
    public static long bytesFor(MedianProblem problem, int seats) {
        return 64L * problem.voters()
                + (problem.shares() == null ? 0 : 8L * seats * seats)
                + (problem.equalVotes() ? Sharing.bytesFor(problem.voters(), seats) : 0);
    }

    private void consider(int voter, int seat, int key) {
        long choice = Preferences.choice(key, siteInSeat[seat]);
        if (choice < first[voter]) {
            second[voter] = first[voter];
            secondSeat[voter] = firstSeat[voter];
            first[voter] = choice;
            firstSeat[voter] = seat;
        } else if (choice < second[voter]) {
            second[voter] = choice;
            secondSeat[voter] = seat;
        }
    }

    private void count(int voter) {
        int firstKey = Preferences.keyOf(first[voter]);
        secondKey[voter] = Preferences.keyOf(second[voter]);
        // With one seat every voter is drawn to every newcomer, so the second choice's cost cancels out.
        int fallback = second[voter] == NOBODY ? firstKey : secondKey[voter];
        loss.add(voter, firstSeat[voter], firstKey, fallback);
        if (!oneAim) {
            distance.add(voter, firstSeat[voter], firstKey, fallback);
        }
        if (loads != null) {
            loads.count(voter, firstSeat[voter], secondSeat[voter], 1);
        }
    }

    private void uncount(int voter) {
        loss.remove(voter, firstSeat[voter]);
        if (!oneAim) {
            distance.remove(voter, firstSeat[voter]);
        }
        if (loads != null) {
            loads.count(voter, firstSeat[voter], secondSeat[voter], -1);
        }
    }

    /** Gives a seat to a site that has none. */
    public void swap(int seat, int site) {
        budget.spend(Work.onCells(16L * first.length));
        int[] keys = preferences.keysFor(site);
        if (sharing != null) {
            sharing.swap(seat, keys);
        }
        quotas.add(siteInSeat[seat], -1);
        quotas.add(site, 1);
        seated.clear(siteInSeat[seat]);
        seated.set(site);
        siteInSeat[seat] = site;
        keysInSeat[seat] = keys;
        for (int voter = 0; voter < first.length; voter++) {
            if (firstSeat[voter] == seat || secondSeat[voter] == seat) {
                uncount(voter);
                first[voter] = NOBODY;
                second[voter] = NOBODY;
                for (int each = 0; each < siteInSeat.length; each++) {
                    consider(voter, each, keysInSeat[each][voter]);
                }
                count(voter);
            } else if (keys[voter] <= secondKey[voter]) {
                uncount(voter);
                consider(voter, seat, keys[voter]);
                count(voter);
            }
        }
    }

    /** Works out what would come of giving each seat to a site that has none. The methods that end in "After" then tell. */
    void weigh(int site) {
        weigh(site, preferences.keysFor(site));
    }

    public void weigh(int site, int[] keys) {
        if (sharing == null) {
            weighChoices(site, keys);
        } else {
            sharing.weigh(keys);
            unweighed = site;
        }
    }

    private void weighChoices(int site, int[] keys) {
        // A processor cannot predict who is drawn, so they are gathered by arithmetic in place of a branch.
        int count = 0;
        for (int voter = 0; voter < keys.length; voter++) {
            drawn[count] = voter;
            count += (keys[voter] - secondKey[voter] - 1) >>> 31;
        }
        budget.spend(Work.onCells(keys.length + (oneAim && loads == null ? 5L : 9L) * count + 4L * siteInSeat.length));
        loss.startWeighing();
        distance.startWeighing();
        if (loads != null) {
            loads.startWeighing();
        }
        for (int i = 0; i < count; i++) {
            int voter = drawn[i];
            long choice = Preferences.choice(keys[voter], site);
            if (choice < second[voter]) {
                long comesFirst = (choice - first[voter]) >> 63;
                loss.draw(voter, firstSeat[voter], keys[voter], comesFirst);
                if (!oneAim) {
                    distance.draw(voter, firstSeat[voter], keys[voter], comesFirst);
                }
                if (loads != null) {
                    loads.draw(voter, firstSeat[voter], secondSeat[voter], comesFirst != 0);
                }
            }
        }
    }

    boolean sharesOut() {
        return sharing != null;
    }

    /** A quick lower bound on {@link #lossAfter}. */
    public long leastLossAfter(int seat) {
        return sharing == null ? loss.after(seat) : sharing.leastLossAfter(seat);
    }

    /** The loss, or else a lower bound on it that is above the limit. */
    public long lossAfter(int seat, long limit) {
        return sharing == null ? loss.after(seat) : sharing.lossAfter(seat, limit);
    }

    long distanceAfter(int seat) {
        if (unweighed >= 0) {
            weighChoices(unweighed, preferences.keysFor(unweighed));
            unweighed = -1;
        }
        return distance.after(seat);
    }

    /** This takes a pass over the seats, so ask only about swaps that are of interest. */
    public long excessAfter(int seat) {
        if (loads == null) {
            return 0;
        }
        budget.spend(Work.onCells(3L * siteInSeat.length));
        return loads.excessAfter(seat);
    }

    public long missedSeatsAfter(int seat, int site) {
        return quotas.missedAfterSwap(siteInSeat[seat], site);
    }

    public long loss() {
        return sharing == null ? loss.total() : sharing.loss();
    }

    public long distance() {
        return distance.total();
    }

    public long excess() {
        return loads == null ? 0 : loads.excess();
    }

    /** The seats by which the quotas are missed. */
    long missedSeats() {
        return quotas.missed();
    }

    public int seats() {
        return siteInSeat.length;
    }

    int siteIn(int seat) {
        return siteInSeat[seat];
    }

    public boolean isSeated(int site) {
        return seated.get(site);
    }

    /** Ascending. */
    public int[] sitesAfter(int seat, int site) {
        return IntStream.range(0, seats())
                .map(each -> each == seat ? site : siteIn(each))
                .sorted()
                .toArray();
    }

    /** Ascending. */
    public int[] sites() {
        return seated.stream().toArray();
    }
}
