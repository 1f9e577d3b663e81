package dev.proxyline.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.web.Api.Reply;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class ImportRoutesTest extends ServiceTest {

    private static final Path CASES = Path.of("src/test/resources/tables/misread");

    /** What the notice on each doubtful file has to point at. */
    private static final Map<String, List<String>> POINTED_AT = Map.of(
            "codes-77-88.csv", List.of("lrscale", "missing=77&missing=88&missing=99"),
            "filter-one-value-unmatched.csv", List.of("\"blue\"", "where"),
            "pandas-header-0.csv", List.of("Row 1", "headerRow=1"),
            "pandas-pivot-years.xlsx", List.of("2019", "firstRow=4"),
            "stray-quotes.tsv", List.of("row 2", "3 lines"),
            "summary-rows-not-last.csv", List.of("5 (\"Mean\")", "6 (\"SD\")"),
            "total-first.csv", List.of("Row 2", "Total"),
            "hidden-row.xlsx", List.of("Row 3", "hidden"),
            "locale-mangled.csv", List.of("4.416.667", "decimalMark"));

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
        if (expected.has("orRefusalNaming") && (reply.status() != 200 || !expected.has("positions"))) {
            assertThat(reply.problem(422, "unreadable-table").get("detail").asString())
                    .contains(expected.get("orRefusalNaming").asString());
            return;
        }
        JsonNode table = reply.ok();
        if (expected.has("notice") || expected.has("orNotice")) {
            assertThat(strings(table.get("notices"))).singleElement().asString().contains(POINTED_AT.get(name));
        } else {
            assertThat(table.get("positions")).isEqualTo(expected.get("positions"));
        }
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
                 'suggestions':{'position':['lr'], 'secondPosition':[], 'name':['name'], 'weight':[]}, 'notices':[]}""")));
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
        "skip=1,/skip"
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
    void aHeaderIsNoParameter() {
        var request = api.request("import").header("Sheet", "2").POST(BodyPublishers.ofString("1\n2\n"));
        assertThat(strings(api.send(request).ok().get("positions"))).containsExactly("1", "2");
    }
}
