package dev.proxyline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@TestPropertySource(properties = {"proxyline.limits.deadline=4s", "proxyline.limits.max-plane-verify-points=1500"})
class PlaneRoutesTest extends ServiceTest {

    private static final String TRIANGLE = "'candidates': [{'x': 0, 'y': 0}, {'x': 4, 'y': 0}, {'x': 0, 'y': '3'}]";

    /** Evenly scattered points are the hardest kind: these take far longer than any deadline. */
    static String scattered(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> "{\"x\":" + random.nextInt(10_000) + ",\"y\":" + random.nextInt(10_000) + "}")
                .limit(count)
                .collect(Collectors.joining(",", "\"candidates\":[", "]"));
    }

    @Test
    void answersAsAnIndependentProgramDoes() throws IOException {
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
    void namesTheProxiesAndGivesPlainDistances() {
        JsonNode solution = api.post(
                        "plane/solve", "{" + TRIANGLE + ", 'candidateNames': ['a', 'b', 'c'], 'theta': 0.8}")
                .ok();
        assertThat(solution.at("/proxies/0/names")).hasToString("[\"a\"]");
        assertThat(Stream.of("proxyCount", "optimal", "worstGap", "tolerance", "diameter")
                        .map(field -> solution.get(field).asString()))
                .containsExactly("1", "true", "4.0", "4.0", "5.0");
        JsonNode huge = api.post(
                        "plane/verify",
                        "{'candidates': [{'x': 0, 'y': 0}, {'x': 4e200, 'y': 0}, {'x': 0, 'y': 3e200}], 'theta': 0, 'proxies': [{'x': 0, 'y': 0}], 'maxViolations': 1}")
                .ok();
        assertThat(huge.get("violationCount").asInt()).isEqualTo(2);
        assertThat(huge.get("violations").findValues("gap")).hasToString("[4.0E200]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", 'timeLimitMillis': 50"})
    void shortOfTimeItAnswersWithWhatItHas(String limit) {
        String problem = "{" + scattered(1000) + ", 'theta': 0.1";
        JsonNode solution = api.post("plane/solve", problem + limit + "}").ok();
        assertThat(solution.get("optimal").asBoolean()).isFalse();
        assertThat(solution.get("lowerBound").asInt())
                .isBetween(1, solution.get("proxyCount").asInt() - 1);
        String proxies = solution.get("proxies")
                .valueStream()
                .map(proxy -> "{'x':" + proxy.at("/x/exact") + ",'y':" + proxy.at("/y/exact") + "}")
                .collect(Collectors.joining(","));
        assertThat(api.post("plane/verify", problem + ", 'proxies': [" + proxies + "]}")
                        .ok()
                        .get("representative")
                        .asBoolean())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve  | 'theta': 2                           | /theta
            solve  | 'tolerance': -1                      | /tolerance
            solve  | 'theta': 0, 'tolerance': 0           | /tolerance
            solve  | 'theta': 0, 'candidateNames': ['a']  | /candidateNames
            solve  | 'theta': 0, 'timeLimitMillis': 0     | /timeLimitMillis
            solve  | 'theta': 0, 'margin': 0              | /margin
            verify | 'theta': 0, 'proxies': []            | /proxies
            verify | 'theta': 0, 'proxies': [{'x': 1}]    | /proxies/0/y
            verify | 'theta': 0, 'proxies': [null]        | /proxies/0
            verify | 'theta': 0, 'proxies': [0.5]         | /proxies/0
            """)
    void aBadValueIsNamed(String route, String fields, String pointer) {
        assertThat(api.post("plane/" + route, "{" + TRIANGLE + ", " + fields + "}")
                        .pointers())
                .containsExactly(pointer);
    }

    @Test
    void eachRouteHasItsLimit() {
        String wide = IntStream.range(0, 300)
                .mapToObj("{'x': '1/10000%d', 'y': 0}"::formatted)
                .collect(Collectors.joining(","));
        Map.of(
                        "max-plane-solve-points", api.post("plane/solve", "{" + scattered(5001) + "}"),
                        "max-plane-verify-points", api.post("plane/verify", "{" + scattered(1501) + "}"),
                        "max-denominator-digits",
                                api.post("plane/verify", "{" + TRIANGLE + ", 'theta': 0, 'proxies': [" + wide + "]}"))
                .forEach((limit, reply) -> assertThat(reply.problem(422, "limit-exceeded")
                                .get("limit")
                                .asString())
                        .isEqualTo(limit));
    }
}
