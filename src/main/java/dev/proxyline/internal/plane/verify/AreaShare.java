package dev.proxyline.internal.plane.verify;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The share of the region that some polygons fill. Nearly every corner brings a denominator of its own, so the exact sum
 * grows with the outline, and would make verifying quadratic. Past {@value #MAX_BITS} bits, some 30,000 digits, each
 * further term is rounded up instead. No verdict depends on the share.
 */
final class AreaShare {

    private static final int MAX_BITS = 100_000;
    private static final Whole TERM_SCALE = Whole.of(BigInteger.TEN.pow(60));
    private static final Whole RESULT_SCALE = Whole.of(BigInteger.TEN.pow(30));

    private final Whole region;
    private final Budget budget;

    /** Partial sums, each shorter than the one before it. Adding numbers of like length is quickest. */
    private final Deque<Rational> sums = new ArrayDeque<>();

    private Whole roundedPart = Whole.ZERO;
    private boolean exact = true;

    AreaShare(Polygon region, Budget budget) {
        this.budget = budget;
        Whole twiceArea = Whole.ZERO;
        for (HalfPlane border : region.borders()) {
            twiceArea = twiceArea.plus(border.c());
        }
        this.region = twiceArea;
    }

    /** The shoelace formula, a few borders at a time, so that only the running sum gets long. */
    void add(Polygon polygon) {
        Whole above = Whole.ZERO;
        Whole below = Whole.ONE;
        for (int i = 0; i < polygon.size(); i++) {
            Vertex from = polygon.corners().get(i);
            Vertex to = polygon.corners().get((i + 1) % polygon.size());
            Whole both = from.w().times(to.w());
            above = above.times(both).plus(Vertex.cross(from, to).times(below));
            below = below.times(both);
            if (i % 8 == 7 || i == polygon.size() - 1) {
                add(above, below.times(region));
                above = Whole.ZERO;
                below = Whole.ONE;
            }
        }
    }

    private void add(Whole above, Whole below) {
        budget.spend(16 + below.bitLength() / 8);
        if (!exact) {
            roundedPart = roundedPart.plus(above.times(TERM_SCALE).ceilDiv(below));
            return;
        }
        Rational sum = Rational.of(above, below);
        while (!sums.isEmpty() && bits(sums.element()) <= 2 * bits(sum) && bits(sum) <= MAX_BITS) {
            sum = plusNewest(sum);
        }
        sums.push(sum);
        exact = bits(sum) <= MAX_BITS;
    }

    private Rational plusNewest(Rational sum) {
        budget.spend(16 + bits(sum) * bits(sums.element()) / 16_384);
        return sum.plus(sums.pop());
    }

    private static long bits(Rational sum) {
        return sum.denominator().bitLength();
    }

    boolean isExact() {
        return exact;
    }

    /** Ends the summing. If the share is not exact, it is rounded up to 30 decimals. */
    Rational share() {
        Rational sum = Rational.of(roundedPart, TERM_SCALE);
        while (!sums.isEmpty()) {
            sum = plusNewest(sum);
        }
        if (exact) {
            return sum;
        }
        return Rational.of(sum.ceilTimes(RESULT_SCALE), RESULT_SCALE).min(Rational.ONE);
    }
}
