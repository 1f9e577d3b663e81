package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.doubtOn;
import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.survey;
import static dev.proxyline.server.table.Imports.surveyRefusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxyline.server.table.ImportedTable.Skipped;
import dev.proxyline.testing.Xlsx;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are nobody, or somebody again. */
class WhoCountsTest {

    private static final String PEOPLE = "who,a,b,c\nAnn,1,1,4\nBo,2,5,2\nCy,5,2,1\nDi,1,4,5\nEd,2,3,1\nFlo,2,1,1\n";
    private static final String PARTIES = "party,lr,votes\nRed,3,58\nGreen,4,18\nBlue,6,55\nGrey,7,35\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Average,2.17,2.67,2.33",
                "Mean,2,3,2",
                ",2.1666666666666665,2.7,2.3",
                "Yhteensä,13,16,14",
                "Ø,2.2,2.7,2.3",
                "Total,13,16,14\nAverage,2.2,2.7,2.3",
                ",13,16,14\n,2.2,2.7,2.3"
            })
    void sumsAndMeansAreSkippedLabelledOrNot(String rows) {
        SurveyTable read = survey(PEOPLE + rows, "answers=a..c", "name=who");
        assertThat(read.names()).hasSize(6);
        assertThat(read.skipped()).hasSize((int) rows.lines().count());
        assertThat(survey(PEOPLE + rows, "answers=a..c").answers()).isEqualTo(read.answers());
    }

    @ParameterizedTest
    @ValueSource(strings = {",2,3,2", "Gus,2,3,2", "Summer,5,5,5"})
    void anOrdinaryLastRowIsSomebody(String row) {
        assertThat(survey(PEOPLE + row, "answers=a..c", "name=who").names()).hasSize(7);
    }

    @Test
    void aTotalIsFoundAtTheTopOfALongTableAndAtItsEnd() {
        String rows = IntStream.range(0, 150)
                .mapToObj(i -> "p" + i + ";" + i % 7 + ",5;1.000\n")
                .collect(Collectors.joining());
        for (String file : List.of("n;x;w\nTotal;3,46;150.000\n" + rows, "n;x;w\n" + rows + ";3,46;150.000\n")) {
            assertThat(read(file, "position=x", "name=n", "weight=w", "decimalMark=comma")
                            .positions())
                    .hasSize(150);
        }
    }

    @Test
    void aRowThatMayBeATotalIsInDoubt() {
        assertThat(doubtOn(PARTIES + "Alla,1,166\n", "position=lr", "name=party"))
                .contains("missing=party:Alla");
        assertThat(read("n,x,y\nA,0,0\nB,0,1\nC,1,0\nD,1,1\nE,0.5,0.5\n", "position=x", "second=y")
                        .positions())
                .hasSize(5);
        assertThat(read("0\n1\n2\n3\n4\n10\n").positions()).hasSize(6);
        assertThat(surveyRefusal("q,Ann,Bo,Average\nx,1,5,3\ny,5,1,3\n", "answers=Ann..Average", "people=columns")
                        .cause())
                .isEqualTo(Cause.SUMMARY_ROWS);
    }

    @ParameterizedTest
    @CsvSource({"Name,Ann Lee, ann  LEE", "E-mail,a@example.org,A@Example.org", "Membership number,12,12.0"})
    void whoeverStandsTwiceIsInDoubtThoughTheColumnIsNotImported(String heading, String first, String second) {
        String file = heading + ",q\n" + first + ",1\n,2\n,3\n" + second + ",4\n";
        assertThat(surveyRefusal(file, "answers=q").ways().get(0))
                .isEqualTo(new Notice.Way("onePer", List.of(heading)));
        SurveyTable read = survey(file, "answers=#1..#2", "onePer=" + heading);
        assertThat(read.answers()).hasToString("[[2], [3], [4]]");
        assertThat(read.skipped()).extracting(Skipped::row).containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource({
        "2026/03/02 9:15:00 PM GMT+1,2026/03/02 11:15:00 AM GMT+1,1",
        "13.03.2026 08:00,02.03.2026 09:00,1",
        "3/13/26 8:00:00,3/2/26 9:00:00,1",
        "2026-03-02T09:00,2026-03-02T09:00,2",
        "01/03/2026 08:00,02/02/2026 09:00,2"
    })
    void theLaterAnswerCountsWhereTheTimestampsShowThatTheTableWasSorted(String upper, String lower, String counts) {
        assertThat(survey("t,who,q\n" + upper + ",a,1\n" + lower + ",a,2\n", "answers=q", "onePer=who")
                        .answers())
                .containsExactly(List.of(counts));
    }

    @Test
    void anEmptyLaterRowTakesNoAnswerAwayAndAnEarlierOneLeavesNoTrace() {
        assertThat(survey("who,q\na,oops\na,1\na,\nanonymous,2\nanonymous,3\n", "answers=q", "onePer=who")
                        .answers())
                .hasToString("[[1], [2], [3]]");
    }

    @Test
    void aKeyThatLeavesFewPeopleIsInDoubt() {
        assertThat(surveyRefusal("zone,q\n" + "north,1\nsouth,2\n".repeat(4), "answers=q", "onePer=zone")
                        .cause())
                .isEqualTo(Cause.FEW_PEOPLE);
    }

    @Test
    void aNameMayFillSeveralColumnsAndIsNoAddress() {
        SurveyTable read = survey(
                "first,last,q\nAnn,Lee,1\nAnn,Roe,2\nbo@example.org,,3\n", "answers=q", "name=first", "name=last");
        assertThat(read.names()).containsExactly("Ann Lee", "Ann Roe", "");
        assertThat(surveyRefusal("who,q\n,1\n,2\n", "answers=q", "name=who").parameter())
                .isEqualTo("nameColumn");
    }

    @Test
    void aFewQuestionsThatStandTwiceAreEnoughForADoubt() {
        String file = "who,sitting,roll,a\n"
                + IntStream.range(0, 26)
                        .mapToObj(i -> "p" + i % 2 + "," + (1 + i / 24) + "," + i / 2 % 12 + "," + i % 2 + "\n")
                        .collect(Collectors.joining());
        Notice doubt = surveyRefusal(file, "answers=a", "name=who", "question=roll");
        assertThat(doubt.ways().get(0)).isEqualTo(new Notice.Way("questionColumn", List.of("sitting")));
        assertThat(survey(file, "answers=a", "name=who", "question=roll", "question=sitting")
                        .questions())
                .hasSize(13);
    }

    @Test
    void naIsAGroupOnlyBesideCodes() {
        assertThat(survey("g,q\nNorth,1\nNA,2\n", "answers=q", "group=g")
                        .groups()
                        .get(0)
                        .values())
                .containsExactly("North", null);
        assertThat(surveyRefusal("g,q\nLake,1\n,2\n,3\nTown,4\n,5\n", "answers=q", "group=g")
                        .cause())
                .isEqualTo(Cause.BLANKS_BELOW_VALUES);
    }

    @Test
    void anOpenDocumentHasMergedCellsAndHiddenColumnsToo() {
        String text = "<table-cell%s><p>%s</p></table-cell>";
        byte[] file = Xlsx.ods("<table-column number-columns-repeated='2'/><table-column visibility='collapse'/>"
                + "<table-row>" + text.formatted("", "g") + text.formatted("", "a") + text.formatted("", "b")
                + "</table-row>"
                + "<table-row>" + text.formatted(" number-rows-spanned='2'", "Lake") + text.formatted("", 1)
                + text.formatted("", 5) + "</table-row>"
                + "<table-row><covered-table-cell/>" + text.formatted("", 5) + text.formatted("", 1) + "</table-row>");
        assertThatThrownBy(() -> survey(file, "answers=a..b")).hasMessageContaining("hidden=skip");
        SurveyTable read = survey(file, "answers=a..b", "group=g", "hidden=skip");
        assertThat(read.answers()).hasToString("[[1], [5]]");
        assertThat(read.groups().get(0).values()).containsExactly("Lake", "Lake");
        assertThat(survey(file, "answers=b").answers()).hasToString("[[5], [1]]");
    }

    @Test
    void rowsAreCountedAsASpreadsheetShowsThem() {
        assertThat(survey("who,note,q\na,\"one\r\ntwo\nthree\",1\n\nb,=1+1,\n", "answers=q")
                        .skipped())
                .extracting(Skipped::row)
                .containsExactly(4);
        assertThat(survey("who,q\n=Ann,'-2\n'=Bo,1\n", "answers=q", "name=who").names())
                .containsExactly("=Ann", "=Bo");
    }
}
