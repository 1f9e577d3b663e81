package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.server.service.Limits;
import dev.proxyline.server.web.problem.ProblemType;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.AbstractProtocol;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.servlet.context.ServletWebServerApplicationContext;

class OperationsTest extends ServiceTest {

    @Test
    void listensOnLoopbackOnly(@Autowired ServletWebServerApplicationContext context) {
        Connector connector =
                ((TomcatWebServer) context.getWebServer()).getTomcat().getConnector();
        assertThat(((AbstractProtocol<?>) connector.getProtocolHandler()).getAddress())
                .isNotNull()
                .matches(InetAddress::isLoopbackAddress);
    }

    @Test
    void offersProbesAndMetrics() {
        assertThat(api.get("/actuator/health/liveness").ok().get("status").asString())
                .isEqualTo("UP");
        assertThat(api.get("/actuator/health/readiness").ok().get("status").asString())
                .isEqualTo("UP");
        api.post("solve", "{'candidates':[0,1],'theta':0}").ok();
        api.post("solve", "{'theta':1e999}").problem(422, "limit-exceeded");
        assertThat(api.get("/actuator/prometheus").text())
                .contains(
                        "proxyline_solve_seconds_count{route=\"solve\"}",
                        "proxyline_request_size_bytes_sum",
                        "proxyline_request_candidates_max",
                        "proxyline_memory_reserved_bytes",
                        "proxyline_refusals_total{limit=\"max-exponent\",type=\"limit-exceeded\"}");
    }

    @Test
    void everyAnswerNamesTheVersion() throws IOException {
        String version = api.get("/actuator/info").ok().at("/build/version").asString();
        assertThat(version)
                .isNotBlank()
                .isEqualTo(api.get("/v3/api-docs").ok().at("/info/version").asString());
        for (String path : List.of("examples", "/", "nowhere", "a%2Fb")) {
            assertThat(api.get(path).header("Proxyline-Version")).isEqualTo(version);
        }
    }

    @Test
    void noSpanIsExportedUnasked(@Autowired ServletWebServerApplicationContext context) {
        assertThat(context.getBeanDefinitionNames()).noneMatch(name -> name.matches("(?i)otlp.*(exporter|registry)"));
    }

    @Test
    void pagesArriveWholeAlsoThroughAForward() throws IOException {
        for (String path : List.of("/", "/index.html", "/swagger-ui/index.html")) {
            assertThat(api.exchange("GET " + path + " HTTP/1.0\r\n\r\n"))
                    .startsWith("HTTP/1.1 200")
                    .contains("</html>");
        }
        assertThat(api.exchange("GET /swagger-ui.html HTTP/1.0\r\n\r\n"))
                .startsWith("HTTP/1.1 302")
                .contains("/swagger-ui/index.html");
        assertThat(api.exchange("GET / HTTP/1.0\r\nRange: bytes=0-1\r\n\r\n"))
                .startsWith("HTTP/1.1 206")
                .endsWith("\r\n\r\n<!");
        assertThat(api.exchange("HEAD / HTTP/1.0\r\n\r\n"))
                .startsWith("HTTP/1.1 200")
                .endsWith("\r\n\r\n");
    }

    @Test
    void aSurveyAtTheLimitOfQuestionsHasRoomForItsOtherColumns(@Autowired Limits limits) {
        int questions = limits.maxSurveyQuestions();
        String header = IntStream.rangeClosed(1, questions)
                .mapToObj(number -> ",q" + number)
                .collect(Collectors.joining());
        String file =
                "name,branch" + header + "\nAda,north" + ",1".repeat(questions) + "\nBo,south" + ",2".repeat(questions);
        String route = "import/survey?nameColumn=name&groupColumn=branch&answerColumns=q1..q" + questions;
        assertThat(api.post(route, file).ok().at("/survey/questions")).hasSize(questions);
    }

    @Test
    void compressesLongAnswersOnly() {
        assertThat(encodingOf("instances/restricted-lower-bound?theta=0.001")).isEqualTo("gzip");
        assertThat(encodingOf("bounds?theta=0.1")).isNull();
    }

    private String encodingOf(String path) {
        return api.send(api.request(path).header("Accept-Encoding", "gzip")).header("Content-Encoding");
    }

    @Test
    void corsIsClosedAndInlineScriptIsForbidden() {
        Api.Reply reply = api.send(api.request("examples").header("Origin", "https://app.example"));
        assertThat(reply.header("Access-Control-Allow-Origin")).isNull();
        assertThat(reply.header("Content-Security-Policy"))
                .contains("default-src 'self'")
                .doesNotContain("unsafe");
    }

    @Test
    void theManualNamesEverySettingAndProblemType() throws IOException {
        List<String> settings = Stream.of(Limits.class.getRecordComponents())
                .map(component ->
                        component.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT))
                .toList();
        assertThat(settings)
                .containsAll(Stream.of(Limit.values()).map(Limit::toString).toList());
        assertThat(Files.readString(Path.of("docs/running.md")))
                .contains(Stream.concat(settings.stream(), Stream.of(ProblemType.values()))
                        .map(name -> "`" + name + "`")
                        .toList());
    }
}
