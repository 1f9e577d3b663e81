package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.doubtOn;
import static dev.proxyline.server.table.Imports.limitPassed;
import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.refusal;
import static dev.proxyline.server.table.Imports.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.model.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonImportTest {

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[0.10000000000000000001, null, 1.250]",
                "// scores\n[0.10000000000000000001, null, 1.25,]",
                "\uFEFF ['0.10000000000000000001', NaN, '5/4']",
                "[{'x':0.10000000000000000001}, {}, {'n':'c','x':125e-2}]",
                "{'x':0.10000000000000000001}\r\n{'x':null}\r\n{'x':1.25}\r\n",
                "{'count':3, 'result':{'records':[{'x':0.10000000000000000001}, null, {'x':1.25}]}}",
                "[{'score':{'x':[0.10000000000000000001]}}, {'score':{}}, {'score':{'x':[1.25]}}]",
                "[['n','x'], ['a',0.10000000000000000001], ['b'], ['c',1.25]]",
                "{'n':['a','b','c'], 'x':[0.10000000000000000001, null, 1.25], 'theta':'1/10'}",
                "{'a':0.10000000000000000001, 'b':null, 'c':1.25}",
                "{'0':0.10000000000000000001, '1':null, '2':1.25}",
                "{'n':{'0':'a','1':'b','2':'c'}, 'x':{'0':0.10000000000000000001,'2':1.25}}",
                "{'a':{'n':'a','x':0.10000000000000000001}, 'b':{'n':'b'}, 'c':{'n':'c','x':1.25}}"
            })
    void readsEachShapeExactly(String text) {
        ImportedTable table = read(json(text));
        assertThat(table.positions()).containsExactly("0.10000000000000000001", "1.25");
        assertThat(table.skipped()).hasSize(1);
        assertThat(table.notices()).isEmpty();
    }

    @Test
    void severalListsAreSheets() {
        String text = json("{'a':[{'x':1}], 'b':[{'x':2},{'x':3}]}");
        assertThat(doubtOn(text)).contains("\"b\"", "sheet");
        assertThat(read(text, "sheet=a").positions()).containsExactly("1");
        assertThat(refusal(text).sheets()).containsExactly("a", "b");
    }

    @Test
    void listsOfDifferentLengthsAreNoOneTable() {
        String text = json("{'candidates':[1,2], 'names':['a','b'], 'voters':[1,2,3]}");
        assertThat(read(text, "position=candidates", "name=names").names()).containsExactly("a", "b");
        assertThat(doubtOn(text)).contains("\"candidates\"", "positionColumn");
    }

    @Test
    void refusesWhatIsBrokenOrHasTwoReadings() {
        assertThat(refusal("[1,\n2,")).hasMessageContaining("line 2");
        assertThat(refusal(json("[{'x':1,'x':2}]"))).hasMessageContaining("two values");
        assertThat(refusal(json("{'x':[1],'x':[2]}"))).hasMessageContaining("twice");
        assertThat(refusal(json("[1,{'x':2}]"))).hasMessageContaining("Item 2");
        assertThat(refusal("[".repeat(5000))).hasMessageContaining("nested");
        assertThat(refusal("[]")).hasMessageContaining("empty");
        assertThat(limitPassed(utf8("[1e999999999]"))).isEqualTo(Limit.MAX_EXPONENT);
        assertThat(limitPassed(utf8("[" + "1,".repeat(200) + "1]"))).isEqualTo(Limit.MAX_TABLE_ROWS);
        assertThat(limitPassed(utf8("[[" + "1,".repeat(20) + "1]]"))).isEqualTo(Limit.MAX_TABLE_COLUMNS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[id],x\na,1\n", "{n},x\na,1\n", "[2021] results\nn,x\na,1\n", "[Data]\nn,x\na,1\n"})
    void aBracketAloneMakesNoJson(String text) {
        assertThat(read(text, "position=x").positions()).containsExactly("1");
    }

    @Test
    void ofSeveralListsTheOneWithThePositionsIsRead() {
        String text = "{\"fields\":[{\"id\":1},{\"id\":2}],\"data\":[{\"n\":[1],\"lr\":0.5}]}";
        assertThat(read(text, "position=lr").positions()).containsExactly("0.5");
    }
}
