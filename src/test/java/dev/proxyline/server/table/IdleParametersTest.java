package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.doubtOn;
import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.extract.TableImport;
import dev.proxyline.testing.Xlsx;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every parameter takes effect, or the answer says that it did not. */
class IdleParametersTest {

    private static final String TABLE = "n,x,note\na,1,\nNA,2,NA\nc,3,9\n";

    static Stream<Arguments> idle() {
        byte[] workbook = Xlsx.of(Xlsx.row(1, Xlsx.number("1")));
        byte[] openDocument = Xlsx.ods("<table-row><table-cell value-type='float' value='1'/></table-row>");
        return Stream.of(
                arguments(workbook, "encoding=cp1250"),
                arguments(workbook, "separator=comma"),
                arguments(workbook, "decimalMark=comma"),
                arguments(openDocument, "separator=tab"),
                arguments(utf8("[1.5, 2]"), "decimalMark=comma"),
                arguments(utf8("x\n1\n2\n"), "hidden=skip"));
    }

    @ParameterizedTest
    @MethodSource("idle")
    void aParameterWithoutEffectGetsANotice(byte[] file, String option) {
        ImportedTable table = read(file, option);
        assertThat(table.positions()).isEqualTo(read(file).positions());
        assertThat(table.notices()).extracting(Notice::parameter).containsExactly(option.split("=", 2)[0]);
        assertThat(TableImport.preview(file, Imports.options(option), Imports.LIMITS, Budget.UNLIMITED)
                        .notices())
                .isEqualTo(table.notices());
    }

    @Test
    void aParameterThatAgreesWithTheFileGetsNone() {
        assertThat(read("\uFEFF1\n2\n".getBytes(StandardCharsets.UTF_16LE), "encoding=utf-16")
                        .notices())
                .isEmpty();
        assertThat(read("1\n2\n", "decimalMark=comma", "encoding=cp1250").notices())
                .isEmpty();
        assertThat(read("x,y\n77,88\n1,2\n", "position=x", "second=y", "missing=77", "missing=88")
                        .notices())
                .isEmpty();
    }

    @Test
    void anyColumnSkipsRowsByTheValueGivenAndByNoOther() {
        assertThat(read(TABLE, "position=x", "missing=note:9.0").positions()).containsExactly("1", "2");
        assertThat(read(TABLE, "position=x", "missing=note:").positions()).containsExactly("2", "3");
        assertThat(read(TABLE, "position=x", "name=n", "missing=n:na").names()).containsExactly("a", "c");
        assertThat(read(TABLE, "position=x", "missing=#1:c").skipped().get(0).reason())
                .contains("\"n\" is c");
    }

    @Test
    void aValueThatNoRowHasIsOrdinaryButAColumnThatIsNotThereIsInDoubt() {
        assertThat(read("x\n1\n2\n", "missing=77", "missing=x:88").notices()).isEmpty();
        assertThat(doubtOn("x\n1\n2\n", "missing=y:1")).contains("no column \"y\"");
    }

    @Test
    void aByteOrderMarkGoesBeforeTheOption() {
        assertThat(read("\uFEFF1\n2\n", "encoding=cp1250").positions()).containsExactly("1", "2");
    }
}
