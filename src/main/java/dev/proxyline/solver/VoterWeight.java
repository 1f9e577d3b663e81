package dev.proxyline.solver;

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

        private final Whole denominator;
        private int lastFound;

        /** There is one weight for each voter, or null for one vote each. O(v) for v voters. */
        Real(RationalList voters, @Nullable RationalList weights, Ties ties, Whole scale, Budget budget) {
            denominator = weights == null ? Whole.ONE : weights.denominator();
            RationalList moved = oddPoints(voters, ties, scale, budget);
            long bytesPerVoter = 20
                    + 2 * WholeArray.bytesPerElement(moved.bitLength())
                    + WholeArray.bytesPerElement(32 + (weights == null ? 0 : weights.bitLength()));
            budget.hold(voters.size() * bytesPerVoter);
            totals.add(Whole.ZERO);
            for (int voter : moved.ascendingOrder()) {
                budget.spend(4);
                Whole point = moved.numerator(voter);
                Whole total = totals.last().plus(weights == null ? Whole.ONE : weights.numerator(voter));
                if (points.size() > 0 && points.last().equals(point)) {
                    totals.set(points.size(), total);
                } else {
                    points.add(point);
                    totals.add(total);
                }
            }
        }

        private static RationalList oddPoints(RationalList voters, Ties ties, Whole scale, Budget budget) {
            Whole shared = scale.gcd(voters.denominator());
            Whole factor = scale.floorDiv(shared);
            Whole divisor = voters.denominator().floorDiv(shared);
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
