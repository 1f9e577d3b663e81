package dev.proxyline.number;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable integer of any size. A value that fits 128 bits is kept in two machine words, which covers 17 decimals on
 * any ordinary scale; a larger one is a {@link BigInteger}. No operation overflows, and each value has one form.
 */
public final class Whole implements Comparable<Whole> {

    public static final Whole ZERO = of(0);
    public static final Whole ONE = of(1);

    private static final int WORD_PAIR_BITS = 127;

    final long high;
    final long low;

    /** The value, when the two words cannot hold it. */
    final @Nullable BigInteger big;

    Whole(long high, long low, @Nullable BigInteger big) {
        this.high = high;
        this.low = low;
        this.big = big;
    }

    public static Whole of(long value) {
        return new Whole(value >> 63, value, null);
    }

    public static Whole of(BigInteger value) {
        return value.bitLength() > WORD_PAIR_BITS
                ? new Whole(0, 0, value)
                : new Whole(value.shiftRight(64).longValue(), value.longValue(), null);
    }

    public Whole plus(Whole other) {
        long sumLow = low + other.low;
        long carry = ((low & other.low) | ((low | other.low) & ~sumLow)) >>> 63;
        long sumHigh = high + other.high + carry;
        if (big != null || other.big != null || ((high ^ sumHigh) & (other.high ^ sumHigh)) < 0) {
            return of(toBigInteger().add(other.toBigInteger()));
        }
        return new Whole(sumHigh, sumLow, null);
    }

    public Whole plus(long other) {
        return plus(of(other));
    }

    public Whole minus(Whole other) {
        long restLow = low - other.low;
        long borrow = ((~low & other.low) | ((~low | other.low) & restLow)) >>> 63;
        long restHigh = high - other.high - borrow;
        if (big != null || other.big != null || ((high ^ other.high) & (high ^ restHigh)) < 0) {
            return of(toBigInteger().subtract(other.toBigInteger()));
        }
        return new Whole(restHigh, restLow, null);
    }

    public Whole minus(long other) {
        return minus(of(other));
    }

    public Whole times(Whole other) {
        if (fitsLong() && other.fitsLong()) {
            return new Whole(Math.multiplyHigh(low, other.low), low * other.low, null);
        }
        return timesWide(other);
    }

    public Whole times(long other) {
        return times(of(other));
    }

    private Whole timesWide(Whole other) {
        if (big != null || other.big != null || bitLength() + other.bitLength() >= WORD_PAIR_BITS) {
            return of(toBigInteger().multiply(other.toBigInteger()));
        }
        long unsignedCarry = Math.multiplyHigh(low, other.low) + ((low >> 63) & other.low) + ((other.low >> 63) & low);
        return new Whole(unsignedCarry + high * other.low + low * other.high, low * other.low, null);
    }

    public Whole twice() {
        return plus(this);
    }

    /** Divides by {@code 2^bits}, rounding down. */
    public Whole shiftRight(int bits) {
        if (big != null || bits >= 64) {
            return of(toBigInteger().shiftRight(bits));
        }
        return new Whole(high >> bits, (low >>> bits) | (high << 1 << (63 - bits)), null);
    }

    /** Divides by a positive number, rounding down. */
    public Whole floorDiv(Whole divisor) {
        if (divisor.signum() <= 0) {
            throw new ArithmeticException("The divisor must be positive");
        }
        if (fitsLong() && divisor.fitsLong()) {
            return of(divisor.low == 1 ? low : Math.floorDiv(low, divisor.low));
        }
        BigInteger[] division = toBigInteger().divideAndRemainder(divisor.toBigInteger());
        return of(division[0]).minus(division[1].signum() < 0 ? 1 : 0);
    }

    /** Divides by a positive number, rounding up. */
    public Whole ceilDiv(Whole divisor) {
        return negate().floorDiv(divisor).negate();
    }

    public boolean isMultipleOf(Whole divisor) {
        return floorDiv(divisor).times(divisor).equals(this);
    }

    /** The greatest common divisor, which is never negative. */
    public Whole gcd(Whole other) {
        if (bitLength() > 62 || other.bitLength() > 62) {
            return of(Lehmer.gcd(toBigInteger(), other.toBigInteger()));
        }
        return of(binaryGcd(Math.abs(low), Math.abs(other.low)));
    }

    private static long binaryGcd(long first, long second) {
        if (first == 0 || second == 0) {
            return first | second;
        }
        long odd = first >> Long.numberOfTrailingZeros(first);
        long rest = second;
        while (rest != 0) {
            rest >>= Long.numberOfTrailingZeros(rest);
            long difference = rest - odd;
            odd = Math.min(odd, rest);
            rest = Math.abs(difference);
        }
        return odd << Long.numberOfTrailingZeros(first | second);
    }

    /** The least common multiple of two positive numbers. */
    public Whole lcm(Whole other) {
        return floorDiv(gcd(other)).times(other);
    }

    public Whole negate() {
        return ZERO.minus(this);
    }

    public Whole abs() {
        return signum() < 0 ? negate() : this;
    }

    public Whole min(Whole other) {
        return orIf(other.isBelow(this), other);
    }

    public Whole max(Whole other) {
        return orIf(isBelow(other), other);
    }

    /**
     * As {@code condition ? other : this}, but it copies the fields. The JIT compiler can keep such a copy in
     * registers, whereas choosing between two references forces it to allocate both objects.
     */
    private Whole orIf(boolean condition, Whole other) {
        return new Whole(condition ? other.high : high, condition ? other.low : low, condition ? other.big : big);
    }

    public boolean isBelow(Whole other) {
        if (big != null || other.big != null) {
            return toBigInteger().compareTo(other.toBigInteger()) < 0;
        }
        return high == other.high ? low + Long.MIN_VALUE < other.low + Long.MIN_VALUE : high < other.high;
    }

    public boolean isAbove(Whole other) {
        return other.isBelow(this);
    }

    public boolean isOdd() {
        return big != null ? big.testBit(0) : (low & 1) != 0;
    }

    public int signum() {
        if (big != null) {
            return big.signum();
        }
        return high < 0 ? -1 : (high | low) == 0 ? 0 : 1;
    }

    /** As {@link BigInteger#bitLength()}. */
    public int bitLength() {
        if (big != null) {
            return big.bitLength();
        }
        long sign = high >> 63;
        return high == sign ? 64 - Long.numberOfLeadingZeros(low ^ sign) : 128 - Long.numberOfLeadingZeros(high ^ sign);
    }

    public boolean fitsLong() {
        return big == null && high == low >> 63;
    }

    public long longValueExact() {
        if (!fitsLong()) {
            throw new ArithmeticException("The value does not fit 64 bits");
        }
        return low;
    }

    public BigInteger toBigInteger() {
        if (big != null) {
            return big;
        }
        return fitsLong() ? BigInteger.valueOf(low) : join(high, low);
    }

    private static BigInteger join(long high, long low) {
        return new BigInteger(ByteBuffer.allocate(16).putLong(high).putLong(low).array());
    }

    @Override
    public int compareTo(Whole other) {
        return isBelow(other) ? -1 : other.isBelow(this) ? 1 : 0;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Whole other
                && low == other.low
                && high == other.high
                && (big == null ? other.big == null : big.equals(other.big));
    }

    @Override
    public int hashCode() {
        return big != null ? big.hashCode() : Long.hashCode(31 * high + low);
    }

    @Override
    public String toString() {
        return fitsLong() ? Long.toString(low) : toBigInteger().toString();
    }
}
