package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.Levels;
import dev.proxyline.internal.choice.median.problem.Preferences;
import java.util.Arrays;

/**
 * Makes the keys by which a voter prefers one site to another. From the highest bits down, a key has the site's place in the voter's
 * order, a bit that is set if the site lets the voter down, and a bit that is set unless the site is the voter. The last is there
 * because a proxy follows itself.
 */
sealed interface Keys permits LevelKeys, RankKeys {

    int PLACE_SHIFT = 2;
    int LET_DOWN_BIT = 1;

    /** Levels will do as places unless the order must be exact and they do not make it so. */
    static Keys of(Roster roster, boolean sharesCount, SearchBudget budget) {
        Measure measure = roster.measure();
        boolean ranked = roster.gaps() != null || (measure.slack() > 0 && sharesCount) || !measure.levelsAreClose();
        return ranked ? new RankKeys(roster, budget) : new LevelKeys(roster, budget);
    }

    static int key(int place, boolean letsDown) {
        return place << PLACE_SHIFT | (letsDown ? 1 << LET_DOWN_BIT : 0) | 1;
    }

    /** Clears the lowest bit of the key that a site has as a voter, if it is one. */
    static void markSelf(Roster roster, int site, int[] keys) {
        int voter = Arrays.binarySearch(roster.voters(), roster.sites()[site]);
        if (voter >= 0) {
            keys[voter] &= ~1;
        }
    }

    static boolean letsDown(int key) {
        return (key >> LET_DOWN_BIT & 1) == 1;
    }

    /** The table of them. */
    Preferences preferences();

    /** About how large the gap is from a voter to a site that has this key. */
    double approximateGap(int voter, int site, int key);

    /** In the unit of the {@link Measure}. */
    Levels distanceLevels();

    /** In the unit of the {@link Gaps}, or without candidates the same as the distance's. */
    Levels gapLevels();

    /** Whether the least key is surely that of the site which the voter follows. */
    boolean orderIsExact();
}
