package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class LetDownRoutesTest extends ServiceTest {
    private static final String PARTIES = "{'candidates':[0,0.35,0.65,1],'theta':'1/3',";

    private Api.Reply ask(String rest) {
        return api.post("minimize-let-down", PARTIES + rest + "}");
    }

    @Test
    void matchesTheStoredAnswersAndTheVerifier() throws IOException {
        for (JsonNode vector : VectorsTest.vectors("minimize-let-down", 200)) {
            ObjectNode request = (ObjectNode) vector.get("request");
            String loss = vector.has("letDownWeight") ? "letDownWeight" : "letDownShare";
            JsonNode answer = api.post("minimize-let-down", request.deepCopy().put("curve", true))
                    .ok();
            assertThat(answer.get(loss).get("exact")).as("%s", vector).isEqualTo(vector.get(loss));
            assertThat(answer.get("proxyCount")).as("%s", vector).isEqualTo(vector.get("proxyCount"));
            JsonNode lastPoint = answer.get("curve").get(answer.get("curve").size() - 1);
            assertThat(lastPoint.get(loss)).isEqualTo(answer.get(loss));
            assertThat(lastPoint.get("maxProxies")).isEqualTo(request.remove("maxProxies"));
            JsonNode verdict = api.post("verify", request.putPOJO("proxies", Api.positions(answer)))
                    .ok();
            assertThat(verdict.get("breaches")).isEmpty();
            for (String field : List.of("letDownShare", "letDownWeight", "totalWeight", "worstGap", "representative")) {
                assertThat(answer.get(field)).as("%s of %s", field, vector).isEqualTo(verdict.get(field));
            }
        }
    }

    @Test
    void fittingKnownVotersGivesUpTheGuarantee() {
        JsonNode answer =
                ask("'maxProxies':3,'voters':[0.4,0.6],'voterWeights':[2,3]").ok();
        assertThat(answer.at("/letDownWeight/exact").asString()).isEqualTo("0");
        assertThat(answer.get("proxyCount").asInt()).isEqualTo(1);
        assertThat(answer.at("/proxies/0/weight/exact").asString()).isEqualTo("5");
        assertThat(answer.get("representative").asBoolean()).isFalse();
        assertThat(answer.has("curve")).isFalse();
    }

    @Test
    void theCurveStartsWhereTheFixedProxiesFit() {
        JsonNode curve =
                ask("'maxProxies':5,'fixedProxies':[0,1],'curve':true").ok().get("curve");
        assertThat(curve.findValuesAsString("maxProxies")).containsExactly("2", "3", "4", "5");
        assertThat(curve.findValuesAsString("exact")).containsExactly("13/20", "3/20", "0", "0");
    }

    @Test
    void refusesByName() {
        assertThat(ask("'maxProxies':2,'placement':'unrestricted'").pointers()).containsExactly("/placement");
        assertThat(ask("'maxProxies':2,'maxVoterDistance':1").pointers()).containsExactly("/maxVoterDistance");
        assertThat(ask("'maxProxies':2,'voterWeights':[1]").pointers()).containsExactly("/voters");
        assertThat(ask("'curve':true").pointers()).containsExactly("/maxProxies");
    }

    @Test
    void saysWhatIsInTheWay() {
        JsonNode crowded = ask("'maxProxies':1,'fixedProxies':[0,1]").problem(422, "unsatisfiable-constraints");
        assertThat(crowded.get("minimumProxies").asInt()).isEqualTo(2);
        JsonNode empty =
                ask("'maxProxies':1,'proxyRange':{'from':0.1,'to':0.2}").problem(422, "unsatisfiable-constraints");
        assertThat(empty.get("inTheWay").toString()).isEqualTo(Api.json("['placement','proxyRange']"));
        assertThat(empty.get("toleranceHelps").asBoolean()).isFalse();
    }

    @Test
    void namesTheLimitOnSeatsAndPlaces() {
        assertThat(ask("'maxProxies':1000,'curve':true").ok().get("curve")).hasSize(1000);
        assertThat(ask("'maxProxies':1001")
                        .problem(422, "limit-exceeded")
                        .get("limit")
                        .asString())
                .isEqualTo("max-seats");
        JsonNode refusal = ask("'maxProxies':1,'sites':"
                        + IntStream.rangeClosed(0, 20_000).boxed().toList())
                .problem(422, "limit-exceeded");
        assertThat(refusal.get("limit").asString()).isEqualTo("max-let-down-places");
        assertThat(refusal.at("/errors/0/pointer").asString()).isEqualTo("/sites");
    }
}
