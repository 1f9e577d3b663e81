package dev.proxyline.internal.line.search;

import dev.proxyline.model.Range;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import org.jspecify.annotations.Nullable;

/**
 * A setup multiplied by four times its common denominator. Edges are then even, and every constraint bounds {@code p},
 * {@code p+q} or {@code q-p} by an even number. Moving each proxy that is not on an even integer to the odd one beside it
 * keeps them all true, so some optimum lies on the integers and an open end is just the next integer.
 *
 * <p>Cell {@code i} holds the points whose k nearest candidates are those from {@code i} on. With ties to the left:
 *
 * <pre>
 *   edge(i)      c_i        edge(i+1) = (c_i + c_{i+k}) / 2
 *      (──────────●────────────]
 * </pre>
 *
 * The two outermost edges lie beyond every place a proxy may take, and stand in for infinity.
 */
final class Lattice {

    private final RationalList candidates;
    private final int topK;
    private final Whole scale;
    private final Whole candidateFactor;
    private final @Nullable Whole margin;
    private final @Nullable Whole voterDistance;
    private final WholeArray fixed;
    private final LatticeRange hull;
    private final LatticeRange allowed;

    /** The first point of each cell: its edge, or the point after it where the tie goes left. */
    private final WholeArray cellStarts;

    Lattice(Setup setup) {
        candidates = setup.candidates().positions();
        topK = setup.topK();
        scale = setup.denominator().times(4);
        candidateFactor = scale.floorDiv(candidates.denominator());
        margin = pointOrNull(setup.margin());
        voterDistance = pointOrNull(setup.constraints().maxVoterDistance());
        fixed = setup.fixedProxies().numeratorsOver(scale);
        hull = new LatticeRange(candidate(0), candidate(candidates.size() - 1), false);
        LatticeRange occupied =
                fixed.size() == 0 ? hull : hull.joinedWith(new LatticeRange(fixed.get(0), fixed.last(), false));
        allowed = allowedRange(setup, occupied);
        cellStarts = cellStarts(
                setup.ties(),
                allowed.joinedWith(occupied).widenedBy(marginOrZero().plus(4)));
    }

    /**
     * The range in which some optimum has its proxies. On sites, it runs from the first site to the last. Otherwise, an
     * outermost proxy never needs to be farther out than the mirror image of its neighbour in an extreme candidate. If
     * its neighbour is outside too, both can move inward until their margins touch the candidates. The result is then
     * moved or cut to fit {@code proxyRange}.
     */
    private LatticeRange allowedRange(Setup setup, LatticeRange occupied) {
        RationalList sites = setup.allowedSites();
        LatticeRange useful = sites == null
                ? hull.widenedBy(occupied.to().minus(occupied.from()).plus(marginOrZero()))
                : new LatticeRange(point(sites.get(0)), point(sites.get(sites.size() - 1)), false);
        Range range = setup.constraints().proxyRange();
        if (range == null) {
            return useful;
        }
        Whole from = point(range.from());
        Whole to = point(range.to());
        return new LatticeRange(
                useful.from().max(from).min(to), useful.to().min(to).max(from), false);
    }

    private WholeArray cellStarts(Ties ties, LatticeRange everywhere) {
        int afterEdge = ties.direction() == TieBreak.LEFT ? 1 : 0;
        WholeArray starts = new WholeArray(cellCount() + 1);
        starts.add(everywhere.from());
        Whole halfFactor = candidateFactor.shiftRight(1);
        for (int i = topK; i < candidates.size(); i++) {
            starts.add(candidates
                    .numerator(i - topK)
                    .plus(candidates.numerator(i))
                    .times(halfFactor)
                    .plus(afterEdge));
        }
        starts.add(everywhere.to());
        RationalList exceptions = ties.exceptions();
        int cell = 0;
        for (int i = 0; i < exceptions.size(); i++) {
            Whole crossed = exceptions.numerator(i).times(scale);
            Whole point = crossed.floorDiv(exceptions.denominator());
            cell = starts.floorIndex(point.plus(afterEdge), cell);
            if (cell > 0
                    && cell < cellCount()
                    && !point.isOdd()
                    && starts.get(cell)
                            .minus(afterEdge)
                            .times(exceptions.denominator())
                            .equals(crossed)) {
                starts.set(cell, point.plus(1 - afterEdge));
            }
        }
        return starts;
    }

    private @Nullable Whole pointOrNull(@Nullable Rational position) {
        return position == null ? null : point(position);
    }

    private Whole marginOrZero() {
        return margin == null ? Whole.ZERO : margin;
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

    int topK() {
        return topK;
    }

    /** The stretch from the first candidate to the last. */
    LatticeRange hull() {
        return hull;
    }

    /** Where a proxy that is not fixed may stand, as far out as can matter. */
    LatticeRange allowed() {
        return allowed;
    }

    /** Where proxies are looked for: beyond the voter distance, one would have no voters. */
    LatticeRange window() {
        return voterDistance == null ? allowed : allowed.within(hull.widenedBy(voterDistance));
    }

    @Nullable
    Whole margin() {
        return margin;
    }

    @Nullable
    Whole voterDistance() {
        return voterDistance;
    }

    /** The fixed proxies, ascending. */
    WholeArray fixed() {
        return fixed;
    }

    boolean isFixed(Whole point) {
        int index = fixed.floorIndex(point, 0);
        return index >= 0 && fixed.get(index).equals(point);
    }

    int cellCount() {
        return candidates.size() - topK + 1;
    }

    /** The first point of each cell, and then the point after the last cell. */
    WholeArray cellStarts() {
        return cellStarts;
    }

    /** The point between cells {@code index - 1} and {@code index}. */
    Whole edge(int index) {
        Whole start = cellStarts.get(index);
        return start.minus(start.isOdd() ? 1 : 0);
    }

    /** Whether the bisector of a point and one of an array is at or right of an edge. A sweep asks this for every slot. */
    boolean bisectorReaches(Whole point, WholeArray others, int index, int edge) {
        if (point.fitsLong() && others.isNarrow() && cellStarts.isNarrow()) {
            long left = point.longValueExact();
            long right = others.word(index);
            return (left & right) + ((left ^ right) >> 1) >= (cellStarts.word(edge) & -2);
        }
        return !point.plus(others.get(index)).isBelow(edge(edge).twice());
    }

    boolean isOnEdge(Whole point, int cell) {
        return point.equals(edge(cell)) || point.equals(edge(cell + 1));
    }

    /** The cell of the voters just right of a point; quick when it is near {@code hint}. */
    int cellAfter(Whole point, int hint) {
        return cellStarts.floorIndex(point.plus(point.isOdd() ? 0 : 1), hint);
    }
}
