package dev.proxyline.internal.choice.median.problem;

import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a search knows about a problem, but for the number of seats.
 *
 * @param loss what is minimised first
 * @param distance what is minimised among equal losses; the same object where the two are the same
 * @param lossFollowsPreference whether a voter never loses by following a site that they prefer
 * @param equalVotes whether the loss is that of sharing the voters out, so that each seat gets the same weight. Otherwise each
 *     voter costs what the site that they follow does.
 * @param fixed the sites that have a seat already
 * @param shares null if a proxy may carry any weight
 * @param scout null where all keys are known anyway
 * @param judge works out the exact figures of a committee, which is given as ascending sites
 */
public record MedianProblem(
        Preferences preferences,
        Aim loss,
        Aim distance,
        boolean lossFollowsPreference,
        boolean equalVotes,
        BitSet fixed,
        Quotas quotas,
        @Nullable ShareLimits shares,
        @Nullable Scout scout,
        Function<int[], Seating> judge) {

    public int voters() {
        return preferences.voters();
    }

    public int sites() {
        return preferences.sites();
    }

    boolean hasOneAim() {
        return loss.equals(distance) && !equalVotes;
    }

    /** The relaxation ignores shares, and lets each voter follow whoever costs least. That can leave it far from the truth. */
    public boolean hasWeakBound() {
        return shares != null || (!lossFollowsPreference && !equalVotes);
    }

    /** The sites that are not fixed, ascending. */
    public int[] freeSites() {
        return IntStream.range(0, sites()).filter(site -> !fixed.get(site)).toArray();
    }

    /** Up to this size an answer is to follow its time limit within a second, even if it is the worse for it. */
    public boolean mustBeOnTime() {
        return voters() <= 2000;
    }
}
