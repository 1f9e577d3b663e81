package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.doubtOn;
import static dev.proxyline.server.table.Imports.noticeOn;
import static dev.proxyline.server.table.Imports.preview;
import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderTest {

    @Test
    void columnsAreChosenByNumberUnlessOneHasThatName() {
        assertThat(read("a,a\n1,2\n", "position=#2").positions()).containsExactly("2");
        assertThat(read("#2,b\n1,2\n", "position=#2").positions()).containsExactly("1");
        assertThat(read("n,x\na,1\nb,2\n", "where=#1:b").positions()).containsExactly("2");
        assertThat(refusal("a,b\n1,2\n", "position=#3")).hasMessageContaining("no column");
        assertThat(read("1,2\n3,4\n", "position=#2").positions()).containsExactly("2", "4");
        String reference = preview("#2,,c\n1,2,3\n").columns().get(1).reference();
        assertThat(read("#2,,c\n1,2,3\n", "position=" + reference).positions()).containsExactly("2");
    }

    @Test
    void aTableMayHaveNoHeader() {
        ImportedTable table = read("a,0.5\nb,0.7\n", "name=#1");
        assertThat(table.positions()).containsExactly("0.5", "0.7");
        assertThat(table.names()).containsExactly("a", "b");
        assertThat(table.notices()).isEmpty();
        assertThat(read("a,5\nb,7\n").positions()).containsExactly("5", "7");
        assertThat(doubtOn("who,1,2,3\na,5,1,2\nb,4,4,1\n", "position=#2")).contains("Row 1", "headerRow=1");
        assertThat(doubtOn("who,101,205\na,5,1\nb,4,4\n", "position=#2")).contains("Row 1", "headerRow=1");
        assertThat(read("a,5\nb,7\n", "headerRow=0").notices()).isEmpty();
        assertThat(read("a,5\nb,7\n", "headerRow=1").positions()).containsExactly("7");
    }

    @ParameterizedTest
    @ValueSource(strings = {",0", "party,2019", "2019,2023"})
    void numbersThatNameColumnsAreNoData(String header) {
        String text = header + "\n0.1,0.5\n0.2,0.7\n";
        assertThat(read(text, "position=#2").positions()).containsExactly("0.5", "0.7");
        assertThat(doubtOn(text.replace(header, "0,1"), "position=#2")).contains("Row 1", "headerRow=0");
    }

    @Test
    void aListIsDoubtedOnlyIfItsFirstNumberStandsOut() {
        assertThat(doubtOn("2019\n0.5\n0.7\n")).contains("headerRow=1");
        assertThat(doubtOn("0\n0.25\n1.0\n")).contains("headerRow=1");
        assertThat(read("0\n0.25\n1\n").notices()).isEmpty();
        assertThat(read("0\n3\n0\n7\n").notices()).isEmpty();
    }

    @Test
    void rowsAreCountedAsAnEditorShowsThem() {
        String text = "a;b;c\n".repeat(150) + "\nn,x\nunit,points\na,1\nb,2\n";
        assertThat(read(text, "headerRow=152", "firstRow=154").positions()).containsExactly("1", "2");
        assertThat(read(text, "headerRow=0", "firstRow=154").positions()).containsExactly("1", "2");
        assertThat(refusal(text, "headerRow=152")).hasMessageContaining("firstRow=154");
        assertThat(refusal(text, "headerRow=151").reason().parameter()).isEqualTo("headerRow");
        assertThat(refusal(text, "headerRow=999").reason().parameter()).isEqualTo("headerRow");
        assertThat(refusal(text, "headerRow=152", "firstRow=152").reason().parameter())
                .isEqualTo("firstRow");
        assertThat(refusal(text, "headerRow=152", "firstRow=999").reason().parameter())
                .isEqualTo("firstRow");
    }

    @Test
    void aSeparatorAtTheEndOfEachRowMakesNoRowNames() {
        assertThat(read("n,x,y\na,1,2.5,\nb,3,4,\n", "position=x").positions()).containsExactly("1", "3");
        assertThat(read("\"n\",\"x\"\n\"a\",1,\n\"b\",3,\n", "position=x").positions())
                .containsExactly("1", "3");
        assertThat(read("\"n\";\"x\";\"y\"\n\"a\";\"1\";\"2\";\n\"b\";\"3\";\"4\";\n", "position=x")
                        .positions())
                .containsExactly("1", "3");
    }

    @Test
    void theRowNamesOfRNeedNoNotice() {
        ImportedTable vector = read("\"x\"\n\"1\" -0.5\n\"2\" 0.5\n");
        assertThat(vector.positions()).containsExactly("-0.5", "0.5");
        assertThat(vector.columns()).containsExactly("", "x");
        assertThat(vector.notices()).isEmpty();
        assertThat(read(",n,x\n0,a,5\n1,b,7\n").positions()).containsExactly("5", "7");
    }

    @Test
    void spacesSeparateOnlyWhatNothingElseDoes() {
        assertThat(read("left right\n0.5\n0.7\n").columns()).containsExactly("left right");
        assertThat(read("n 1,x 2\na 1,5\nb 2,7\n").positions()).containsExactly("5", "7");
        assertThat(read("  n     x\n  a   0,5\n bb  10,7\n").positions()).containsExactly("0.5", "10.7");
        assertThat(refusal("n x y\na 1 2\nb 3\n", "separator=space", "position=x"))
                .hasMessageContaining("Row 3");
        assertThat(refusal("n x\nRed List 1\nBlue 3\n", "separator=space", "position=x"))
                .hasMessageContaining("Row 2");
    }

    @Test
    void quotesThatAreNotCsvAreFoundBeyondTheFirstRows() {
        String start = "n\tx\n" + "\"a\"\t1\n".repeat(150);
        assertThat(read(start + "\"New\" Left\t2\n\"5\t3\n", "name=n", "accept=repeated-names")
                        .names())
                .startsWith("a")
                .endsWith("\"New\" Left", "\"5");
        assertThat(read(start.replace('\t', ',') + "\"b \\\"c\\\", d\",2\n", "name=n", "accept=repeated-names")
                        .names())
                .endsWith("b \"c\", d");
        assertThat(read("n,x\n\"C:\\\",1\n", "name=n").names()).containsExactly("C:\\");
    }

    @Test
    void withoutAHeaderRowsMayEndInEmptyCells() {
        assertThat(read("a,0.1,\nb,0.2,x\nc,0.3,y\n", "position=#2").positions())
                .containsExactly("0.1", "0.2", "0.3");
        assertThat(read("a,0.1,x\nb,0.2,\nc,0.3,\n", "name=#3").names()).containsExactly("x", "", "");
        assertThat(refusal("a,0.1\nb,c,0.2\nd,0.3\n", "position=#2")).hasMessageContaining("Row 2 has 3 cells");
    }

    @Test
    void rowNamesThatCountTheRowsAreNoDecimalCommas() {
        String text = "id,lr\n1,11,3\n2,12,4\n3,13,7\n";
        assertThat(read(text, "position=lr").positions()).containsExactly("3", "4", "7");
        assertThat(noticeOn(text, "position=lr")).contains("row names");
        assertThat(refusal("lr,seats\n1,5,3\n2,5,4\n7,5,7\n", "position=lr")).hasMessageContaining("decimal comma");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "\t"})
    void quotesMayBeEscapedInACellThatHasNoneAroundIt(String gap) {
        String text = "n,x\nA \\\"b\\\" c,1\nD \"\"e\"\",2\nM\\\"uller-L\\\"ud,3\n".replace(",", gap);
        assertThat(read(text, "name=n").names()).containsExactly("A \"b\" c", "D \"e\"", "M\\\"uller-L\\\"ud");
    }

    @Test
    void aRefusalSaysHowNumbersSideBySideCanBeRead() {
        assertThat(refusal("0.1,0.2,0.3")).hasMessageContaining("own line");
        assertThat(refusal("0.1 0.2 0.3\n0.4\n")).hasMessageContaining("own line");
        assertThat(refusal("n x\nRed List 1\nBlue 2\n", "position=x")).hasMessageContaining("separator=space");
    }

    @Test
    void aTableInACodeBlockIsRead() {
        assertThat(read("```csv\nn,x\na,1\nb,2\n```\n", "position=x").positions())
                .containsExactly("1", "2");
        assertThat(refusal("```json\n[1, 2]\n```\n")).hasMessageContaining("Markdown");
    }
}
