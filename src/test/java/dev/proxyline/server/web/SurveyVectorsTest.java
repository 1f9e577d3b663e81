package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.proxyline.number.Rational;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Replays answers that an independent exact program computed. */
class SurveyVectorsTest extends ServiceTest {

    @Test
    void choosingAndVerifying() throws IOException {
        for (JsonNode vector : VectorsTest.vectors("survey", 260)) {
            ObjectNode request = (ObjectNode) vector.get("request");
            Api.Reply reply = api.post("survey/choose", request);
            switch (vector.get("outcome").asString()) {
                case "unsatisfiable" ->
                    assertThat(reply.problem(422, "unsatisfiable-constraints").get("inTheWay"))
                            .anyMatch(field -> field.asString().startsWith("quotas/"));
                case "unacceptable" -> {
                    JsonNode problem = reply.problem(422, "unsatisfiable-constraints");
                    assertThat(problem.get("proved").asBoolean()).isTrue();
                    request.remove("seats");
                    request.set("proxyRows", problem.get("nearestRows"));
                    assertThat(api.post("survey/verify", request)
                                    .ok()
                                    .get("breaches")
                                    .findValues("constraint"))
                            .isNotEmpty()
                            .isSubsetOf(problem.get("inTheWay"));
                }
                default -> {
                    assertFigures(reply.ok(), vector);
                    assertThat(reply.ok().at("/lowerBound/exact")).isEqualTo(vector.get("loss"));
                    assertThat(reply.ok().get("optimal").asBoolean()).isTrue();
                    assertExample(vector, request);
                }
            }
        }
    }

    @Test
    void equalVotes() throws IOException {
        for (JsonNode vector : VectorsTest.vectors("survey-equal", 220)) {
            ObjectNode request = (ObjectNode) vector.get("request");
            Api.Reply reply = api.post("survey/choose", request);
            if (!vector.has("loss")) {
                reply.problem(422, "unsatisfiable-constraints");
                continue;
            }
            assertThat(List.of(reply.ok().at("/loss/exact"), reply.ok().at("/lowerBound/exact")))
                    .as("%s", vector)
                    .containsOnly(vector.get("loss"));
            request.remove("seats");
            JsonNode review = api.post("survey/verify", request.set("proxyRows", vector.at("/example/proxyRows")))
                    .ok();
            assertThat(review.at("/loss/exact")).as("%s", vector).isEqualTo(vector.get("loss"));
            assertResults(review, vector, "byHead");
        }
    }

    @Test
    void tiesAndStandIns() throws IOException {
        for (JsonNode vector : VectorsTest.vectors("survey-stand-ins", 150)) {
            JsonNode review = api.post("survey/verify", vector.get("request")).ok();
            assertThat(review.at("/loss/exact")).as("%s", vector).isEqualTo(vector.get("loss"));
            assertThat(review.at("/tiedWeight/exact")).as("%s", vector).isEqualTo(vector.get("tiedWeight"));
            assertThat(review.get("proxies")
                            .valueStream()
                            .map(proxy -> List.of(proxy.at("/standIn/row"), proxy.at("/standIn/loss/exact"))))
                    .as("%s", vector)
                    .containsExactlyElementsOf(vector.get("standIns")
                            .valueStream()
                            .map(standIn -> List.of(standIn.path("row"), standIn.path("loss")))
                            .toList());
        }
    }

    private static void assertFigures(JsonNode answer, JsonNode vector) {
        assertThat(answer.get("acceptable").asBoolean()).as("%s", vector).isTrue();
        assertThat(answer.at("/loss/exact")).as("%s", vector).isEqualTo(vector.get("loss"));
        assertThat(answer.at("/meanDistance/exact")).as("%s", vector).isEqualTo(vector.get("meanDistance"));
        assertThat(answer.get("lossByLot").asDouble())
                .as("%s", vector)
                .isCloseTo(Rational.parse(vector.get("lossByLot").asString()).approximate(), within(1e-12));
    }

    private void assertExample(JsonNode vector, ObjectNode request) {
        request.remove("seats");
        request.put("listVoters", true).set("proxyRows", vector.at("/example/proxyRows"));
        JsonNode review = api.post("survey/verify", request).ok();
        assertFigures(review, vector);
        assertThat(review.get("assignments").findValues("proxyRow"))
                .as("%s", vector)
                .containsExactlyElementsOf(vector.at("/example/follows"));
        assertResults(review, vector, "byProxy");
    }

    private static void assertResults(JsonNode review, JsonNode vector, String field) {
        assertThat(review.get("questions")
                        .valueStream()
                        .map(question -> question.get(field).findValues("exact")))
                .as("%s", vector)
                .containsExactlyElementsOf(vector.at("/example/" + field)
                        .valueStream()
                        .map(winners -> winners.valueStream().toList())
                        .toList());
    }
}
