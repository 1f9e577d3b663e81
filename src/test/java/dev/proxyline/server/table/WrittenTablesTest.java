package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.fixture;
import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as pandas, NumPy, openpyxl and R wrote them. */
class WrittenTablesTest {

    static Stream<String> written() throws IOException {
        try (Stream<Path> files = Files.list(Imports.FIXTURES.resolve("written"))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("written")
    void everyWriterGivesTheSameTable(String name) {
        byte[] file = fixture("written/" + name);
        // UTF-32 without its mark is not detected, and nor is a code page from a single letter.
        String encoding = Map.of("pd-32.csv", "encoding=utf-32", "pd-euro.csv", "encoding=cp1252")
                .getOrDefault(name, "");
        ImportedTable table = read(file, "position=lr", "second=year", encoding);
        assertThat(table.positions()).containsExactly("-0.62", "-0.15", "0.48", "0.71");
        assertThat(table.secondPositions()).containsExactly("2019", "2019", "2023", "2023");
        assertThat(table.skipped()).hasSize(1);
        assertThat(table.notices()).allMatch(notice -> notice.finding().matches(".*(one cell short|not UTF-8).*"));
        if (!name.startsWith("np-")) {
            assertThat(read(file, "position=lr", "name=party", encoding).names())
                    .containsExactly("Red List", "Grüne, \"die\"", "Blue", "Grey");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "table-114.dta,Stata,read_dta",
        "table-118.dta,Stata,read_dta",
        "table.sav,SPSS,read_sav",
        "table.zsav,SPSS,read_sav",
        "table.xpt,SAS,read_xpt",
        "table-ascii.rds,R object,readRDS",
        "table-raw.rds,R object,readRDS",
        "table-xz.rda,xz,write.csv",
        "table-pd.csv.bz2,bzip2,Unpack",
        "table.xls,.xls,read_excel",
        "table.npy,NumPy,savetxt",
        "table.html,web page,read_html"
    })
    void namesAFormatThatIsNotReadAndItsConversion(String name, String format, String conversion) {
        assertThat(refusal(fixture("foreign/" + name))).hasMessageContainingAll(format, conversion);
    }

    @Test
    void knowsParquetFromAColumnOfThatName() {
        assertThat(refusal("PAR1\u0015\u0004\u0015PAR1")).hasMessageContainingAll("Parquet", "read_parquet");
        assertThat(read("PAR1,x\na,1\n").positions()).containsExactly("1");
    }
}
