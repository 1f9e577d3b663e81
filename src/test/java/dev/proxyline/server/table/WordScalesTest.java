package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.survey;
import static dev.proxyline.server.table.Imports.surveyRefusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.server.table.SurveyTable.Ends;
import dev.proxyline.server.table.SurveyTable.Question;
import dev.proxyline.testing.Xlsx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers in words, and the ends of scales. */
class WordScalesTest {

    private static String column(String words) {
        return "id;q\n"
                + Stream.of(words.split("\\|"))
                        .map(word -> word.hashCode() + ";" + word + "\n")
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        Agree|strongly  DISAGREE|Neither agree nor disagree    ; 4 1 3       ; 5
        Strongly agree|Agree                                   ; 5 4         ; 5
        Strongly disagree|Disagree|Agree|Strongly agree        ; 1 2 3 4     ; 4
        Somewhat agree|Agree|Strongly agree|Strongly disagree  ; 5 6 7 1     ; 7
        Don't agree|Agree|Don’t know|Neutral                   ; 1 3 2       ; 3
        Agree|Undecided|Neutral|Not sure|Strongly agree        ; 4 3 3 5     ; 5
        1 - Strongly disagree|Agree (4)                        ; 1 4         ; 5
        Not at all important|Very important|Moderately important ; 1 4 3     ; 5
        Very satisfied|Dissatisfied|No opinion                 ; 5 2         ; 5
        Never|Always|Sometimes|Rarely                          ; 1 5 3 2     ; 5
        Probably yes|Might or might not|Definitely not         ; 4 3 1       ; 5
        Stimme eher zu|teils-teils|Stimme gar nicht zu|Weiß nicht ; 4 3 1    ; 5
        Plutôt d’accord|Pas du tout d'accord|Sans opinion      ; 4 1         ; 5
        Muy de acuerdo|En desacuerdo|NS/NC                     ; 5 2         ; 5
        """)
    void aKnownScaleIsReadWhole(String words, String numbers, int steps) {
        SurveyTable read = survey(column(words), "answers=q");
        assertThat(read.answers().stream().map(row -> row.get(0))).containsExactly(numbers.split(" "));
        assertThat(read.questions().get(0).ends()).isEqualTo(Ends.of(1, steps));
        assertThat(read.questions().get(0).labels()).hasSize(steps);
    }

    @Test
    void everyScaleOfTheResourceIsReadAsItself() throws IOException {
        List<String> scales = Files.readAllLines(Path.of("src/main/resources/scales.txt")).stream()
                .filter(line -> line.contains(" < ") && !line.startsWith("#"))
                .toList();
        assertThat(scales)
                .hasSizeGreaterThan(50)
                .allSatisfy(scale -> assertThat(survey(column(scale.replace(" < ", "|")), "answers=q")
                                .questions()
                                .get(0)
                                .labels())
                        .containsExactly(scale.split(" < ")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Red|Green|Blue",
                "Agree|Agre",
                "Agree|Disagree|Not sure",
                "Slightly agree|Somewhat agree|Disagree",
                "Low|Average|High"
            })
    void otherWordsAreInDoubtUntilAnOptionSaysWhatTheyAre(String words) {
        assertThat(surveyRefusal(column(words), "answers=q").message()).contains("recode", "choiceColumns");
        assertThat(survey(column(words), "answers=q", "choices=q")
                        .questions()
                        .get(0)
                        .labels())
                .containsExactlyInAnyOrder(words.split("\\|"));
    }

    @Test
    void twoUnknownWordsAreAChoice() {
        assertThat(survey(column("Yes|No|Don't know"), "answers=q").questions())
                .containsExactly(new Question("q", true, null, List.of("No", "Yes"), 1));
    }

    @Test
    void whatIsOfferedForASlipOfThePenSettlesIt() {
        String file = "a,b\nAgree,Strongly agere\nDisagree,Neutral\nStrongly agree,Strongly agree\n";
        String[] recodes = surveyRefusal(file, "answers=a..b").ways().get(0).values().stream()
                .map(value -> "recode=" + value)
                .toArray(String[]::new);
        SurveyTable read = survey(file, Imports.with(recodes, "answers=a..b"));
        assertThat(read.answers()).hasToString("[[4, 5], [2, 3], [5, 5]]");
        assertThat(read.questions()).extracting(Question::ends).containsOnly(Ends.of(1, 5));
    }

    @Test
    void aFormMayHaveTwoScalesThatShareWords() {
        String file =
                "a,b\nStrongly disagree,Strongly disagree\nDisagree,Somewhat disagree\nNeutral,Somewhat agree\nAgree,Strongly agree\nStrongly agree,\n";
        assertThat(survey(file, "answers=a..b").questions())
                .extracting(Question::ends)
                .containsExactly(Ends.of(1, 5), Ends.of(1, 4));
    }

    @Test
    void recodedWordsKeepTheEndsOfTheirOwnScale() {
        SurveyTable read = survey(
                "a,b\nwarm,ja\nhot,ja\n",
                "answers=a..b",
                "recode=cold:1",
                "recode=warm:2",
                "recode=hot:3",
                "recode=nee:0",
                "recode=ja:1");
        assertThat(read.questions()).extracting(Question::ends).containsExactly(Ends.of(1, 3), Ends.of(0, 1));
    }

    @Test
    void aNumberAmongWordsIsAnAnswerOfAChoiceAndOtherwiseRefused() {
        assertThat(survey(column("Boats|8|Oars"), "answers=q", "choices=q")
                        .questions()
                        .get(0)
                        .labels())
                .containsExactly("8", "Boats", "Oars");
        assertThat(surveyRefusal(column("Agree|-99|Disagree"), "answers=q").value())
                .isEqualTo("-99");
        assertThat(survey(column("0 - far left|3|10 - far right|Don't know"), "answers=q")
                        .answers())
                .hasToString("[[0], [3], [10]]");
    }

    @Test
    void statedEndsHoldForEveryShape() {
        String tall = "who,q,a\nx,dues,4\nx,pay,7\ny,dues,5\ny,pay,9\n";
        String[] options = {"answers=a", "name=who", "question=q"};
        assertThat(surveyRefusal(tall, options).cause()).isEqualTo(Cause.UNEVEN_SCALES);
        assertThat(survey(tall, Imports.with(options, "scale=pay:0..10", "scale=1..5"))
                        .questions())
                .extracting(Question::ends)
                .containsExactly(Ends.of(1, 5), Ends.of(0, 10));
        assertThat(surveyRefusal(tall, Imports.with(options, "scale=1..5")).finding())
                .contains("Row 3", "pay", "\"7\"");
        assertThat(survey("a,b\n3,1\n3,5\n", "answers=a..b").notices()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "5..1", "1..1", "a..b", "1..2..3", "z:1..5", "id:1..5", "1..1e999999"})
    void aBadScaleNamesItsParameter(String scale) {
        assertThat(surveyRefusal("id,q\nx,1\ny,2\n", "answers=q", "scale=" + scale)
                        .parameter())
                .isEqualTo("scale");
    }

    @Test
    void datesTimesAndDurationsHaveAnOrder() {
        SurveyTable read = survey("day,hour\n1970-01-03,09:30\n1970-01-02T12:00,36:00:30\n", "answers=day..hour");
        assertThat(read.answers()).hasToString("[[2, 570], [1.5, 2160.5]]");
        assertThat(read.questions()).noneMatch(Question::isChoice);
        String cell =
                "<table-row><table-cell value-type='time' time-value='PT%dH30M00S'><p>half past</p></table-cell></table-row>";
        assertThat(survey(Xlsx.ods(cell.formatted(9) + cell.formatted(30)), "answers=#1", "headerRow=0")
                        .answers())
                .hasToString("[[570], [1830]]");
    }

    @Test
    void oneNumberFarOffTheScaleDoesNotBecomeItsEnd() {
        String file = "a,b\n1,1\n5,55\n3,5\n2,3\n";
        assertThat(surveyRefusal(file, "answers=a..b").value()).isEqualTo("a..b:1..5");
        assertThat(surveyRefusal(file, "answers=a..b", "scale=a..b:1..5").finding())
                .contains("Row 3", "55");
    }
}
