package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxyline.core.UnsatisfiableException;
import dev.proxyline.internal.answer.SurveyAnswers;
import dev.proxyline.internal.answer.SurveyExtras;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.number.RationalListBuilder;
import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.DistanceTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.server.web.response.Quantity;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.SurveyCommittee;
import dev.proxyline.survey.SurveyProof;
import dev.proxyline.testing.RandomSurvey;
import dev.proxyline.testing.SurveyDefinition;
import dev.proxyline.testing.SurveyDefinition.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The checker in Java and the script, on true claims and on claims that trying every subset shows to be false. */
class SurveyProofTest extends ServiceTest {

    private static final String DRIVER = """
        import sys, check_survey
        lines = open(sys.argv[1], encoding="utf-8").readlines()
        for request, answer in zip(lines[::2], lines[1::2]):
            print(check_survey.verdict(request, answer)[1])
        """;

    /** That no acceptable committee of as many rows has less loss than the proof's bound. The rows' own figures are always true. */
    private record Claim(Survey survey, List<Integer> rows, SurveyProof proof) {

        Claim with(Rational bound, List<SurveyProof.Case> cases) {
            return new Claim(survey, rows, new SurveyProof(bound, proof.scale(), proof.unit(), cases));
        }

        void checkInJava() {
            SurveyAnswers.check(survey, rows.size(), proof, Budget.UNLIMITED);
        }

        /** From the best on. */
        List<Outcome> acceptable() {
            return new SurveyDefinition(survey)
                    .all(rows.size()).stream()
                            .filter(outcome -> outcome.meetsQuotas() && outcome.meetsShares())
                            .sorted(SurveyDefinition.BY_AIMS)
                            .toList();
        }

        /** With the best committee that does not itself give the claim away. */
        Optional<Claim> ifFalse() {
            List<Outcome> all = acceptable();
            return all.stream()
                    .filter(outcome -> all.get(0).loss().isBelow(proof.bound())
                            && !outcome.loss().isBelow(proof.bound()))
                    .findFirst()
                    .map(outcome -> new Claim(survey, outcome.rows(), proof));
        }

        /** With the second-best loss for its bound. */
        Optional<Claim> raised() {
            List<Outcome> all = acceptable();
            return all.stream()
                    .filter(outcome -> outcome.loss().isAbove(all.get(0).loss()))
                    .findFirst()
                    .map(outcome -> new Claim(
                            survey,
                            outcome.rows(),
                            with(outcome.loss(), proof.cases()).proof()));
        }
    }

    private static final List<Claim> TRUE_CLAIMS = IntStream.range(0, 240)
            .mapToObj(seed -> new RandomSurvey(seed, 12))
            .flatMap(sample -> proved(sample.survey, sample.seats).stream())
            .toList();

    /** By survey and rows. */
    private static final Map<List<?>, JsonNode> REVIEWS = new HashMap<>();

    @TempDir
    Path folder;

    private ServedScript script;

    @BeforeEach
    void fetchTheChecker() throws Exception {
        script = ServedScript.fetch(api, "check_survey.py", folder);
    }

    private static Optional<Claim> proved(Survey survey, int seats) {
        try {
            SurveyCommittee chosen =
                    new SurveyAnswers(survey, seats, SurveyExtras.NONE.withProof(), null, Budget.UNLIMITED).choose();
            return Optional.of(new Claim(survey, chosen.review().proxyRows(), chosen.proof()))
                    .filter(claim -> claim.proof().bound().signum() > 0);
        } catch (UnsatisfiableException none) {
            return Optional.empty();
        }
    }

    private static Stream<Claim> trees() {
        return TRUE_CLAIMS.stream().filter(claim -> claim.proof().cases().size() > 1);
    }

    private List<String> verdicts(List<Claim> claims) throws Exception {
        List<String> lines = new ArrayList<>();
        for (Claim claim : claims) {
            SurveyProof proof = claim.proof();
            ObjectNode answer = (ObjectNode) REVIEWS.computeIfAbsent(
                    List.of(claim.survey(), claim.rows()),
                    key -> api.post(
                                    "survey/verify",
                                    SurveyJson.of(claim.survey()).putPOJO("proxyRows", claim.rows()))
                            .ok());
            JsonNode bound = Api.JSON.valueToTree(Quantity.of(proof.bound()));
            answer.put("optimal", bound.get("exact").equals(answer.at("/loss/exact")))
                    .set("lowerBound", bound)
                    .putObject("proof")
                    .put("scale", proof.scale().toString())
                    .put("unit", proof.unit())
                    .putPOJO("cases", proof.cases())
                    .set("bound", bound);
            lines.add(Api.JSON.writeValueAsString(
                    SurveyJson.of(claim.survey()).put("seats", claim.rows().size())));
            lines.add(Api.JSON.writeValueAsString(answer));
        }
        Files.write(folder.resolve("cases.jsonl"), lines);
        List<String> verdicts = script.python("-c", DRIVER, "cases.jsonl");
        assertThat(verdicts).hasSameSizeAs(claims);
        return verdicts;
    }

    private void assertBothReject(Stream<Claim> stream, int atLeast) throws Exception {
        List<Claim> claims = stream.toList();
        assertThat(claims).hasSizeGreaterThanOrEqualTo(atLeast);
        for (Claim claim : claims) {
            assertThatThrownBy(claim::checkInJava)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageStartingWith("The proof does not hold");
        }
        assertThat(verdicts(claims))
                .allMatch(verdict -> verdict.startsWith("NOT confirmed") && !verdict.contains("these are not"));
    }

    @Test
    void bothConfirmTrueClaimsUnderEveryOption() throws Exception {
        TRUE_CLAIMS.forEach(Claim::checkInJava);
        assertThat(verdicts(TRUE_CLAIMS)).hasSizeGreaterThan(100).allMatch(verdict -> verdict.startsWith("Confirmed"));
    }

    @Test
    void aWorseCommitteeWithTheBoundRaisedToItsLoss() throws Exception {
        assertBothReject(TRUE_CLAIMS.stream().flatMap(claim -> claim.raised().stream()), 100);
    }

    private static Stream<Claim> changed(BiFunction<Survey, Random, Survey> change) {
        Random random = new Random(1);
        return TRUE_CLAIMS.stream()
                .flatMap(claim -> new Claim(change.apply(claim.survey(), random), claim.rows(), claim.proof())
                        .ifFalse().stream());
    }

    @Test
    void aChangedAnswerOrDistance() throws Exception {
        assertBothReject(
                changed((survey, random) -> {
                    NumberTable given = survey.responses().table();
                    int copier = random.nextInt(given.rows());
                    boolean isAnswers = survey.responses() instanceof AnswerTable;
                    NumberTable.Builder table = new NumberTable.Builder("table", RationalListBuilder.unlimited());
                    for (int row = 0; row < given.rows(); row++) {
                        for (int column = 0; column < given.columns(); column++) {
                            Rational cell = row != copier
                                    ? given.get(row, column)
                                    : isAnswers ? given.get(0, column) : Rational.ZERO;
                            table.add(cell == null ? null : new Quotient(cell.numerator(), cell.denominator()));
                        }
                        table.endRow();
                    }
                    return new Survey(
                            survey.responses() instanceof AnswerTable answers
                                    ? new AnswerTable(table.build(), answers.questions(), Budget.UNLIMITED)
                                    : new DistanceTable(table.build(), Budget.UNLIMITED),
                            survey.people(),
                            survey.statute());
                }),
                30);
    }

    @Test
    void aChangedWeight() throws Exception {
        assertBothReject(
                changed((survey, random) -> {
                    People people = survey.people();
                    int heavier = people.voters()[random.nextInt(people.voters().length)];
                    return survey.with(people.withWeights(RationalList.copyOf(ListView.of(
                            people.rows(),
                            row -> Rational.of(
                                    people.weightNumerator(row).times(row == heavier ? 2 : 1),
                                    people.weightDenominator())))));
                }),
                30);
    }

    @Test
    void aRelaxedQuota() throws Exception {
        assertBothReject(
                changed((survey, random) -> survey.with(survey.statute()
                        .withQuotas(ListView.map(
                                survey.statute().quotas(), quota -> Quota.atMost(99, quota.group(), quota.value()))))),
                5);
    }

    @Test
    void aSiteThatWasNeverPriced() throws Exception {
        assertBothReject(
                TRUE_CLAIMS.stream().flatMap(claim -> {
                    People people = claim.survey().people();
                    List<Integer> others = IntStream.of(people.possibleProxies())
                            .boxed()
                            .filter(row -> !row.equals(claim.rows().get(0)))
                            .toList();
                    return proved(
                            claim.survey().with(people.withSites(others)),
                            claim.rows().size())
                            .flatMap(without -> new Claim(claim.survey(), claim.rows(), without.proof()).ifFalse())
                            .stream();
                }),
                30);
    }

    @Test
    void aBranchLeftOut() throws Exception {
        assertBothReject(
                trees().flatMap(claim -> IntStream.range(
                                0, claim.proof().cases().size())
                        .limit(8)
                        .mapToObj(left -> {
                            List<SurveyProof.Case> cases =
                                    new ArrayList<>(claim.proof().cases());
                            cases.remove(left);
                            return claim.with(claim.proof().bound(), cases);
                        })),
                30);
    }

    private static List<SurveyProof.Case> withSteps(Claim claim, UnaryOperator<SurveyProof.Step> change) {
        return claim.proof().cases().stream()
                .map(each ->
                        new SurveyProof.Case(each.steps().stream().map(change).toList(), each.split()))
                .toList();
    }

    @Test
    void aMultiplierOrAPriceOfTheWrongSign() throws Exception {
        UnaryOperator<List<Long>> negate =
                numbers -> numbers.stream().map(number -> -number).toList();
        assertBothReject(
                TRUE_CLAIMS.stream()
                        .flatMap(claim -> Stream.of(
                                        withSteps(
                                                claim,
                                                step -> new SurveyProof.Step(
                                                        negate.apply(step.voters()), step.prices())),
                                        withSteps(
                                                claim,
                                                step -> new SurveyProof.Step(
                                                        step.voters(), negate.apply(step.prices()))))
                                .filter(cases -> !cases.equals(claim.proof().cases()))
                                .map(cases -> claim.with(claim.proof().bound(), cases))),
                100);
    }

    @Test
    void randomCorruptionsOfAFalseClaim() throws Exception {
        Random random = new Random(2);
        UnaryOperator<List<Long>> shake = numbers -> numbers.stream()
                .map(number -> random.nextInt(3) > 0 ? number : random.nextLong(2 * number + (1 << 26)))
                .toList();
        assertBothReject(
                TRUE_CLAIMS.stream()
                        .flatMap(claim -> claim.raised().stream())
                        .flatMap(claim -> Stream.generate(() -> {
                                    List<SurveyProof.Case> cases = new ArrayList<>(
                                            random.nextBoolean()
                                                    ? claim.proof().cases()
                                                    : withSteps(
                                                            claim,
                                                            step -> new SurveyProof.Step(
                                                                    shake.apply(step.voters()),
                                                                    shake.apply(step.prices()))));
                                    corruptSplit(cases, claim.survey().people().possibleProxies(), random);
                                    Rational scale = claim.proof().scale().times(Rational.of(7 + random.nextInt(3), 8));
                                    return new Claim(
                                            claim.survey(),
                                            claim.rows(),
                                            new SurveyProof(
                                                    claim.proof().bound(),
                                                    scale,
                                                    claim.proof().unit(),
                                                    cases));
                                })
                                .limit(claim.proof().cases().size() > 1 ? 40 : 4)),
                600);
    }

    private static void corruptSplit(List<SurveyProof.Case> cases, int[] sites, Random random) {
        int index = random.nextInt(cases.size());
        SurveyProof.Split split = cases.get(index).split();
        List<Integer> some = List.of(sites[random.nextInt(sites.length)]);
        if (split != null) {
            cases.set(
                    index,
                    new SurveyProof.Case(
                            cases.get(index).steps(),
                            switch (random.nextInt(3)) {
                                case 0 -> new SurveyProof.Split(some, split.most(), split.twins());
                                case 1 -> new SurveyProof.Split(split.rows(), split.most() + 1, List.of());
                                default -> new SurveyProof.Split(split.rows(), split.most(), some);
                            }));
        }
    }
}
