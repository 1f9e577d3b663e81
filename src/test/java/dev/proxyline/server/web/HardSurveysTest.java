package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.number.Rational;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Surveys that the plain methods answer badly or not at all. */
class HardSurveysTest extends ServiceTest {
    private Api.Reply choose(String name) throws IOException {
        try (InputStream request = getClass().getResourceAsStream("/requests/" + name + ".json")) {
            return api.post("survey/choose", JsonMapper.shared().readTree(request));
        }
    }

    @Test
    void sevenOfFortyAreProvedBestEvenWithCandidates() throws IOException {
        JsonNode answer = choose("candidates-48").ok();
        assertThat(answer.get("optimal").asBoolean()).isTrue();
        assertThat(answer.at("/loss/exact").asString()).isEqualTo("6767/321024");
    }

    @Test
    void theQuotasOfAnAssemblyAreMetOrRefuted() throws IOException {
        assertThat(choose("quotas-50-seats").ok().get("proxies")).hasSize(50);
        assertThat(choose("quotas-impossible")
                        .problem(422, "unsatisfiable-constraints")
                        .get("proved")
                        .asBoolean())
                .isTrue();
    }

    private static String answers(int people) {
        Random random = new Random(people);
        return "{'answers':"
                + Stream.generate(() -> random.ints(10, 1, 6).boxed().toList())
                        .limit(people)
                        .toList();
    }

    @Test
    void aCurveThatWasCutShortSaysWhichPointsAreMissing() {
        JsonNode answer = api.post("survey/choose", answers(2000) + ",'seats':1000,'curve':true,'timeLimitMillis':200}")
                .ok();
        assertThat(answer.get("proxies")).hasSize(1000);
        assertThat(answer.findValuesAsString("code")).contains("cut-short-time-limit", "curve-missing");
        assertThat(Stream.concat(
                                answer.get("curve").findValues("seats").stream(),
                                answer.get("missingSeats").valueStream())
                        .map(JsonNode::asInt)
                        .sorted())
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, 1000).boxed().toList());
    }

    @Test
    void verifyingALargeSurveyEstimatesTheLossByLotAndSaysSo() {
        for (String aim : List.of("", ",'tolerance':0.3")) {
            String survey = answers(1500) + ",'weights':"
                    + new Random(1).ints(1500, 0, 9).boxed().toList() + aim;
            double exact = api.post("survey/choose", survey + ",'seats':3}")
                    .ok()
                    .get("lossByLot")
                    .asDouble();
            JsonNode review =
                    api.post("survey/verify", survey + ",'proxyRows':[0,1,2]}").ok();
            assertThat(review.findValuesAsString("code")).containsExactly("loss-by-lot-estimated");
            assertThat(review.get("lossByLot").asDouble()).isBetween(0.97 * exact, 1.03 * exact);
        }
    }

    /** So many people go through a shortlist, and their few questions make many ties. */
    @ParameterizedTest
    @ValueSource(strings = {"weighted", "equal"})
    void noOrderOfTheRowsChangesADelegateOrAStandIn(String votes) {
        Random random = new Random(1);
        List<List<Integer>> answers = Stream.generate(
                        () -> random.ints(2, 1, 4).boxed().toList())
                .limit(400)
                .toList();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, answers.size()).boxed().toList());
        Set<Map<String, String>> outcomes = new HashSet<>();
        for (int round = 0; round < 3; round++) {
            Collections.shuffle(order, random);
            JsonNode answer = api.post(
                            "survey/choose",
                            "{'answers':" + ListView.map(order, answers::get) + ",'names':" + order
                                    + ",'seats':3,'standIns':true,'votes':'" + votes + "'}")
                    .ok();
            assertThat(answer.findValuesAsString("code")).contains("tied-committee");
            outcomes.add(answer.get("proxies")
                    .valueStream()
                    .collect(Collectors.toMap(
                            proxy -> proxy.get("name").asString(),
                            proxy -> proxy.at("/standIn/name").asString())));
        }
        assertThat(outcomes).hasSize(1);
    }

    @Test
    void twentyThousandMayAllServe() {
        JsonNode answer = api.post("survey/choose", answers(20_000) + ",'seats':10,'timeLimitMillis':1}")
                .ok();
        assertThat(answer.get("proxies")).hasSize(10);
        assertThat(answer.at("/loss/approx").asDouble())
                .isLessThan(0.95 * answer.get("lossByLot").asDouble());
        assertThat(answer.findValuesAsString("code")).contains("cut-short-time-limit", "loss-by-lot-estimated");
    }

    /** Whether there is time for the swap depends on the machine. */
    @Test
    void aStandInWhoDoesBetterTakesTheSeatOrIsPointedOut() {
        JsonNode answer = api.post(
                        "survey/choose",
                        answers(2500) + ",'seats':20,'standIns':true,'curve':true,'timeLimitMillis':1}")
                .ok();
        Rational loss = Rational.parse(answer.at("/loss/exact").asString());
        boolean someDoBetter = answer.findValues("standIn").stream()
                .anyMatch(standIn ->
                        Rational.parse(standIn.at("/loss/exact").asString()).isBelow(loss));

        assertThat(answer.findValues("standIn")).hasSize(20);
        assertThat(answer.findValuesAsString("code").contains("better-stand-in"))
                .isEqualTo(someDoBetter);
        assertThat(answer.get("curve").findValues("loss")).last().isEqualTo(answer.get("loss"));
    }
}
