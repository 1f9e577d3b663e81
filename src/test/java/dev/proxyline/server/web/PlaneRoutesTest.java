package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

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

@TestPropertySource(
        properties = {
            "proxyline.limits.deadline=8s",
            "proxyline.limits.max-plane-verify-points=1500",
            "proxyline.limits.max-plane-voters=4",
            "proxyline.limits.max-plane-voter-pairs=11"
        })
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

    /** About forty proxies are the fewest here, so eighty are a sensible answer and a thousand are not. */
    @ParameterizedTest
    @ValueSource(strings = {"", ", \"timeLimitMillis\": 1"})
    void shortOfTimeItAnswersWithSensibleProxies(String limit) {
        ObjectNode request =
                (ObjectNode) Api.JSON.readTree("{" + scattered(1000) + ", \"theta\": \"0.1\"" + limit + "}");
        JsonNode solution = api.post("plane/solve", request).ok();
        assertThat(solution.get("optimal").asBoolean()).isFalse();
        assertThat(solution.get("proxyCount").asInt())
                .isBetween(solution.get("lowerBound").asInt() + 1, 80);
        assertThat(PlaneVectorsTest.verdictOn(solution, request, api)
                        .get("acceptable")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void soDoTheQuestionsAboutSeats() {
        String problem = "{" + scattered(1000) + ", 'maxProxies': 12, 'timeLimitMillis': 1";
        JsonNode least = api.post("plane/minimize-theta", problem + "}").ok();
        assertThat(least.get("optimal").asBoolean()).isFalse();
        assertThat(least.get("theta").asDouble()).isLessThan(0.3);
        assertThat(least.at("/toleranceSquaredLowerBound/approx").asDouble())
                .isLessThan(least.at("/toleranceSquared/approx").asDouble());
        JsonNode best =
                api.post("plane/minimize-let-down", problem + ", 'theta': 0.1}").ok();
        assertThat(best.get("optimal").asBoolean()).isFalse();
        assertThat(best.at("/letDownShare/approx").asDouble()).isBetween(0.01, 0.4);
    }

    @Test
    void aProxyHasItsNamesFavouritesAndWeight() {
        JsonNode best =
                api.post("plane/minimize-let-down", "{" + TRIANGLE + """
                , 'candidateNames': ['a', 'b', 'c'], 'theta': 0, 'maxProxies': 2, 'sites': [[0, 4], [1, 1]], 'siteNames': ['North', 'Middle'],
                'fixedProxies': [[2, 0]], 'fixedProxyNames': ['Chair'], 'voters': [[0, 5], [1, 2], [5, 0]], 'voterWeights': [4, 1, 2]}""").ok();
        assertThat(best.get("proxies")
                        .valueStream()
                        .map(proxy -> proxy.get("names") + " "
                                + proxy.get("favorites").findValues("names") + " "
                                + proxy.at("/weight/exact").asString() + " " + proxy.has("fixed")))
                .containsExactly(
                        Api.json("['North'] [['c']] 9/2 false"), Api.json("['Chair'] [['a'], ['b']] 5/2 true"));
        assertThat(best.at("/letDownWeight/exact").asString()).isEqualTo("3");
        assertThat(best.at("/totalWeight/exact").asString()).isEqualTo("7");
        assertThat(best.has("curve")).isFalse();
    }

    @Test
    void aRepresentativeArrangementCanStillBreakConstraints() {
        JsonNode verdict = api.post(
                        "plane/verify",
                        "{" + TRIANGLE
                                + ", 'theta': 1, 'proxies': [[1, 1], [2, 2]], 'sites': [[1, 1]], 'fixedProxies': [[3, 3]]}")
                .ok();
        assertThat(verdict.get("representative").asBoolean()).isTrue();
        assertThat(verdict.get("acceptable").asBoolean()).isFalse();
        assertThat(verdict.get("breaches")
                        .valueStream()
                        .map(breach -> breach.get("constraint").asString() + " "
                                + breach.at("/position/x/exact").asString()))
                .containsExactly("sites 2", "fixedProxies 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve  | 'theta': 2                           | /theta
            solve  | 'tolerance': -1                      | /tolerance
            solve  | 'theta': 0, 'tolerance': 0           | /tolerance
            solve  | 'theta': 0, 'candidateNames': ['a']  | /candidateNames
            solve  | 'theta': 0, 'timeLimitMillis': 0     | /timeLimitMillis
            solve  | 'theta': 0, 'margin': 0              | /margin
            solve  | 'toleranceSquared': -1               | /toleranceSquared
            solve  | 'theta': 0, 'toleranceSquared': 0    | /toleranceSquared
            solve  | 'theta': 0, 'sites': []              | /sites
            solve  | 'theta': 0, 'siteNames': ['a']       | /siteNames
            solve  | 'theta': 0, 'fixedProxyNames': ['a'] | /fixedProxyNames
            solve  | 'theta': 0, 'voters': [[0, 0]]       | /voters
            minimize-theta    | 'maxProxies': 0                     | /maxProxies
            minimize-theta    | 'maxProxies': 1, 'theta': 0         | /theta
            minimize-let-down | 'maxProxies': 1                     | /theta
            minimize-let-down | 'maxProxies': 1, 'theta': 0, 'voterWeights': [1] | /voters
            minimize-let-down | 'maxProxies': 1, 'theta': 0, 'voters': [[0, 0]], 'voterWeights': [-1] | /voterWeights/0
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
                        "max-seats",
                                api.post(
                                        "plane/minimize-let-down",
                                        "{" + TRIANGLE + ", 'theta': 0, 'maxProxies': 1001}"),
                        "max-plane-voters",
                                api.post("plane/solve", "{'voterRegion': [" + "[0, 0], ".repeat(4) + "[0, 0]]}"),
                        "max-plane-voter-pairs",
                                api.post(
                                        "plane/minimize-let-down",
                                        "{" + TRIANGLE + ", 'theta': 0, 'maxProxies': 1, 'voters': ["
                                                + "[0, 0], ".repeat(3) + "[0, 0]]}"),
                        "max-denominator-digits",
                                api.post("plane/verify", "{" + TRIANGLE + ", 'theta': 0, 'proxies': [" + wide + "]}"))
                .forEach((limit, reply) -> assertThat(reply.problem(422, "limit-exceeded")
                                .get("limit")
                                .asString())
                        .isEqualTo(limit));
    }
}
