package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.server.web.Api.Reply;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ImportRoutesTest extends ServiceTest {

    private static final Path CASES = Path.of("src/test/resources/tables/misread");

    static List<String> cases() throws IOException {
        return Files.readAllLines(CASES.resolve("cases.jsonl"));
    }

    private static List<String> strings(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void readsWhatIsEasilyMisread(String line) throws IOException {
        JsonNode expected = Api.JSON.readTree(line);
        String name = expected.get("file").asString();
        String query = "?" + expected.get("query").asString();
        byte[] file = Files.readAllBytes(CASES.resolve(name));
        Reply reply = api.post("import" + query, "application/octet-stream", file);
        if (expected.has("refusal") || expected.has("doubt")) {
            JsonNode problem = reply.problem(422, "unreadable-table");
            JsonNode code = problem.at("/cause/code");
            assertThat(code).isEqualTo(expected.get(expected.has("doubt") ? "doubt" : "refusal"));
            assertThat(problem.get("detail").asString())
                    .startsWith(problem.at("/cause/finding").asString())
                    .contains(strings(expected.get("saying")));
            if (expected.has("doubt")) {
                api.post("import" + query + "&accept=" + code.asString(), "application/octet-stream", file)
                        .ok();
            }
            return;
        }
        JsonNode table = reply.ok();
        assertThat(table.get("positions")).isEqualTo(expected.get("positions"));
        if (expected.has("names")) {
            assertThat(table.get("names")).isEqualTo(expected.get("names"));
        }
        if (expected.has("skipped")) {
            assertThat(table.get("skipped")).hasSize(expected.get("skipped").asInt());
        }
        assertThat(api.post("import/preview" + query, "application/octet-stream", file)
                        .ok()
                        .get("matchingRowCount")
                        .asInt())
                .isEqualTo(table.get("positions").size() + table.get("skipped").size());
    }

    @Test
    void aRowThatLacksEitherPositionIsSkippedByName() {
        JsonNode table = api.post(
                        "import?positionColumn=x&secondPositionColumn=y&nameColumn=n&missing=1,5",
                        "n;x;y\na;1;2\nb;;2\nc;1;1,5\nd;5;6")
                .ok();
        assertThat(strings(table.get("positions"))).containsExactly("1", "5");
        assertThat(strings(table.get("secondPositions"))).containsExactly("2", "6");
        assertThat(table.get("skipped").findValuesAsString("name")).containsExactly("b", "c");
    }

    @Test
    void previewsWithoutAnyParameter() {
        assertThat(api.post("import/preview", "name,lr\na,2\nb,99\n").ok()).isEqualTo(Api.JSON.readTree(Api.json("""
                {'format':'text', 'sheets':[], 'encoding':'UTF-8', 'separator':'comma', 'headerRow':1, 'rowCount':2, 'matchingRowCount':2,
                 'columns':[
                   {'name':'name', 'reference':'name', 'kind':'text', 'missingCount':0, 'moreValues':false, 'suspectedMissing':[],
                    'values':[{'value':'a','count':1}, {'value':'b','count':1}]},
                   {'name':'lr', 'reference':'lr', 'kind':'number', 'missingCount':0, 'min':'2', 'max':'99', 'moreValues':false,
                    'values':[{'value':'2','count':1}, {'value':'99','count':1}], 'suspectedMissing':[{'value':'99','count':1}]}],
                 'rows':[{'row':2,'cells':['a','2']}, {'row':3,'cells':['b','99']}],
                 'suggestions':{'position':['lr'], 'secondPosition':[], 'name':['name'], 'weight':[]}, 'notices':[],
                 'noticeDetails':[]}""")));
    }

    @Test
    void aRefusalListsEveryDoubtSoThatOneRetrySettlesThem() {
        String table = "Name,Mail,a,b,c,d\nAnn,a@example.org,1,99,None,red\nBo,b@example.org,5,4,2,blue\n"
                + "Ann,a@example.org,2,2,1,green\nCy,c@example.org,1,5,5,red\nDi,d@example.org,3,99,4,pink\nTotal,,7,7,7,\n";
        String route = "import/survey?nameColumn=Name&answerColumns=a..d";
        JsonNode causes =
                api.post(route, table).problem(422, "unreadable-table").get("causes");
        assertThat(causes.findValuesAsString("code"))
                .containsExactlyInAnyOrder(
                        "summary-rows",
                        "answered-twice",
                        "none-as-missing",
                        "words-as-choice",
                        "suspected-codes",
                        "uneven-scales");
        String accepted = causes.valueStream()
                .map(cause -> "&accept=" + cause.get("code").asString())
                .collect(Collectors.joining());
        assertThat(api.post(route + accepted, table).ok().at("/survey/names")).hasSize(6);

        StringBuilder settled = new StringBuilder(route);
        for (JsonNode cause : causes) {
            // To recode None as 0 would put it off the scale, and the colours have no order.
            JsonNode way = cause.at(cause.at("/ways/0/parameter").asString().equals("recode") ? "/ways/1" : "/ways/0");
            way.get("values")
                    .forEach(value -> settled.append('&')
                            .append(ImportCasesTest.parameter(
                                    way.get("parameter").asString(), value.asString())));
        }
        assertThat(strings(api.post(settled.toString(), table).ok().at("/survey/names")))
                .containsExactly("Bo", "Ann", "Cy", "Di");
    }

    @Test
    void aRefusalHasItsCauseInParts() {
        JsonNode problem = api.post("import", "n,x\nunit,points\na,1\nb,2\n").problem(422, "unreadable-table");
        assertThat(problem.at("/cause/code").asString()).isEqualTo("header-goes-on");
        assertThat(problem.at("/cause/finding").asString())
                .contains("Row 2", "points")
                .doesNotContain("firstRow");
        assertThat(problem.at("/cause/parameter").asString()).isEqualTo("firstRow");
        assertThat(problem.at("/cause/value").asString()).isEqualTo("3");
        assertThat(strings(problem.get("columns"))).containsExactly("n", "x");
    }

    @Test
    void aPartMayHaveALongFileName() {
        String body =
                "--B\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s.csv\"\r\n\r\n1\n2\r\n--B--\r\n";
        String type = "multipart/form-data; boundary=B";
        byte[] longest = body.formatted("%E6%94%BF".repeat(500)).getBytes(StandardCharsets.UTF_8);
        assertThat(strings(api.post("import", type, longest).ok().get("positions")))
                .containsExactly("1", "2");
        byte[] endless = body.formatted("a".repeat(20_000)).getBytes(StandardCharsets.UTF_8);
        assertThat(api.post("import", type, endless).pointers()).containsExactly("/file");
    }

    @Test
    void aPartDeclaresItsOwnCharacterSet() {
        byte[] body = ("--B\r\nContent-Disposition: form-data; name=\"file\"; filename=\"t.csv\"\r\n"
                        + "Content-Type: text/csv; charset=windows-1250\r\n\r\nn,x\nKoč,1\r\n--B--\r\n")
                .getBytes(Charset.forName("windows-1250"));
        JsonNode table = api.post("import?nameColumn=n", "multipart/form-data; boundary=B", body)
                .ok();
        assertThat(strings(table.get("names"))).containsExactly("Koč");
    }

    @ParameterizedTest
    @CsvSource({
        "headerRow=-1,/headerRow",
        "headerRow=top,/headerRow",
        "firstRow=0,/firstRow",
        "sheet=1&sheet=2,/sheet",
        "skip=1,/skip",
        "hidden=maybe,/hidden",
        "accept=all,/accept",
        "accept=damaged-file,/accept"
    })
    void bothRoutesBlameABadParameter(String query, String pointer) {
        assertThat(api.post("import?" + query, "1").pointers()).containsExactly(pointer);
        assertThat(api.post("import/preview?" + query, "1").pointers()).containsExactly(pointer);
    }

    @Test
    void aParameterMayNotBeRepeatedWithoutEnd() {
        assertThat(api.post("import?" + "missing=1&".repeat(501), "1").pointers())
                .containsExactly("/missing");
    }

    @Test
    void aSurveyComesAsARequest() {
        String query = "import/survey?answerColumns=q1..q2&nameColumn=n&weightColumn=w&groupColumn=g";
        JsonNode answer = api.post(query, "n,w,g,q1,q2\na,2,x,0.50,yes\nb,1,,,no\nc,1,y,,\n")
                .ok();
        assertThat(answer.get("survey")).isEqualTo(Api.JSON.readTree(Api.json("""
                {'answers':[['0.5','1'],[null,'0']],
                 'questions':[{'name':'q1','kind':'scale'},{'name':'q2','kind':'choice','labels':['no','yes']}],
                 'names':['a','b'], 'weights':['2','1'], 'groups':[{'name':'g','values':['x',null]}]}""")));
        assertThat(answer.get("skipped").findValuesAsString("name")).containsExactly("c");
        assertThat(api.post("import/survey?answerColumns=q", "q\n1\n")
                        .ok()
                        .get("survey")
                        .propertyNames())
                .containsExactly("answers", "questions");
    }

    @Test
    void twoCallsLeadFromAFileToACommittee() {
        String query = "import/survey?answerColumns=q1..q3&nameColumn=n&weightColumn=w&groupColumn=g";
        JsonNode imported = api.post(query, "n,w,g,q1,q2,q3\na,1,x,0,yes,\nb,2,,1,yes,\nc,1,y,2,no,\n")
                .ok();
        String request = ((ObjectNode) imported.get("survey")).put("seats", 1).toString();
        JsonNode committee = api.post("survey/choose", request).ok();
        assertThat(committee.at("/proxies/0/name").asString()).isEqualTo("b");
        assertThat(committee.at("/loss/exact").asString()).isEqualTo("1/4");
    }

    @Test
    void aSurveyNeedsItsColumns() {
        JsonNode problem = api.post("import/survey", "q1,q2\n1,2\n").problem(422, "unreadable-table");
        assertThat(problem.at("/cause/parameter").asString()).isEqualTo("answerColumns");
        assertThat(strings(problem.get("columns"))).containsExactly("q1", "q2");
        assertThat(api.post("import/survey?answerColumns=q&people=up", "q\n1").pointers())
                .containsExactly("/people");
    }

    @Test
    void aLongFileCannotUnfoldIntoAHugeEmptyTable() {
        StringBuilder file = new StringBuilder("who,what,answer\n");
        for (int row = 0; row < 6000; row++) {
            file.append(row).append(',').append(row % 2000).append(",1\n");
        }
        JsonNode problem = api.post(
                        "import/survey?answerColumns=answer&nameColumn=who&questionColumn=what", file.toString())
                .problem(422, "limit-exceeded");
        assertThat(problem.get("limit").asString()).isEqualTo("max-survey-cells");
    }

    @Test
    void aHeaderIsNoParameter() {
        var request = api.request("import").header("Sheet", "2").POST(BodyPublishers.ofString("1\n2\n"));
        assertThat(strings(api.send(request).ok().get("positions"))).containsExactly("1", "2");
    }
}
