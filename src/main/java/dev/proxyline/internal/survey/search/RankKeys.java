package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.median.problem.KeyRows;
import dev.proxyline.internal.choice.median.problem.Levels;
import dev.proxyline.internal.choice.median.problem.Preferences;
import dev.proxyline.model.Budget;
import dev.proxyline.number.RadixOrder;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keys whose place is a rank in the voter's exact order: by distance, and then by gap. Lists give each rank's levels. It takes a table of all pairs. */
final class RankKeys implements Keys {

    private final Roster roster;
    private final Measure measure;
    private final @Nullable Gaps gaps;
    private final DirectGaps direct;
    private final Budget budget;
    private final RadixOrder sorter;
    private final int[][] distanceLevels;
    private final int[][] gapLevels;

    /** For the voter at hand, by site. A finer distance is only worked out where the levels leave a doubt. */
    private final int[] gapRanks;

    private final @Nullable Whole[] exact;

    /** Sites with the same answers share an entry of {@link #exact}. */
    private final int[] firstAlike;

    private final Preferences preferences;

    RankKeys(Roster roster, Budget budget) {
        this.roster = roster;
        this.budget = budget;
        measure = roster.measure();
        gaps = roster.gaps();
        direct = new DirectGaps(roster, budget);
        int sites = roster.sites().length;
        budget.hold(48L * roster.voters().length + 96L * sites);
        sorter = new RadixOrder(sites);
        distanceLevels = new int[roster.voters().length][];
        gapLevels = new int[roster.voters().length][];
        gapRanks = new int[sites];
        exact = new Whole[sites];
        firstAlike = measure.firstAlike(roster.sites());
        int voters = roster.voters().length;
        Measure.Gauge gauge = measure.from(roster.voters());
        budget.hold((80 + 4L * voters) * sites);
        int[][] table = new int[sites][voters];
        IntStream.range(0, sites).forEach(site -> gauge.fill(roster.sites()[site], table[site]));
        new KeyRows(voters, table).rewrite(this::encode);
        IntStream.range(0, sites).forEach(site -> Keys.markSelf(roster, site, table[site]));
        preferences = new Preferences(table);
    }

    /** Replaces a voter's level for each site by a key. */
    private void encode(int voter, int[] levels) {
        budget.spend(8L + levels.length);

        int[] order = exactOrder(voter, levels);
        int[] byRank = new int[levels.length];
        int[] gapsByRank = new int[gaps == null ? 0 : levels.length];
        int rank = -1;
        int key = 0;
        int before = -1;
        for (int site : order) {
            if (before < 0
                    || gapRanks[site] != gapRanks[before]
                    || !isAsFar(site, levels[site], before, byRank[rank])) {
                byRank[++rank] = levels[site];
                key = Keys.key(rank, describe(voter, site, levels[site], rank, gapsByRank));
            }
            levels[site] = key;
            before = site;
        }
        budget.hold((gaps == null ? 4L : 8L) * (rank + 1));
        distanceLevels[voter] = Arrays.copyOf(byRank, rank + 1);
        gapLevels[voter] = Arrays.copyOf(gapsByRank, Math.min(gapsByRank.length, rank + 1));
    }

    private boolean isAsFar(int site, int level, int other, int otherLevel) {
        Whole distance = exact[firstAlike[site]];
        return measure.slack() == 0
                ? level == otherLevel
                : Math.abs(level - otherLevel) <= measure.slack()
                        && distance != null
                        && distance.equals(exact[firstAlike[other]]);
    }

    /** Notes the gap of a new rank, and returns whether it lets the voter down. */
    private boolean describe(int voter, int site, int level, int rank, int[] gapsByRank) {
        if (gaps == null) {
            return direct.letsDown(voter, site, level);
        }
        Gaps.Gap gap = gaps.between(roster.voters()[voter], roster.sites()[site]);
        gapsByRank[rank] = gap.level();
        return gap.letsDown();
    }

    private int[] exactOrder(int voter, int[] levels) {
        for (int site = 0; gaps != null && site < levels.length; site++) {
            gapRanks[site] = gaps.rank(roster.voters()[voter], roster.sites()[site]);
        }
        sorter.of(gapRanks);
        int[] order = sorter.refine(levels);
        Arrays.fill(exact, null);
        int start = 0;
        for (int end = 1; measure.slack() > 0 && end <= order.length; end++) {
            if (end == order.length || levels[order[end]] - levels[order[end - 1]] > measure.slack()) {
                sortExactly(voter, order, start, end);
                start = end;
            }
        }
        return order;
    }

    /** Sorts a run of sites whose levels are too close to tell their order. */
    private void sortExactly(int voter, int[] order, int start, int end) {
        if (end - start == 1) {
            return;
        }
        sortBy(measure::fine, voter, order, start, end);
        for (int place = start + 1; measure.fineSlack() > 0 && place < end; place++) {
            int near = firstAlike[order[place - 1]];
            int far = firstAlike[order[place]];
            if (near != far
                    && !Objects.requireNonNull(exact[far])
                            .minus(Objects.requireNonNull(exact[near]))
                            .isAbove(Whole.of(measure.fineSlack()))) {
                Arrays.stream(order, start, end).forEach(site -> exact[firstAlike[site]] = null);
                sortBy(measure::exact, voter, order, start, end);
                return;
            }
        }
    }

    private void sortBy(BiFunction<Integer, Integer, Whole> distance, int voter, int[] order, int start, int end) {
        budget.spend(8L * (end - start));
        int[] run = Arrays.copyOfRange(order, start, end);
        WholeArray byDistanceAndGap = new WholeArray(run.length);
        Whole first = null;
        for (int site : run) {
            Whole known = exact[firstAlike[site]];
            known = known == null ? distance.apply(roster.voters()[voter], roster.sites()[site]) : known;
            exact[firstAlike[site]] = known;
            first = first == null ? known : first;
            byDistanceAndGap.add(
                    known.minus(first).times(gaps == null ? 1 : gaps.ranks()).plus(gapRanks[site]));
        }
        int[] sorted = RationalList.over(byDistanceAndGap, Whole.ONE).ascendingOrder();
        for (int i = 0; i < run.length; i++) {
            order[start + i] = run[sorted[i]];
        }
    }

    @Override
    public Preferences preferences() {
        return preferences;
    }

    @Override
    public double approximateGap(int voter, int site, int key) {
        if (gaps != null) {
            return gaps.between(roster.voters()[voter], roster.sites()[site]).approximate();
        }
        budget.spend(measure.levelsAreClose() ? 0 : 8);
        return measure.levelsAreClose()
                ? direct.approximate(voter, distanceLevels[voter][key >> PLACE_SHIFT])
                : measure.distance(roster.voters()[voter], roster.sites()[site]).approximate();
    }

    @Override
    public Levels distanceLevels() {
        return Levels.listed(PLACE_SHIFT, distanceLevels, measure.greatestLevel());
    }

    @Override
    public Levels gapLevels() {
        return gaps == null ? distanceLevels() : Levels.listed(PLACE_SHIFT, gapLevels, gaps.greatestLevel());
    }

    @Override
    public boolean orderIsExact() {
        return true;
    }
}
