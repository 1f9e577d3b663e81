package dev.proxyline.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.number.RationalListBuilder;
import dev.proxyline.number.BadNumberException.Reason;
import dev.proxyline.testing.Samples;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/3       | 1/3
            0.1       | 1/10
            -.875     | -7/8
            1e-3      | 1/1000
            2.5E+2    | 250
            +2        | 2
            ' 2 / 6 ' | 1/3
            1/-3      | -1/3
            10%       | 1/10
            12,5 %    | 1/8
            −0.5      | -1/2
            0,35      | 7/20
            0,350     | 7/20
            1234,500  | 2469/2
            1.000     | 1
            5.        | 5
            -0        | 0
            0.1234567890123456789012345678901234567891 | 1234567890123456789012345678901234567891/10000000000000000000000000000000000000000
            """)
    void readsEveryForm(String text, String exact) {
        assertThat(Rational.parse(text)).hasToString(exact);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "-",
                ".",
                "e5",
                "1e",
                "abc",
                "1/0",
                "0/0",
                "1/",
                "1/2/3",
                "1.5/2",
                "1 000",
                "1,000,000",
                "1.000,5",
                "NaN",
                "Infinity",
                "0x10",
                "--1",
                "٣",
                "5%%"
            })
    void refusesWhatIsNotANumber(String text) {
        assertRefused(text, Reason.MALFORMED);
    }

    @Test
    void givesBothReadingsOfAnAmbiguousComma() {
        assertRefused("-12,500", Reason.AMBIGUOUS);
        assertThatExceptionOfType(BadNumberException.class)
                .isThrownBy(() -> Rational.parse("1,000"))
                .withMessageContaining("1000 or 1.000");
    }

    @Test
    void refusesRuinousNumbersBeforeComputingThem() {
        assertRefused("1e999999999", Reason.EXPONENT_TOO_LARGE);
        assertRefused("1e-99999999999999999999999", Reason.EXPONENT_TOO_LARGE);
        assertRefused("1".repeat(2001), Reason.TOO_LONG);
    }

    private static void assertRefused(String text, Reason reason) {
        assertThatExceptionOfType(BadNumberException.class)
                .isThrownBy(() -> Rational.parse(text))
                .extracting(BadNumberException::reason)
                .isEqualTo(reason);
    }

    @Test
    void decimalsRoundTripAndApproximateLikeTheJdk() {
        Samples.repeat(3000, sample -> {
            BigInteger digits = new BigInteger(sample.between(1, 200), sample.random());
            BigDecimal decimal =
                    new BigDecimal(sample.random().nextBoolean() ? digits : digits.negate(), sample.between(-20, 80));
            Rational value = Rational.parse(decimal.toString());
            assertThat(new BigDecimal(value.toDecimalOrFraction())).isEqualByComparingTo(decimal);
            assertThat(Rational.parse(value.toString())).isEqualTo(value);
            assertThat(value.approximate()).isEqualTo(Double.parseDouble(decimal.toString()));
        });
        assertThat(Rational.parse("-1e400").approximate()).isEqualTo(-Double.MAX_VALUE);
        assertThat(Rational.of(7, 6).toDecimalOrFraction()).isEqualTo("7/6");
    }

    @ParameterizedTest
    @CsvSource({"0, 10, 5", "0, 1, 0.5", "1/3, 0.35, 0.34", "-0.1, 0.3, 0", "0.1, 0.1001, 0.10005"})
    void findsAShortDecimalStrictlyBetween(String from, String to, String expected) {
        assertThat(Rational.parse(from).shortDecimalBelow(Rational.parse(to))).isEqualTo(Rational.parse(expected));
    }

    @Test
    void listsKeepTheirValuesOverTheLeastCommonDenominator() {
        Samples.repeat(500, sample -> {
            List<Quotient> written = IntStream.range(0, sample.between(0, 40))
                    .mapToObj(i -> new Quotient(Whole.of(sample.between(-99, 99)), Whole.of(sample.between(1, 300))))
                    .toList();
            RationalListBuilder builder = RationalListBuilder.unlimited();
            written.forEach(builder::add);
            RationalList list = builder.build();
            assertThat(list).isEqualTo(written.stream().map(Quotient::reduce).toList());
            assertThat(list.denominator())
                    .isEqualTo(list.stream().map(Rational::denominator).reduce(Whole.ONE, Whole::lcm));
            assertThat(builder.bitLength()).isGreaterThanOrEqualTo(list.bitLength());
            assertThat(list.distinctAscending())
                    .isEqualTo(list.stream().distinct().sorted().toList());
        });
    }

    @Test
    void theDenominatorLimitLeavesOutFactorsOfTwo() {
        RationalListBuilder builder = new RationalListBuilder(3);
        builder.add(new Quotient(Whole.ONE, Whole.of(999L << 40)));
        assertThatExceptionOfType(BadNumberException.class)
                .isThrownBy(() -> builder.add(new Quotient(Whole.ONE, Whole.of(5))))
                .withMessageContaining("3 digits");
    }
}
