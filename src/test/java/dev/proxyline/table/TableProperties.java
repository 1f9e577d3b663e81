package dev.proxyline.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.Rational;
import dev.proxyline.testing.Xlsx;
import java.util.Iterator;
import java.util.Map;

/** What must hold for any bytes that the table reader is given. The fuzzer and its regression tests share it. */
final class TableProperties {

    private static final String[][] OPTIONS = {
        {},
        {"position=x"},
        {"position=x", "name=name", "weight=w"},
        {"position=x", "where=name:a", "decimalMark=comma"},
        {"separator=semicolon", "encoding=latin1"},
        {"sheet=2"}
    };

    private TableProperties() {}

    private static Map<String, String> workbookParts() {
        return Xlsx.parts(
                Xlsx.row(1, Xlsx.text("name"), Xlsx.text("x"), Xlsx.text("w"))
                        + Xlsx.row(
                                2,
                                "<c r='A2' t='s'><v>0</v></c>",
                                Xlsx.number("7.4000000000000004"),
                                Xlsx.number("1E2"))
                        + Xlsx.row(
                                4,
                                "<c s='1'><v>44465.5</v></c>",
                                "<c t='e'><f>A1</f><v>#N/A</v></c>",
                                "<c t='b'><v>1</v></c>"),
                Xlsx.row(1, Xlsx.number("1")));
    }

    /** The parts of a sound workbook, one to a line. */
    static String unzippedWorkbook() {
        return String.join("\n", workbookParts().values());
    }

    /** Zips lines in the order of {@link #unzippedWorkbook}, and checks the file. */
    static void checkUnzippedWorkbook(String text) {
        Iterator<String> lines = text.lines().iterator();
        Map<String, String> parts = workbookParts();
        parts.replaceAll((name, sound) -> lines.hasNext() ? lines.next() : sound);
        check(Xlsx.zip(parts));
    }

    /** Under each set of options, a file is refused briefly, or read into parallel lists that can be posted back. */
    static void check(byte[] file) {
        for (String[] options : OPTIONS) {
            try {
                ImportedTable table = Imports.read(file, options);
                table.positions()
                        .forEach(at -> assertThat(Rational.parse(at).toDecimalOrFraction())
                                .isEqualTo(at));
                assertThat(table.names().size()).isIn(0, table.positions().size());
                assertThat(table.weights().size()).isIn(0, table.positions().size());
                assertThat(table.weights())
                        .noneMatch(weight -> Rational.parse(weight).signum() < 0);
                assertThat(table.positions().size() + table.skipped().size())
                        .isLessThanOrEqualTo(Imports.LIMITS.maxRows());
            } catch (TableException | LimitExceededException refusal) {
                assertThat(refusal.getMessage()).hasSizeBetween(10, 4000);
            }
        }
    }
}
