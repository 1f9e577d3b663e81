package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Answers that an independent exact program computed, one JSON object a line. */
class VectorsTest extends ServiceTest {

    static List<JsonNode> vectors(String name, int count) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/vectors", name + ".jsonl"));
        assertThat(lines).hasSize(count);
        return lines.stream().map(Api.JSON::readTree).toList();
    }

    @ParameterizedTest
    @CsvSource({"solve, 320", "solve-constrained, 200", "solve-wider, 400"})
    void solve(String name, int count) throws IOException {
        for (JsonNode vector : vectors(name, count)) {
            Api.Reply reply = api.post("solve", vector.get("request"));
            if (vector.get("proxyCount").isNull()) {
                assertThat(reply.problem(422, "unsatisfiable-constraints").has("breaksOffAt"))
                        .isTrue();
                continue;
            }
            assertThat(reply.ok().get("proxyCount")).as("%s", vector).isEqualTo(vector.get("proxyCount"));
            ObjectNode check = (ObjectNode) vector.get("request");
            if (vector.has("witnesses")) {
                assertThat(api.post("solve", check.deepCopy().put("prove", true))
                                .ok()
                                .at("/proof/witnesses"))
                        .hasSize(vector.get("witnesses").asInt());
            }
            JsonNode verdict = api.post("verify", check.putPOJO("proxies", Api.positions(reply.json())))
                    .ok();
            assertThat(verdict.get("representative").asBoolean()).isTrue();
            assertThat(verdict.get("acceptable").asBoolean()).isTrue();
            assertThat(verdict.path("withinDistance").asBoolean(true)).isTrue();
            assertThat(verdict.get("worstGap")).isEqualTo(reply.json().get("worstGap"));
        }
    }

    @Test
    void verify() throws IOException {
        for (JsonNode vector : vectors("verify", 150)) {
            JsonNode verdict = api.post("verify", vector.get("request")).ok();
            assertThat(verdict.get("representative")).as("%s", vector).isEqualTo(vector.get("representative"));
            assertThat(verdict.at("/worstGap/exact")).as("%s", vector).isEqualTo(vector.get("worstGap"));
        }
    }

    @Test
    void minimizeThetaAndTheEndOfTheTradeoff() throws IOException {
        for (JsonNode vector : vectors("minimize-theta", 150)) {
            JsonNode request = vector.get("request");
            assertThat(api.post("minimize-theta", request).ok().at("/theta/exact"))
                    .as("%s", vector)
                    .isEqualTo(vector.get("theta"));
            JsonNode points = api.post("tradeoff", request).ok().get("points");
            assertThat(points).hasSize(request.get("maxProxies").asInt());
            assertThat(points.get(points.size() - 1).at("/theta/exact")).isEqualTo(vector.get("theta"));
        }
    }
}
