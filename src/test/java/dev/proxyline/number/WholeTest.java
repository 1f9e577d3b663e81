package dev.proxyline.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.testing.Samples;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WholeTest {

    /** Values on both sides of every point where the representation changes. */
    private static List<BigInteger> edgeValues() {
        List<BigInteger> values = new ArrayList<>();
        Random random = new Random(1);
        for (int bits : new int[] {0, 31, 62, 63, 64, 65, 126, 127, 128, 200}) {
            BigInteger power = BigInteger.ONE.shiftLeft(bits);
            for (BigInteger value : List.of(
                    power.subtract(BigInteger.ONE), power, power.add(BigInteger.ONE), new BigInteger(bits, random))) {
                values.add(value);
                values.add(value.negate());
            }
        }
        return values;
    }

    private static void assertSame(Whole actual, BigInteger expected) {
        assertThat(actual.toBigInteger()).isEqualTo(expected);
        assertThat(actual).isEqualTo(Whole.of(expected)).hasSameHashCodeAs(Whole.of(expected));
    }

    @Test
    void agreesWithBigIntegerAcrossEveryOverflow() {
        for (BigInteger a : edgeValues()) {
            Whole x = Whole.of(a);
            assertThat(x).hasToString(a.toString());
            assertThat(x.signum()).isEqualTo(a.signum());
            assertThat(x.bitLength()).isEqualTo(a.bitLength());
            assertThat(x.isOdd()).isEqualTo(a.testBit(0));
            assertSame(x.negate(), a.negate());
            for (int bits : new int[] {0, 1, 40, 63, 64, 130}) {
                assertSame(x.shiftRight(bits), a.shiftRight(bits));
            }
            for (BigInteger b : edgeValues()) {
                Whole y = Whole.of(b);
                assertSame(x.plus(y), a.add(b));
                assertSame(x.minus(y), a.subtract(b));
                assertSame(x.times(y), a.multiply(b));
                assertSame(x.gcd(y), a.gcd(b));
                assertThat(x.compareTo(y)).isEqualTo(a.compareTo(b));
                if (b.signum() > 0) {
                    assertSame(x.floorDiv(y), a.subtract(a.mod(b)).divide(b));
                    assertSame(x.ceilDiv(y), a.add(a.negate().mod(b)).divide(b));
                }
            }
        }
    }

    @Test
    void arraysKeepSortAndSearchValuesOfMixedWidths() {
        List<BigInteger> edges = edgeValues();
        Samples.repeat(300, sample -> {
            int widest = sample.between(1, edges.size());
            List<Whole> values = IntStream.range(0, sample.between(0, 60))
                    .mapToObj(i ->
                            Whole.of(edges.get(sample.between(0, widest - 1))).plus(sample.between(0, 3)))
                    .toList();
            WholeArray array = new WholeArray(0);
            values.forEach(array::add);
            assertThat(IntStream.range(0, array.size()).mapToObj(array::get)).containsExactlyElementsOf(values);
            assertThat(IntStream.of(AscendingOrder.of(array)).boxed())
                    .containsExactlyElementsOf(IntStream.range(0, values.size())
                            .boxed()
                            .sorted(Comparator.comparing(i -> values.get(i).toBigInteger()))
                            .toList());

            array.truncate(0);
            values.stream().sorted().forEach(array::add);
            for (BigInteger edge : edges) {
                long atMost = values.stream()
                        .filter(value -> value.toBigInteger().compareTo(edge) <= 0)
                        .count();
                assertThat(array.floorIndex(Whole.of(edge), sample.between(-2, 70)))
                        .isEqualTo(atMost - 1);
            }
        });
    }

    /** Clusters at several scales, so that long runs tie on their leading bits and go through the radix sort again. */
    @Test
    void longArraysAreOrderedStably() {
        Samples.repeat(40, sample -> {
            int fine = sample.between(1, 70);
            int coarse = sample.between(0, 140);
            List<BigInteger> values = Stream.generate(() -> BigInteger.valueOf(sample.between(-1, 1))
                            .shiftLeft(coarse)
                            .add(new BigInteger(fine, sample.random())))
                    .limit(sample.between(1000, 5000))
                    .toList();
            WholeArray array = new WholeArray();
            values.forEach(value -> array.add(Whole.of(value)));
            assertThat(AscendingOrder.of(array))
                    .isEqualTo(IntStream.range(0, values.size())
                            .boxed()
                            .sorted(Comparator.comparing(values::get))
                            .mapToInt(i -> i)
                            .toArray());
        });
    }
}
