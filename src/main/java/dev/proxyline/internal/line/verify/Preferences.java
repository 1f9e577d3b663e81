package dev.proxyline.internal.line.verify;

import dev.proxyline.internal.number.Bisection;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Who favours whom, and who is content with whom, straight from the definitions. The k candidates nearest to a point are
 * neighbours; <i>run</i> {@code i} is those from candidate {@code i} on. It gives way to the next at the <i>border</i> halfway
 * between the candidate who leaves and the one who joins. Points are integers on one scale.
 */
final class Preferences {

    private final Setup setup;
    private final RationalList candidates;
    private final int topK;
    private final Whole scale;
    private final Whole tolerance;
    private final @Nullable Whole margin;
    private final WholeArray borders;
    private final Budget budget;
    private int @Nullable [] lastClose;
    private int lastFound;

    /** The scale is a multiple of twice the setup's denominator. The tolerance is in the user's units. */
    Preferences(Setup setup, Rational tolerance, Whole scale, Budget budget) {
        this.setup = setup;
        this.scale = scale;
        this.budget = budget;
        candidates = setup.candidates().positions();
        topK = setup.topK();
        this.tolerance = tolerance.floorTimes(candidates.denominator());
        Rational given = setup.margin();
        margin = given == null ? null : point(given);
        Whole halfFactor = scale.floorDiv(candidates.denominator().twice());
        borders = new WholeArray(candidates.size() - topK);
        budget.spend(candidates.size());
        for (int i = topK; i < candidates.size(); i++) {
            borders.add(
                    candidates.numerator(i - topK).plus(candidates.numerator(i)).times(halfFactor));
        }
    }

    Whole point(Rational position) {
        return position.floorTimes(scale);
    }

    Rational position(Whole point) {
        return Rational.of(point, scale);
    }

    Whole firstVoter() {
        return point(candidates.get(0));
    }

    Whole lastVoter() {
        return point(candidates.get(candidates.size() - 1));
    }

    int lastRun() {
        return borders.size();
    }

    /** The point between this run and the next. */
    Whole borderAfter(int run) {
        return borders.get(run);
    }

    /** The run of the voters just left of a point. Lookups are quick when each is near the one before. */
    int runBefore(Whole point) {
        return runAfter(point.minus(1));
    }

    /** The run of the voters just right of a point. */
    int runAfter(Whole point) {
        lastFound = borders.floorIndex(point, lastFound);
        return lastFound + 1;
    }

    boolean isBorder(Whole point) {
        int run = runAfter(point);
        return run > 0 && borders.get(run - 1).equals(point);
    }

    /** The run of someone exactly on a point, by the tie rule. */
    int runAt(Whole point) {
        int run = runAfter(point);
        return run > 0 && borders.get(run - 1).equals(point) && tieGoesLeft(point) ? run - 1 : run;
    }

    boolean tieGoesLeft(Whole point) {
        return setup.ties().at(position(point)) == TieBreak.LEFT;
    }

    /** The leftmost run that a proxy counts as having. */
    int firstRunOf(Whole proxy) {
        return margin == null ? runAt(proxy) : runBefore(proxy.minus(margin));
    }

    /** The rightmost run that a proxy counts as having. */
    int lastRunOf(Whole proxy) {
        return margin == null ? runAt(proxy) : runAfter(proxy.plus(margin));
    }

    /** The greatest distance between two runs, matched from left to right, in the units of the candidates' numerators. */
    Whole gap(int run, int other) {
        budget.spend(topK);
        int left = Math.min(run, other);
        int right = Math.max(run, other);
        Whole gap = candidates.numerator(right).minus(candidates.numerator(left));
        for (int i = 1; i < topK; i++) {
            gap = gap.max(candidates.numerator(right + i).minus(candidates.numerator(left + i)));
        }
        return gap;
    }

    boolean isTooLarge(Whole gap) {
        return gap.isAbove(tolerance);
    }

    /** The rightmost run whose gap to this one is within the tolerance. The first call takes O(m). */
    int lastClose(int run) {
        if (lastClose == null) {
            lastClose = lastCloseRuns();
        }
        return lastClose[run];
    }

    /** The leftmost run whose gap to this one is within the tolerance. */
    int firstClose(int run) {
        return Bisection.firstTrue(0, run, other -> lastClose(other) >= run);
    }

    /**
     * Computes {@link #lastClose} for every run. A run can shift right by as many places as each of its members can
     * without leaving the tolerance. That minimum over k members is built by doubling: two windows, which may overlap,
     * cover one of up to twice the length. It takes log k passes.
     */
    private int[] lastCloseRuns() {
        int[] places = new int[candidates.size()];
        int last = 0;
        for (int i = 0; i < places.length; i++) {
            last = candidates.floorIndex(candidates.numerator(i).plus(tolerance), last);
            places[i] = last - i;
        }
        for (int length = 1; length < topK; length += Math.min(length, topK - length)) {
            budget.spend(places.length);
            int step = Math.min(length, topK - length);
            for (int i = 0; i + step < places.length; i++) {
                places[i] = Math.min(places[i], places[i + step]);
            }
        }
        Arrays.setAll(places, i -> i + places[i]);
        return places;
    }
}
