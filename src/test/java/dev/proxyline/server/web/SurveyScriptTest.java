package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** How {@code check_survey.py} reads its two files. {@link SurveyProofTest} has its argument. */
class SurveyScriptTest extends ServiceTest {

    @TempDir
    Path folder;

    private ServedScript script;

    @BeforeEach
    void fetchTheChecker() throws Exception {
        script = ServedScript.fetch(api, "check_survey.py", folder);
    }

    private List<String> run(String request, String answer) throws Exception {
        Files.writeString(folder.resolve("request.json"), request);
        Files.writeString(folder.resolve("answer.json"), answer);
        return script.python("check_survey.py", "request.json", "answer.json");
    }

    @Test
    void theScriptTrustsNoFigureOfTheAnswerAndSaysPlainlyWhatIsWrong() throws Exception {
        String request =
                Api.json("{'answers':[[1,5],[2,null],[5,1],[4,4],[3,1]],'seats':2,'votes':'equal','prove':true}");
        JsonNode answer = api.post("survey/choose", request).ok();
        assertThat(run(request, answer.toString()))
                .singleElement()
                .asString()
                .endsWith("none that meets them has less");
        List<String> wrong =
                new ArrayList<>(List.of("", "{", "[]", "null", "{}", "[".repeat(100_000), "{\"proof\":5}"));
        for (String figure :
                List.of("/loss", "/meanGap", "/worstGap", "/proxies/0/weight", "/proxies/1/share", "/proof/bound")) {
            for (String field : List.of("exact", "approx")) {
                JsonNode copy = answer.deepCopy();
                ((ObjectNode) copy.at(figure)).put(field, "0.001");
                wrong.add(copy.toString());
            }
        }
        for (String each : wrong) {
            assertThat(run(request, each))
                    .satisfiesExactly(
                            line -> assertThat(line).startsWith("NOT confirmed"),
                            line -> assertThat(line).isEqualTo("exit 1"));
        }
        assertThat(run("{\"answers\":[[1],[]]}", answer.toString())).hasSize(2).endsWith("exit 1");
        assertThat(script.python("check_survey.py", "request.json", "absent.json"))
                .hasSize(2)
                .endsWith("exit 1");
    }

    private static final String FIVE = "{'answers':[[1,5],[2,4],[5,1],[4,2],[3,3]],'seats':2,'prove':true";

    /** Such a request seems to carry a condition that was never applied. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'fixedrows':[4]",
                "'questions':[{'wieght':3},{}]",
                "'weights':['1,000',1,1,1,1]",
                "'groups':[{'name':'g','values':[1,1,1,1,2]}],'quotas':[{'group':'g','value':2,'minimum':2}]",
                "'groups':[{'name':'g','values':['a','a','a','a','a']}],'quotas':[{'group':'g','value':'A','max':0}]"
            })
    void theScriptRefusesARequestThatTheServiceWould(String fields) throws Exception {
        String request = Api.json(FIVE + "," + fields + "}");
        assertThat(api.post("survey/choose", request).status()).isBetween(400, 422);
        assertThat(run(request, api.post("survey/choose", FIVE + "}").text()))
                .hasSize(2)
                .endsWith("exit 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'names':[1e-7,2.50,-0,4,5e2],'tieSeed':1e5",
                "'questions':[[{'weight':3}],[{}]],'tolerance':0.3333333333333333",
                "'groups':[[{'name':'g','values':[1e5,1e5,'1E+5',2,2]}]],'quotas':[[{'group':'g','value':'1e5','min':2}]]"
            })
    void theScriptReadsARequestAsTheServiceDoes(String fields) throws Exception {
        String request = Api.json(FIVE + "," + fields + "}");
        assertThat(run(request, api.post("survey/choose", request).text()))
                .singleElement()
                .asString()
                .startsWith("Confirmed");
    }

    @Test
    void theScriptSaysWhereAnAnswerClaimsMoreThanItsProofShows() throws Exception {
        JsonNode answer =
                api.post("survey/choose", FIVE + ",'fixedRows':[0,1]}").ok();
        ((ObjectNode) answer.at("/proof/bound")).put("exact", "0").put("approx", 0);
        assertThat(run(Api.json(FIVE + "}"), answer.toString()))
                .singleElement()
                .asString()
                .contains("not proved best", "NOT checked");
    }
}
