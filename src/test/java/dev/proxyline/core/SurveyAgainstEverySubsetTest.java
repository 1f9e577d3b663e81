package dev.proxyline.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.Statute;
import dev.proxyline.internal.survey.search.LotOrder;
import dev.proxyline.model.Budget;
import dev.proxyline.model.CurvePoint;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.SurveyCommittee;
import dev.proxyline.survey.SurveyReview;
import dev.proxyline.survey.Votes;
import dev.proxyline.testing.RandomSurvey;
import dev.proxyline.testing.SurveyDefinition;
import dev.proxyline.testing.SurveyDefinition.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the front door against the definitions, on every committee of small surveys. */
class SurveyAgainstEverySubsetTest {

    @Test
    void choosingFindsTheBestInBothAimsOrSaysWhyThereIsNone() {
        Map<String, Integer> seen = new TreeMap<>();
        for (int seed = 0; seed < 700; seed++) {
            RandomSurvey sample = new RandomSurvey(seed, 10);
            SurveyDefinition definition = new SurveyDefinition(sample.survey);
            List<Outcome> all = definition.all(sample.seats);
            if (all.stream().noneMatch(Outcome::meetsQuotas)) {
                assertConflictIsLeast(sample, definition, all);
                seen.merge("unsatisfiable", 1, Integer::sum);
                continue;
            }
            Optional<Outcome> best = SurveyDefinition.best(all);
            seen.merge(best.isPresent() ? "acceptable" : "unacceptable", 1, Integer::sum);
            if (best.isEmpty()) {
                UnsatisfiableException refusal = catchThrowableOfType(
                        UnsatisfiableException.class,
                        () -> Proxysurvey.of(sample.survey).choose(sample.seats));
                assertThat(refusal.proved()).as("seed %d", seed).isTrue();
                assertThat(all)
                        .filteredOn(Outcome::meetsQuotas)
                        .extracting(Outcome::rows)
                        .contains(refusal.nearestRows());
                continue;
            }
            SurveyCommittee chosen = Proxysurvey.of(sample.survey).withProof().chooseWithCurve(sample.seats);
            assertProof(sample, chosen);
            assertThat(chosen.optimal()).as("seed %d", seed).isTrue();
            assertThat(definition.of(chosen.review().proxyRows()))
                    .as("seed %d", seed)
                    .matches(outcome -> outcome.meetsQuotas() && outcome.meetsShares())
                    .usingComparator(SurveyDefinition.BY_AIMS)
                    .isEqualTo(best.get());
            double byLot = all.stream()
                    .mapToDouble(outcome -> outcome.loss().approximate())
                    .average()
                    .orElseThrow();
            double spread =
                    Collections.max(all, SurveyDefinition.BY_AIMS).loss().approximate();
            assertThat(chosen.drawsByLot() > 0)
                    .isEqualTo(sample.survey.statute().votes() == Votes.EQUAL);
            assertThat(chosen.lossByLot())
                    .as("seed %d", seed)
                    .isCloseTo(byLot, within(1e-6 * (1 + byLot) + (chosen.drawsByLot() > 0 ? 0.15 * spread : 0)));
            assertThat(chosen.curve()).as("seed %d", seed).isEqualTo(curve(definition, sample.seats));
        }
        assertThat(seen.values()).as("%s", seen).hasSize(3).allMatch(count -> count > 30);
    }

    private static void assertProof(RandomSurvey sample, SurveyCommittee chosen) {
        Statute statute = sample.survey.statute();
        boolean whole = statute.limitsOnShares().isEmpty()
                && (sample.survey.people().candidates().isEmpty() || statute.votes() == Votes.EQUAL);
        assertThat(chosen.whyProofIsWeaker() == null)
                .isEqualTo(chosen.proof().bound().equals(chosen.lowerBound()));
        assertThat(chosen.proof().bound()).isBetween(whole ? chosen.lowerBound() : Rational.ZERO, chosen.lowerBound());
    }

    @Test
    void aStandInIsTheBestSwapAndAmongEqualsTheFirstInTheLot() {
        int found = 0;
        for (int seed = 0; seed < 400; seed++) {
            RandomSurvey sample = new RandomSurvey(seed, 10);
            SurveyDefinition definition = new SurveyDefinition(sample.survey);
            List<Integer> committee = new Random(seed)
                    .ints(0, sample.survey.people().rows())
                    .distinct()
                    .limit(sample.seats)
                    .sorted()
                    .boxed()
                    .toList();
            for (SurveyReview.Proxy proxy : Proxysurvey.of(sample.survey)
                    .withStandIns()
                    .verify(committee)
                    .proxies()) {
                Optional<SurveyReview.StandIn> best = IntStream.of(LotOrder.of(sample.survey, Budget.UNLIMITED))
                        .filter(row -> sample.survey.people().isSite(row) && !committee.contains(row))
                        .boxed()
                        .flatMap(row -> Stream.of(definition.of(
                                        ListView.map(committee, member -> member == proxy.row() ? row : member)))
                                .filter(outcome -> outcome.meetsQuotas() && outcome.meetsShares())
                                .map(outcome -> new SurveyReview.StandIn(
                                        row, sample.survey.people().name(row), outcome.loss())))
                        .min(Comparator.comparing(SurveyReview.StandIn::loss));
                assertThat(proxy.standIn()).as("seed %d", seed).isEqualTo(best.orElse(null));
                found += best.isPresent() ? 1 : 0;
            }
        }
        assertThat(found).isGreaterThan(400);
    }

    private static List<CurvePoint> curve(SurveyDefinition definition, int seats) {
        return IntStream.rangeClosed(1, seats)
                .mapToObj(size -> SurveyDefinition.best(definition.all(size)))
                .flatMap(Optional::stream)
                .map(best -> new CurvePoint(best.rows().size(), best.loss(), true))
                .toList();
    }

    private static void assertConflictIsLeast(RandomSurvey sample, SurveyDefinition definition, List<Outcome> all) {
        UnsatisfiableException refusal = catchThrowableOfType(
                UnsatisfiableException.class,
                () -> Proxysurvey.of(sample.survey).choose(sample.seats));
        List<Quota> named = refusal.inTheWay().stream()
                .filter(field -> field.startsWith("quotas/"))
                .map(field -> sample.survey.statute().quotas().get(Integer.parseInt(field.substring(7))))
                .toList();
        assertThat(all).noneMatch(outcome -> definition.meets(named, outcome.rows()));
        for (int left = 0; left < named.size(); left++) {
            List<Quota> rest = new ArrayList<>(named);
            rest.remove(left);
            assertThat(all).anyMatch(outcome -> definition.meets(rest, outcome.rows()));
        }
    }

    @Test
    void theVerifierFollowsTheDefinitions() {
        for (int seed = 0; seed < 300; seed++) {
            RandomSurvey sample = new RandomSurvey(seed, 8);
            SurveyDefinition definition = new SurveyDefinition(sample.survey);
            for (Outcome outcome : definition.all(sample.seats)) {
                SurveyReview review = Proxysurvey.of(sample.survey).verify(outcome.rows());
                assertThat(List.of(
                                ListView.map(review.assignments(), SurveyReview.Assignment::proxyRow),
                                ListView.map(review.assignments(), SurveyReview.Assignment::gap),
                                ListView.map(review.proxies(), SurveyReview.Proxy::favoriteRows),
                                review.loss(),
                                review.meanDistance(),
                                review.worstGap(),
                                review.acceptable()))
                        .as("seed %d, %s", seed, outcome.rows())
                        .isEqualTo(List.of(
                                outcome.follows(),
                                outcome.gaps(),
                                ListView.map(outcome.rows(), definition::favorites),
                                outcome.loss(),
                                outcome.meanDistance(),
                                Collections.max(outcome.gaps()),
                                outcome.meetsQuotas() && outcome.meetsShares()));
            }
        }
    }
}
