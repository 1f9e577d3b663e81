package dev.proxyline.internal.choice.median;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.Preferences;
import dev.proxyline.internal.choice.median.problem.QuotaTally;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.ShareLimits;
import dev.proxyline.internal.choice.median.problem.Work;
import dev.proxyline.internal.choice.median.swap.Following;
import dev.proxyline.internal.choice.median.swap.Standings;
import dev.proxyline.model.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Offers every committee that meets the quotas and may be better than the best. Afterwards the best is so in both aims.
 *
 * <p>Starting from nothing, it goes by the order of the sites, so that the first of equally good committees is kept. Starting from
 * an acceptable committee, it skips those that cannot beat it. Each voter ends with their present choice or with a newcomer whom they
 * prefer, so several newcomers save no more together than the sum of what each could {@linkplain #saving save} alone.
 */
final class EveryCommittee {

    private final MedianProblem problem;
    private final Standings standings;
    private final Budget budget;
    private final boolean skipsHopeless;
    private final int[] chosen;
    private final QuotaTally quotas;
    private final long[] loadBySite;

    /** For each number of free seats that are filled, each voter's choice among those and the fixed ones. */
    private final long[][] choices;

    private EveryCommittee(MedianProblem problem, int seats, Standings standings, Budget budget) {
        this.problem = problem;
        this.standings = standings;
        this.budget = budget;
        skipsHopeless = standings.incumbent().hasAnswer() && !problem.equalVotes();
        chosen = new int[seats - problem.fixed().cardinality()];
        quotas = new QuotaTally(problem.quotas(), problem.fixed().stream().toArray());
        loadBySite = new long[problem.sites()];
        budget.hold(8L * (chosen.length + 1) * problem.voters());
        choices = new long[chosen.length + 1][problem.voters()];
        Arrays.fill(choices[0], Long.MAX_VALUE);
        problem.fixed().stream().forEach(site -> seat(site, choices[0], choices[0]));
    }

    /** Whether it takes at most this many looks at a voter. The partial committees on the way count too. */
    static boolean takesAtMost(long looks, MedianProblem problem, int seats) {
        int fixed = problem.fixed().cardinality();
        int sites = problem.sites() - fixed + 1;
        long committees = 1;
        // Sharing the voters out takes many looks at each.
        long affordable = looks / (problem.voters() + 8) / (problem.equalVotes() ? 8L * seats : 1);
        for (int i = 1; i <= Math.min(seats - fixed, sites - (seats - fixed)) && committees <= affordable; i++) {
            committees = committees * (sites - i + 1) / i;
        }
        return committees <= affordable;
    }

    static void run(MedianProblem problem, int seats, Standings standings, Budget budget) {
        new EveryCommittee(problem, seats, standings, budget).fill(0, problem.freeSites(), 0);
    }

    /** Fills the other seats in every way from the sites that stand at an index or after it. */
    private void fill(int filled, int[] sites, int from) {
        int left = chosen.length - filled;
        if (left == 0) {
            if (quotas.missed() == 0) {
                weigh(choices[filled]);
            }
        } else if (skipsHopeless && left > 1 && choices[filled][0] < Long.MAX_VALUE) {
            fillFromThePromising(filled, Arrays.copyOfRange(sites, from, sites.length));
        } else {
            for (int next = from; next + left <= sites.length; next++) {
                goOnWith(filled, sites, next);
            }
        }
    }

    private void goOnWith(int filled, int[] sites, int next) {
        chosen[filled] = sites[next];
        quotas.add(sites[next], 1);
        seat(sites[next], choices[filled], choices[filled + 1]);
        fill(filled + 1, sites, next + 1);
        quotas.add(sites[next], -1);
    }

    /** Tries the sites that could save most first, and ends when even the best of the rest cannot save enough. */
    private void fillFromThePromising(int filled, int[] sites) {
        long[] followed = choices[filled];
        RoundedAim aim = standings.aims().loss();
        long[] costs = new long[followed.length];
        Arrays.setAll(costs, voter -> aim.cost(voter, Preferences.keyOf(followed[voter])));
        long[] savings = new long[sites.length];
        for (int i = 0; i < sites.length; i++) {
            long saving = saving(sites[i], followed, costs);
            int site = sites[i];
            int place = i;
            for (; place > 0 && savings[place - 1] < saving; place--) {
                savings[place] = savings[place - 1];
                sites[place] = sites[place - 1];
            }
            savings[place] = saving;
            sites[place] = site;
        }
        int left = chosen.length - filled;
        long least =
                Arrays.stream(costs).sum() - Arrays.stream(savings, 0, left - 1).sum();
        for (int next = 0; next + left <= sites.length; next++) {
            least -= savings[next + left - 1];
            if (least >= standings.screen().hopelessLoss()) {
                return;
            }
            goOnWith(filled, sites, next);
            least += savings[next];
        }
    }

    /** What the voters who prefer a site to their present choice would gain by it. Those who would lose are not counted. */
    private long saving(int site, long[] followed, long[] costs) {
        budget.spend(Work.onCells(4L * followed.length));
        RoundedAim aim = standings.aims().loss();
        int[] keys = problem.preferences().keysFor(site);
        long saving = 0;
        for (int voter = 0; voter < keys.length; voter++) {
            if (costs[voter] > 0 && Preferences.choice(keys[voter], site) < followed[voter]) {
                saving += Math.max(0, costs[voter] - aim.cost(voter, keys[voter]));
            }
        }
        return saving;
    }

    private void seat(int site, long[] before, long[] after) {
        budget.spend(Work.onCells(3L * before.length));
        int[] keys = problem.preferences().keysFor(site);
        for (int voter = 0; voter < keys.length; voter++) {
            after[voter] = Math.min(before[voter], Preferences.choice(keys[voter], site));
        }
    }

    private void weigh(long[] followed) {
        // With equal votes this is only a lower bound, and with candidates too not even that.
        long loss = problem.equalVotes() && !problem.lossFollowsPreference()
                ? 0
                : sum(standings.aims().loss(), followed);
        if (loss >= standings.screen().hopelessLoss()) {
            return;
        }
        budget.spend(4 + Work.onCells(4L * followed.length));
        int[] sites =
                IntStream.concat(problem.fixed().stream(), IntStream.of(chosen)).toArray();
        loss = problem.equalVotes() ? new Following(problem, standings.aims(), sites, budget).loss() : loss;
        if (standings
                .screen()
                .mayBeBetter(excess(sites, followed), loss, sum(standings.aims().distance(), followed))) {
            Arrays.sort(sites);
            standings.offer(problem.judge().apply(sites));
        }
    }

    private static long sum(RoundedAim aim, long[] followed) {
        long sum = 0;
        for (int voter = 0; voter < followed.length; voter++) {
            sum += aim.cost(voter, Preferences.keyOf(followed[voter]));
        }
        return sum;
    }

    private long excess(int[] sites, long[] followed) {
        ShareLimits shares = problem.shares();
        if (shares == null) {
            return 0;
        }
        for (int voter = 0; voter < followed.length; voter++) {
            loadBySite[Preferences.siteOf(followed[voter])] += shares.weight(voter);
        }
        long excess = 0;
        for (int site : sites) {
            excess += shares.roundedExcess(loadBySite[site]);
            loadBySite[site] = 0;
        }
        return excess;
    }
}
