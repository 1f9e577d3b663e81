package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.doubtOn;
import static dev.proxyline.server.table.Imports.preview;
import static dev.proxyline.server.table.Imports.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.proxyline.server.table.ImportedTable.Skipped;
import dev.proxyline.server.table.TablePreview.ValueCount;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtfulValuesTest {

    private static String column(String values) {
        return "n;x\na;" + values.replace(" ", "\na;") + "\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".",
                ".a",
                ".z",
                "NaN",
                "nan",
                "NULL",
                "<NA>",
                "\\N",
                "#DIV/0!",
                "#NAME?",
                "#WERT!",
                "#NV",
                "#¡VALOR!",
                "#ЗНАЧ!"
            })
    void theUsualMarkersAreSkippedUnasked(String marker) {
        ImportedTable table = read(column("1 " + marker + " .5"), "name=n");
        assertThat(table.positions()).containsExactly("1", "0.5");
        assertThat(table.skipped()).extracting(Skipped::row, Skipped::name).containsExactly(tuple(3, "a"));
    }

    @Test
    void missingValuesMatchByValue() {
        assertThat(read(
                                column("1 77.0 7.7e1 −9 Refused 770"),
                                "position=x",
                                "missing=77",
                                "missing=-9",
                                "missing=refused")
                        .positions())
                .containsExactly("1", "770");
    }

    @Test
    void aCodeSparesTheWeightThatItCouldBe() {
        String text = "x,y,w\n1,1,99\n2,99,1\n3,1,-9\n4,1,5\n";
        assertThat(read(text, "position=x", "second=y", "weight=w", "missing=99", "missing=-9")
                        .positions())
                .containsExactly("1", "4");
        assertThat(read(text, "position=x", "weight=w", "missing=w:99", "accept=negative-weight")
                        .positions())
                .containsExactly("2", "3", "4");
        assertThat(doubtOn(text, "position=x", "weight=w")).contains("negative", "missing=-9");
    }

    @ParameterizedTest
    @CsvSource({
        "0 3 10 77 88.0,1,77 88",
        "0 50 77 99 100 998 999,1,998 999",
        "1 4 7 -9 -8,1,-9 -8",
        "-3 -1 0 2 3 -9,1,-9",
        "-0.5 0.25 0.9 -99,1,-99",
        "0 40 85 100 -99,1,-99",
        "1 2 3 4 5 8 9,3,8 9",
        "1 2 3 4 5 6 7 9,3,9",
        "1 3 5 7 10 -1 -2 -5,3,-5 -2 -1",
        "0 10 25 50 77 88 99,5,",
        "-10 -9 -8 0 4 9 10,5,",
        "-3 -2 -1 0 1 2 3,5,",
        "-1 0 1,9,",
        "0 1 2 3 4 5 6 7 8 9 10,3,",
        "-99 -40.5 0 30 88,1,",
        "1 2 9,1,",
        "77 88 99,1,"
    })
    void pointsOutCodesThatLieApartFromTheScale(String values, int copies, String codes) {
        String text = column((values + " ").repeat(copies).strip());
        List<String> expected = codes == null ? List.of() : List.of(codes.split(" "));
        assertThat(preview(text).columns().get(1).suspectedMissing())
                .extracting(ValueCount::value)
                .isEqualTo(expected);
        if (expected.isEmpty()) {
            assertThat(read(text).notices()).isEmpty();
        } else {
            assertThat(doubtOn(text)).contains("missing=" + String.join("&missing=", expected));
            assertThat(read(
                                    text,
                                    expected.stream()
                                            .map(code -> "missing=" + code)
                                            .toArray(String[]::new))
                            .notices())
                    .isEmpty();
        }
    }

    @Test
    void aPartyOrACategoryIsNoSummary() {
        assertThat(read("n,x\nS,1\nSD,8\nMeander,3\n").notices()).isEmpty();
        assertThat(read("n,kind,x\na,mean,1\nb,mean,2\n").notices()).isEmpty();
        assertThat(doubtOn("n,x\na,1\nSubtotal,1\nb,2\nAll,3\n")).contains("Row 3 (\"Subtotal\")");
    }

    @Test
    void onlyACellThatHoldsRowsIsDoubted() {
        assertThat(read("n,y,x\n\"two\nlines, here\",a,1\nb,a,2\n").notices()).isEmpty();
        assertThat(doubtOn("n,y,x\n\"a,a,1\nb\",a,2\nc,a,3\n")).contains("row 2", "stray");
    }

    @Test
    void serialNumbersDoNotPassForPositionsUnnoticed() {
        assertThat(doubtOn("id,lean\n1,R+27\n2,D+12\n")).contains("\"id\"", "positionColumn");
    }

    @Test
    void aLastRowForAllPartiesIsASummary() {
        assertThat(read("n,x\na,1\nb,2\nAll parties,1.5\n").positions()).containsExactly("1", "2");
        assertThat(read("n,x\na,1\nb,2\nAll Progressives,1.5\n").positions()).hasSize(3);
    }
}
