package dev.proxyline.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.number.NumberParser;
import java.math.BigDecimal;
import java.math.BigInteger;

/** What must hold for any text that the number parser is given. The fuzzer and its regression tests share it. */
final class NumberProperties {

    private NumberProperties() {}

    /** Text is refused briefly, or read to the value that the JDK reads and that survives being written out. */
    static void check(String text) {
        Rational value;
        try {
            value = Rational.parse(text);
        } catch (BadNumberException refusal) {
            assertThat(refusal.getMessage()).hasSizeBetween(10, 400);
            return;
        }
        String plain = text.replaceAll("[\\p{javaWhitespace}\\p{Z}]", "")
                .replace('−', '-')
                .replace(',', '.');
        String[] parts = plain.replace("%", "/100").split("/");
        BigDecimal above = new BigDecimal(parts[0]);
        BigDecimal below = parts.length == 1 ? BigDecimal.ONE : new BigDecimal(parts[1]);
        BigInteger numerator = value.numerator().toBigInteger();
        BigInteger denominator = value.denominator().toBigInteger();
        assertThat(above.multiply(new BigDecimal(denominator)))
                .isEqualByComparingTo(below.multiply(new BigDecimal(numerator)));
        assertThat(numerator.gcd(denominator)).isOne();
        assertThat(value.approximate()).isFinite();

        NumberParser roomy = new NumberParser(Integer.MAX_VALUE, 0);
        assertThat(roomy.parse(value.toString())).isEqualTo(value);
        assertThat(roomy.parse(value.toDecimalOrFraction())).isEqualTo(value);
    }
}
