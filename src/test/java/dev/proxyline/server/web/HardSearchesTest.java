package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;

/** Searches in the plane that are hard, or are cut short. The service's work limit stands in for every refusal. */
@TestPropertySource(properties = "proxyline.limits.max-work=30000000")
class HardSearchesTest extends ServiceTest {

    private JsonNode ask(String file) throws IOException {
        return api.post(
                        "plane/minimize-let-down",
                        Api.JSON.readTree(Files.readString(Path.of("src/test/resources/requests", file))))
                .ok();
    }

    @Test
    void weightsThatLieFarApartAreProvedInTheFirstAnswer() throws IOException {
        JsonNode best = ask("uneven-weights.json");
        assertThat(best.at("/letDownWeight/exact").asString()).isEqualTo("63/1000000000000000000");
        assertThat(best.get("optimal").asBoolean()).isTrue();
    }

    @Test
    void swappingDoesNotStopAtEmptySeats() throws IOException {
        assertThat(ask("swaps-stop-early.json").at("/letDownWeight/exact").asString())
                .isEqualTo("3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve             | 'theta': 0.1
            minimize-theta    | 'maxProxies': 30
            minimize-let-down | 'theta': 0.1, 'maxProxies': 12
            """)
    void aNoticeSaysWhatCutASearchShort(String route, String fields) {
        String problem = "{" + PlaneRoutesTest.scattered(600) + ", " + fields;
        JsonNode hurried =
                api.post("plane/" + route, problem + ", 'timeLimitMillis': 1}").ok();
        assertThat(hurried.at("/noticeDetails/0/code").asString()).isEqualTo("cut-short-time-limit");
        assertThat(hurried.at("/noticeDetails/0/parameter").asString()).isEqualTo("timeLimitMillis");
        JsonNode limited = api.post("plane/" + route, problem + "}").ok();
        assertThat(limited.at("/noticeDetails/0/code").asString()).isEqualTo("cut-short-work");
        assertThat(limited.at("/notices/0").asString())
                .contains("Asking again will not help", "proxyline.limits.max-work");
        assertThat(api.get("/actuator/prometheus").text())
                .contains("proxyline_cut_short_total{cause=\"work-limit\",route=\"plane-" + route + "\"} 1");
    }
}
