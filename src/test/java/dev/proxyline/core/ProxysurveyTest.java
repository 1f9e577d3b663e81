package dev.proxyline.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxyline.internal.answer.SurveyAnswers;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Group;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.SurveyCommittee;
import dev.proxyline.survey.SurveyReview;
import dev.proxyline.testing.Meter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxysurveyTest {

    private final Proxysurvey members = Proxysurvey.ofAnswers(
                    new double[][] {{1, 5, 2}, {2, 4, Double.NaN}, {5, 1, 4}, {4, 1, 5}})
            .names(List.of("A", "B", "C", "D"))
            .groups(new Group("branch", List.of("north", "north", "south", "north")))
            .quotas(Quota.atLeast(1, "branch", "south"));

    private static Proxysurvey crowd(int rows) {
        Random random = new Random(rows);
        return Proxysurvey.ofAnswers(
                Stream.generate(() -> random.ints(12, 0, 5).boxed().toList())
                        .limit(rows)
                        .toList());
    }

    @Test
    void theExampleOfItsJavadoc() {
        SurveyReview best = members.choose(2).review();
        assertThat(best.proxies()).extracting(SurveyReview.Proxy::name).containsExactly("A", "C");
        // B is 1/4 from A, and D is (1/4 + 0 + 1/3) / 3 from C.
        assertThat(best.loss()).isEqualTo(Rational.of(1, 9));
        assertThat(best.groups())
                .containsExactly(
                        new SurveyReview.GroupFigures(
                                "branch", "north", Rational.of(3), 1, Rational.of(4, 27), Rational.ZERO),
                        new SurveyReview.GroupFigures(
                                "branch", "south", Rational.ONE, 1, Rational.ZERO, Rational.ZERO));
        assertThat(best.questions().get(0))
                .isEqualTo(new SurveyReview.QuestionResult(
                        null, RationalList.parse("2 4"), RationalList.parse("1 5"), RationalList.parse("1 5")));
        assertThat(members.verify(List.of(1, 0)).breaches())
                .containsExactly(new SurveyReview.Breach(
                        SurveyReview.Constraint.QUOTAS,
                        null,
                        0,
                        "The quota is at least 1 seat for branch \"south\", but they hold 0."));
    }

    @Test
    void eachKindOfBreachIsNamed() {
        SurveyReview review = members.siteRows(List.of(0, 2))
                .fixedRows(List.of(3))
                .proxyShares("1/3", "1/2")
                .verify(List.of(0, 1));
        assertThat(review.breaches())
                .extracting(breach -> breach.constraint() + " " + breach.row())
                .containsExactly("siteRows 1", "fixedRows 3", "quotas null", "minProxyShare 0", "maxProxyShare 1");
    }

    @Test
    void whoeverAnsweredLittleIsNotSeatedForIt() {
        double open = Double.NaN;
        double[][] votes = {{1, open, open, open}, {1, 1, 1, 0}, {1, 1, 0, 1}, {1, 1, 1, 1}, {0, 1, 1, 1}, {1, 0, 1, 1}
        };
        assertThat(Proxysurvey.ofAnswers(votes).choose(1).review().proxyRows()).containsExactly(3);
    }

    @Test
    void aSearchRepeatsAndAShortOneIsStillSound() {
        Proxysurvey crowd = crowd(120);
        SurveyCommittee proved = crowd.choose(5);
        assertThat(proved.optimal()).isTrue();
        assertThat(crowd.choose(5)).isEqualTo(proved);
        SurveyCommittee hurried = crowd.searchFor(Duration.ofNanos(1)).choose(5);
        assertThat(hurried.end()).isEqualTo(SearchEnd.TIME_LIMIT);
        assertThat(hurried.optimal()).isFalse();
        assertThat(hurried.review().proxies()).hasSize(5);
        assertThat(proved.review().loss())
                .isBetween(hurried.lowerBound(), hurried.review().loss());
    }

    @Test
    void aBudgetThatEndsBeforeTheFirstAnswerThrowsAndALaterOneCutsShort() {
        Proxysurvey crowd = crowd(120);
        Meter meter = new Meter();
        Rational least = crowd.within(meter).choose(5).lowerBound();
        assertThatThrownBy(() -> crowd.within(new Meter(5000)).choose(5)).isInstanceOf(LimitExceededException.class);
        SurveyCommittee cut = crowd.within(new Meter(meter.steps() * 9 / 10)).choose(5);
        assertThat(cut.end()).isEqualTo(SearchEnd.WORK_LIMIT);
        assertThat(cut.lowerBound()).isGreaterThan(Rational.ZERO).isLessThan(least);
    }

    /** The tokens of a DAO can differ so much. The seat that the two heavy voters do not need must still go to the best. */
    @Test
    void lightVotersStillCountBesideVeryHeavyOnes() {
        Proxysurvey crowd = crowd(400);
        List<String> weights = new ArrayList<>(Collections.nCopies(400, "1e-18"));
        weights.set(7, "1e24");
        weights.set(9, "3e24");
        SurveyCommittee chosen = crowd.weights(weights).choose(5);
        assertThat(chosen.optimal()).isTrue();
        assertThat(crowd.verify(chosen.review().proxyRows()).loss())
                .isEqualTo(crowd.fixedRows(List.of(7, 9)).choose(5).review().loss());
    }

    @ParameterizedTest
    @CsvSource({"1e9", "1e12", "9223372036854775807"})
    void aHugeNumberForOutOfReachDoesNotFlattenTheOtherDistances(String outOfReach) {
        SurveyCommittee chosen = mostlyOutOfReach(outOfReach).choose(15);
        assertThat(chosen.optimal()).isTrue();
        assertThat(chosen.review().loss())
                .isEqualTo(mostlyOutOfReach("1e5").choose(15).lowerBound())
                .isLessThan(Rational.of(100));
    }

    /** Ninety people on a ring, who reach the six on either side of them. */
    private static Proxysurvey mostlyOutOfReach(String distance) {
        Random random = new Random(3);
        List<List<Object>> rows = new ArrayList<>();
        for (int from = 0; from < 90; from++) {
            List<Object> row = new ArrayList<>(Collections.nCopies(90, distance));
            for (int step = -6; step <= 6; step++) {
                row.set(Math.floorMod(from + step, 90), step == 0 ? 0 : 1 + random.nextInt(99));
            }
            rows.add(row);
        }
        return Proxysurvey.ofDistances(rows);
    }

    @Test
    void repeatedRowsOfLongNumbersShareTheirExactDistances() {
        Random random = new Random(4);
        double[][] profiles =
                Stream.generate(() -> random.doubles(30).toArray()).limit(6).toArray(double[][]::new);
        double[][] answers =
                IntStream.range(0, 300).mapToObj(row -> profiles[row % 6]).toArray(double[][]::new);
        Proxysurvey repeated = Proxysurvey.ofAnswers(answers).proxyShares(0, "1/3");
        // An exact distance for each pair of rows would take over 60 million steps.
        assertThat(repeated.within(new Meter(20_000_000)).choose(6).optimal()).isTrue();
    }

    @Test
    void runningOutOfTimeOverTheQuotasRefutesNothing() {
        Random random = new Random(5);
        Group[] groups = IntStream.range(0, 8)
                .mapToObj(group -> new Group(
                        "g" + group,
                        random.ints(300, 0, 6).mapToObj(String::valueOf).toList()))
                .toArray(Group[]::new);
        Quota[] twoOfEach = IntStream.range(0, 48)
                .mapToObj(index -> new Quota("g" + index / 6, String.valueOf(index % 6), 2, 2))
                .toArray(Quota[]::new);
        Meter deadline = new Meter() {
            @Override
            public void spend(long more) {
                super.spend(more);
                if (steps() > 100_000) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(() -> crowd(300)
                        .groups(groups)
                        .quotas(twoOfEach)
                        .within(deadline)
                        .choose(12))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aWrongFigureFromTheSearchIsNeverPassedOn() {
        SurveyReview review = members.verify(List.of(0, 1));
        Seating claimed = new Seating(List.of(0, 1), Whole.ZERO, review.loss(), review.meanDistance());
        SurveyAnswers.requireAgreement(claimed, review.loss(), List.of());
        assertThatThrownBy(() -> SurveyAnswers.requireAgreement(claimed, Rational.ZERO, List.of()))
                .isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> SurveyAnswers.requireAgreement(claimed, review.loss(), review.breaches()))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void badValuesAreNamed() {
        assertThatThrownBy(() -> Proxysurvey.ofAnswers(List.of(List.of(1, "x"))))
                .hasMessageContaining("answers/0/1");
        assertThatThrownBy(() -> Proxysurvey.ofDistances(new double[][] {{0, Double.NaN}, {1, 0}}))
                .hasMessage("A distance cannot be left open.");
        assertThatThrownBy(() -> members.choose(0)).hasMessage("seats must be at least 1.");
        assertThatThrownBy(() -> members.choose(5)).isInstanceOf(UnsatisfiableException.class);
        assertThat(members.lossByLot(5)).isEmpty();
    }

    @Test
    void standInsThatRunOutOfWorkDoNotCostTheCommittee() {
        Proxysurvey crowd = crowd(600).withStandIns();
        Meter meter = new Meter();
        SurveyCommittee whole = crowd.within(meter).choose(5);
        SurveyCommittee cut = crowd.within(new Meter(meter.steps() - 20_000)).choose(5);

        assertThat(whole.lacksStandIns()).isFalse();
        assertThat(cut.lacksStandIns()).isTrue();
        assertThat(cut.review().proxyRows()).isEqualTo(whole.review().proxyRows());
    }
}
