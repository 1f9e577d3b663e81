package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.fixture;
import static dev.proxyline.server.table.Imports.limitPassed;
import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.refusal;
import static dev.proxyline.testing.Xlsx.number;
import static dev.proxyline.testing.Xlsx.row;
import static dev.proxyline.testing.Xlsx.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.server.table.ImportedTable.Skipped;
import dev.proxyline.testing.Xlsx;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookImportTest {

    private static final String HEADER = row(1, text("n"), text("x"));

    @Test
    void numbersComeOutAsTheSheetShowsThem() {
        ImportedTable table = read(
                Xlsx.of(row(1, text("Scores"))
                        + row(3, text("n"), text("x"))
                        + row(4, "<c t='s'><v>0</v></c>", number("7.4000000000000004"))
                        + row(5, number("50"), "<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>")
                        + row(6, text("c"), "<c t='e'><v>#N/A</v></c>")
                        + row(8, text("d"), number("1.2500000000000001E-2"))
                        + row(9, text("e"), text("0,5"))
                        + row(10, text("f"), number("1.125"))
                        + row(11, text("g"))),
                "name=n");
        assertThat(table.positions()).containsExactly("7.4", "0.3", "0.0125", "0.5", "1.125");
        assertThat(table.names()).containsExactly("shared", "50", "d", "e", "f");
        assertThat(table.skipped()).extracting(Skipped::row).containsExactly(6, 11);
    }

    @Test
    void datesAreDatesNotPositions() {
        byte[] file = Xlsx.of(HEADER
                + row(2, "<c s='1'><v>44465</v></c>", number("1"))
                + row(3, "<c s='1'><v>43002</v></c>", number("2")));
        assertThat(read(file, "where=n:2021-09-26").positions()).containsExactly("1");
        assertThat(refusal(file, "position=n")).hasMessageContaining("\"2021-09-26\" is not a number");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c><f>A1*2</f></c>",
                "<c><f>A1*2</f><v/></c>",
                "<c><f t='shared' si='0'/></c>",
                "<c t='b'><v>1</v></c>"
            })
    void aCellWithoutANumberIsAnError(String cell) {
        assertThat(refusal(Xlsx.of(HEADER + row(2, text("a"), cell)), "position=x"))
                .hasMessageContaining("Row 2");
    }

    private static byte[] awaitingCalculation(String rows) {
        return withCalculation("fullCalcOnLoad='1'", rows);
    }

    private static byte[] withCalculation(String settings, String rows) {
        Map<String, String> parts = Xlsx.parts(rows);
        parts.compute(
                "xl/workbook.xml", (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr " + settings + "/>"));
        return Xlsx.zip(parts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"position=y", "second=y", "weight=y", "name=y", "where=y:1", "missing=y:0"})
    void aScriptsZeroForAFormulaIsInDoubtInAnyColumnThatIsUsed(String option) {
        String rows = row(1, text("x"), text("y"))
                + row(2, number("1"), number("1"))
                + row(3, number("2"), "<c><f>A3</f><v>0</v></c>");
        assertThat(Imports.doubtOn(awaitingCalculation(rows), option, "position=x"))
                .contains("Row 3", "formula");
        assertThat(read(awaitingCalculation(rows), "position=x").notices()).isEmpty();
        assertThat(read(Xlsx.of(rows), option, "position=x").notices()).isEmpty();
    }

    @Test
    void aWorkbookThatIsCalculatedByHandHasTrueZeros() {
        String zero = row(1, "<c><f>1-1</f><v>0</v></c>") + row(2, number("0"));
        String byHand = "calcMode='manual' calcOnSave='0'";
        assertThat(read(withCalculation("calcId='191029' " + byHand, zero)).notices())
                .isEmpty();
        assertThat(read(withCalculation(byHand, zero + row(3, "<c><f>1+1</f><v>2</v></c>")))
                        .notices())
                .isEmpty();
        assertThat(Imports.doubtOn(withCalculation("calcId='124519' " + byHand, zero + row(3, number("2")))))
                .contains("formula");
    }

    @Test
    void anOdsBooleanIsReadWhateverItShows() {
        String row = "<table-row><table-cell value-type='boolean' boolean-value='%s'><p>%s</p></table-cell>"
                + "<table-cell value-type='float' value='%s'/></table-row>";
        String header = "<table-row><table-cell><p>keep</p></table-cell><table-cell><p>x</p></table-cell></table-row>";
        byte[] file = Xlsx.zip(Xlsx.odsParts(header
                + row.formatted(true, "WAHR", 1)
                + row.formatted(false, "FALSCH", 2)
                + row.formatted(true, "yes", 3)));
        assertThat(read(file, "position=x", "where=keep:TRUE").positions()).containsExactly("1", "3");
        assertThat(read(file, "position=x", "where=keep:FALSE").positions()).containsExactly("2");
    }

    @ParameterizedTest
    @CsvSource({"a%20b+.xml,a b+.xml", "a b.xml,a%20b.xml", "a%20b.xml,a%20b.xml", "%C3%9C.xml,Ü.xml", "5%.xml,5%.xml"})
    void aPartsNameMayBePercentEncoded(String link, String name) {
        Map<String, String> parts = Xlsx.parts(row(1, number("7")));
        String sheet = parts.keySet().stream()
                .filter(part -> parts.get(part).contains("<sheetData"))
                .findFirst()
                .orElseThrow();
        String old = sheet.substring(sheet.lastIndexOf('/') + 1);
        parts.put(sheet.replace(old, name), parts.remove(sheet));
        parts.replaceAll((part, xml) -> xml.replace(old, link));
        assertThat(read(Xlsx.zip(parts)).positions()).containsExactly("7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fullCalcOnLoad='1'", "calcMode='manual' calcOnSave='0'"})
    void theZerosOfAnArrayFormulaAreInDoubtInAllItsColumns(String settings) {
        String array = "<c><f t='array' ref='A1:B1'>Z1:AA1</f><v>0</v></c>";
        byte[] file = withCalculation(settings, row(1, array, number("0"), number("0")));
        assertThat(Imports.doubtOn(file, "position=#2", "headerRow=0")).contains("formula");
        assertThat(read(file, "position=#3", "headerRow=0").notices()).isEmpty();
    }

    @Test
    void anOpenDocumentTextIsReadAsStoredToo() {
        String row =
                "<table-row><table-cell value-type='string' string-value='%s'><p>%<s pts</p></table-cell></table-row>";
        assertThat(read(Xlsx.ods(row.formatted("7") + row.formatted("8"))).positions())
                .containsExactly("7", "8");
    }

    @Test
    void theOneSheetWithTheNamedColumnsIsReadPastACover() {
        String table = HEADER + row(2, text("a"), number("1"));
        String codebook = row(1, text("x"), text("The position")) + row(2, text("n"), text("The name"));
        String titled = row(1, text("x")) + row(2, text("2020 edition"));
        for (String cover : List.of("", row(1, text("About")), codebook, titled)) {
            ImportedTable read = read(Xlsx.of(cover, table), "position=x");
            assertThat(read.positions()).containsExactly("1");
            assertThat(read.notices())
                    .singleElement()
                    .extracting(Notice::finding)
                    .asString()
                    .contains("\"S2\"");
            assertThat(refusal(Xlsx.of(cover, table, table), "position=x").sheets())
                    .hasSize(3);
            assertThat(refusal(Xlsx.of(cover, table), "position=x", "sheet=1").sheets())
                    .hasSize(2);
        }
    }

    @Test
    void aFaultInTheFirstSheetDoesNotLeadToAnother() {
        String sound = HEADER + row(2, text("a"), number("1"));
        assertThat(refusal(Xlsx.of(sound + row(3, text("b"), text("oops")), sound), "position=x"))
                .hasMessageContaining("oops");
        assertThat(refusal(Xlsx.of(HEADER + row(2, "<c t='what'><v>1</v></c>"), sound), "position=x"))
                .hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "NA", "-", "", "###"})
    void anOpenDocumentCellIsReadAsStoredNotAsShown(String shown) {
        String cell =
                "<table-row><table-cell value-type='float' value='%s'><p>" + shown + "</p></table-cell></table-row>";
        assertThat(read(Xlsx.ods(cell.formatted("3") + cell.formatted("0"))).positions())
                .containsExactly("3", "0");
    }

    @Test
    void anOpenDocumentFormulaThatWasNeverCalculatedIsAnError() {
        byte[] file = Xlsx.ods(
                "<table-row><table-cell value-type='float' value='1'/></table-row><table-row><table-cell formula='of:=1+1'/></table-row>");
        assertThat(refusal(file).reason().cause()).isEqualTo(Cause.UNCALCULATED_FORMULA);
    }

    @ParameterizedTest
    @ValueSource(strings = {"content.xml", "encrypted-package"})
    void anOpenDocumentWithAPasswordIsNotCalledDamaged(String part) {
        String manifest = "<manifest><file-entry><encryption-data/></file-entry></manifest>";
        assertThat(refusal(Xlsx.zip(Map.of(part, "scrambled", "META-INF/manifest.xml", manifest)))
                        .reason()
                        .cause())
                .isEqualTo(Cause.PASSWORD);
    }

    @Test
    void picksASheetByNameOrNumber() {
        byte[] file = Xlsx.of(row(1, number("1")), row(1, number("2")));
        assertThat(Imports.doubtOn(file)).contains("\"S1\", \"S2\"", "sheet=S1");
        assertThat(refusal(file, "position=x")).hasMessageContaining("pick another with sheet");
        assertThat(read(file, "sheet=s2").positions()).containsExactly("2");
        assertThat(read(file, "sheet=2").positions()).containsExactly("2");
        assertThat(refusal(file, "sheet=S3").sheets()).containsExactly("S1", "S2");
    }

    @Test
    void namesTheLimitThatAWorkbookPasses() {
        assertThat(limitPassed(Xlsx.of(" ".repeat(200_000)))).isEqualTo(Limit.MAX_UNPACKED_SIZE);
        assertThat(limitPassed(Xlsx.of(row(1, "<c r='Z1'><v>1</v></c>")))).isEqualTo(Limit.MAX_TABLE_COLUMNS);
        assertThat(limitPassed(Xlsx.of(row(1, number("1e999999999"))))).isEqualTo(Limit.MAX_EXPONENT);
    }

    /** The first two would make a trusting reader allocate gigabytes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c r='ZZZZZZ1'><v>1</v></c>",
                "<c t='s'><v>2000000000</v></c>",
                "<c t='what'><v>1</v></c>",
                "<c><v>1</c>",
                "<c r='!'><v>1</v></c>",
                "<c t='s'><v>-1</v></c>",
                "<c t='s'><v>1</v></c>",
                "<c><v>&undeclared;</v></c>"
            })
    void refusesARuinousOrBrokenSheet(String cell) {
        assertThat(refusal(Xlsx.of(row(1, cell)))).hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.00 &quot;days&quot;|45000.5",
                "#,##0.0_D_M;-#,##0.0*d|45000.5",
                "[Red]General|45000.5",
                "0.0\\d|45000.5",
                "0.00E+00|45000.5",
                "[&gt;50000]yyyy-mm-dd;0.0|45000.5",
                "[&lt;1]0.0;yyyy-mm-dd|2023-03-15T12:00",
                "[$-407]d. mmmm yyyy;@|2023-03-15T12:00",
                "mmm|2023-03-15T12:00",
                "hh:mm:ss.000|2023-03-15T12:00"
            })
    void aFormatTellsADateFromANumber(String format, String shown) {
        Map<String, String> parts = Xlsx.parts(HEADER + row(2, "<c s='1'><v>45000.5</v></c>", number("1")));
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>");
        assertThat(read(Xlsx.zip(parts), "name=n").names()).containsExactly(shown);
    }

    @Test
    void datesMayCountFrom1904OrBeWrittenOut() {
        Map<String, String> parts = Xlsx.parts(HEADER
                + row(2, "<c s='1'><v>43003</v></c>", number("1"))
                + row(3, "<c t='d'><v>2021-09-26T00:00:00Z</v></c>", number("2")));
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));
        assertThat(read(Xlsx.zip(parts), "name=n").names()).containsExactly("2021-09-26", "2021-09-26");
    }

    @Test
    void errorCellsAreSkipped() {
        ImportedTable table = read(
                Xlsx.of(HEADER
                        + row(2, text("a"), "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>")
                        + row(3, text("b"), "<c t='str'><f>IF(1,\"\")</f><v></v></c>")
                        + row(4, text("c"), number("1"))),
                "name=n");
        assertThat(table.skipped()).extracting(Skipped::name).containsExactly("a", "b");
    }

    @Test
    void partsThatHoldNoCellsAreNeverUnpacked() {
        Map<String, String> parts = Xlsx.parts(row(1, number("1"), "<c r='XFD1' s='1'/>"));
        parts.put("xl/media/map.svg", "<svg><path d='" + "M0 0 ".repeat(400_000) + "'/></svg>");
        assertThat(read(Xlsx.zip(parts)).positions()).containsExactly("1");
    }

    @Test
    void passesOverAHiddenSheetAndRefusesAChart() {
        Map<String, String> parts = Xlsx.parts(row(1, number("1")), row(1, number("2")));
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("name='S1'", "name='S1' state='veryHidden'"));
        assertThat(read(Xlsx.zip(parts)).positions()).containsExactly("2");
        assertThat(refusal(fixture("misread/chart-sheet-first.xlsx"), "sheet=1"))
                .hasMessageContaining("chart");
    }

    @Test
    void twoCellsAtOneAddressAreRefused() {
        assertThat(refusal(Xlsx.of(row(1, "<c r='A1'><v>1</v></c><c r='A1'><v>2</v></c>"))))
                .hasMessageContaining("two values");
    }

    @Test
    void anOpenDocumentSheetRepeatsItsCellsAndRows() {
        String head = "<table-row><table-cell><p>n</p></table-cell><table-cell><p>x</p></table-cell>"
                + "<table-cell number-columns-repeated='16000'/></table-row>";
        ImportedTable table = read(
                Xlsx.ods(head
                        + "<table-row number-rows-repeated='2'><table-cell><annotation><p>note</p></annotation>"
                        + "<p>a<s c='2'/><span>b</span></p></table-cell>"
                        + "<table-cell value-type='percentage' value='0.125'><p>13 %</p></table-cell></table-row>"
                        + "<table-row number-rows-repeated='1000000'><table-cell/></table-row>"
                        + "<table-row><table-cell value-type='date' date-value='2021-09-26'/>"
                        + "<table-cell value-type='float' value='0'><p>#DIV/0!</p></table-cell></table-row>"),
                "name=n");
        assertThat(table.positions()).containsExactly("0.125", "0.125");
        assertThat(table.names()).containsExactly("a  b", "a  b");
        assertThat(table.skipped())
                .extracting(Skipped::row, Skipped::name)
                .containsExactly(tuple(1_000_004, "2021-09-26"));
    }

    @Test
    void repeatsAnswerToTheLimits() {
        String cell = "<table-cell value-type='float' value='1' number-columns-repeated='%d'/>";
        assertThat(limitPassed(
                        Xlsx.ods("<table-row number-rows-repeated='900000000'>" + cell.formatted(1) + "</table-row>")))
                .isEqualTo(Limit.MAX_TABLE_ROWS);
        assertThat(limitPassed(Xlsx.ods("<table-row>" + cell.formatted(900_000_000) + "</table-row>")))
                .isEqualTo(Limit.MAX_TABLE_COLUMNS);
    }
}
