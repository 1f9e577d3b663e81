package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Surveys that the plain methods answer badly or not at all. */
class HardSurveysTest extends ServiceTest {
    private Api.Reply choose(String name) throws IOException {
        try (InputStream request = getClass().getResourceAsStream("/requests/" + name + ".json")) {
            return api.post("survey/choose", JsonMapper.shared().readTree(request));
        }
    }

    @Test
    void sevenOfFortyAreProvedBestEvenWithCandidates() throws IOException {
        JsonNode answer = choose("candidates-48").ok();
        assertThat(answer.get("optimal").asBoolean()).isTrue();
        assertThat(answer.at("/loss/exact").asString()).isEqualTo("6767/321024");
    }
}
