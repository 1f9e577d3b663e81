package dev.proxyline.internal.line.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.model.Assignment;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidate;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.testing.Samples;
import dev.proxyline.testing.WideDefinition;
import dev.proxyline.verify.Review;
import dev.proxyline.verify.Verdict;
import dev.proxyline.verify.Violation;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The verifier under every option, against the plain definition. */
class ReviewTest {

    private static List<Rational> positions(List<Candidate> candidates) {
        return candidates.stream().map(Candidate::position).toList();
    }

    @Test
    void agreesWithTheDefinitionOnAnyProxies() {
        Samples.repeat(500, sample -> {
            Setup setup = sample.wide(8, 14);
            WideDefinition definition = new WideDefinition(setup);
            RationalList proxies = sample.points(sample.between(1, 6), -4, 18, sample.between(1, 2));
            Rational tolerance = sample.integer(0, 7);
            Review review = Verifier.review(setup, proxies, tolerance, 1000, Budget.UNLIMITED);
            Verdict verdict = review.verdict();

            assertThat(verdict.worstGap()).isEqualTo(definition.worstGap(proxies));
            assertThat(review.letDownShare()).isEqualTo(definition.letDownShare(proxies, tolerance));
            assertThat(review.breaches().isEmpty()).isEqualTo(definition.meetsConstraints(proxies));
            assertThat(verdict.violations()).hasSize(verdict.violationCount());
            Rational length = Rational.ZERO;
            for (Violation violation : verdict.violations()) {
                length = length.plus(violation.to()).minus(violation.from());
                assertThat(violation.gap())
                        .isGreaterThan(tolerance)
                        .isEqualTo(definition.gap(violation.voter(), proxies))
                        .isEqualTo(WideDefinition.gap(
                                positions(violation.voterFavorites()), positions(violation.proxyFavorites())));
                assertThat(positions(violation.voterFavorites())).isEqualTo(definition.favorites(violation.voter()));
                assertThat(definition.favoritesOfProxy(violation.proxy()))
                        .contains(positions(violation.proxyFavorites()));
                assertThat(violation.proxyFavorites()).contains(violation.proxyFavorite());
            }
            assertThat(length.dividedBy(setup.candidates().span())).isEqualTo(review.letDownShare());
            int few = Math.min(sample.between(0, 3), verdict.violationCount());
            assertThat(Verifier.review(setup, proxies, tolerance, few, Budget.UNLIMITED)
                            .verdict()
                            .violations())
                    .isEqualTo(verdict.violations().subList(0, few));
            proxies.forEach(
                    proxy -> assertThat(positions(setup.favoritesAt(proxy))).isEqualTo(definition.favorites(proxy)));
        });
    }

    @Test
    void realVotersAreLetDownAsTheDefinitionSays() {
        Samples.repeat(300, sample -> {
            Setup setup = sample.wide(8, 14);
            RationalList proxies = sample.points(sample.between(1, 5), -4, 18, 1);
            RationalList voters = sample.points(25, -6, 20, 2);
            Rational tolerance = sample.integer(0, 7);
            List<Assignment<Rational>> assignments = RealVoters.review(
                            setup, proxies, tolerance, voters, null, List.of(), Budget.UNLIMITED)
                    .assignments();
            for (int i = 0; i < voters.size(); i++) {
                assertThat(assignments.get(i).letDown())
                        .isEqualTo(new WideDefinition(setup)
                                .gap(voters.get(i), proxies)
                                .isAbove(tolerance));
            }
        });
    }
}
