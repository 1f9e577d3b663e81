package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.refusal;
import static dev.proxyline.server.table.Imports.utf8;
import static dev.proxyline.testing.Xlsx.number;
import static dev.proxyline.testing.Xlsx.row;
import static dev.proxyline.testing.Xlsx.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.model.Budget;
import dev.proxyline.server.table.extract.TableImport;
import dev.proxyline.testing.Xlsx;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Small files that unpack to much, and changed XML. Each must end in a result or a refusal, within the budget. */
class ReadingBudgetTest {

    private static final TableLimits WIDE =
            new TableLimits(1_000_000, 2000, 1 << 28, 1000, NumberParser.DEFAULT, 500, Imports.LIMITS.survey());

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Allows this much, and then stops the reader as a request's budget would. */
    private static final class Tight implements Budget {
        private long steps;
        private long bytes;

        Tight(long steps, long bytes) {
            this.steps = steps;
            this.bytes = bytes;
        }

        @Override
        public void spend(long work) {
            steps -= work;
            stopIf(steps < 0);
        }

        @Override
        public void hold(long more) {
            bytes -= more;
            stopIf(bytes < 0);
        }

        @Override
        public void needProxies(long count) {}

        @Override
        public void needPieces(long count) {}

        private static void stopIf(boolean exhausted) {
            if (exhausted) {
                throw new Exhausted();
            }
        }
    }

    private static Throwable endOf(byte[] file, Budget budget) {
        return catchThrowable(() -> TableImport.read(file, Imports.options(), WIDE, budget));
    }

    static Stream<byte[]> busyFiles() {
        return Stream.of(
                Xlsx.of("<row/>".repeat(100_000)),
                Xlsx.of(row(1, "<c r='BXX1'><v>1</v></c>").repeat(200)),
                Xlsx.ods("<table-row number-rows-repeated='900000'><table-cell><p>1</p></table-cell></table-row>"),
                utf8("{\"a\":[" + "[],".repeat(100_000) + "[]]}"),
                utf8("x\n1\n" + "\n".repeat(2_000_000)),
                utf8("[1" + " ".repeat(1000) + "," + " ".repeat(2_500_000) + "2]"),
                utf8("a b\n1 2\n" + "\n".repeat(1_000_000)));
    }

    @ParameterizedTest
    @MethodSource("busyFiles")
    void workIsCharged(byte[] file) {
        assertThat(endOf(file, new Tight(100_000, Long.MAX_VALUE))).isInstanceOf(Exhausted.class);
    }

    @ParameterizedTest
    @CsvSource({
        "xl/strings.xml,<sst>,<si/>",
        "xl/styles.xml,<cellXfs>,<xf/>",
        "xl/workbook.xml,<sheets>,<sheet/>",
        "xl/_rels/workbook.xml.rels,<Relationships>,<Relationship/>"
    })
    void whatIsKeptIsCharged(String part, String parent, String child) {
        Map<String, String> parts = Xlsx.parts(row(1, number("1")));
        assertThat(endOf(Xlsx.zip(parts), new Tight(Long.MAX_VALUE, 4 << 20))).isNull();
        parts.compute(part, (name, xml) -> xml.replace(parent, parent + child.repeat(100_000)));
        assertThat(endOf(Xlsx.zip(parts), new Tight(Long.MAX_VALUE, 4 << 20))).isInstanceOf(Exhausted.class);
    }

    static Stream<String> swollenXml() {
        return Stream.of(
                "<a>".repeat(200) + "</a>".repeat(200),
                IntStream.range(0, 5000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining()),
                "<a b='" + "c".repeat(2 << 20) + "'/>",
                "<!--" + "c".repeat(2 << 20) + "-->",
                row(1, text("c<![CDATA[d]]>".repeat(600_000))));
    }

    @ParameterizedTest
    @MethodSource("swollenXml")
    void whatTheParserKeepsIsBounded(String xml) {
        assertThat(endOf(Xlsx.of(xml), Budget.UNLIMITED))
                .isInstanceOf(TableException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void entitiesAreNeverExpanded() {
        Map<String, String> parts = Xlsx.parts(row(1, number("&one;")));
        parts.compute("xl/s1.xml", (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY one '1'>]>" + xml);
        assertThat(refusal(Xlsx.zip(parts))).hasMessageContaining("not sound XML");
    }

    /** Puts awkward values in place of attributes and texts, which keeps the XML well formed. */
    @Test
    void changedValuesInTheXmlBreakNoProperty() {
        List<String> awkward = List.of(
                "",
                "-1",
                "0",
                "999999999",
                "99999999999",
                "1e2147483647",
                "1e-2147483647",
                "ZZZZZZ9",
                "XFD1",
                "s",
                "d",
                "../..",
                "/",
                "NaN",
                "_xD800_",
                "[=1];;;",
                "9999999.99999");
        Pattern value = Pattern.compile("(?<==')[^']*+(?=')|(?<=>)[^<>\n]++(?=<)");
        Random random = new Random(10);
        for (int round = 0; round < Integer.getInteger("table.rounds", 150); round++) {
            Map<String, String> parts = round % 3 == 0 ? TableProperties.odsParts() : TableProperties.xlsxParts();
            String changed = value.matcher(TableProperties.unzipped(parts))
                    .replaceAll(found -> random.nextInt(20) == 0 ? awkward.get(random.nextInt(awkward.size())) : "$0");
            TableProperties.checkUnzipped(changed, parts);
        }
    }

    @Test
    void aTagIsRefusedBeforeAllItsAttributesAreParsed() {
        String tag =
                IntStream.range(0, 20_000).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining("", "<a", "/>"));
        assertThat(endOf(Xlsx.of(tag), Budget.UNLIMITED)).hasMessageContaining("too many attributes");
    }

    @Test
    void aGzipHeaderIsNotKeptWithoutEnd() throws IOException {
        assertThat(endOf(gzipNamed("a".repeat(1000)), Budget.UNLIMITED)).isNull();
        assertThat(endOf(gzipNamed("a".repeat(2 << 20)), Budget.UNLIMITED))
                .hasMessageContaining("gzip file is damaged");
    }

    private static byte[] gzipNamed(String name) throws IOException {
        GzipParameters header = new GzipParameters();
        header.setFileName(name);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream packing = new GzipCompressorOutputStream(file, header)) {
            packing.write(utf8("1\n2\n"));
        }
        return file.toByteArray();
    }
}
