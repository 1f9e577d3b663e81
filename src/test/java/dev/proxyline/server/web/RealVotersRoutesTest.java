package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;

/** What the four routes that take real voters say about them. */
@TestPropertySource(properties = "proxyline.limits.max-body-size=64KB")
class RealVotersRoutesTest extends ServiceTest {

    private static final String LINE = "'candidates': [0, 4, 10], 'theta': 0";
    private static final String PLANE = "'candidates': [[0, 0], [4, 0], [0, 4]], 'theta': 0";

    /** Each route, with a request that lacks only its voters. */
    private static final Map<String, String> ROUTES = Map.of(
            "minimize-let-down", LINE + ", 'maxProxies': 2",
            "verify", LINE + ", 'proxies': [0, 10]",
            "plane/minimize-let-down", PLANE + ", 'maxProxies': 2",
            "plane/verify", PLANE + ", 'proxies': [[0, 0], [4, 0]]");

    private static List<String> codes(JsonNode answer) {
        return answer.path("noticeDetails").findValuesAsString("code");
    }

    private static List<String> assignments(JsonNode answer) {
        return answer.get("assignments")
                .valueStream()
                .map(voter -> voter.path("name").asString("-") + " "
                        + voter.get("proxies").findValuesAsString("exact") + " " + voter.get("letDown"))
                .toList();
    }

    private static List<String> weights(JsonNode answer) {
        return answer.get("proxies")
                .valueStream()
                .map(proxy -> proxy.at("/weight/exact").asString())
                .toList();
    }

    @Test
    void theLineSaysWhoFollowsWhom() {
        String voters =
                ", 'voters': [9, 5, 1], 'voterWeights': [3, 1, 2], 'voterNames': ['a', 'b', 'c'], 'listVoters': true}";
        for (String route : List.of("minimize-let-down", "verify")) {
            JsonNode answer = api.post(route, "{" + ROUTES.get(route) + voters).ok();
            assertThat(assignments(answer)).containsExactly("a [10] false", "b [0] true", "c [0] false");
            assertThat(weights(answer)).containsExactly("3", "3");
            assertThat(answer.at("/meanDistance/exact").asString()).isEqualTo("5/3");
        }
    }

    @Test
    void thePlaneListsAllBetweenWhomAVoterIsTorn() {
        String voters =
                ", 'voters': [[4, 1], [2, 0], [0, 3], [0, 0]], 'voterWeights': [3, 2, 1, 4], 'listVoters': true}";
        for (String route : List.of("plane/minimize-let-down", "plane/verify")) {
            JsonNode answer = api.post(route, "{" + ROUTES.get(route) + voters).ok();
            assertThat(assignments(answer))
                    .containsExactly("- [4, 0] false", "- [0, 0, 4, 0] false", "- [0, 0] true", "- [0, 0] false");
            assertThat(weights(answer)).containsExactly("6", "4");
            assertThat(answer.at("/meanSquaredDistance/exact").asString()).isEqualTo("2");
        }
    }

    @Test
    void everyRouteTreatsItsVoterFieldsAlike() {
        ROUTES.forEach((route, problem) -> {
            String voter = route.startsWith("plane") ? "[0, 0]" : "0";
            Function<String, Api.Reply> ask = fields -> api.post(route, "{" + problem + fields + "}");
            assertThat(codes(ask.apply(", 'voters': []").ok())).containsExactly("no-voters");
            assertThat(ask.apply("").ok().has("notices")).isFalse();
            assertThat(ask.apply(", 'voters': [" + voter + "]").ok().has("assignments"))
                    .isFalse();
            assertThat(ask.apply(", 'listVoters': true").pointers()).containsExactly("/listVoters");
            assertThat(ask.apply(", 'voterNames': ['a']").pointers()).containsExactly("/voters");
            assertThat(ask.apply(", 'voters': [" + voter + "], 'voterNames': ['a', 'b']")
                            .pointers())
                    .containsExactly("/voterNames");

            String many = ", 'voters': " + Collections.nCopies(2000, voter);
            assertThat(ask.apply(many).ok().at("/totalWeight/exact").asString()).isEqualTo("2000");
            assertThat(ask.apply(many + ", 'listVoters': true")
                            .problem(422, "limit-exceeded")
                            .get("detail")
                            .asString())
                    .contains("assignments", "listVoters", "max-body-size");
        });
    }

    @Test
    void emptySeatsGetANotice() {
        for (JsonNode answer : List.of(
                api.post("minimize-let-down", "{" + LINE + ", 'maxProxies': 3, 'voters': [0, 10]}")
                        .ok(),
                api.post("plane/minimize-let-down", "{" + PLANE + ", 'maxProxies': 3, 'voters': [[0, 0], [4, 0]]}")
                        .ok())) {
            assertThat(codes(answer)).containsExactly("empty-seats");
            assertThat(answer.at("/notices/0").asString()).contains("2 of the 3 seats", "/survey/choose");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve             | 'theta': 1
            minimize-theta    | 'maxProxies': 1
            minimize-let-down | 'theta': 1, 'maxProxies': 1
            verify            | 'theta': 1, 'proxies': [[0, 0]]
            """)
    void everyRouteOfThePlaneHasTheLinesNoticeAndChecks(String route, String fields) {
        Function<String, Api.Reply> ask =
                candidates -> api.post("plane/" + route, "{" + fields + ", 'candidates': " + candidates + "}");
        assertThat(ask.apply("[[0, 0], [4, 0], [0, 4], [0, 0], [0, 0]]")
                        .ok()
                        .at("/notices/0")
                        .asString())
                .isEqualTo("3 candidates share a position, and count as one.");
        assertThat(ask.apply("[[0, 0], [4, 0]]").pointers()).containsExactly("/candidates");
        assertThat(ask.apply("[[0, 0], [4, 0]], 'voterRegion': [[2, 2]]").ok().has("worstGap"))
                .isTrue();
        String far = "'" + "7".repeat(1100) + "'";
        assertThat(ask.apply("[[0, 0], [0, 1], [" + far + ", 0]]")
                        .problem(422, "limit-exceeded")
                        .get("limit")
                        .asString())
                .isEqualTo("max-number-length");
    }

    @Test
    void twoPartiesWithRealVotersNeedNoArea() {
        String problem = "{'candidates': [[0, 0], [4, 4]], 'theta': 0, 'voters': [[0, 1], [5, 3], [3, 3], [4, 0]], ";
        JsonNode best = api.post("plane/minimize-let-down", problem + "'maxProxies': 1, 'curve': true}")
                .ok();
        assertThat(best.at("/proxies/0/x/exact").asString()).isEqualTo("4");
        for (JsonNode answer : List.of(
                best, api.post("plane/verify", problem + "'proxies': [[4, 4]]}").ok())) {
            assertThat(answer.at("/letDownWeight/exact").asString()).isEqualTo("1");
            assertThat(answer.at("/diameterSquared/exact").asString()).isEqualTo("32");
            assertThat(codes(answer)).containsExactly("no-area");
            assertThat(answer.propertyNames())
                    .doesNotContain(
                            "letDownShare",
                            "representative",
                            "worstGap",
                            "worstGapSquared",
                            "acceptable",
                            "violations");
        }
    }
}
