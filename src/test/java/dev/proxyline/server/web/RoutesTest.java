package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RoutesTest extends ServiceTest {

    private static final String EXAMPLE_TWO = "'candidates':[0,'103/300','197/300',1],'theta':'1/3'";

    private static void assertJson(JsonNode actual, String singleQuoted) {
        assertThat(actual).isEqualTo(Api.JSON.readTree(Api.json(singleQuoted)));
    }

    @Test
    void mergesUnsortedCandidatesAndKeepsTheirNames() {
        JsonNode answer = api.post(
                        "solve",
                        "{'candidates':[7,'−0,5','14/2'],'candidateNames':['b','<a>','c'],'theta':0,'placement':'RESTRICTED','tieBreak':null}")
                .ok();
        assertJson(
                answer.get("proxies").get(1),
                "{'position':{'exact':'7','approx':7.0},'favorite':{'position':{'exact':'7','approx':7.0},'names':['b','c']}}");
        assertJson(answer.get("bisectors"), "[{'exact':'13/4','approx':3.25}]");
        assertJson(answer.get("notices"), "['2 candidates share a position, and count as one.']");
    }

    @Test
    void countsEveryCandidateWhoSharesAPosition() {
        JsonNode answer =
                api.post("solve", "{'candidates':[1,1,1,4,9,9],'theta':0}").ok();
        assertJson(answer.get("notices"), "['5 candidates share 2 positions, and count as one at each.']");
    }

    @Test
    void laysOutCellsAndSaysWhereEachCandidateCameFrom() {
        JsonNode answer = api.post("cells", "{'candidates':[1,'50%',0,0.5],'candidateNames':['a','b','c','d']}")
                .ok();
        assertJson(
                answer.at("/cells/1"),
                "{'favorite':{'position':{'exact':'1/2','approx':0.5},'names':['b','d']},'indices':[1,3]}");
        assertThat(answer.get("bisectors").findValuesAsString("exact")).containsExactly("1/4", "3/4");
    }

    @Test
    void explainsGivenProxiesOnlyWhenAsked() {
        String body = "{'candidates':[0,1],'theta':0,'proxies':[2,0.5,2],'tieBreak':'right'";
        assertThat(api.post("verify", body + "}").ok().has("proxies")).isFalse();
        JsonNode answer = api.post("verify", body + ",'explain':true}").ok();
        assertThat(Api.positions(answer)).containsExactly("1/2", "2");
        assertThat(answer.at("/proxies/0/favorite/position/exact").asString()).isEqualTo("1");
        assertThat(answer.get("bisectors").findValuesAsString("exact")).containsExactly("5/4");
    }

    @Test
    void readsJsonNumbersFromTheirText() {
        JsonNode answer = api.post("solve", "{'candidates':[0.1,0.10000000000000000001],'theta':0}")
                .ok();
        assertThat(Api.positions(answer)).containsExactly("1/10", "10000000000000000001/100000000000000000000");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,",
        "UTF-16LE,true,",
        "UTF-16BE,true,",
        "UTF-16LE,false,",
        "UTF-16LE,true,;charset=utf-16",
        "ISO-8859-1,false,;charset=ISO-8859-1"
    })
    void readsJsonAsWindowsToolsWriteIt(String charset, boolean mark, String parameter) {
        String body =
                (mark ? "\uFEFF" : "") + Api.json("{'candidates':[0,1],'candidateNames':['Grüne','b'],'theta':0}");
        JsonNode answer = api.post(
                        "solve",
                        "application/json" + (parameter == null ? "" : parameter),
                        body.getBytes(Charset.forName(charset)))
                .ok();
        assertThat(answer.at("/proxies/0/favorite/names/0").asString()).isEqualTo("Grüne");
    }

    @Test
    void aToleranceBeyondTheSpanGivesAThetaThatIsAcceptedBack() {
        JsonNode answer =
                api.post("solve", "{'candidates':[0,1],'tolerance':5}").ok();
        assertThat(answer.at("/theta/exact").asString()).isEqualTo("1");
        assertThat(answer.at("/tolerance/exact").asString()).isEqualTo("5");
    }

    @Test
    void explainsWithOpenAndClosedEnds() {
        JsonNode sets = api.post("solve", "{'candidates':[0,2],'theta':0,'explain':true}")
                .ok()
                .get("feasibilitySets");
        assertThat(sets.findValuesAsString("exact")).containsExactly("-2", "1", "1", "4");
        assertThat(sets.findValuesAsString("fromClosed")).containsExactly("true", "false");
    }

    @Test
    void decides() {
        assertJson(
                api.post("decide", "{" + EXAMPLE_TWO + ",'maxProxies':2}").ok(),
                "{'feasible':false,'minimumProxies':3}");
        assertThat(api.post("decide", "{" + EXAMPLE_TWO + ",'maxProxies':3}")
                        .ok()
                        .at("/arrangement/proxyCount")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void verifiesProxiesInAnyOrderAndTheirDistance() {
        JsonNode verdict = api.post(
                        "verify",
                        "{" + EXAMPLE_TWO + ",'proxies':['353/300',0.5,'-47/300',0.5],'maxVoterDistance':0.3}")
                .ok();
        assertThat(verdict.at("/violations/0/gap/exact").asString()).isEqualTo("197/300");
        assertThat(verdict.get("withinDistance").asBoolean()).isFalse();
        assertThat(verdict.at("/farthestVoter/exact").asString()).isEqualTo("503/600");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'tolerance':4                           | 2/9 | 7
            'maxProxies':1                          | 1   | 1
            'maxProxies':5                          | 1/3 | 4
            'maxProxies':5,'placement':'restricted' | 1/3 | 4
            'theta':0                               | 0   | 6
            """)
    void approximates(String fields, String theta, int guarantee) {
        JsonNode answer = api.post("approximate", "{'candidates':[0,4,5,13,18]," + fields + "}")
                .ok();
        assertThat(answer.at("/theta/exact").asString()).isEqualTo(theta);
        assertThat(answer.get("guaranteedMaxProxies").asInt()).isEqualTo(guarantee);
        assertThat(answer.get("proxyCount").asInt()).isLessThanOrEqualTo(guarantee);
    }

    @Test
    void sideConstraintsCanRuleOutSmallBudgets() {
        String setup = "{'candidates':[0,2,4,10],'maxVoterDistance':2,'maxProxies':";
        assertThat(api.post("tradeoff", setup + "5}").ok().findValuesAsString("maxProxies"))
                .containsExactly("3", "4", "5");
        assertThat(api.post("tradeoff", setup + "2}").ok().get("points")).isEmpty();
        JsonNode problem = api.post("minimize-theta", setup + "2}").problem(422, "unsatisfiable-constraints");
        assertThat(problem.get("minimumProxies").asInt()).isEqualTo(3);
        assertThat(problem.at("/breaksOffAt/exact").asString()).isEqualTo("6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "solve|'theta':1",
                "decide|'theta':1,'maxProxies':9",
                "minimize-theta|'maxProxies':9",
                "tradeoff|'maxProxies':9"
            })
    void everyRouteSaysWhereAnImpossibleChainBreaksOff(String route, String fields) {
        JsonNode problem = api.post(route, "{'candidates':[0,10],'sites':[1,3,9],'maxVoterDistance':1," + fields + "}")
                .problem(422, "unsatisfiable-constraints");
        assertThat(problem.get("detail").asString()).contains("breaks off at 3");
    }

    @ParameterizedTest
    @CsvSource({"condorcet, 1, 0, true", "plurality, 10, 9, false"})
    void elects(String rule, String direct, String gap, boolean guaranteed) {
        JsonNode result = api.post(
                        "elect",
                        "{'candidates':[0,1,10],'proxies':[10,1],'voters':[0,1,10],'voterWeights':['30%',0.3,0.4],'rule':'"
                                + rule + "'}")
                .ok();
        assertThat(result.at("/directWinner/position/exact").asString()).isEqualTo(direct);
        assertThat(result.at("/gap/exact").asString()).isEqualTo(gap);
        assertThat(result.get("guaranteed").asBoolean()).isEqualTo(guaranteed);
        assertThat(result.at("/delegations/0/weight/exact").asString()).isEqualTo("3/5");
    }

    @Test
    void hardInstancesAreReadyToPostAndMeetTheBounds() {
        JsonNode bounds = api.get("bounds?theta=0.15").ok();
        assertJson(
                bounds,
                "{'restricted':{'lower':12,'upper':12, 'exact': 12},'unrestricted':{'lower':7,'upper':10, 'exact': 7}}");
        for (String placement : bounds.propertyNames()) {
            JsonNode instance = api.get("instances/" + placement + "-lower-bound?theta=0.15")
                    .ok();
            assertThat(api.post("solve", instance).ok().get("proxyCount"))
                    .isEqualTo(bounds.get(placement).get("lower"));
        }
        JsonNode failure = api.get("instances/evenly-spaced-failure?theta=1/3&proxyCount=7")
                .ok();
        assertThat(api.post("verify", failure).ok().get("violations")).isNotEmpty();
    }

    @Test
    void examplesAreReadyToPost() {
        assertThat(api.get("examples")
                        .ok()
                        .get("examples")
                        .valueStream()
                        .map(example -> api.post("solve", example.get("request"))
                                .ok()
                                .get("proxyCount")
                                .asInt()))
                .containsExactly(5, 5, 3, 3, 6, 3, 5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text/csv",
                "application/x-www-form-urlencoded",
                "application/json",
                "multipart/form-data; boundary=B"
            })
    void importsUnderAnyContentType(String type) {
        String table = "name,score,seats\n\"Doe, J.\",10%,3\nRoe,1,1\n\"Doe, J.\",,1\n";
        String body = type.startsWith("multipart")
                ? "--B\r\nContent-Disposition: form-data; name=\"file\"; filename=\"t.csv\"\r\n\r\n" + table
                        + "\r\n--B--\r\n"
                : table;
        assertJson(
                api.post(
                                "import?nameColumn=name&weightColumn=seats&where=name:Doe,%20J.",
                                type, body.getBytes(StandardCharsets.UTF_8))
                        .ok(),
                "{'positions':['0.1'],'secondPositions':[],'names':['Doe, J.'],'weights':['3'],'columns':['name','score','seats'],'sheets':[],'notices':[],'noticeDetails':[],"
                        + "'skipped':[{'row':4,'name':'Doe, J.','reason':'The cell in column \\\"score\\\" is empty.'}]}");
    }

    @Test
    void importsInTheCharacterSetOfTheContentType() {
        byte[] czech = "name,x\nPřísaha,1\n".getBytes(Charset.forName("windows-1250"));
        assertJson(
                api.post("import?nameColumn=name", "text/csv; charset=windows-1250", czech)
                        .ok()
                        .get("names"),
                "['Přísaha']");
        byte[] western = "name,x\nGrüne,1\n".getBytes(StandardCharsets.ISO_8859_1);
        assertJson(
                api.post("import?nameColumn=name", "text/csv; charset=UTF-8", western)
                        .ok()
                        .get("names"),
                "['Grüne']");
    }
}
