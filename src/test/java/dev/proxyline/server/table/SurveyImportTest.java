package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.survey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.server.table.ImportedTable.Skipped;
import dev.proxyline.server.table.SurveyTable.Question;
import dev.proxyline.testing.Xlsx;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyImportTest {

    private static final String[] LONG = {"answers=a", "name=who", "question=q"};

    private static final String UNEVEN = "accept=uneven-scales";

    private static List<Cause> causes(SurveyTable survey) {
        TableProperties.checkSurvey(survey);
        survey.notices().forEach(TableProperties::checkWording);
        return survey.notices().stream().map(Notice::cause).toList();
    }

    private static Notice refusal(String text, String... options) {
        Notice reason = catchThrowableOfType(TableException.class, () -> survey(text, options))
                .reason();
        TableProperties.checkWording(reason);
        return reason;
    }

    private static Limit limit(String text, String... options) {
        return catchThrowableOfType(LimitExceededException.class, () -> survey(text, options))
                .limit();
    }

    private static String lines(String header, int count, IntFunction<String> line) {
        return header + "\n" + IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    @Test
    void theThreeShapesGiveBackTheTableThatWasWritten() {
        Random random = new Random(1);
        String[] cells = {"1", "-2", "0.25", "3", "", "?", "NA"};
        for (int round = 0; round < 100; round++) {
            int people = 2 + random.nextInt(5);
            int questions = 2 + random.nextInt(5);
            List<List<String>> written = new ArrayList<>();
            for (int person = 0; person < people; person++) {
                written.add(IntStream.range(0, questions)
                        .mapToObj(q -> cells[random.nextInt(q == 0 ? 4 : 7)])
                        .toList());
            }
            String wide = lines(
                    lines("who", questions, q -> "q" + q).replace('\n', ','),
                    people,
                    p -> "p" + p + "," + String.join(",", written.get(p)));
            String tall = lines(
                    "q,who,a",
                    people * questions,
                    i -> "q" + i / people + ",p" + i % people + ","
                            + written.get(i % people).get(i / people));
            String turned = lines(
                    lines("q", people, p -> "p" + p).replace('\n', ','),
                    questions,
                    q -> lines("q" + q, people, p -> written.get(p).get(q)).replace('\n', ','));
            for (SurveyTable read : List.of(
                    survey(wide, "answers=q0..q" + (questions - 1), "name=who", UNEVEN, "accept=looks-like-ticks"),
                    survey(tall, Imports.with(LONG, UNEVEN)),
                    survey(turned, "answers=p0..p" + (people - 1), "question=q", "people=columns", UNEVEN))) {
                assertThat(read.answers())
                        .hasToString(written.toString().replaceAll("NA|\\?|(?<= )(?=[,\\]])", "null"));
                assertThat(read.names()).hasSize(people).endsWith("p" + (people - 1));
                assertThat(read.questions())
                        .last()
                        .isEqualTo(new Question("q" + (questions - 1), false, null, List.of(), 1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{\"q1\":1,\"q2\":\"Yes\"},{\"q1\":0.5,\"q2\":null}]",
                "{\"q1\":[1,0.5],\"q2\":[\"Yes\",null]}",
                "{\"q1\":{\"a\":1,\"b\":0.5},\"q2\":{\"a\":\"Yes\",\"b\":null}}",
                "{\"a\":{\"q1\":1,\"q2\":\"Yes\"},\"b\":{\"q1\":0.5}}",
                "{\"meta\":[{\"v\":1},{\"v\":2},{\"v\":3}],\"rows\":[{\"q1\":1,\"q2\":\"Yes\"},{\"q1\":0.5}]}",
                "Our survey\n\nq1;q2\n1;Yes\n0,5;\n",
                "q1 q2\n1 Yes\n0.5 NA\n"
            })
    void readsEveryFormOfText(String file) {
        assertThat(survey(file, "answers=q1..q2", "recode=yes:2").answers()).hasToString("[[1, 2], [0.5, null]]");
    }

    @Test
    void findsTheSheetThatHasTheRun() {
        byte[] book = Xlsx.zip(Xlsx.parts(
                Xlsx.row(1, Xlsx.text("About")),
                Xlsx.row(1, Xlsx.text("q1"), Xlsx.text("q2")) + Xlsx.row(2, Xlsx.number("1"), Xlsx.number("2"))));
        assertThat(survey(book, "answers=q1..q2").answers()).hasToString("[[1, 2]]");
    }

    @Test
    void runsMayOverlapAndTheirEndsMayHoldDots() {
        SurveyTable read =
                survey("I think...,b,c..d,e\n1,2,3,4\n", "answers=e", "answers=I think.....c..d", "answers=#2");
        assertThat(read.answers()).hasToString("[[4, 1, 2, 3]]");
        assertThat(survey("1,2\n3,4\n", "answers=#1..#2", "headerRow=0", UNEVEN).answers())
                .hasToString("[[1, 2], [3, 4]]");
    }

    @Test
    void aRunLeavesOutTheNames() {
        SurveyTable read = survey("a,who,b\n1,x,2\n", "answers=a..b", "name=who");
        assertThat(read.answers()).hasToString("[[1, 2]]");
        assertThat(causes(read)).containsExactly(Cause.COLUMN_LEFT_OUT);
    }

    @Test
    void wordsAreAChoiceWhateverTheirLetterCase() {
        SurveyTable read = survey("a,b,c\nAverage,7,1\n good ,3,1\naverage,?,1\n", "answers=a..c", "choices=b");
        assertThat(read.answers()).hasToString("[[0, 7, 1], [1, 3, 1], [0, null, 1]]");
        assertThat(read.questions())
                .containsExactly(
                        new Question("a", true, null, List.of("Average", "good"), 1),
                        new Question("b", true, null, List.of(), 1),
                        new Question("c", false, null, List.of(), 1));
        assertThat(causes(read)).isEmpty();
    }

    @Test
    void eachCellIsRecodedOnceAndAfterMissing() {
        SurveyTable read = survey(
                "w,a,b,c,d\n1,1,2.0,9,Yes:  very\n",
                "answers=a..d",
                "weight=w",
                "recode=1:2",
                "recode=2:1/3",
                "recode=9:0",
                "missing=9",
                "recode= YES: very :5");
        assertThat(read.answers()).hasToString("[[2, 1/3, null, 5]]");
        assertThat(read.weights()).containsExactly("1");
        assertThat(causes(read)).containsExactly(Cause.UNANSWERED_QUESTIONS);
    }

    @Test
    void noneIsAnAnswerOnceItIsRecoded() {
        String file = "id,a\n1,None\n2,Some\n";
        assertThat(refusal(file, "answers=a", "recode=Some:1").message()).contains("recode=None:0", "missing=None");
        assertThat(survey(file, "answers=a", "recode=Some:1", "missing=None").answers())
                .hasToString("[[1]]");
        assertThat(survey(file, "answers=a", "recode=Some:1", "recode=none:0").answers())
                .hasToString("[[0], [1]]");
        assertThat(Imports.read(file, "position=a", "recode=Some:1", "recode=none:0")
                        .positions())
                .containsExactly("0", "1");
    }

    @Test
    void aMixtureIsRefusedWithItsOtherValues() {
        Notice reason = refusal("id,a\n1,Agree\n2,Unsure\n3,Never\n", "answers=a", "recode=Agree:4");
        assertThat(reason.cause()).isEqualTo(Cause.PARTLY_NUMBERS);
        assertThat(reason.finding()).contains("\"Unsure\", \"Never\"", "row 3");
        assertThat(refusal("id,a,b\nx,dunno,dunno\ny,1,2\nz,2,1\n", "answers=a..b")
                        .cause())
                .isEqualTo(Cause.PARTLY_NUMBERS);
    }

    @Test
    void missingOpensAnAnswerButSkipsForAnotherColumn() {
        SurveyTable read = survey(
                "who,w,a,b\nx,1,5,5\nTotal,2,1,1\ny,,1,1\nz,1,5,\n",
                "answers=a..b",
                "name=who",
                "weight=w",
                "missing=a:5",
                "missing=who:Total");
        assertThat(read.answers()).hasToString("[[null, 5]]");
        assertThat(read.skipped()).extracting(Skipped::name).containsExactly("Total", "y", "z");
        assertThat(causes(read)).containsExactly(Cause.UNANSWERED_QUESTIONS);
    }

    @Test
    void theLastOfWhatIsGivenTwiceCounts() {
        String file = "who,q,a,w,g\n7,b,oops,1,x\n8,a,,1,\n7.0,a,2,3,y\n7,b,4,3,\n,b,1,1,x\n";
        String[] options = Imports.with(LONG, "weight=w", "group=g");
        assertThat(refusal(file, options).cause()).isEqualTo(Cause.PERSON_CHANGES);
        SurveyTable read = survey(file, Imports.with(options, "accept=person-changes"));
        assertThat(read.questions()).extracting(Question::name).containsExactly("b", "a");
        assertThat(read.answers()).hasToString("[[4, 2]]");
        assertThat(read.weights()).containsExactly("3");
        assertThat(read.groups().get(0).values()).containsExactly("y");
        assertThat(read.skipped()).extracting(Skipped::row).containsExactly(3, 6);
        assertThat(causes(read)).containsExactly(Cause.GIVEN_TWICE);
        assertThat(read.notices().get(0).finding()).contains("Row 5");
        assertThat(causes(survey("who,q,a\nx,q,1\nx,q,1.0\n", LONG))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"X,q,1,g", "y,Q,1,g", "y,q,1,G"})
    void spellingsAreNeverMerged(String row) {
        String file = "who,q,a,g\nx,q,1,g\n" + row;
        assertThat(refusal(file, Imports.with(LONG, "group=g")).cause()).isEqualTo(Cause.SIMILAR_SPELLINGS);
        assertThat(survey(file, Imports.with(LONG, "group=g", "accept=similar-spellings"))
                        .answers())
                .hasSize(2);
    }

    @Test
    void aLongFileThatIsReadAsWideIsRefused() {
        assertThat(refusal("who,q,a\nx,1,1\nx,2,1\ny,1,2\n", "answers=a", "name=who")
                        .advice())
                .contains("questionColumn");
    }

    @Test
    void codesAreOneDoubtThatSparesTrueAnswers() {
        assertThat(refusal("a,b\n1,99\n99,2\n3,98\n", "answers=a..b").advice()).contains("missing=98&missing=99");
        assertThat(refusal("a,percent\n1,99\n99,60\n3,45\n", "answers=a..percent")
                        .value())
                .isEqualTo("a:99");
        assertThat(survey("a,percent\n1,99\n9,6\n3,5\n", "answers=a..percent", "scale=0..100")
                        .answers())
                .hasSize(3);
        String lone = lines("a,b", 22, i -> (i == 0 ? 9 : 1 + i % 5) + "," + i % 11);
        assertThat(refusal(lone, "answers=a").cause()).isEqualTo(Cause.SUSPECTED_CODES);
        assertThat(survey(lone, "answers=a..b", UNEVEN).answers()).hasSize(22);
        assertThat(causes(survey("a\nlow\nhigh\n", "answers=a", "recode=low:1", "recode=high:99")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q1..Q2", "Dues..Pay", "Q1..Pay", "#2..#3"})
    void anyOfThreeHeaderRowsNamesAColumn(String run) {
        String ids = "\"{\"\"ImportId\"\":\"\"x\"\"}\"";
        String file = "ResponseId,Q1,Q2\nResponse ID,Dues,Pay\n" + String.join(",", ids, ids, ids)
                + "\nR1,Yes,No\nR2,No,No\n";
        for (String name : List.of("name=ResponseId", "name=Response ID")) {
            SurveyTable read = survey(file, "answers=" + run, name);
            assertThat(read.names()).containsExactly("R1", "R2");
            assertThat(read.answers()).hasToString("[[1, 0], [0, 0]]");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"#2..#4", "Dues..Pay", "How far?..Pay", "Dues..#4"})
    void theSecondRowNamesTheItemsOfAGrid(String run) {
        SurveyTable read =
                survey("ID,How far?,,\n,Dues,Hours,Pay\n1,1,4,2\n2,5,2,3\n", "answers=" + run, "name=ID", "scale=1..5");
        assertThat(read.questions()).extracting(Question::name).containsExactly("Dues", "Hours", "Pay");
        assertThat(read.answers()).hasToString("[[1, 4, 2], [5, 2, 3]]");
        assertThat(read.skipped()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,a,b\n,Response,Response\n1,1,2\n", "id,a,b\nWho,Dues,Pay\nx,1,2\n"})
    void aSecondHeaderRowIsKnownByItsLook(String file) {
        SurveyTable read = survey(file, "answers=a..b");
        assertThat(read.answers()).hasToString("[[1, 2]]");
        assertThat(read.questions()).extracting(Question::name).containsExactly("a", "b");
        assertThat(causes(read)).containsExactly(Cause.HEADER_OF_SEVERAL_ROWS);
    }

    @Test
    void answersAreNotTakenForAHeaderInSilence() {
        assertThat(survey("y,n\nn,n\ny,y\n", "answers=#1..#2", "recode=y:1", "recode=n:0")
                        .answers())
                .hasSize(3);
        assertThat(refusal("y,n\nn,n\ny,y\n", "answers=#1..#2").cause()).isEqualTo(Cause.READ_AS_HEADER);
    }

    @ParameterizedTest
    @CsvSource({
        "name=who,ANSWERS_NEEDED,answerColumns",
        "answers=a..z,NO_SUCH_COLUMN,answerColumns",
        "answers=a..q,BAD_COLUMNS,answerColumns",
        "answers=a choices=q,BAD_COLUMNS,choiceColumns",
        "answers=a question=q,BAD_COLUMNS,nameColumn",
        "answers=a group=z,NO_SUCH_COLUMN,groupColumn",
        "answers=a people=columns weight=q,NOT_APPLICABLE,weightColumn",
        "answers=a missing=1,NO_ANSWERS,answerColumns",
        "answers=a recode=yes,BAD_RECODE,recode",
        "answers=a recode=yes:much,BAD_RECODE,recode",
        "answers=a recode=yes:1 recode=YES:2,BAD_RECODE,recode"
    })
    void aRefusalNamesTheParameter(String options, Cause cause, String parameter) {
        Notice reason = refusal("who,q,a\nx,2,1\n", options.split(" "));
        assertThat(reason.cause()).isEqualTo(cause);
        assertThat(reason.parameter()).isEqualTo(parameter);
    }

    @Test
    void everySizeHasItsLimit() {
        assertThat(limit(lines("a", 51, i -> "1"), "answers=a")).isEqualTo(Limit.MAX_SURVEY_ROWS);
        assertThat(limit(lines("who,q,a", 16, i -> "x," + i + ",1"), LONG)).isEqualTo(Limit.MAX_SURVEY_QUESTIONS);
        assertThat(survey(lines("who,q,a", 20, i -> i + "," + i % 15 + ",1"), LONG)
                        .answers())
                .hasSize(20);
        assertThat(limit(lines("who,q,a", 21, i -> i + "," + i % 15 + ",1"), LONG))
                .isEqualTo(Limit.MAX_SURVEY_CELLS);
        assertThat(limit(lines("id,a", 9, i -> i + ",word" + i), "answers=a")).isEqualTo(Limit.MAX_SURVEY_GROUP_VALUES);
        assertThat(limit(lines("g,a", 9, i -> i + ",1"), "answers=a", "group=g"))
                .isEqualTo(Limit.MAX_SURVEY_GROUP_VALUES);
        assertThat(limit("a,b,c,d\n1,1,1,1", "answers=a", "group=a..d")).isEqualTo(Limit.MAX_SURVEY_GROUPS);
        assertThat(limit("id,a\n1," + "x".repeat(41), "answers=a")).isEqualTo(Limit.MAX_NAME_LENGTH);
        assertThat(limit(lines("a", 20, i -> "1e400"), "answers=a")).isEqualTo(Limit.MAX_BODY_SIZE);
    }
}
