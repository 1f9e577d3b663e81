package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.median.problem.Levels;
import dev.proxyline.model.Budget;

/** Keys whose place is the level of the distance. They need no memory beyond the keys themselves. */
final class LevelKeys implements Keys {

    private final Measure measure;
    private final boolean hasTolerance;
    private final DirectGaps gaps;
    private final Budget budget;

    LevelKeys(Roster roster, Budget budget) {
        this.budget = budget;
        measure = roster.measure();
        hasTolerance = roster.tolerance() != null;
        gaps = new DirectGaps(roster);
    }

    @Override
    public void encode(int voter, int[] levels) {
        budget.spend(4 + levels.length / 32);
        gaps.turnTo(voter);
        for (int site = 0; site < levels.length; site++) {
            // A site that lets the voter down must come after all that do not, even where the levels are rounded.
            levels[site] = hasTolerance && gaps.letsDown(site, levels[site])
                    ? Keys.key(Math.max(levels[site], gaps.limit()), true)
                    : Keys.key(levels[site], false);
        }
    }

    @Override
    public double approximateGap(int key) {
        return gaps.approximate(key >> PLACE_SHIFT);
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
