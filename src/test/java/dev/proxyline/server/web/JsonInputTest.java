package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON as other languages and editors really write it. */
class JsonInputTest extends ServiceTest {

    private String whyNotJson(String body) {
        return api.post("solve", body).detail(400, "malformed-json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "-Infinity", "NA", "Inf", "nan"})
    void namesWhatIsNotANumber(String token) {
        assertThat(whyNotJson("{'candidates':[0,1," + token + "]}")).contains(token + " at", "/candidates/2");
        assertThat(whyNotJson("{'theta':" + token + "}")).contains(token + " at", "/theta");
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "äöü", "緑の党", "🌻🌹🕊"})
    void columnsCountCharacters(String threeCharacters) {
        String line = "{'candidateNames':['" + threeCharacters + "'] 'theta':0}";
        assertThat(whyNotJson(line)).contains("line 1, column 27.");
        assertThat(whyNotJson("\uFEFF" + line)).contains("line 1, column 27.");
        assertThat(whyNotJson("\r\n".repeat(30_000) + " ".repeat(40_000) + line))
                .contains("line 30001, column 40027.");
    }

    @Test
    void curlyQuotesAreNotBlamedOnTheCharset() {
        for (String body : new String[] {"{“theta”:0}", "{'theta':“0”}", "{'theta':−1}"}) {
            assertThat(whyNotJson(body)).contains("double quotes").doesNotContain("Unicode");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8",
        "windows-1252, windows-1252",
        "ISO-8859-1, ISO-8859-1",
        "windows-1250, windows-1250",
        "UTF-16, UTF-16",
        "UTF-16LE, UTF-8"
    })
    void namesArriveWhole(Charset real, String declared) {
        assertThat(cells(real, declared).ok().toString()).contains("\"Grüne\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"US-ASCII", "EUC-JP"})
    void bytesThatTheDeclaredCharsetLacksAreRefused(String declared) {
        assertThat(cells(Charset.forName("ISO-8859-1"), declared).detail(400, "malformed-json"))
                .contains("not valid " + declared);
    }

    private Api.Reply cells(Charset real, String declared) {
        String body = Api.json("{'candidates':[0,1],'candidateNames':['Grüne','B']}");
        return api.post("cells", "application/json; charset=" + declared, body.getBytes(real));
    }

    @Test
    void readsScalarsThatRHasBoxed() {
        String plain =
                "{'candidates':[0,0.35,1],'candidateNames':['a','b','c'],'theta':0.25,'maxProxies':3,'tieBreak':'right','proxyRange':{'from':0,'to':1}}";
        String boxed =
                "{'candidates':[[0],[0.35],['1']],'candidateNames':[['a'],['b'],['c']],'theta':[0.25],'maxProxies':[3],'tieBreak':['right'],'proxyRange':[{'from':[0],'to':1}]}";
        assertThat(api.post("decide", boxed).ok())
                .isEqualTo(api.post("decide", plain).ok());
    }

    @Test
    void readsListsOfOneThatRHasUnboxed() {
        String instance = "{'candidates':[0,1],'theta':0,";
        assertThat(api.post("verify", instance + "'explain':[true],'proxies':0.5}")
                        .ok())
                .isEqualTo(api.post("verify", instance + "'explain':true,'proxies':[0.5]}")
                        .ok());
        assertThat(api.post("verify", instance + "'proxies':'0,5'}").pointers()).containsExactly("/proxies");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[0,1]", "[[0]]", "[null]", "['x',[{}]]", "{}"})
    void aBoxHoldsExactlyOneValue(String box) {
        assertThat(api.post("solve", "{'theta':" + box + ",'candidates':[0," + box + ",'y']}")
                        .pointers())
                .containsExactly("/theta", "/candidates/1", "/candidates/2");
    }

    @Test
    void theBoundsSayThatARoundedThetaIsNoThird() {
        assertThat(api.get("bounds?theta=0.3333333333333333")
                        .ok()
                        .get("notices")
                        .toString())
                .contains("is not 1/3");
    }
}
