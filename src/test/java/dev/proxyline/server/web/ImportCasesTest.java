package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.proxyline.server.web.Api.Reply;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Small tables that are in doubt, and exports of forms. {@code tables/README.md} describes the cases. */
class ImportCasesTest extends ServiceTest {

    private static final Path TABLES = Path.of("src/test/resources/tables");

    static Stream<Arguments> cases() {
        return Stream.of("doubts", "forms", "variety")
                .flatMap(folder ->
                        Uncheck.get(() -> Files.readAllLines(TABLES.resolve(folder + "/cases.jsonl"))).stream()
                                .map(Api.JSON::readTree)
                                .map(line -> arguments(
                                        folder + "/" + line.get("file").asString(),
                                        line.path("query").asString(""),
                                        line)));
    }

    private Reply post(String route, String query, String file) {
        return api.post(
                route + "?" + query,
                "application/octet-stream",
                Uncheck.get(() -> Files.readAllBytes(TABLES.resolve(file))));
    }

    /** All that a preview suggests for a survey, as a query. */
    static String suggested(JsonNode preview) {
        return preview.get("survey")
                .propertyStream()
                .filter(member -> !member.getKey().equals("scales"))
                .flatMap(member -> (member.getValue().isArray()
                                ? member.getValue().valueStream()
                                : Stream.of(member.getValue()))
                        .map(value -> parameter(member.getKey(), value.asString())))
                .collect(Collectors.joining("&"));
    }

    static String parameter(String name, String value) {
        return name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8);
    }

    private static List<String> strings(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("cases")
    void givesTheRightResultOrNamesWhatIsInDoubt(String file, String query, JsonNode right) {
        String route = right.path("route").asString("import/survey");
        Reply reply = post(
                route,
                right.has("query")
                        ? query
                        : suggested(post("import/preview", "", file).ok()),
                file);
        JsonNode refusal = right.has("refusal") ? right.get("refusal") : right.get("refusalNaming");
        if (refusal != null || (right.has("orRefusal") && reply.status() == 422)) {
            JsonNode problem = reply.problem(422, "unreadable-table");
            assertThat(problem.get("detail").asString())
                    .contains((refusal != null ? refusal : right.get("orRefusal")).asString());
            assertThat(problem.at("/cause/code")).isEqualTo(problem.at("/causes/0/code"));
            return;
        }
        JsonNode result = route.equals("import") ? reply.ok() : reply.ok().get("survey");
        for (String member : List.of("positions", "weights", "names")) {
            if (right.has(member)) {
                assertThat(strings(result.get(member))).isEqualTo(strings(right.get(member)));
            }
        }
        assertThat(result.toString()).doesNotContain("@");
        if (right.has("distances")) {
            assertThat(distances(result))
                    .isEqualTo(right.get("distances")
                            .valueStream()
                            .map(ImportCasesTest::strings)
                            .toList());
            api.post("survey/choose", ((ObjectNode) result).put("seats", 2)).ok();
        }
        if (right.has("questions")) {
            assertThat(result.get("answers")).hasSize(right.get("people").asInt());
            assertThat(result.get("questions").findValuesAsString("name")).isEqualTo(strings(right.get("questions")));
        }
        if (right.has("group")) {
            assertThat(result.at("/groups/0/values")).isEqualTo(right.get("group"));
        }
        if (right.has("skipped")) {
            assertThat(reply.ok().get("skipped")).hasSize(right.get("skipped").asInt());
        }
        if (right.has("notice")) {
            assertThat(reply.ok().get("notices")).isNotEmpty();
        }
        if (right.has("preview")) {
            assertPreview(file, right);
        }
    }

    /** What is suggested has the stated form, and gives the same distances as the query. */
    private void assertPreview(String file, JsonNode right) {
        JsonNode preview = post("import/preview", "", file).ok();
        JsonNode survey = post("import/survey", suggested(preview), file).ok().get("survey");
        right.get("preview").forEachEntry((member, value) -> {
            switch (member) {
                case "name" -> assertThat(preview.at("/survey/nameColumn")).isEqualTo(value);
                case "answers" -> assertThat(survey.get("questions")).hasSize(value.asInt());
                default -> assertThat(preview.at("/survey/" + member)).hasSize(value.asInt());
            }
        });
        assertThat(distances(survey))
                .isEqualTo(right.get("distances")
                        .valueStream()
                        .map(ImportCasesTest::strings)
                        .toList());
    }

    /** From each person to each, as the service measures them. */
    private List<List<String>> distances(JsonNode survey) {
        int people = survey.get("answers").size();
        List<List<JsonNode>> toEach = IntStream.range(0, people)
                .mapToObj(proxy -> {
                    ObjectNode request = ((ObjectNode) survey.deepCopy()).put("listVoters", true);
                    request.putArray("proxyRows").add(proxy);
                    return api.post("survey/verify", request)
                            .ok()
                            .get("assignments")
                            .findValues("distance");
                })
                .toList();
        return IntStream.range(0, people)
                .mapToObj(voter -> toEach.stream()
                        .map(column -> column.get(voter).get("exact").asString())
                        .toList())
                .toList();
    }
}
