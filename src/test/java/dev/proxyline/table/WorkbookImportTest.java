package dev.proxyline.table;

import static dev.proxyline.table.Imports.limitPassed;
import static dev.proxyline.table.Imports.read;
import static dev.proxyline.table.Imports.refusal;
import static dev.proxyline.testing.Xlsx.number;
import static dev.proxyline.testing.Xlsx.row;
import static dev.proxyline.testing.Xlsx.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.model.Limit;
import dev.proxyline.table.ImportedTable.Skipped;
import dev.proxyline.testing.Xlsx;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
    @ValueSource(strings = {"<c t='e'><v>#DIV/0!</v></c>", "<c><f>A1*2</f></c>", "<c t='b'><v>1</v></c>"})
    void aCellWithoutANumberIsAnError(String cell) {
        assertThat(refusal(Xlsx.of(HEADER + row(2, text("a"), cell)), "position=x"))
                .hasMessageContaining("Row 2");
    }

    @Test
    void picksASheetByNameOrNumber() {
        byte[] file = Xlsx.of(row(1, number("1")), row(1, number("2")));
        assertThat(read(file).positions()).containsExactly("1");
        assertThat(read(file).notices()).singleElement().asString().contains("S1");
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

    /** The first two would make the workbook reader allocate gigabytes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c r='ZZZZZZ1'><v>1</v></c>",
                "<c t='s'><v>2000000000</v></c>",
                "<c t='what'><v>1</v></c>",
                "<c><v>1</c>"
            })
    void refusesARuinousOrBrokenSheet(String cell) {
        assertThat(refusal(Xlsx.of(row(1, cell)))).hasMessageContaining("not a sound xlsx");
    }

    @Test
    void saysWhatOtherArchivesAre() {
        assertThat(refusal(Xlsx.zip(Map.of("table.csv", "1\n2")))).hasMessageContaining("zip archive");
        assertThat(refusal(Arrays.copyOf(Xlsx.of(HEADER), 100))).hasMessageContaining("zip archive");
        assertThat(refusal(HexFormat.of().parseHex("D0CF11E0A1B11AE10000"))).hasMessageContaining(".xls");
    }
}
