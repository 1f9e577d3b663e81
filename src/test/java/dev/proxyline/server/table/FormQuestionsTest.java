package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.asSuggested;
import static dev.proxyline.server.table.Imports.survey;
import static dev.proxyline.server.table.Imports.surveyRefusal;
import static dev.proxyline.server.table.Imports.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.proxyline.model.Budget;
import dev.proxyline.server.table.ImportedTable.Skipped;
import dev.proxyline.server.table.SurveyTable.Question;
import dev.proxyline.server.table.extract.TableImport;
import dev.proxyline.testing.Xlsx;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Boxes, lists and rankings. */
class FormQuestionsTest {

    private static final List<String> OPTIONS = List.of("Boats", "Oars", "Paint, tar", "Showers");
    private static final List<String> AGREEMENT =
            List.of("Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree");

    /** One member's answers: a step from 0 to 4, the ticked options, and all options from the best. */
    private record Member(int number, int dues, List<String> ticked, List<String> ranked) {

        static List<Member> some(int count, Random random) {
            return IntStream.range(0, count)
                    .mapToObj(i -> {
                        List<String> ranked = new ArrayList<>(OPTIONS);
                        Collections.shuffle(ranked, random);
                        // The first members tick one box each, so that every option is seen alone.
                        List<String> ticked = OPTIONS.stream()
                                .filter(option -> i < 8 ? option.equals(OPTIONS.get(i % 4)) : random.nextBoolean())
                                .toList();
                        return new Member(i, i % 5, ticked.isEmpty() ? OPTIONS : ticked, ranked);
                    })
                    .toList();
        }

        String name() {
            return "Pat " + (char) ('A' + number / 26) + (char) ('a' + number % 26);
        }

        String boxes(UnaryOperator<String> yes, String no) {
            return each(option -> ticked.contains(option) ? yes.apply(option) : no);
        }

        String ranks() {
            return each(option -> "" + (1 + ranked.indexOf(option)));
        }

        List<String> answers() {
            return List.of((dues + 1 + "|" + boxes(option -> "1", "0") + "|" + ranks()).split("\\|"));
        }
    }

    private static String each(UnaryOperator<String> cell) {
        return OPTIONS.stream().map(cell).collect(Collectors.joining("|"));
    }

    private static String numbered(String format) {
        return each(option -> format.formatted(1 + OPTIONS.indexOf(option)));
    }

    private static String csv(String header, List<Member> members, Function<Member, String> row) {
        return Stream.concat(header.lines(), members.stream().map(row))
                .map(line -> Stream.of(line.split("\\|", -1))
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Three rows of headings, and a preview. */
    private static String topOfQualtrics() {
        return "StartDate|Status|IPAddress|Progress|Duration (in seconds)|Finished|ResponseId|Q1|Q2|"
                + numbered("Q3_%d") + "|Q3_4_TEXT|"
                + numbered("Q4_%d")
                + "|Q5_First Click|Q_RecaptchaScore\nStart Date|Response Type|IP Address|Progress|Duration (in seconds)|Finished|Response ID|"
                + "What is your name?|Dues should rise|"
                + each(option -> "What should we buy? - Selected Choice - " + option)
                + "|What should we buy? - Other - Text|" + each(option -> "Rank these - " + option)
                + "|Timing - First Click|Q_RecaptchaScore\n"
                + "{\"ImportId\":\"x\"}|".repeat(19)
                + "{\"ImportId\":\"x\"}\n2026-03-01 08:00:00|Survey Preview||100|5|True|R_0|Test|Agree|1||||"
                + "|1|2|3|4|1.5|1";
    }

    /** One form as each tool exports it, with what that tool records beside the answers. */
    static Stream<Arguments> exports() {
        List<Member> members = Member.some(30, new Random(1));
        String qualtrics = topOfQualtrics();
        return Stream.of(
                arguments(
                        "Google Forms",
                        members,
                        csv(
                                "Timestamp|Username|What is your name?|Dues should rise|What should we buy?|"
                                        + each(option -> "Rank these [" + option + "]")
                                        + "|Would you serve?|Any comments?",
                                members,
                                m -> "2026/03/10 10:15:00 AM GMT+1|m" + m.number + "@example.org|" + m.name() + "|"
                                        + AGREEMENT.get(m.dues) + "|" + String.join(", ", m.ticked) + "|"
                                        + m.ranks().replaceAll("\\d", "Rank $0") + "|"
                                        + (m.number % 3 == 0 ? "Yes" : "No") + "|"
                                        + (m.number % 7 == 0 ? "More parking, please, " + m.number : ""))),
                arguments(
                        "Microsoft Forms",
                        members,
                        csv(
                                "ID|Start time|Completion time|Email|Name|Total points|Your name|Dues should rise|What should we buy?|Put these in order",
                                members,
                                m -> m.number + 1 + "|3/10/26 10:15:00|3/10/26 10:19:00|anonymous|||" + m.name() + "|"
                                        + AGREEMENT.get(m.dues) + "|" + String.join(";", m.ticked) + ";|"
                                        + String.join(";", m.ranked) + ";")),
                arguments(
                        "SurveyMonkey",
                        members,
                        csv(
                                "Respondent ID|Collector ID|Start Date|IP Address|First Name|Last Name|Dues should rise|What should we buy?||||Rank these|||\n||||||Response|"
                                        + each(option -> option) + "|" + each(option -> option),
                                members,
                                m -> 11_800 + m.number + "|4461|03/10/2026 10:15:00 AM|192.0.2." + m.number + "|"
                                        + m.name().replace(' ', '|') + "|" + AGREEMENT.get(m.dues) + "|"
                                        + m.boxes(option -> option, "") + "|" + m.ranks())),
                arguments(
                        "Qualtrics",
                        members,
                        csv(
                                qualtrics,
                                members,
                                m -> "2026-03-10 10:15:00|IP Address|192.0.2.1|100|" + (60 + m.number) + "|True|R_x"
                                        + m.number + "|" + m.name() + "|" + AGREEMENT.get(m.dues) + "|"
                                        + m.boxes(option -> option, "") + "|" + (m.number == 3 ? "warm ones" : "") + "|"
                                        + m.ranks() + "|" + m.number % 9 + ".25|0.9")),
                arguments(
                        "LimeSurvey",
                        members,
                        csv(
                                "Response ID|Date submitted|Last page|Start language|Seed|Your name|Dues should rise|"
                                        + each(option -> "What should we buy? [" + option + "]") + "|"
                                        + numbered("Put these in order [Rank %d]"),
                                members,
                                m -> m.number + 1 + "|2026-03-10 10:15:00|" + (1 + m.number % 2) + "|en|"
                                        + 7919 * m.number + "|" + m.name() + "|" + (m.dues + 1) + "|"
                                        + m.boxes(option -> "Yes", "No") + "|" + String.join("|", m.ranked))),
                arguments(
                        "KoboToolbox",
                        members,
                        csv(
                                "start|end|name|Dues should rise|buy|" + each(option -> "buy/" + option)
                                        + "|_1st_choice|_2nd_choice|_3rd_choice|_4th_choice|_id|_uuid|_status|_index",
                                members,
                                m -> "2026-03-10T10:15:00.000+01:00|2026-03-10T10:19:00.000+01:00|" + m.name() + "|"
                                        + (m.dues + 1) + "|" + String.join(" ", m.ticked) + "|"
                                        + m.boxes(option -> "1", "0") + "|" + String.join("|", m.ranked) + "|"
                                        + (900 + m.number) + "|u" + m.number + "|submitted_via_web|"
                                        + (m.number + 1))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("exports")
    void whatThePreviewSuggestsGivesTheSameSurveyFromEveryTool(String tool, List<Member> members, String file) {
        SurveyTable read = asSuggested(utf8(file));
        assertThat(read.questions())
                .extracting(Question::parts)
                .as("%s", read.questions())
                .containsExactly(1, 4, 4, 4, 4, 4, 4, 4, 4);
        assertThat(read.answers())
                .isEqualTo(members.stream().map(Member::answers).toList());
        assertThat(read.names()).isEqualTo(members.stream().map(Member::name).toList());
        assertThat(read.questions().get(2).name()).matches("(What should we )?buy\\??: Oars");
        assertThat(read.groups()).extracting(SurveyTable.Group::name).isSubsetOf("Would you serve?");
    }

    @Test
    void everyWayOfWritingThemGivesBackTheAnswers() {
        for (int seed = 0; seed < 30; seed++) {
            List<Member> members = Member.some(9 + seed % 20, new Random(seed));
            String file = csv(
                    "d|" + numbered("b%d") + "|list|" + numbered("r%d") + "|order|" + numbered("p%d"),
                    members,
                    m -> m.dues + 1 + "|" + m.boxes(option -> "x", "FALSE") + "|" + String.join(", ", m.ticked) + "|"
                            + m.ranks() + "|" + String.join(",", m.ranked) + "|" + String.join("|", m.ranked));
            for (String boxes : List.of("ticks=b1..b4", "lists=list")) {
                for (String ranking : List.of("ranks=r1..r4", "ranks=order", "ranks=p1..p4")) {
                    assertThat(survey(file, ranking, boxes, "answers=d").answers())
                            .as("seed %d", seed)
                            .isEqualTo(members.stream().map(Member::answers).toList());
                }
            }
        }
    }

    @Test
    void theyAreReadFromJsonAndFromWorkbooks() {
        assertThat(survey(
                                "[{\"b\":[true,false],\"r\":\"y;x\"},{\"b\":[false,true],\"r\":\"x\"}]",
                                "ticks=b.1..b.2",
                                "ranks=r")
                        .answers())
                .hasToString("[[1, 0, 2, 1], [0, 1, 1, 2]]");
        byte[] book = Xlsx.of(
                "",
                Xlsx.row(1, Xlsx.text("B [x]"), Xlsx.text("B [y]"))
                        + Xlsx.row(2, "<c t='b'><v>1</v></c>", Xlsx.number("0"))
                        + Xlsx.row(3, Xlsx.text("Unchecked"), Xlsx.number("1")));
        assertThat(survey(book, "ticks=#1..#2").answers()).hasToString("[[1, 0], [0, 1]]");
        assertThat(TableImport.preview(book, Imports.options(), Imports.LIMITS, Budget.UNLIMITED)
                        .origin()
                        .sheet())
                .isEqualTo("S2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,1,3,4|1.5, 1.5, 3, 4",
                "1,1,2,3|1.5, 1.5, 3, 4",
                "4,4,4,4|2.5, 2.5, 2.5, 2.5",
                "1,,,4|1, 2.5, 2.5, 4",
                ",4,4,1|2, 3.5, 3.5, 1",
                "2nd,First choice,NA,|2, 1, 3.5, 3.5"
            })
    void tiedAndUnrankedOptionsShareTheMeanOfTheirPlaces(String ranks, String places) {
        assertThat(survey("a,b,c,d\n" + ranks + "\n", "ranks=a..d").answers()).hasToString("[[" + places + "]]");
    }

    @Test
    void headingsThatNameRanksMakeNumbersOptions() {
        assertThat(survey("R [Rank 1],R [Rank 2],R [Rank 3]\n2,3,1\n", "ranks=#1..#3")
                        .answers())
                .hasToString("[[3, 1, 2]]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,2,3|1,4,2|b", "1,2,3|1,2,0|c", "1,2,3|1.5,2,3|a", "1,2,3|1,best,3|b", "x,y,z|x,y,X|c"})
    void aCellThatIsNoPartOfARankingIsRefusedWithItsPlace(String good, String bad, String column) {
        assertThat(surveyRefusal("a,b,c\n" + good + "\n" + bad + "\n", "ranks=a..c")
                        .finding())
                .startsWith("Row 3, column \"" + column + "\"");
        assertThat(surveyRefusal("id,r\n1,x;y\n2,y;x;y\n", "ranks=r").finding())
                .contains("Row 3", "\"y\" is ranked twice");
    }

    @Test
    void aBoxIsOpenOnlyIfAllItsNeighboursAre() {
        assertThat(survey("q,a,b\n1,N/A,-99\n2,N/A,None\n3,no,-99\n", "answers=q", "ticks=a..b", "missing=-99")
                        .answers())
                .hasToString("[[1, null, null], [2, 0, 1], [3, 0, 0]]");
    }

    @Test
    void aWordForNoThatIsNotKnownIsInDoubt() {
        String file = "a,b\nJa,\nNein,x\n";
        assertThat(surveyRefusal(file, "ticks=a..b").cause()).isEqualTo(Cause.UNCLEAR_TICKS);
        assertThat(survey(file, "ticks=a..b", "recode=nein:0").answers()).hasToString("[[1, 0], [0, 1]]");
    }

    @Test
    void optionsMayEndAlike() {
        SurveyTable read = survey(
                "l\tid\nBoats, small\t1\nOars, small\t2\nBoats, small, Oars, small, Roof\t3\nRoof\t4\n", "lists=l");
        assertThat(read.questions())
                .extracting(Question::name)
                .containsExactly("l: Boats, small", "l: Oars, small", "l: Roof");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"1,3,4\"/2/\"1,2\"|listColumns",
                "\"1,3\"/2/\"2,3\"/\"1,2\"/1|listColumns",
                "\"1,3,4\"/2/7|listColumns",
                "x;y;z/z;x;y/y;x;z|rankColumns",
                "a_b c/c/a_b/c d/d|listColumns"
            })
    void listsAreNoPlainAnswers(String cells, String parameter) {
        Notice doubt = surveyRefusal("q,id\n" + cells.replace("/", ",1\n") + ",1\n", "answers=q");
        assertThat(doubt.cause()).isEqualTo(Cause.LOOKS_LIKE_LISTS);
        assertThat(doubt.message()).contains(parameter).doesNotContain("decimal");
    }

    @Test
    void answersThatOnlyResembleThemPass() {
        assertThat(survey("q;id\nYes, surely;1\nYes, maybe;2\nNo, never;3\nNo, hardly;4\n", "answers=q", "choices=q")
                        .answers())
                .hasSize(4);
        assertThat(survey("q;id\n1,5;1\n2,5;2\n1;3\n2;4\n", "answers=q").answers())
                .hasSize(4);
        assertThat(survey("a,b,c,d\n1,,1,1\n-1,1,,\n,-1,1,1\n,,,1\n", "answers=a..d")
                        .answers())
                .hasSize(4);
    }

    @Test
    void thePlacesOfARankingAreNoPlainAnswers() {
        assertThat(surveyRefusal("a,b,c\nx,y,z\ny,x,z\nz,y,x\nx,z,y\n", "answers=a..c")
                        .ways()
                        .get(0))
                .isEqualTo(new Notice.Way("rankColumns", List.of("a..c")));
    }

    @ParameterizedTest
    @CsvSource({"ticks=a,tickColumns", "lists=a,listColumns", "ranks=a,rankColumns", "onePer=who,onePer"})
    void otherShapesOfFileRefuseTheParameter(String option, String parameter) {
        for (String shape : List.of("question=q", "people=columns")) {
            Notice refusal = surveyRefusal("who,q,a\nx,1,1\n", "answers=a", "name=who", shape, option);
            assertThat(refusal.parameter()).isEqualTo(parameter);
            assertThat(refusal.finding()).startsWith("Each row is");
        }
    }

    @Test
    void optionsCountTowardsTheLimits() {
        assertThatThrownBy(() -> survey("l,id\na;b;c;d;e;f;g;h;i,1\n", "lists=l", "separator=comma"))
                .hasMessageContaining("more than 8 different values");
        assertThatThrownBy(() ->
                        survey("l,m\n" + "a;b;c;d;e;f;g;h,".repeat(2), "lists=l..m", "separator=comma", "headerRow=1"))
                .hasMessageContaining("more than 15 questions");
    }

    @Test
    void qualtricsAddsRowsAndColumnsThatAreNoAnswers() {
        String file =
                "ResponseId,Status,Q1_NPS_GROUP,Q1,Q2\nResponse ID,Response Type,How good is it? - Group,How good is it?,How good is it?\n"
                        + "R1,0,1,0,10\nR2,1,3,9,9\nR3,8,3,9,9\nR4,16,3,10,0\n";
        SurveyTable read = survey(file, "answers=#3..#5");
        assertThat(read.answers()).hasToString("[[0, 10], [10, 0]]");
        assertThat(read.skipped()).extracting(Skipped::row).containsExactly(4, 5);
        String legacy =
                "V1,V2,V3,V7,V10,Q1,Q2\nResponseID,ResponseSet,Name,Status,Finished,Dues should rise,Buy new boats\n"
                        + "R_a,Default,Anonymous,0,1,1,5\nR_b,Default,Anonymous,1,1,2,2\nR_c,Default,Anonymous,0,0,5,1\n";
        assertThat(asSuggested(utf8(legacy)).answers()).hasToString("[[1, 5], [5, 1]]");
    }
}
