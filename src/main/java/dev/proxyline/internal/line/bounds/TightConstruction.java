package dev.proxyline.internal.line.bounds;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.List;

/**
 * At most ⌈1/θ⌉ unrestricted proxies for any candidates, under every tie rule, in O(m + 1/θ). That meets the lower bound of
 * <i>Representative Proxy Voting</i>. The proof is in {@code docs/tight-bound.md}, whose names this class uses.
 *
 * <p>The bisectors of gaps wider than the tolerance τ are <i>walls</i>. In each room between two walls the proxies are τ
 * apart, and the two beside a wall are mirror images at some <i>offset</i> from it:
 *
 * <pre>
 *   |─r─●───τ───●───τ───●──s──|──s──●───τ───●─
 * </pre>
 *
 * A pass from the left finds the offsets that waste nothing at each wall, and a pass from the right picks among them. On
 * the lattice walls are even and offsets odd, so no proxy stands on a bisector.
 */
public final class TightConstruction {

    /**
     * If the construction would take more proxies than this, and more than there are candidates, every candidate
     * becomes a proxy instead.
     */
    private static final Whole MOST_FOR_FEW_CANDIDATES = Whole.of(10_000);

    private final Whole tau;
    private final WholeArray walls = new WholeArray();

    /** The offsets at wall j that waste nothing are those of an open interval that ends at {@code betas[j]}. */
    private final WholeArray betas = new WholeArray();

    private final Budget budget;

    private TightConstruction(WholeArray candidates, Whole tau, Budget budget) {
        this.tau = tau;
        this.budget = budget;
        Whole first = candidates.get(0);
        Whole firstFar = candidates.get(candidates.floorIndex(first.plus(tau), 0) + 1);
        walls.add(first.min(first.plus(firstFar).shiftRight(1).minus(tau)));
        for (int i = 1; i < candidates.size(); i++) {
            budget.spend(1);
            if (candidates.get(i).minus(candidates.get(i - 1)).isAbove(tau)) {
                walls.add(candidates.get(i).plus(candidates.get(i - 1)).shiftRight(1));
            }
        }
        walls.add(candidates.last().plus(tau.shiftRight(1)));
    }

    /**
     * Ascending proxies for a tolerance in the candidates' units. Each voter is nearer to theirs than the tolerance, except
     * in two cases. A tolerance of the whole span gives the first candidate. One so small that ⌈1/θ⌉ exceeds both 10,000
     * and the number of candidates gives all the candidates.
     */
    public static RationalList construct(Candidates candidates, Rational tolerance, Budget budget) {
        RationalList positions = candidates.positions();
        if (!tolerance.isBelow(candidates.span())) {
            return RationalList.copyOf(List.of(positions.get(0)));
        }
        if (takesTheCandidates(candidates, tolerance)) {
            return positions;
        }
        budget.needProxies(
                WorstCase.mostGroups(tolerance.dividedBy(candidates.span())).longValueExact());
        Whole scale = positions.denominator().lcm(tolerance.denominator()).times(4);
        TightConstruction construction =
                new TightConstruction(positions.numeratorsOver(scale), tolerance.floorTimes(scale), budget);
        construction.findOffsets();
        return RationalList.over(construction.proxies(), scale);
    }

    private static boolean takesTheCandidates(Candidates candidates, Rational tolerance) {
        Whole most = MOST_FOR_FEW_CANDIDATES.max(Whole.of(candidates.size()));
        return tolerance.times(Rational.of(most, Whole.ONE)).isBelow(candidates.span());
    }

    /** Finds, from left to right, the offsets that waste nothing at each wall: Lemma 3 of the proof. */
    private void findOffsets() {
        Whole alpha = Whole.ZERO;
        betas.add(tau);
        for (int room = 1; room < walls.size(); room++) {
            budget.spend(1);
            Whole rest = rest(room);
            Whole beta = betas.last();
            if (rest.isBelow(beta)) {
                betas.add(tau.plus(rest).minus(alpha.max(rest)));
                alpha = tau.plus(rest).minus(beta);
            } else {
                betas.add(tau);
                alpha = rest.minus(beta);
            }
        }
    }

    /** What is left of a room's width after whole tolerances: w in the proof. */
    private Whole rest(int room) {
        Whole width = walls.get(room).minus(walls.get(room - 1));
        return width.minus(width.floorDiv(tau).times(tau));
    }

    private WholeArray proxies() {
        WholeArray descending = new WholeArray();
        Whole offset = betas.last().minus(1);
        for (int room = walls.size() - 1; room > 0; room--) {
            Whole point = walls.get(room).minus(offset);
            offset = betas.get(room - 1).minus(1).min(tau.plus(rest(room)).minus(offset));
            Whole first = walls.get(room - 1).plus(offset);
            for (; point.isAbove(first); point = point.minus(tau)) {
                budget.spend(1);
                descending.add(point);
            }
            descending.add(first);
        }
        return descending.reversed();
    }
}
