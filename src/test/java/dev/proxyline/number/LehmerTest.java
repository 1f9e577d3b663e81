package dev.proxyline.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.testing.Samples;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class LehmerTest {

    @Test
    void agreesWithTheJdk() {
        Samples.repeat(3000, sample -> {
            BigInteger shared = new BigInteger(sample.between(1, 400), sample.random());
            BigInteger first = new BigInteger(sample.between(0, 1500), sample.random()).multiply(shared);
            BigInteger second = sample.between(0, 3) == 0
                    ? first.add(shared).negate()
                    : new BigInteger(sample.between(0, 1500), sample.random()).multiply(shared);
            assertThat(Lehmer.gcd(first, second)).isEqualTo(first.gcd(second));
        });
    }

    /** Leading bits that are all ones or all zeros are where the two trial quotients part. */
    @Test
    void agreesNearPowersOfTwo() {
        for (int large = 120; large < 260; large += 3) {
            for (int small = 120; small <= large; small++) {
                BigInteger first = BigInteger.TWO.pow(large).subtract(BigInteger.ONE);
                BigInteger second = BigInteger.TWO.pow(small).add(BigInteger.valueOf(small % 3 - 1));
                assertThat(Lehmer.gcd(first, second)).isEqualTo(first.gcd(second));
            }
        }
    }
}
