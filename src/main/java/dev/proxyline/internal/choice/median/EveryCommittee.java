package dev.proxyline.internal.choice.median;

import dev.proxyline.model.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Offers every committee that meets the quotas and may be better than the best. Afterwards the best is so in both aims. */
final class EveryCommittee {

    private final MedianProblem problem;
    private final Standings standings;
    private final Budget budget;
    private final int[] free;
    private final int[] chosen;
    private final QuotaTally quotas;
    private final long[] loadBySite;

    /** For each number of free seats that are filled, each voter's choice among those and the fixed ones. */
    private final long[][] choices;

    private EveryCommittee(MedianProblem problem, int seats, Standings standings, Budget budget) {
        this.problem = problem;
        this.standings = standings;
        this.budget = budget;
        free = problem.freeSites();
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
        long affordable = looks / (problem.voters() + 8);
        for (int i = 1; i <= Math.min(seats - fixed, sites - (seats - fixed)) && committees <= affordable; i++) {
            committees = committees * (sites - i + 1) / i;
        }
        return committees <= affordable;
    }

    static void run(MedianProblem problem, int seats, Standings standings, Budget budget) {
        new EveryCommittee(problem, seats, standings, budget).fill(0, 0);
    }

    private void fill(int filled, int from) {
        if (filled == chosen.length) {
            if (quotas.missed() == 0) {
                weigh(choices[filled]);
            }
            return;
        }
        for (int next = from; next + chosen.length - filled <= free.length; next++) {
            chosen[filled] = free[next];
            quotas.add(free[next], 1);
            seat(free[next], choices[filled], choices[filled + 1]);
            fill(filled + 1, next + 1);
            quotas.add(free[next], -1);
        }
    }

    private void seat(int site, long[] before, long[] after) {
        budget.spend(Work.onCells(3L * before.length));
        int[] keys = problem.preferences().keysFor(site);
        for (int voter = 0; voter < keys.length; voter++) {
            after[voter] = Math.min(before[voter], Preferences.choice(keys[voter], site));
        }
    }

    private void weigh(long[] followed) {
        long loss = sum(standings.aims().loss(), followed);
        if (loss >= standings.screen().hopelessLoss()) {
            return;
        }
        budget.spend(4 + Work.onCells(4L * followed.length));
        int[] sites =
                IntStream.concat(problem.fixed().stream(), IntStream.of(chosen)).toArray();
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
