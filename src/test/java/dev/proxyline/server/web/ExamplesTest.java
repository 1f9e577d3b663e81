package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Each example must make the point that it claims. */
class ExamplesTest extends ServiceTest {

    private JsonNode example(String id) {
        return api.get("examples")
                .ok()
                .get("examples")
                .valueStream()
                .filter(example -> example.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static ObjectNode requestOf(JsonNode example) {
        return (ObjectNode) example.get("request").deepCopy();
    }

    private int proxiesFor(JsonNode request) {
        return api.post("solve", request).ok().get("proxyCount").asInt();
    }

    /** The direct winner and the winner by proxy, under the fewest proxies. */
    private List<String> winnersOf(JsonNode example) {
        ObjectNode election = requestOf(example).retain("candidates", "candidateNames");
        Api.positions(api.post("solve", requestOf(example)).ok()).forEach(election.putArray("proxies")::add);
        election.set("voters", example.at("/electorate/voters"));
        election.set("voterWeights", example.at("/electorate/voterWeights"));
        JsonNode result = api.post("elect", election).ok();
        return List.of(
                result.at("/directWinner/names/0").asString(),
                result.at("/proxyWinner/names/0").asString());
    }

    @Test
    void realElectionsComeWithCreditedVoters() {
        JsonNode germany = example("germany-2021");
        JsonNode britain = example("united-kingdom-2019");
        assertThat(winnersOf(germany)).containsExactly("FDP", "CDU");
        assertThat(winnersOf(britain)).first().isEqualTo("Labour");
        assertThat(List.of(germany, britain))
                .allSatisfy(example ->
                        assertThat(example.at("/electorate/source").asString()).contains("ParlGov", "CC0"));
    }

    @Test
    void evenSpacingFailsWhereAsManyProxiesCanSucceed() {
        JsonNode example = example("evenly-spaced-failure");
        assertThat(example.get("focus").asString()).isEqualTo("violations");
        assertThat(proxiesFor(requestOf(example)))
                .isEqualTo(example.get("proxies").size());
        JsonNode verdict = api.post("verify", requestOf(example).set("proxies", example.get("proxies")))
                .ok();
        assertThat(verdict.get("representative").asBoolean()).isFalse();
    }

    @Test
    void leavingTheCandidatesSavesAProxy() {
        JsonNode example = example("unrestricted-beats-restricted");
        assertThat(example.get("focus").asString()).isEqualTo("placements");
        assertThat(proxiesFor(requestOf(example))).isEqualTo(3);
        assertThat(proxiesFor(requestOf(example).put("placement", "restricted")))
                .isEqualTo(4);
    }

    @Test
    void thePapersHardInstancesAreThoseThatTheServiceBuilds() {
        for (String id : List.of("restricted-lower-bound", "unrestricted-lower-bound", "evenly-spaced-failure")) {
            JsonNode example = example(id);
            String count = example.has("proxies")
                    ? "&proxyCount=" + example.get("proxies").size()
                    : "";
            JsonNode built = api.get("instances/" + id + "?theta="
                            + example.at("/request/theta").asString() + count)
                    .ok();
            assertThat(example.at("/request/candidates")).isNotEmpty().isEqualTo(built.get("candidates"));
        }
    }

    @Test
    void everyExampleCanBeSolved() {
        assertThat(api.get("examples").ok().get("examples"))
                .hasSize(7)
                .allSatisfy(
                        example -> assertThat(proxiesFor(requestOf(example))).isGreaterThan(1));
    }

    @Test
    void thePapersFiguresClaimNoVotersAndNoScale() {
        assertThat(example("upper-bound-constructions").propertyNames())
                .containsExactlyInAnyOrder("id", "title", "description", "source", "request", "focus");
    }
}
