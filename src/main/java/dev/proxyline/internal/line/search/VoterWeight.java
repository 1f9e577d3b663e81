package dev.proxyline.internal.line.search;

import dev.proxyline.model.Budget;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import org.jspecify.annotations.Nullable;

/**
 * The weight of the voters left of each point of a {@link Lattice}, in whole units. It is only asked about even points, which
 * the edges of cells and the bisectors of sites are. A voter exactly on one is on the side to which the tie goes there.
 */
interface VoterWeight {
    Whole leftOf(Whole point);

    Whole total();

    /** A number of units as users see it: a weight, or a share of the span. */
    Rational toUserUnits(Whole units);

    /** Voters spread evenly between the extreme candidates. */
    record Even(Whole from, Whole total) implements VoterWeight {
        @Override
        public Whole leftOf(Whole point) {
            return point.minus(from).max(Whole.ZERO).min(total);
        }

        @Override
        public Rational toUserUnits(Whole units) {
            return Rational.of(units, total);
        }
    }

    /** Real voters, each moved to the odd lattice point beside them and merged there, with running totals of their weights. */
    final class Real implements VoterWeight {
        private final WholeArray points = new WholeArray();

        /** Element {@code i} is the weight of the first {@code i} points. */
        private final WholeArray totals = new WholeArray();

        /** Element {@code i} is the sum of weight times true position over the first {@code i} points. */
        private final WholeArray moments = new WholeArray();

        private final Whole denominator;

        /** Voters' numerators times {@code factor} are on the same scale as lattice points times {@code divisor}. */
        private final Whole factor;

        private final Whole divisor;
        private int lastFound;

        /** There is one weight for each voter, or null for one vote each. O(v) for v voters. */
        Real(RationalList voters, @Nullable RationalList weights, Ties ties, Whole scale, Budget budget) {
            denominator = weights == null ? Whole.ONE : weights.denominator();
            Whole shared = scale.gcd(voters.denominator());
            factor = scale.floorDiv(shared);
            divisor = voters.denominator().floorDiv(shared);
            RationalList moved = oddPoints(voters, ties, budget);
            int weightBits = 32 + (weights == null ? 0 : weights.bitLength());
            long bytesPerVoter = 20
                    + 2 * WholeArray.bytesPerElement(moved.bitLength())
                    + WholeArray.bytesPerElement(weightBits)
                    + WholeArray.bytesPerElement(weightBits + voters.bitLength());
            budget.hold(voters.size() * bytesPerVoter);
            totals.add(Whole.ZERO);
            moments.add(Whole.ZERO);
            for (int voter : moved.ascendingOrder()) {
                budget.spend(4);
                Whole point = moved.numerator(voter);
                Whole weight = weights == null ? Whole.ONE : weights.numerator(voter);
                Whole total = totals.last().plus(weight);
                Whole moment = moments.last().plus(weight.times(voters.numerator(voter)));
                if (points.size() > 0 && points.last().equals(point)) {
                    totals.set(points.size(), total);
                    moments.set(points.size(), moment);
                } else {
                    points.add(point);
                    totals.add(total);
                    moments.add(moment);
                }
            }
        }

        private RationalList oddPoints(RationalList voters, Ties ties, Budget budget) {
            WholeArray moved = new WholeArray(voters.size());
            for (int voter = 0; voter < voters.size(); voter++) {
                budget.spend(4);
                Whole scaled = voters.numerator(voter).times(factor);
                Whole point = scaled.floorDiv(divisor);
                if (!point.isOdd()) {
                    boolean isTie = point.times(divisor).equals(scaled);
                    point = point.plus(isTie && tieAt(voters, voter, ties) == TieBreak.LEFT ? -1 : 1);
                }
                moved.add(point);
            }
            return RationalList.over(moved, Whole.ONE);
        }

        /** Without exceptions, there is no need to reduce the voter's position to lowest terms. */
        private static TieBreak tieAt(RationalList voters, int voter, Ties ties) {
            return ties.exceptions().isEmpty() ? ties.direction() : ties.at(voters.get(voter));
        }

        @Override
        public Whole leftOf(Whole point) {
            lastFound = points.floorIndex(point, lastFound);
            return totals.get(lastFound + 1);
        }

        /** The weighted distance from a point to all the voters left of it. Distances are in a unit of their own. */
        Whole distanceOfLeft(Whole point) {
            Whole weight = leftOf(point);
            return point.times(divisor)
                    .times(weight)
                    .minus(moments.get(lastFound + 1).times(factor));
        }

        /** The sum over all voters of their weight times their position less this point's. */
        Whole offsetOfAll(Whole point) {
            return moments.last().times(factor).minus(point.times(divisor).times(total()));
        }

        @Override
        public Whole total() {
            return totals.last();
        }

        @Override
        public Rational toUserUnits(Whole units) {
            return Rational.of(units, denominator);
        }
    }
}
