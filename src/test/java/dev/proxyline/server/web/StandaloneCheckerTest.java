package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The Python checker that the service serves, on the service's own answers and on corrupted ones. */
class StandaloneCheckerTest extends ServiceTest {

    /** Checks one [request, answer] a line, and prints one verdict a line. */
    private static final String DRIVER = """
            import json, sys, check_proof
            for line in open(sys.argv[1], encoding="utf-8"):
                try:
                    print("yes:", check_proof.check(*json.loads(line, parse_float=str)))
                except ValueError as fault:
                    print("no:", fault)
            """;

    @TempDir
    Path folder;

    private record Exchange(JsonNode request, JsonNode answer) {
        Exchange corrupted(Consumer<ObjectNode> change) {
            ObjectNode copy = (ObjectNode) answer.deepCopy();
            change.accept(copy);
            return new Exchange(request, copy);
        }
    }

    private ServedScript script;

    @BeforeEach
    void fetchTheChecker() throws Exception {
        script = ServedScript.fetch(api, "check_proof.py", folder);
    }

    private List<String> verdicts(List<Exchange> exchanges) throws Exception {
        Files.write(
                folder.resolve("cases.jsonl"),
                exchanges.stream()
                        .map(e -> "[" + e.request() + "," + e.answer() + "]")
                        .toList());
        List<String> verdicts = script.python("-c", DRIVER, "cases.jsonl");
        assertThat(verdicts).hasSameSizeAs(exchanges).isNotEmpty();
        return verdicts;
    }

    private List<Exchange> proved(String route, String vectors, Consumer<ObjectNode> change) throws IOException {
        List<Exchange> exchanges = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/vectors", vectors + ".jsonl"))) {
            JsonNode vector = Api.JSON.readTree(line);
            if (!vector.path("proxyCount").isNull()) {
                ObjectNode request = ((ObjectNode) vector.get("request")).put("prove", true);
                change.accept(request);
                exchanges.add(new Exchange(request, api.post(route, request).ok()));
            }
        }
        return exchanges;
    }

    private void assertRejected(List<Exchange> exchanges, Consumer<ObjectNode> change) throws Exception {
        assertThat(verdicts(exchanges.stream().map(e -> e.corrupted(change)).toList()))
                .allMatch(verdict -> verdict.startsWith("no:"));
    }

    @Test
    void confirmsTheAnswersToAllVectors() throws Exception {
        List<Exchange> exchanges = new ArrayList<>();
        for (String vectors : List.of("solve", "solve-constrained", "solve-wider")) {
            exchanges.addAll(proved("solve", vectors, request -> {}));
        }
        exchanges.addAll(proved("decide", "solve-wider", request -> request.put("maxProxies", 3)));
        exchanges.addAll(proved("minimize-theta", "minimize-theta", request -> {}));
        exchanges.addAll(proved("minimize-theta", "solve-wider", request -> {
            int fewest = api.post("solve", request).ok().get("proxyCount").asInt();
            request.put("maxProxies", fewest).remove(List.of("theta", "tolerance"));
        }));
        assertThat(verdicts(exchanges)).hasSizeGreaterThan(1200).allMatch(verdict -> verdict.startsWith("yes:"));
    }

    @Test
    void rejectsCorruptedAnswersAndProofs() throws Exception {
        List<Exchange> all = proved("solve", "solve-wider", request -> {});
        assertRejected(all, answer -> {
            answer.withArray("proxies").remove(0);
            answer.put("proxyCount", answer.get("proxies").size());
            answer.withObject("proof").put("atLeast", answer.get("proxies").size());
        });
        assertRejected(
                all,
                answer -> answer.withObject("proof")
                        .put("atLeast", answer.get("proxyCount").asInt() + 1));
        assertRejected(all, answer -> answer.withArray("/proof/witnesses").add(answer.at("/proof/witnesses/0")));

        // These layers are exact where no proxy is fixed, so none of their points can be spared.
        List<Exchange> layered = all.stream()
                .filter(e -> e.answer().get("proof").has("layers")
                        && e.request().path("fixedProxies").isEmpty())
                .toList();
        assertThat(layered).hasSizeGreaterThan(15);
        assertRejected(
                layered, answer -> lastLayer(answer).remove(lastLayer(answer).size() - 1));
        assertRejected(layered, answer -> answer.withArray("/proof/layers/0").remove(0));
        assertRejected(
                layered.stream()
                        .filter(e ->
                                lastLayer(e.answer()).get(0).get("toClosed").asBoolean())
                        .toList(),
                answer -> ((ObjectNode) lastLayer(answer).get(0)).put("toClosed", false));
    }

    @Test
    void aNoDoesNotExcuseProxiesFromTheCheck() throws Exception {
        List<Exchange> all = new ArrayList<>(proved("solve", "solve-constrained", request -> {}));
        all.addAll(proved("minimize-theta", "minimize-theta", request -> {}));
        assertRejected(
                all,
                answer -> answer.put("feasible", false)
                        .put("theta", 0)
                        .put("minimumProxies", answer.get("proxyCount").asInt()));
        assertRejected(
                all,
                answer -> answer.put("feasible", false)
                        .put("theta", 0)
                        .put("minimumProxies", answer.get("proxyCount").asInt())
                        .remove(List.of("proxies", "proxyCount")));
    }

    @Test
    void readsARequestAsTheServiceDoes() throws Exception {
        List<Exchange> exchanges = Stream.of(
                        "'fixedProxies': 0.65",
                        "'fixedProxies': '10'",
                        "'fixedProxies': ['1/-2', [2]]",
                        "'tieExceptions': 0.5, 'tieBreak': ['Right']",
                        "'proxyRange': [{'from': [0], 'to': [1]}]",
                        "'placement': ['restricted'], 'margin': null",
                        "'topK': [2]")
                .map(more -> Api.JSON.readTree(Api.json(
                        "{'candidates': [[0], 0.35, 0.65, 1], 'theta': ['1/3'], 'prove': true, " + more + "}")))
                .map(request -> new Exchange(request, api.post("solve", request).ok()))
                .toList();
        assertThat(verdicts(exchanges)).allMatch(verdict -> verdict.startsWith("yes:"));
    }

    private static ArrayNode lastLayer(JsonNode answer) {
        return (ArrayNode)
                answer.at("/proof/layers/" + (answer.at("/proof/layers").size() - 1));
    }

    /** The claim is consistent throughout, so only the mathematics can refute it. */
    @Test
    void rejectsAClaimOfOneMore() throws Exception {
        List<Exchange> decided = proved("decide", "solve-wider", request -> request.put("maxProxies", 1)).stream()
                .filter(e -> !e.answer().get("feasible").asBoolean())
                .toList();
        List<String> verdicts = verdicts(decided.stream()
                .map(e -> e.corrupted(answer -> {
                    int more = answer.get("minimumProxies").asInt() + 1;
                    ArrayNode layers = answer.put("minimumProxies", more)
                            .withObject("proof")
                            .put("atLeast", more)
                            .withArray("layers");
                    while (layers.size() < more - 1) {
                        layers.addArray();
                    }
                }))
                .toList());
        assertThat(verdicts).allMatch(verdict -> verdict.matches("no: .*misses a place.*"));
    }

    @Test
    void worksFromTheCommandLine() throws Exception {
        String request = Api.json("{'candidates': [0, '35%', '0,65', 1.0], 'theta': '1/3', 'prove': true}");
        Exchange exchange = new Exchange(null, api.post("solve", request).ok());
        Files.writeString(folder.resolve("request.json"), request);
        Files.writeString(folder.resolve("right.json"), exchange.answer().toString());
        Files.writeString(
                folder.resolve("near.json"),
                exchange.corrupted(answer ->
                                answer.withObject("/proof/witnesses/2/voter").put("exact", "7/10"))
                        .answer()
                        .toString());
        Files.writeString(
                folder.resolve("moved.json"),
                exchange.corrupted(answer ->
                                answer.withObject("/proxies/0/position").put("exact", "-301/1000"))
                        .answer()
                        .toString());
        assertThat(script.python("check_proof.py", "request.json", "right.json"))
                .containsExactly(
                        "Confirmed: the 3 proxies are representative, and fewer than 3 fail at this tolerance");
        assertThat(script.python("check_proof.py", "request.json", "near.json"))
                .containsExactly("NOT confirmed: two witnesses could share a proxy", "exit 1");
        assertThat(script.python("check_proof.py", "request.json", "moved.json").toString())
                .contains("is let down", "exit 1");
    }
}
