package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The options beyond the paper's model, over HTTP. */
class WiderRoutesTest extends ServiceTest {

    private static final String FOUR = "'candidates': [0, 0.35, 0.65, 1], 'theta': '1/3'";

    private static List<String> exact(JsonNode node) {
        return node.findValuesAsString("exact");
    }

    @Test
    void proxiesSayWhoTheyAreAndWhetherTheyAreFixed() {
        JsonNode proxies = api.post(
                        "solve",
                        "{'candidates': [0, 10], 'tolerance': 1, 'sites': [7, 9, 7], 'siteNames': ['a', 'b', 'c'], 'fixedProxies': [3], 'fixedProxyNames': ['chair']}")
                .ok()
                .get("proxies");
        assertThat(proxies.findValues("fixed")).hasToString("[true, false]");
        assertThat(proxies.valueStream().map(proxy -> proxy.get("names")).toList())
                .hasToString("[[\"chair\"], [\"a\",\"c\"]]");
        assertThat(api.post("solve", "{" + FOUR + "}").ok().at("/proxies/0").propertyNames())
                .containsExactly("position", "favorite");
    }

    @Test
    void topKListsFavourites() {
        JsonNode answer = api.post("solve", "{'candidates': [0, 1, 5, 6], 'tolerance': 0, 'topK': 2, 'prove': true}")
                .ok();
        assertThat(exact(answer.at("/proxies/0/favorites"))).containsExactly("0", "1");
        assertThat(exact(answer.at("/proof/witnesses/1/favorites"))).containsExactly("1", "5");
        JsonNode violation = api.post(
                        "verify", "{'candidates': [0, 1, 5, 6], 'tolerance': 0, 'topK': 2, 'proxies': [0]}")
                .ok()
                .at("/violations/0");
        assertThat(exact(violation.get("favorites"))).containsExactly("5", "6");
        assertThat(exact(violation.get("proxyFavorites"))).containsExactly("0", "1");
        assertThat(exact(violation.get("gap"))).containsExactly("5");
    }

    @Test
    void tooManyFavouritesAreRefused() {
        String candidates = IntStream.range(0, 4000).boxed().toList().toString();
        JsonNode problem = api.post("solve", "{'candidates': " + candidates + ", 'tolerance': 0, 'topK': 2000}")
                .problem(422, "limit-exceeded");
        assertThat(problem.get("limit").asString()).isEqualTo("max-favorites");
        assertThat(api.post(
                                "decide",
                                "{'candidates': " + candidates + ", 'tolerance': 0, 'topK': 2000, 'maxProxies': 1}")
                        .ok())
                .hasToString("{\"feasible\":false,\"minimumProxies\":2001}");
    }

    @Test
    void soAreFavouritesWhoseDigitsOrNamesAreTooLong() {
        List<String> wide =
                IntStream.range(1, 2000).mapToObj(i -> i + "7".repeat(400)).toList();
        List<Integer> merged =
                IntStream.range(0, 4000).map(i -> i < 2000 ? i : 1000).boxed().toList();
        String names = Collections.nCopies(4000, "'" + "n".repeat(100) + "'").toString();
        for (String candidates : List.of(wide.toString(), merged + ", 'candidateNames': " + names)) {
            assertThat(api.post("solve", "{'tolerance': 0, 'topK': 1000, 'candidates': " + candidates + "}")
                            .detail(422, "limit-exceeded"))
                    .contains("favourites take more than");
        }
    }

    @Test
    void aProofOfTooManyLayersBlamesTheBudget() {
        String request = "{'candidates': [0, 1, 2], 'sites': [0], 'maxProxies': 2000000, 'prove': true}";
        assertThat(api.post("minimize-theta", request)
                        .problem(422, "limit-exceeded")
                        .at("/errors/0/pointer")
                        .asString())
                .isEqualTo("/maxProxies");
    }

    @Test
    void verifyNamesEachBreachAndWeighsRealVoters() {
        JsonNode verdict = api.post(
                        "verify",
                        "{" + FOUR
                                + ", 'proxies': [0, 0.5, 1], 'placement': 'restricted', 'proxyRange': {'from': 0, 'to': 0.9},"
                                + " 'maxVoterDistance': 0.25, 'fixedProxies': [2], 'voters': [0.2, 0.5, 0.8, 7], 'voterWeights': [1, 2, 0.5, 4]}")
                .ok();
        assertThat(verdict.get("breaches").findValuesAsString("constraint"))
                .containsExactly("placement", "proxyRange", "fixedProxies");
        assertThat(exact(verdict.get("breaches"))).containsExactly("1/2", "1", "2");
        assertThat(Stream.of("letDownShare", "letDownWeight", "totalWeight")
                        .map(field -> verdict.get(field).get("exact").asString()))
                .containsExactly("3/20", "3/2", "15/2");

        JsonNode far = api.post("verify", "{" + FOUR + ", 'proxies': [-0.3, 0.65, 1], 'maxVoterDistance': 0.4}")
                .ok();
        assertThat(far.get("representative").asBoolean()).isTrue();
        assertThat(far.get("acceptable").asBoolean()).isFalse();
        assertThat(exact(far.get("breaches"))).containsExactly("-3/10", "13/20");
    }

    @Test
    void electReportsTiesAndFollowsTieExceptions() {
        JsonNode tie = api.post("elect", "{'candidates': [0, 2, 5, 8], 'proxies': [0, 8], 'voters': [2, 8]}")
                .ok();
        assertThat(exact(tie.get("directTiedWith"))).containsExactly("5", "8");
        assertThat(exact(tie.get("proxyTiedWith"))).containsExactly("2", "5", "8");
        assertThat(exact(tie.get("median"))).containsExactly("2");
        JsonNode plurality = api.post(
                        "elect",
                        "{'candidates': [0, 2, 5, 8], 'proxies': [0], 'voters': [2, 8], 'rule': 'plurality', 'tieBreak': 'right'}")
                .ok();
        assertThat(exact(plurality.get("directTiedWith"))).containsExactly("2");
        assertThat(plurality.get("proxyTiedWith")).isEmpty();
        JsonNode excepted = api.post(
                        "elect", "{'candidates': [0, 2], 'proxies': [0, 2], 'voters': [1], 'tieExceptions': [1]}")
                .ok();
        assertThat(exact(excepted.get("directWinner"))).containsExactly("2");
        assertThat(exact(excepted.get("proxyWinner"))).containsExactly("2");
        String many = IntStream.range(0, 300).boxed().toList().toString();
        assertThat(api.post("elect", "{'candidates': " + many + ", 'proxies': [0], 'voters': [0, 299]}")
                        .ok()
                        .get("directTiedWith"))
                .hasSize(100);
    }

    @Test
    void anEmptyCurveSaysHowManyProxiesItTakes() {
        String request = "{'candidates': [0, 1], 'fixedProxies': [0, 0.2, 1], 'maxProxies': ";
        assertThat(api.post("tradeoff", request + "2}").ok()).hasToString("{\"points\":[],\"minimumProxies\":3}");
        assertThat(api.post("tradeoff", request + "9}").ok().has("minimumProxies"))
                .isFalse();
        assertThat(api.post("minimize-theta", request + "2}")
                        .problem(422, "unsatisfiable-constraints")
                        .get("detail")
                        .asString())
                .contains("fixedProxies", "3 proxies");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve       | 'theta': 0, 'margin': -1                                     | /margin
            solve       | 'theta': 0, 'topK': 0                                        | /topK
            solve       | 'theta': 0, 'topK': 3                                        | /topK
            solve       | 'theta': 0, 'siteNames': ['a']                               | /siteNames
            solve       | 'theta': 0, 'fixedProxies': [1, 2], 'fixedProxyNames': ['a'] | /fixedProxyNames
            verify      | 'theta': 0, 'proxies': [0], 'voterWeights': [1]              | /voters
            verify      | 'theta': 0, 'proxies': [0], 'prove': true                    | /prove
            tradeoff    | 'maxProxies': 2, 'prove': true                               | /prove
            approximate | 'theta': 0, 'margin': 0                                      | /margin
            approximate | 'theta': 0, 'construction': 'tight', 'placement': 'restricted' | /construction
            elect       | 'proxies': [0], 'voters': [0], 'topK': 2                     | /topK
            """)
    void aFieldThatCannotBeHonouredIsRefusedByName(String route, String fields, String pointer) {
        assertThat(api.post(route, "{'candidates': [0, 1, 1], " + fields + "}").pointers())
                .containsExactly(pointer);
    }

    @Test
    void theTightConstructionMeetsTheExactBound() {
        JsonNode answer = api.post(
                        "approximate", "{'candidates': [0, 4, 5, 13, 18], 'maxProxies': 5, 'construction': 'tight'}")
                .ok();
        assertThat(answer.at("/theta/exact").asString()).isEqualTo("1/5");
        assertThat(answer.get("guaranteedMaxProxies").asInt()).isEqualTo(5);
        assertThat(answer.get("proxyCount").asInt()).isLessThanOrEqualTo(5);
        assertThat(api.get("bounds?theta=1/5").ok().findValues("exact")).hasToString("[8, 5]");
    }

    @Test
    void aNumberThatIsOnlyNearlyAFractionGetsANotice() {
        String request = "{'candidates': [0, 1, 3], 'theta': ";
        assertThat(api.post("solve", request + "'0.3333333333333333'}")
                        .ok()
                        .get("notices")
                        .toString())
                .contains("is not 1/3");
        assertThat(api.post("verify", request + "0.30000000000000004, 'proxies': [0]}")
                        .ok()
                        .get("notices")
                        .toString())
                .contains("is not 3/10");
        for (String plain : List.of("0.333", "'1/3'", "0.12345678912345678", "1e-20")) {
            assertThat(api.post("solve", request + plain + "}")
                            .ok()
                            .get("notices")
                            .toString())
                    .doesNotContain("taken exactly");
        }
    }
}
