package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.mockStatic;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import dev.proxyline.internal.line.search.FewestProxies;
import dev.proxyline.internal.line.search.Outcome;
import dev.proxyline.number.RationalList;
import dev.proxyline.server.service.Admission;
import dev.proxyline.server.table.read.zip.GzipStream;
import dev.proxyline.server.web.intake.BodyFilter;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.MockedStatic;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

@ExtendWith(OutputCaptureExtension.class)
class ProblemsTest extends ServiceTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve       | 'theta':1.5                                       | /theta
            solve       | 'tolerance':-1                                    | /tolerance
            solve       | 'theta':0,'tolerance':0                           | /tolerance
            solve       | 'explain':false                                   | /theta
            solve       | 'theta':0,'theta':1                               | /theta
            solve       | 'theta':0,'tie/break':{'a':[1]}                   | /tie~1break
            solve       | 'theta':0,'tieBreak':'up'                         | /tieBreak
            solve       | 'theta':0,'explain':'yes'                         | /explain
            solve       | 'theta':0,'candidateNames':['a']                  | /candidateNames
            solve       | 'theta':0,'candidateNames':['a',null]             | /candidateNames/1
            solve       | 'theta':0,'sites':[]                              | /sites
            solve       | 'theta':0,'sites':[0,'1,000']                     | /sites/1
            solve       | 'theta':0,'sites':[0],'placement':'unrestricted'  | /placement
            solve       | 'theta':0,'proxyRange':{'from':1,'to':0}          | /proxyRange
            solve       | 'theta':0,'proxyRange':{'from':1}                 | /proxyRange/to
            solve       | 'theta':0,'proxyRange':{'from':1,'to':2,'by':1}   | /proxyRange/by
            decide      | 'theta':0                                         | /maxProxies
            decide      | 'theta':0,'maxProxies':0                          | /maxProxies
            decide      | 'theta':0,'maxProxies':2.5                        | /maxProxies
            tradeoff    | 'theta':0,'maxProxies':2                          | /theta
            approximate | 'theta':0,'maxProxies':2                          | /maxProxies
            approximate | 'theta':0,'sites':[0]                             | /sites
            verify      | 'theta':0,'proxies':[]                            | /proxies
            verify      | 'theta':0,'proxies':[0],'maxVoterDistance':-1     | /maxVoterDistance
            elect       | 'proxies':[0],'voters':[]                         | /voters
            elect       | 'proxies':[0],'voters':[0,1],'voterWeights':[1]   | /voterWeights
            elect       | 'proxies':[0],'voters':[0],'voterWeights':[0]     | /voterWeights
            elect       | 'proxies':[0],'voters':[0,1],'voterWeights':[1,-1] | /voterWeights/1
            """)
    void pointsAtTheBadValue(String route, String fields, String pointer) {
        assertThat(api.post(route, "{'candidates':[0,1]," + fields + "}").pointers())
                .containsExactly(pointer);
    }

    @Test
    void gathersBadValuesButStaysSmall() {
        assertThat(api.post("solve", "{'candidates':[0,'x',[1,2],true],'theta':'?'}")
                        .pointers())
                .containsExactly("/candidates/1", "/candidates/2", "/candidates/3", "/theta");
        assertThat(api.post("solve", "{'candidates':[1,'2/2'],'theta':0}").pointers())
                .containsExactly("/candidates");
        assertThat(api.post("solve", "{'candidates':[" + ("'" + "x".repeat(1500) + "',").repeat(500) + "0]}")
                        .pointers())
                .hasSize(20);
        assertThat(api.post("solve", "{'" + "x".repeat(100_000) + "':1}").pointers())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "bounds, /theta",
        "bounds?theta=0, /theta",
        "bounds?theta=1, /theta",
        "bounds?theta=1e-19, /theta",
        "bounds?theta=0.1&theta=0.2, /theta",
        "bounds?theta=0.1&thta=1, /thta",
        "instances/evenly-spaced-failure?theta=0.1, /proxyCount",
        "instances/evenly-spaced-failure?theta=0.1&proxyCount=1, /proxyCount"
    })
    void pointsAtTheBadParameter(String path, String pointer) {
        assertThat(api.get(path).pointers()).containsExactly(pointer);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{'candidates':[0,1", "{'theta':NaN}", "{} {}", "candidates=1", "{'theta':1,}"})
    void refusesWhatIsNotJson(String body) {
        assertThat(api.post("solve", body)
                        .problem(400, "malformed-json")
                        .get("detail")
                        .asString())
                .contains("line 1, column ");
    }

    @Test
    void saysWhereTheJsonGoesWrong() {
        assertThat(api.post("solve", "{\n 'theta': 1/3}")
                        .problem(400, "malformed-json")
                        .get("detail")
                        .asString())
                .contains("line 2, column 12");
        api.post(
                        "solve",
                        "application/json",
                        Api.json("{'candidateNames':['Grüne']}").getBytes(StandardCharsets.ISO_8859_1))
                .problem(400, "malformed-json");
    }

    @Test
    void httpErrorsAreProblemsToo() {
        for (String path : List.of("nowhere", "/error", "/actuator", "/actuator/env", "instances/other?theta=0.5")) {
            api.get(path).problem(404, "not-found");
        }
        assertThat(api.get("solve").header("Allow")).isEqualTo("POST");
        api.send(api.request("solve").method("TRACE", BodyPublishers.noBody())).problem(405, "method-not-allowed");
        api.send(api.request("examples").header("Accept", "text/html")).problem(406, "not-acceptable");
        api.get("a%2Fb").problem(400, "bad-request");
        assertThat(api.post("solve", "text/plain", new byte[] {'{', '}'})
                        .problem(415, "unsupported-media-type")
                        .get("detail")
                        .asString())
                .contains("Content-Type: application/json");
    }

    @Test
    void rareHttpErrorsKeepTheirStatus() throws IOException {
        Api.Reply range = api.send(api.request("/favicon.svg").header("Range", "bytes=999999-"));
        range.problem(416, "range-not-satisfiable");
        assertThat(range.header("Content-Range")).startsWith("bytes */");
        api.send(api.request("/favicon.svg").header("If-Unmodified-Since", "Thu, 01 Jan 1970 00:00:00 GMT"))
                .problem(412, "precondition-failed");
        assertThat(api.exchange(api.head("solve", 0, "Expect: miracles")))
                .startsWith("HTTP/1.1 417")
                .contains("expectation-failed");
        assertThat(api.exchange(api.head("solve", 0, "Transfer-Encoding: compress")))
                .startsWith("HTTP/1.1 501")
                .contains("not-implemented");
        assertThat(api.exchange("GET / HTTP/3.0\r\nHost: localhost\r\n\r\n"))
                .startsWith("HTTP/1.1 505")
                .contains("http-version-not-supported");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/json;charset=ISO-8859-1",
                "*/*;Charset=US-ASCII",
                "application/*;q=0.5;charset=UTF-16"
            })
    void answersInUtf8WhenAcceptAsksForACharsetThatJsonLacks(String accept) {
        assertThat(api.send(api.request("examples").header("Accept", accept))
                        .ok()
                        .toString())
                .contains("Sinn Féin");
        api.send(api.request("/actuator/health").header("Accept", accept)).ok();
        api.send(api.request("bounds").header("Accept", accept)).problem(422, "invalid-value");
    }

    @Test
    void namesTheDemandsThatAreInTheWay() {
        assertThat(api.post("solve", "{'candidates':[0,0.35,0.65,1],'theta':'1/3','margin':0.4,'maxVoterDistance':5}")
                        .problem(422, "unsatisfiable-constraints")
                        .get("inTheWay"))
                .hasToString("[\"margin\"]");
    }

    @Test
    void importListsTheColumns() {
        assertThat(api.post("import?positionColumn=z", "x,y\n1,2")
                        .problem(422, "unreadable-table")
                        .get("columns"))
                .hasToString("[\"x\",\"y\"]");
        assertThat(api.post("import?separator=dash", "1").pointers()).containsExactly("/separator");
        assertThat(api.post("import", "multipart/form-data; boundary=B", new byte[] {'x'})
                        .pointers())
                .containsExactly("/file");
    }

    @Test
    void aFaultySolverGivesA500AndNeverAnAnswer(
            @Autowired WebApplicationContext context, @Autowired BodyFilter intake, CapturedOutput log)
            throws Exception {
        try (MockedStatic<FewestProxies> solver = mockStatic(FewestProxies.class)) {
            solver.when(() -> FewestProxies.solve(any(), any(), any()))
                    .thenReturn(new Outcome.Solved(RationalList.parse("0"), List.of()));
            MockHttpServletResponse response = MockMvcBuilders.webAppContextSetup(context)
                    .addFilters(intake)
                    .build()
                    .perform(post("/api/v1/solve")
                            .contentType("application/json")
                            .content(Api.json("{'candidates':[0,0.777123],'theta':0}")))
                    .andReturn()
                    .getResponse();
            assertThat(response.getStatus()).isEqualTo(500);
            assertThat(response.getContentAsString()).contains("internal-error").doesNotContain("proxies", "Exception");
            assertThat(log).contains("Verifier.certify").doesNotContain("777123");
        }
    }

    @Test
    void anErrorBeforeTheRouteLeaksNoJob(
            @Autowired WebApplicationContext context, @Autowired BodyFilter intake, @Autowired Admission admission)
            throws Exception {
        try (MockedStatic<GzipStream> gzip = mockStatic(GzipStream.class)) {
            gzip.when(() -> GzipStream.measure(any(), anyLong(), any())).thenThrow(new StackOverflowError());
            MockHttpServletResponse response = MockMvcBuilders.webAppContextSetup(context)
                    .addFilters(intake)
                    .build()
                    .perform(post("/api/v1/import")
                            .header("Content-Encoding", "gzip")
                            .content("1"))
                    .andReturn()
                    .getResponse();
            assertThat(response.getStatus()).isEqualTo(500);
            assertThat(admission.reservedBytes()).isZero();
        }
    }

    @Test
    void logsHoldNoRequestData(CapturedOutput log) {
        api.post("solve", "{'candidates':['SECRET'],'SECRET':1}").problem(422, "invalid-value");
        api.post("solve", "SECRET").problem(400, "malformed-json");
        api.get("SECRET").problem(404, "not-found");
        api.get("/WEB-INF/SECRET").problem(404, "not-found");
        api.get("bounds?theta=SECRET%FF").problem(400, "bad-request");
        api.post("solve", "SECRET", new byte[1]).problem(415, "unsupported-media-type");
        assertThat(log).doesNotContain("SECRET");
    }
}
