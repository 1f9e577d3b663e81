package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.Levels;
import dev.proxyline.internal.choice.median.problem.Preferences;
import dev.proxyline.model.Budget;
import java.util.stream.IntStream;

/** Keys whose place is the level of the distance. A site's can be made alone, so no table of all pairs is needed. */
final class LevelKeys implements Keys {

    private final Roster roster;
    private final Measure measure;
    private final Measure.Gauge gauge;
    private final DirectGaps gaps;
    private final int[] limits;
    private final Preferences preferences;
    private final Budget budget;

    LevelKeys(Roster roster, SearchBudget budget) {
        this.roster = roster;
        this.budget = budget;
        measure = roster.measure();
        gauge = measure.from(roster.voters());
        gaps = new DirectGaps(roster, budget);
        limits = IntStream.range(0, roster.voters().length).map(gaps::limit).toArray();
        preferences =
                new Preferences(limits.length, roster.sites().length, this::fill, orderIsExact(), budget.forKeeping());
    }

    private void fill(int site, int[] keys) {
        gauge.fill(roster.sites()[site], keys);
        if (roster.tolerance() == null || orderIsExact()) {
            budget.spend(4 + keys.length / 128);
            encode(keys, limits);
        } else {
            budget.spend(4 + keys.length / 16);
            for (int voter = 0; voter < keys.length; voter++) {
                // A site that lets the voter down must come after all that do not, even where the levels are rounded.
                boolean letsDown = gaps.letsDown(voter, site, keys[voter]);
                keys[voter] = Keys.key(letsDown ? Math.max(keys[voter], limits[voter]) : keys[voter], letsDown);
            }
        }
        Keys.markSelf(roster, site, keys);
    }

    /** As {@link Keys#key}, without a branch. */
    private static void encode(int[] levels, int[] limits) {
        for (int voter = 0; voter < levels.length; voter++) {
            levels[voter] = levels[voter] << PLACE_SHIFT | ((limits[voter] - levels[voter]) >>> 31) << LET_DOWN_BIT | 1;
        }
    }

    @Override
    public Preferences preferences() {
        return preferences;
    }

    @Override
    public double approximateGap(int voter, int site, int key) {
        return gaps.approximate(voter, key >> PLACE_SHIFT);
    }

    @Override
    public Levels distanceLevels() {
        return Levels.inUpperBits(PLACE_SHIFT, measure.greatestLevel() + measure.slack());
    }

    @Override
    public Levels gapLevels() {
        return distanceLevels();
    }

    @Override
    public boolean orderIsExact() {
        return measure.slack() == 0;
    }
}
