package dev.proxyline.number;

import java.math.BigInteger;

/**
 * Lehmer's greatest common divisor (Knuth, <i>The Art of Computer Programming</i>, 4.5.2, Algorithm L). It takes some 30
 * bits off two long numbers in each pass, where {@link BigInteger#gcd} takes one or two.
 */
final class Lehmer {

    private static final int LEADING_BITS = 61;

    private Lehmer() {}

    static BigInteger gcd(BigInteger first, BigInteger second) {
        BigInteger larger = first.abs().max(second.abs());
        BigInteger smaller = first.abs().min(second.abs());
        while (smaller.bitLength() > 2 * LEADING_BITS) {
            int shift = larger.bitLength() - LEADING_BITS;
            long[] steps = sureSteps(
                    larger.shiftRight(shift).longValue(),
                    smaller.shiftRight(shift).longValue());
            BigInteger next = steps[1] == 0 ? larger.mod(smaller) : combine(steps[2], larger, steps[3], smaller);
            larger = steps[1] == 0 ? smaller : combine(steps[0], larger, steps[1], smaller);
            smaller = next;
        }
        return larger.gcd(smaller);
    }

    /** The matrix of those steps of Euclid's algorithm that the leading bits alone decide. */
    private static long[] sureSteps(long larger, long smaller) {
        long u = larger;
        long v = smaller;
        long[] m = {1, 0, 0, 1};
        while (v + m[2] != 0 && v + m[3] != 0) {
            long quotient = (u + m[0]) / (v + m[2]);
            if (quotient != (u + m[1]) / (v + m[3])) {
                break;
            }
            m = new long[] {m[2], m[3], m[0] - quotient * m[2], m[1] - quotient * m[3]};
            long rest = u - quotient * v;
            u = v;
            v = rest;
        }
        return m;
    }

    private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }
}
