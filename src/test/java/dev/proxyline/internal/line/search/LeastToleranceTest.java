package dev.proxyline.internal.line.search;

import static dev.proxyline.testing.Samples.fewest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.testing.Samples;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class LeastToleranceTest {

    @Test
    void isFeasibleWhileTheNextSmallerCandidateDistanceIsNot() {
        Samples.repeat(1000, sample -> {
            Setup setup = sample.random().nextBoolean()
                    ? sample.constrained(sample.placement(), 12, 40)
                    : Setup.of(sample.candidates(40, 3000), sample.placement(), sample.tieBreak());
            int needed = fewest(setup, setup.candidates().span());
            if (needed == Samples.IMPOSSIBLE) {
                return;
            }
            TreeSet<Rational> distances = new TreeSet<>();
            List<Rational> positions = List.copyOf(setup.candidates().positions());
            positions.forEach(
                    a -> positions.forEach(b -> distances.add(a.minus(b).abs())));
            // One search answers budgets in any order.
            LeastTolerance search = new LeastTolerance(setup, Budget.UNLIMITED);
            for (int round = 0; round < 5; round++) {
                int seats = needed + sample.between(0, 14);
                Rational least = search.forSeats(seats);
                assertThat(distances.contains(least)).isTrue();
                assertThat(fewest(setup, least)).isLessThanOrEqualTo(seats);
                if (least.signum() > 0) {
                    assertThat(fewest(setup, distances.lower(least))).isGreaterThan(seats);
                }
            }
        });
    }
}
