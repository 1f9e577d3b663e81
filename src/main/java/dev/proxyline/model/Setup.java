package dev.proxyline.model;

import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a problem except its tolerance, which the dual problem leaves open.
 *
 * @param margin if not null, a proxy counts as having the favourites of every point this near it, under either tie
 *     direction
 * @param topK how many nearest candidates voters and proxies have; a gap is the greatest distance between two such sets,
 *     matched from left to right
 */
public record Setup(
        Candidates candidates,
        Placement placement,
        Ties ties,
        SideConstraints constraints,
        @Nullable Rational margin,
        int topK) {

    public Setup {
        Objects.requireNonNull(placement, "placement");
        Objects.requireNonNull(ties, "ties");
        if (constraints.sites() != null && placement == Placement.UNRESTRICTED) {
            throw new InvalidInputException(
                    "placement",
                    "sites imply restricted placement. Leave out placement, or leave out sites.",
                    "Proxies cannot both stand anywhere and keep to given places.");
        }
        if (margin != null && margin.signum() < 0) {
            throw new InvalidInputException("margin", "margin must not be negative.", "This must not be negative.");
        }
        if (topK < 1 || topK > candidates.size()) {
            String demand = " must be from 1 to " + candidates.size() + ", the number of distinct candidates.";
            throw new InvalidInputException("topK", "topK" + demand, "This" + demand);
        }
    }

    /** The paper's notion of representation: one favourite each, no margin, and one tie direction. */
    public Setup(Candidates candidates, Placement placement, TieBreak tieBreak, SideConstraints constraints) {
        this(candidates, placement, Ties.always(tieBreak), constraints, null, 1);
    }

    /** A setup without side constraints. */
    public static Setup of(Candidates candidates, Placement placement, TieBreak tieBreak) {
        return new Setup(candidates, placement, tieBreak, SideConstraints.NONE);
    }

    public Setup withPlacement(Placement other, SideConstraints otherConstraints) {
        return new Setup(candidates, other, ties, otherConstraints, margin, topK);
    }

    public Setup withConstraints(SideConstraints other) {
        return withPlacement(placement, other);
    }

    public Setup withTies(Ties other) {
        return new Setup(candidates, placement, other, constraints, margin, topK);
    }

    public Setup withMargin(@Nullable Rational other) {
        return new Setup(candidates, placement, ties, constraints, other, topK);
    }

    public Setup withTopK(int other) {
        return new Setup(candidates, placement, ties, constraints, margin, other);
    }

    /** The direction of a tie, wherever there is no exception. */
    public TieBreak tieBreak() {
        return ties.direction();
    }

    /** The proxies that every arrangement must have, ascending. */
    public RationalList fixedProxies() {
        return constraints.fixedProxies().positions();
    }

    /** The only places that a proxy may take unless it is fixed, ascending; null when it may stand anywhere. */
    public @Nullable RationalList allowedSites() {
        if (placement == Placement.UNRESTRICTED) {
            return null;
        }
        return constraints.sites() != null ? constraints.sites() : candidates.positions();
    }

    /** The candidate nearest to a point. */
    public Candidate favoriteAt(Rational point) {
        return candidates.nearest(point, 1, ties).get(0);
    }

    /** The {@code topK} candidates nearest to a point, from left to right. */
    public List<Candidate> favoritesAt(Rational point) {
        return candidates.nearest(point, topK, ties);
    }

    /** How far from zero the candidates, sites, range and fixed proxies go, with the margin added. */
    public Rational magnitude() {
        Range range = constraints.proxyRange();
        return Stream.<List<Rational>>of(
                        candidates.positions(),
                        fixedProxies(),
                        Objects.requireNonNullElse(constraints.sites(), RationalList.EMPTY),
                        range == null ? List.of() : List.of(range.from(), range.to()))
                .filter(ascending -> !ascending.isEmpty())
                .flatMap(ascending -> Stream.of(
                        ascending.get(0).abs(),
                        ascending.get(ascending.size() - 1).abs()))
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .plus(margin == null ? Rational.ZERO : margin);
    }

    /** The least common denominator of the candidates, the margin and the constraints. */
    public Whole denominator() {
        Whole common = candidates.positions().denominator().lcm(constraints.denominator());
        return margin == null ? common : common.lcm(margin.denominator());
    }
}
