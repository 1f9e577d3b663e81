package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A made-up export of Google Forms, taken from the preview's suggestions to a committee with nothing else set. */
class FormToCommitteeTest extends ServiceTest {

    private static final List<String> WORDS =
            List.of("Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree");
    private static final List<String> NUMBERS = List.of("1", "2", "3", "4", "5");
    private static final List<String> REMARKS =
            List.of("", "The changing rooms are cold", "", "Please fix the pontoon, and soon", "");
    private static final String HEADER = "Timestamp,Email Address,Your name,Dues should rise,We should hire a coach,"
            + "The club should open on Sundays,We should sell the boathouse,Juniors should row for free,"
            + "The season should be shorter,Any other comments?";
    private static final int MEMBERS = 40;

    /** The last row is member 7 again, with other answers and the address in capitals. */
    private static List<String> rows(List<String> scale, long seed) {
        Random random = new Random(seed);
        List<String> rows = new ArrayList<>();
        for (int row = 0; row <= MEMBERS; row++) {
            int member = row < MEMBERS ? row : 7;
            String address = (row < MEMBERS ? "member" : "MEMBER") + member + "@example.org";
            String answers = random.ints(6, 0, 5).mapToObj(scale::get).collect(Collectors.joining(","));
            String remark = REMARKS.get(row % 5).isEmpty() ? "" : "\"" + REMARKS.get(row % 5) + " (boat " + row + ")\"";
            rows.add("2026/03/01 9:%02d:00 AM GMT+1,%s,Member %d,%s,%s"
                    .formatted(row, address, member, answers, remark));
        }
        return rows;
    }

    private List<String> delegates(List<String> rows) {
        byte[] file = (HEADER + "\n" + String.join("\n", rows)).getBytes(StandardCharsets.UTF_8);
        String query = ImportCasesTest.suggested(
                api.post("import/preview", "text/csv", file).json());
        ObjectNode survey = (ObjectNode)
                api.post("import/survey?" + query, "text/csv", file).json().get("survey");

        assertThat(survey.get("answers")).hasSize(MEMBERS);
        assertThat(survey.get("questions")).hasSize(6);
        assertThat(survey.toString()).doesNotContain("@", "boat 1");
        JsonNode committee =
                api.post("survey/choose", survey.put("seats", 5).toString()).json();
        assertThat(committee.get("optimal").asBoolean()).isTrue();
        return committee
                .get("proxies")
                .valueStream()
                .map(proxy -> proxy.get("name").asString())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void theSameFiveAreChosenInWordsInNumbersAndSortedTheOtherWay(long seed) {
        List<String> inWords = delegates(rows(WORDS, seed));
        List<String> reversed = rows(WORDS, seed);
        Collections.reverse(reversed);

        assertThat(inWords).hasSize(5).doesNotHaveDuplicates();
        assertThat(delegates(rows(NUMBERS, seed))).containsExactlyInAnyOrderElementsOf(inWords);
        assertThat(delegates(reversed)).containsExactlyInAnyOrderElementsOf(inWords);
    }
}
