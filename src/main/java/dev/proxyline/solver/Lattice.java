package dev.proxyline.solver;

import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import org.jspecify.annotations.Nullable;

/**
 * A setup multiplied by four times its common denominator. Candidate bisectors are then even, and every constraint
 * bounds {@code p}, {@code p+q} or {@code q-p} by an even number. Moving each proxy that is not on an even integer to the
 * odd one beside it keeps them all true, so some optimum lies on the integers and an open end is just the next integer.
 *
 * <p>Cell {@code i} holds the points whose favourite is candidate {@code i}. With ties to the left:
 *
 * <pre>
 *   edge(i)      c_i        edge(i+1)
 *      (──────────●────────────]
 * </pre>
 *
 * The two outermost edges lie beyond every place a proxy may take, and stand in for infinity.
 */
final class Lattice {

    private final RationalList candidates;
    private final Whole scale;
    private final Whole candidateFactor;
    private final WholeArray edges;
    private final int edgeToCellStart;
    private final @Nullable Whole voterDistance;
    private final Region window;

    Lattice(Setup setup) {
        candidates = setup.candidates().positions();
        scale = setup.denominator().times(4);
        candidateFactor = scale.floorDiv(candidates.denominator());
        edgeToCellStart = setup.tieBreak() == TieBreak.LEFT ? 1 : 0;
        Rational distance = setup.constraints().maxVoterDistance();
        voterDistance = distance == null ? null : point(distance);
        Region hull = new Region(candidate(0), candidate(candidates.size() - 1), false);
        Region allowed = allowedRegion(setup, hull);
        window = voterDistance == null ? allowed : allowed.within(hull.widenedBy(voterDistance));

        edges = new WholeArray(candidates.size() + 1);
        edges.add(window.from().min(hull.from()).minus(4));
        Whole halfFactor = candidateFactor.shiftRight(1);
        for (int i = 1; i < candidates.size(); i++) {
            edges.add(candidates.numerator(i - 1).plus(candidates.numerator(i)).times(halfFactor));
        }
        edges.add(window.to().max(hull.to()).plus(4));
    }

    /** No optimum needs a proxy more than a span outside the candidates, unless the sites or the range force it. */
    private Region allowedRegion(Setup setup, Region hull) {
        RationalList sites = setup.allowedSites();
        Region useful = sites == null
                ? hull.widenedBy(hull.to().minus(hull.from()))
                : new Region(point(sites.get(0)), point(sites.get(sites.size() - 1)), false);
        Range range = setup.constraints().proxyRange();
        if (range == null) {
            return useful;
        }
        Whole from = point(range.from());
        Whole to = point(range.to());
        return new Region(useful.from().max(from).min(to), useful.to().min(to).max(from), false);
    }

    /** The lattice points in one of the user's units. */
    Whole scale() {
        return scale;
    }

    Whole point(Rational position) {
        return position.floorTimes(scale);
    }

    Rational position(Whole point) {
        return Rational.of(point, scale);
    }

    RationalList candidates() {
        return candidates;
    }

    Whole candidate(int index) {
        return candidates.numerator(index).times(candidateFactor);
    }

    /** The stretch from the first candidate to the last. */
    Region hull() {
        return new Region(candidate(0), candidate(candidates.size() - 1), false);
    }

    /** Where proxies are looked for. */
    Region window() {
        return window;
    }

    @Nullable
    Whole voterDistance() {
        return voterDistance;
    }

    /** The bisector between candidates {@code index - 1} and {@code index}. */
    Whole edge(int index) {
        return edges.get(index);
    }

    Whole cellStart(int cell) {
        return edges.get(cell).plus(edgeToCellStart);
    }

    Whole cellEnd(int cell) {
        return edges.get(cell + 1).plus(edgeToCellStart - 1);
    }

    /** The cell of a point in the window; quick when it is near {@code hint}. */
    int cellOf(Whole point, int hint) {
        return edges.floorIndex(point.minus(edgeToCellStart), hint);
    }
}
