package dev.proxyline.server.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.server.table.TablePreview.Column;
import dev.proxyline.server.table.extract.TableImport;
import dev.proxyline.testing.Xlsx;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What must hold for any bytes that the table reader is given. The fuzzer and its regression tests share it. */
final class TableProperties {

    private static final String[][] OPTIONS = {
        {},
        {"position=x"},
        {"position=x", "name=name", "weight=w"},
        {"position=x", "where=name:a", "decimalMark=comma"},
        {"separator=semicolon", "encoding=latin1"},
        {"sheet=2"},
        {"position=#2", "second=#3", "name=#1", "missing=77", "headerRow=0", "firstRow=2"},
        {"separator=space", "headerRow=2", "missing=#1:a"}
    };

    private static final String[][] SURVEY_OPTIONS = {
        {"answers=x"},
        {"answers=x..w", "name=name", "recode=a:1", "missing=77"},
        {"answers=#1..#2", "choices=#2", "group=#1", "weight=#3"},
        {"answers=#3", "name=#1", "question=#2", "group=#3"},
        {"answers=#2..#3", "people=columns", "name=#1", "missing=#2:1"},
        {"answers=#2..#3", "onePer=#1", "scale=1..5", "hidden=skip"},
        {"ticks=#2..#3", "name=#1", "recode=a:0"},
        {"lists=#2", "answers=#1..#3", "missing=-"},
        {"ranks=#2..#4"},
        {"ranks=#2", "lists=#3", "listSeparator=space"}
    };

    private TableProperties() {}

    static Map<String, String> xlsxParts() {
        Map<String, String> parts = Xlsx.parts(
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
        parts.put("xl/strings.xml", "<sst><si><r><t>a_x000D_</t></r><rPh><t>b</t></rPh></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[&lt;1]0.0_x;d-m-y'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>");
        return parts;
    }

    static Map<String, String> odsParts() {
        return Xlsx.odsParts(
                "<table-row><table-cell><p>name</p></table-cell><table-cell><p>x</p></table-cell></table-row>"
                        + "<table-row number-rows-repeated='2' visibility='filter'><table-cell><p>a<s c='2'/>b</p></table-cell>"
                        + "<table-cell value-type='float' value='7.4' number-columns-repeated='2'/></table-row>");
    }

    /** The parts of a sound workbook, one to a line. */
    static String unzipped(Map<String, String> parts) {
        return String.join("\n", parts.values());
    }

    /** Zips lines in place of these parts, and checks the file. */
    static void checkUnzipped(String text, Map<String, String> parts) {
        Iterator<String> lines = text.lines().iterator();
        parts.replaceAll((name, sound) -> lines.hasNext() ? lines.next() : sound);
        check(Xlsx.zip(parts));
    }

    /** Under each set of options, a file is refused briefly, or read into parallel lists that can be posted back. */
    static void check(byte[] file) {
        checkSurveys(file);
        for (String[] options : OPTIONS) {
            TablePreview preview = unlessRefused(
                    () -> TableImport.preview(file, Imports.options(options), Imports.LIMITS, Budget.UNLIMITED));
            if (preview != null) {
                assertThat(preview.rows())
                        .allMatch(row -> row.cells().size() == preview.columns().size());
                assertThat(preview.columns()).extracting(Column::reference).doesNotHaveDuplicates();
            }
            ImportedTable table = unlessRefused(() -> Imports.read(file, options));
            if (table != null) {
                checkLists(table);
                assertThat(preview).as("the preview of a file that imports").isNotNull();
                assertThat(table.positions().size() + table.skipped().size())
                        .isEqualTo(preview.matchingRowCount())
                        .isLessThanOrEqualTo(Imports.LIMITS.maxRows());
            }
        }
    }

    /** Under each set of options, a survey is refused briefly, or is a request that its limits admit. */
    static void checkSurveys(byte[] file) {
        for (int i = 0; i < 2 * SURVEY_OPTIONS.length; i++) {
            checkSurvey(file, i);
        }
    }

    /** The same under one set of options, chosen by any number. Every other set accepts all doubts, to get past them. */
    static void checkSurvey(byte[] file, int choice) {
        String[] options = Imports.with(
                SURVEY_OPTIONS[Math.floorMod(choice >> 1, SURVEY_OPTIONS.length)],
                Stream.of(Cause.doubts())
                        .filter(doubt -> choice % 2 == 0)
                        .map(doubt -> "accept=" + doubt)
                        .toArray(String[]::new));
        SurveyTable survey = unlessRefused(() -> Imports.survey(file, options));
        if (survey != null) {
            checkSurvey(survey);
        }
    }

    static void checkSurvey(SurveyTable survey) {
        int people = survey.answers().size();
        Imports.LIMITS.survey().checkSize(people, survey.questions().size());
        assertThat(people).isPositive();
        checkNotices(survey.notices());
        for (List<String> row : survey.answers()) {
            assertThat(row).hasSameSizeAs(survey.questions()).anyMatch(answer -> answer != null);
            for (int i = 0; i < row.size(); i++) {
                checkAnswer(row.get(i), survey.questions().get(i));
            }
        }
        assertThat(List.of(survey.names(), survey.weights())).allMatch(list -> list.isEmpty() || list.size() == people);
        assertThat(survey.groups()).allMatch(group -> group.values().size() == people);
        assertThat(survey.names()).allMatch(name -> name.length() <= Imports.LIMITS.maxNameLength());
    }

    private static void checkAnswer(String answer, SurveyTable.Question question) {
        assertThat(question.name()).hasSizeBetween(1, Imports.LIMITS.maxNameLength());
        if (answer != null) {
            assertThat(Rational.parse(answer).toDecimalOrFraction()).isEqualTo(answer);
            assertThat(question.ends() == null || question.ends().holds(Rational.parse(answer)))
                    .isTrue();
        }
        if (answer != null && question.isChoice() && !question.labels().isEmpty()) {
            assertThat(Integer.parseInt(answer)).isBetween(0, question.labels().size() - 1);
        }
    }

    /** A finding names no parameter, and a value comes with the parameter that takes it. */
    static void checkWording(Notice notice) {
        assertThat(notice.finding())
                .doesNotContainPattern(
                        "[a-z]Column|headerRow|firstRow|decimalMark|(where|missing|recode|sheet|encoding|separator)=");
        assertThat(notice.advice()).doesNotContain("{}");
        assertThat(notice.value() == null || notice.parameter() != null).isTrue();
    }

    private static void checkLists(ImportedTable table) {
        table.positions()
                .forEach(at ->
                        assertThat(Rational.parse(at).toDecimalOrFraction()).isEqualTo(at));
        assertThat(List.of(table.secondPositions(), table.names(), table.weights()))
                .allMatch(list ->
                        list.isEmpty() || list.size() == table.positions().size());
        assertThat(table.weights()).noneMatch(weight -> Rational.parse(weight).signum() < 0);
        checkNotices(table.notices());
    }

    /** A result never comes with a doubt. */
    private static void checkNotices(List<Notice> notices) {
        assertThat(notices).allMatch(notice -> notice.cause().outcome() == Cause.Outcome.NOTICE);
    }

    private static <T> T unlessRefused(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (TableException | LimitExceededException refusal) {
            assertThat(refusal.getMessage()).hasSizeBetween(10, 4000);
            return null;
        }
    }
}
