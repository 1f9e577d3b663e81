package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.doubtOn;
import static dev.proxyline.server.table.Imports.limitPassed;
import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.refusal;
import static dev.proxyline.server.table.Imports.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.server.table.ImportedTable.Skipped;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextImportTest {

    private static final String CLEAN = "party,score\nGrüne,0.875\nNA,-1.5\nSinn Féin,2\n";

    private static void assertClean(ImportedTable table) {
        assertThat(table.positions()).containsExactly("0.875", "-1.5", "2");
        assertThat(table.names()).containsExactly("Grüne", "NA", "Sinn Féin");
        assertThat(table.skipped()).isEmpty();
    }

    static Stream<String> quirks() {
        String semicolons = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("\n", "\n\n,\n"),
                CLEAN.replace("party,score", " PARTY ,Score\u00A0"),
                CLEAN.replace("party,score", "'party','score'"),
                CLEAN.replace("0.875", ".875").replace("-1.5", "−1.5"),
                CLEAN.replace("0.875", "87.5%").replace("-1.5", "-3/2"),
                CLEAN.replace("0.875", "\"0,875\"").replace("-1.5", "\"-1,5\""),
                semicolons,
                semicolons.replace(';', '\t'),
                "Parties, 2021\n" + semicolons,
                "sep=;\r\n" + semicolons,
                "Party positions\n" + CLEAN,
                "Party positions,\n,\n" + CLEAN,
                "Party positions, spring 2021\n\n" + CLEAN,
                "score\n" + CLEAN,
                "# exported\n# by hand\n" + CLEAN);
    }

    @ParameterizedTest
    @MethodSource("quirks")
    void readsEveryQuirkLikeTheCleanFile(String text) {
        assertClean(read(text, "position=score", "name=party"));
        assertClean(read(text, "name=party"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false",
        "ISO-8859-1,false"
    })
    void readsEveryEncodingLikeTheCleanFile(String charset, boolean mark) {
        assertClean(read(((mark ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset)), "name=party"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5\n-2\n1.25",
                "0,5\n-2\n1,25\n",
                "score\n0,5\n\n-2\n1,25",
                "\"0,5\"\n-2\n\"1,25\"",
                "Title\n\nscore\n.5\n-2\n5/4"
            })
    void readsAListOfNumbers(String text) {
        assertThat(read(text).positions()).containsExactly("0.5", "-2", "1.25");
    }

    @Test
    void listsRowsWithoutAPositionOrWeight() {
        ImportedTable table = read("n,x,w\na,1,10\nb,,1\n\nc,NA,1\nd,2,\ne,3,\"2,5\"\nf\n", "position=x", "weight=w");
        assertThat(table.positions()).containsExactly("1", "3");
        assertThat(table.weights()).containsExactly("10", "2.5");
        assertThat(table.skipped()).extracting(Skipped::row).containsExactly(3, 5, 6, 8);
        assertThat(table.skipped().get(2).reason()).contains("\"w\"", "empty");
    }

    @Test
    void neverPassesOverTextOrShiftedCells() {
        assertThat(refusal("n,x\na,1\nb,left\n", "position=x")).hasMessageContainingAll("Row 3", "\"left\"", "\"x\"");
        assertThat(refusal("n,x\na,left\nb,1\nc,2\n")).hasMessageContaining("Row 2");
        assertThat(refusal("0.5x\n1\n2\n")).hasMessageContaining("Row 1");
        assertThat(refusal("n,x\na,0,5\nb,1,5\n", "position=x")).hasMessageContaining("Row 2 has 3 cells");
        assertThat(refusal("n,x\na,0,5\nb,1,5\n")).hasMessageContaining("Row 2 has 3 cells");
        assertThat(refusal("x,n\n1,\"a\n2,b\n3,c\n", "position=x")).hasMessageContaining("quote");
        assertThat(refusal("a,0.5\nb,0.7\n", "name=a")).hasMessageContaining("looks like data");
        assertThat(refusal("n,x\na,2\nb,3\n", "position=2").columns()).containsExactly("n", "x");
        assertThat(refusal("x,x\n1,2\n", "position=x")).hasMessageContaining("2 columns");
    }

    @Test
    void anEmptyLastColumnHidesNoShift() {
        assertThat(refusal("n,seats,x,note\nA,10,0.3,\nSmith, J.,20,0.5,\n", "position=x"))
                .hasMessageContaining("Row 3 has 5 cells");
        assertThat(refusal("n,seats,x,note\nSmith, J.,20,0.5,\nA,10,0.3,\n", "position=x"))
                .hasMessageContaining("Row 2 has 5 cells");
        assertThat(doubtOn("n,x,note\nA,0,35,\nB,0,5,\n", "position=x")).contains("Row 2 has 4 cells");
        assertThat(doubtOn("n\tx\nA\t1\nB\t2\t\n")).contains("Row 3 has 3 cells");
        assertThat(doubtOn("n,x,seats\nA,0.3,10\nB,20\nC,0.5,4\n", "position=x"))
                .contains("Row 3 has 2 cells");
        assertThat(read("n,x,\nA,1,\nB,2\n").notices()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"–0.5", "- 0.5", "(0.5)", "$5", "2019 score"})
    void aMistypedFirstNumberDoesNotPassForAHeader(String first) {
        assertThat(refusal(first + "\n0.7\n0.9\n")).hasMessageContainingAll("Row 1", first, "positionColumn");
        assertThat(read(first + "\n0.7\n0.9\n", "position=" + first).positions())
                .containsExactly("0.7", "0.9");
    }

    @Test
    void doubtsAListWithTwoReadings() {
        assertThat(doubtOn("O.5\n0.7\n0.9\n")).contains("\"O.5\"", "headerRow=0");
        assertThat(doubtOn("100,400,700")).contains("single line");
        assertThat(doubtOn("1,5\n2,7")).contains("one number or two", "decimalMark=comma");
        assertThat(read("0,5\n0,7").positions()).containsExactly("0.5", "0.7");
        assertThat(read("Greens,NA\nSPD,0.4\nCDU,0.7\n").skipped())
                .extracting(Skipped::row)
                .containsExactly(1);
    }

    @Test
    void doubtsAFilterOnCellsThatWereMerged() {
        assertThat(doubtOn("land,x\nDE,1\n,2\n,3\nFR,4\n", "where=land:DE")).contains("merged");
        assertThat(read("serves,x\nyes,1\n,2\n,3\nyes,4\n", "where=serves:yes").positions())
                .containsExactly("1", "4");
    }

    @Test
    void anUnclearDecimalMarkIsRefusedUntilItIsNamed() {
        String text = "n;x\na;1,250\nb;2,500\n";
        assertThat(refusal(text)).hasMessageContainingAll("1250", "1.250", "row 2");
        assertThat(refusal(text).reason().parameter()).isEqualTo("decimalMark");
        assertThat(read(text, "decimalMark=comma").positions()).containsExactly("1.25", "2.5");
        assertThat(read(text, "decimalMark=point").positions()).containsExactly("1250", "2500");
        assertThat(refusal("n;x\na;1.250\nb;980\n").reason().parameter()).isEqualTo("decimalMark");
        assertThat(refusal("n;x\na;0.5\nb;0,7\n").reason().parameter()).isEqualTo("decimalMark");
        assertThat(refusal("n;x\na;0.5\nb;1,250\n").reason().parameter()).isEqualTo("decimalMark");
        assertThat(refusal("x;votes\n0,5;1.250\n", "position=x", "weight=votes")
                        .reason()
                        .parameter())
                .isEqualTo("decimalMark");
    }

    @Test
    void theRestOfAColumnSettlesItsDecimalMark() {
        assertThat(read(text("a;1,250", "b;0,5"), "where=n:a").positions()).containsExactly("1.25");
        assertThat(read(text("a;1,250", "b;1,250,000")).positions()).containsExactly("1250", "1250000");
        assertThat(read(text("a;1.250", "b;1.000,5")).positions()).containsExactly("1250", "1000.5");
        assertThat(read("n,x\na,1.250\nb,2.500").positions()).containsExactly("1.25", "2.5");
        assertThat(read("x;y\n1.250;0.5\n2.500;1", "position=x").positions()).containsExactly("1.25", "2.5");
    }

    @Test
    void noBreakSpacesAndApostrophesSetOffThousands() {
        assertThat(read(text("a;1\u00A0197,250", "b;-12\u202F000\u202F000", "c;3'500"))
                        .positions())
                .containsExactly("1197.25", "-12000000", "3500");
        assertThat(refusal(text("a;1", "b;1234'567"))).hasMessageContaining("Row 3");
    }

    private static String text(String... rows) {
        return "n;x\n" + String.join("\n", rows);
    }

    @Test
    void digitsOfOtherScriptsAreRead() {
        assertThat(read("－２．５\n５０％\n٣٫٥\n１／３\n").positions()).containsExactly("-2.5", "0.5", "3.5", "1/3");
        assertThat(read(text("a;０，５", "b;９９", "c;１，２５０"), "missing=99").positions())
                .containsExactly("0.5", "1.25");
        assertThat(read("y,x\n２０２１,1\n２０２２,2\n", "where=y:2022").positions()).containsExactly("2");
        assertThat(refusal("x\n1\n2²\n")).hasMessageContaining("Row 3");
    }

    @Test
    void fullWidthLabelsStayLabels() {
        assertThat(read("n,x\n１,0.5\n２,0.7\n", "name=n").names()).containsExactly("１", "２");
        assertThat(read("n,x\n１,0.5\n２,0.7\n").positions()).containsExactly("0.5", "0.7");
        assertThat(read("n,１\na,0.5\nb,0.7\n").positions()).containsExactly("0.5", "0.7");
    }

    @Test
    void anUnclearSeparatorIsRefusedUntilItIsNamed() {
        String text = "x,n;y\n1,a;2\n3,b;4\n";
        assertThat(refusal(text)).hasMessageContainingAll("separator=comma", "separator=semicolon");
        assertThat(read(text, "separator=comma").positions()).containsExactly("1", "3");
        assertThat(read(text, "position=y").positions()).containsExactly("2", "4");
        assertThat(read("n\tx\nDoe, J.\t0,5\nRoe, R.\t1,5\n").positions()).containsExactly("0.5", "1.5");
    }

    @Test
    void skipsARowOfTotals() {
        assertThat(read(CLEAN).notices()).isEmpty();
        assertThat(read(CLEAN + "Total,1.375\n").skipped())
                .extracting(Skipped::row)
                .containsExactly(5);
    }

    @Test
    void filtersRows() {
        String text = "land,year,x\nDE,2021,1\nDE,2017,2\nFR,2021.0,3\n\"A, B\",12:00,4\n";
        assertThat(read(text, "where=land:DE", "where=year:2021").positions()).containsExactly("1");
        assertThat(read(text, "position=x", "where=land:DE", "where=LAND:FR").positions())
                .containsExactly("1", "2", "3");
        assertThat(read(text, "where=year:2021").positions()).containsExactly("1", "3");
        assertThat(read(text, "where=land:A, B", "where=year:12:00").positions())
                .containsExactly("4");
        assertThat(refusal(text, "where=land:de")).hasMessageContainingAll("\"DE\"", "\"FR\"");
        assertThat(refusal(text, "where=land:DE", "where=year:1999")).hasMessageContaining("\"2021\", \"2017\".");
        assertThat(refusal(text, "where=land")).hasMessageContaining("column:value");
    }

    @Test
    void listsTheColumnsWhenThePositionColumnIsOpen() {
        assertThat(refusal("id,n,x\n1,a,0.5\n2,b,oops\n").columns()).containsExactly("id", "n", "x");
        assertThat(refusal(CLEAN, "position=scor").columns()).containsExactly("party", "score");
    }

    @Test
    void refusesWhatHoldsNoPositions() {
        assertThat(refusal(" \n")).hasMessageContaining("empty");
        assertThat(refusal("n,x\n", "position=x")).hasMessageContaining("no rows");
        assertThat(refusal("n,x\na,NA\n", "position=x")).hasMessageContaining("No row has a position");
        assertThat(refusal(new byte[] {1, 0, 0, 7, 0, 0, 9, 9})).hasMessageContaining("no workbook");
    }

    @Test
    void namesTheLimitThatAFilePasses() {
        assertThat(read("1\n".repeat(200)).positions()).hasSize(200);
        assertThat(limitPassed(utf8("1\n".repeat(201)))).isEqualTo(Limit.MAX_TABLE_ROWS);
        assertThat(limitPassed(utf8("a,".repeat(21)))).isEqualTo(Limit.MAX_TABLE_COLUMNS);
        assertThat(limitPassed(utf8("1e999999999"))).isEqualTo(Limit.MAX_EXPONENT);
        assertThat(limitPassed(utf8("n,x\n" + "a".repeat(41) + ",1"), "name=n")).isEqualTo(Limit.MAX_NAME_LENGTH);
    }
}
