package dev.proxyline.internal.line.verify;

import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import org.jspecify.annotations.Nullable;

/**
 * What the definition asks of each proxy and its neighbours, for the check of a proof. A proxy's content voters stand from
 * its {@code lo} to its {@code hi}. Neighbours must meet where both have content voters, pass over no fixed proxy, and
 * leave no voter beyond the voter distance of both.
 *
 * <p>Every given number is an even point, so an odd point stands for all between its two neighbours.
 */
final class LinkRules {

    /** The points from {@code from} to {@code to}; none if {@code to} is the lesser. */
    record Points(Whole from, Whole to) {}

    private final Preferences preferences;
    private final Whole infinity;
    private final @Nullable Whole margin;
    private final Whole distance;
    private final Whole firstVoter;
    private final Whole lastVoter;
    private final WholeArray fixed;
    private final @Nullable WholeArray sites;
    private final Points range;

    /**
     * No condition changes beyond three times the farthest given number, so four times that number stands in for
     * infinity.
     */
    LinkRules(Setup setup, Preferences preferences, Whole farthestInProof) {
        this.preferences = preferences;
        Whole scale = preferences.point(Rational.ONE);
        Rational givenMargin = setup.margin();
        Rational givenDistance = setup.constraints().maxVoterDistance();
        RationalList givenSites = setup.allowedSites();
        Range givenRange = setup.constraints().proxyRange();
        margin = givenMargin == null ? null : preferences.point(givenMargin);
        firstVoter = preferences.firstVoter();
        lastVoter = preferences.lastVoter();
        fixed = setup.fixedProxies().numeratorsOver(scale);
        sites = givenSites == null ? null : givenSites.numeratorsOver(scale);
        infinity = preferences
                .point(setup.magnitude())
                .plus(givenDistance == null ? Whole.ZERO : preferences.point(givenDistance))
                .max(farthestInProof)
                .times(4);
        distance = givenDistance == null ? infinity.times(4) : preferences.point(givenDistance);
        range = givenRange == null
                ? new Points(infinity.negate(), infinity)
                : new Points(preferences.point(givenRange.from()), preferences.point(givenRange.to()));
    }

    Whole infinity() {
        return infinity;
    }

    Whole lo(Whole proxy) {
        int run = preferences.firstClose(preferences.lastRunOf(proxy));
        return run == 0 ? infinity.twice().negate() : preferences.borderAfter(run - 1);
    }

    Whole hi(Whole proxy) {
        int run = preferences.lastClose(preferences.firstRunOf(proxy));
        return run == preferences.lastRun() ? infinity.twice() : preferences.borderAfter(run);
    }

    /** A point up to which proxies have the same runs as this one, and the same fixed proxies to their right. */
    Whole alikeUntil(Whole proxy) {
        Whole end = nextFixed(proxy).minus(1);
        int first = preferences.firstRunOf(proxy);
        int last = preferences.lastRunOf(proxy);
        if (margin == null) {
            return last == preferences.lastRun() ? end : end.min(lastPointOf(last));
        }
        Whole leaves = first == preferences.lastRun()
                ? end
                : end.min(preferences.borderAfter(first).plus(margin));
        return last == preferences.lastRun()
                ? leaves
                : leaves.min(preferences.borderAfter(last).minus(margin).minus(1));
    }

    private Whole lastPointOf(int run) {
        Whole border = preferences.borderAfter(run);
        return preferences.tieGoesLeft(border) ? border : border.minus(1);
    }

    /** The first point at or after this one that a proxy may take; beyond infinity if there is none. */
    Whole nextAllowed(Whole point) {
        Whole free = point.max(range.from());
        if (sites != null) {
            free = next(sites, free.minus(1));
        }
        Whole fixedNext = nextFixed(point.minus(1));
        return free.isAbove(range.to()) ? fixedNext : free.min(fixedNext);
    }

    /** How far the allowed points go on without a break, from one of them. */
    Whole allowedUntil(Whole point) {
        return sites != null || point.isBelow(range.from()) ? point : point.max(range.to());
    }

    /** The first fixed proxy after a point; beyond infinity if there is none. */
    Whole nextFixed(Whole point) {
        return next(fixed, point);
    }

    private Whole next(WholeArray ascending, Whole point) {
        int index = ascending.floorIndex(point, ascending.size() / 2) + 1;
        return index < ascending.size() ? ascending.get(index) : infinity.plus(1);
    }

    /** Whether a proxy here can be the first. If so, so can every one to its left. */
    boolean canStart(Whole proxy) {
        return lo(proxy).isBelow(firstVoter)
                && !proxy.minus(distance).isAbove(firstVoter)
                && !proxy.isAbove(nextFixed(infinity.negate()));
    }

    /** Whether a proxy here can be the last. If so, so can every one to its right. */
    boolean canEnd(Whole proxy) {
        return hi(proxy).isAbove(lastVoter)
                && !proxy.plus(distance).isBelow(lastVoter)
                && nextFixed(proxy).isAbove(infinity);
    }

    /** The last point that can follow one of these alike proxies, as far as they are concerned. */
    Whole reach(Points proxies) {
        Whole hi = hi(proxies.from());
        Whole reach = hi.twice().minus(proxies.from()).min(hi.plus(distance)).min(nextFixed(proxies.from()));
        Whole served = proxies.to().plus(distance);
        return served.isBelow(lastVoter) ? reach.min(served.max(firstVoter).plus(distance)) : reach;
    }

    /** Whether a proxy in {@code right} can follow one in {@code left}. Each span is alike throughout. */
    boolean canFollow(Points left, Points right) {
        Whole lo = lo(right.from());
        return !lo.isAbove(hi(left.from()))
                && !right.from()
                        .max(lo.twice().minus(left.to()))
                        .isAbove(right.to().min(reach(left)));
    }
}
