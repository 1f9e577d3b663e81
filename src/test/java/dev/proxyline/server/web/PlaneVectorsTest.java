package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Replays the answers that an independent exact program gave in the plane. */
class PlaneVectorsTest extends ServiceTest {

    /** The verdict on an answer's proxies, under the problem that a request describes. */
    static JsonNode verdictOn(JsonNode answer, ObjectNode request, Api api) {
        ObjectNode check = request.deepCopy().remove(List.of("maxProxies", "timeLimitMillis", "curve"));
        ArrayNode proxies = check.putArray("proxies");
        answer.get("proxies")
                .forEach(proxy -> proxies.addArray().add(proxy.at("/x/exact")).add(proxy.at("/y/exact")));
        return api.post("plane/verify", check).ok();
    }

    @Test
    void solvingAndVerifying() throws IOException {
        for (JsonNode vector : VectorsTest.vectors("plane", 80)) {
            ObjectNode request = (ObjectNode) vector.get("request");
            JsonNode solution = api.post("plane/solve", request).ok();
            assertThat(List.of(solution.get("proxyCount"), solution.get("lowerBound")))
                    .containsOnly(vector.get("proxyCount"));
            JsonNode verdict = api.post("plane/verify", request.set("proxies", vector.at("/verify/proxies")))
                    .ok();
            for (String field : List.of("letDownShare", "worstGapSquared")) {
                assertThat(verdict.get(field).get("exact"))
                        .isEqualTo(vector.get("verify").get(field));
            }
        }
    }

    @Test
    void solvingWithRegionsSitesAndFixedProxies() throws IOException {
        for (JsonNode vector : VectorsTest.vectors("plane-wider", 100)) {
            ObjectNode request = (ObjectNode) vector.get("request");
            Api.Reply reply = api.post("plane/solve", request);
            if (vector.get("proxyCount").isNull()) {
                assertThat(reply.problem(422, "unsatisfiable-constraints").get("inTheWay"))
                        .isNotEmpty()
                        .allMatch(field -> request.has(field.asString()));
            } else {
                assertThat(List.of(reply.ok().get("proxyCount"), reply.ok().get("lowerBound")))
                        .as("%s", vector)
                        .containsOnly(vector.get("proxyCount"));
                assertThat(verdictOn(reply.ok(), request, api).get("acceptable").asBoolean())
                        .isTrue();
            }
        }
    }

    @Test
    void theLeastTolerance() throws IOException {
        for (JsonNode vector : VectorsTest.vectors("plane-wider", 100)) {
            ObjectNode request =
                    ((ObjectNode) vector.get("request")).remove(List.of("theta", "tolerance", "toleranceSquared"));
            JsonNode least = api.post("plane/minimize-theta", request.set("maxProxies", vector.get("maxProxies")))
                    .ok();
            assertThat(List.of(least.at("/toleranceSquared/exact"), least.at("/toleranceSquaredLowerBound/exact")))
                    .as("%s", vector)
                    .containsOnly(vector.get("toleranceSquared"));
            request.set("toleranceSquared", least.at("/toleranceSquared/exact"));
            assertThat(verdictOn(least, request, api).get("acceptable").asBoolean())
                    .isTrue();
        }
    }

    @Test
    void theLeastLetDown() throws IOException {
        for (JsonNode vector : VectorsTest.vectors("plane-minimize-let-down", 100)) {
            ObjectNode request = (ObjectNode) vector.get("request");
            String loss = request.has("voters") ? "letDownWeight" : "letDownShare";
            JsonNode best = api.post("plane/minimize-let-down", request.put("curve", true))
                    .ok();
            JsonNode verdict = verdictOn(best, request, api);
            JsonNode lastPoint = best.get("curve").get(best.get("curve").size() - 1);
            assertThat(Stream.of(best, verdict, lastPoint)
                            .map(answer -> answer.get(loss).get("exact")))
                    .as("%s", vector)
                    .containsOnly(vector.get(loss));
            assertThat(best.get("proxyCount")).as("%s", vector).isEqualTo(vector.get("proxyCount"));
            assertThat(best.get("optimal").asBoolean()).isTrue();
            assertThat(verdict.get("breaches")).isEmpty();
        }
    }
}
