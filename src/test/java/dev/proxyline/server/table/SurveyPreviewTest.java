package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.preview;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.server.table.TablePreview.Scale;
import dev.proxyline.server.table.TablePreview.SurveySuggestion;
import dev.proxyline.server.table.TablePreview.ValueCount;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyPreviewTest {

    @Test
    void suggestsTheColumnsOfAFormAndListsItsWords() {
        SurveySuggestion survey = preview("""
                Timestamp,Name,Region,Age,Dues should rise,We need more time off,Will you come?,weight
                2026/03/02 9:14:05,M1,North,31,Agree,disagree,Yes,1.5
                2026/03/02 9:15:05,M2,South,45,Disagree,Neutral,No,1
                2026/03/02 9:16:05,M3,North,52,Agree,?,No,1
                """).survey();
        assertThat(survey.options().answerColumns()).containsExactly("Dues should rise..We need more time off");
        assertThat(survey.nameColumn()).isEqualTo("Name");
        assertThat(survey.weightColumn()).isEqualTo("weight");
        assertThat(survey.options().groupColumns()).containsExactly("Region");
        assertThat(survey.options().questionColumns()).isEmpty();
        assertThat(survey.scales())
                .containsExactly(new Scale(
                        List.of("Dues should rise", "We need more time off"),
                        List.of(
                                new ValueCount("Agree", 2),
                                new ValueCount("Disagree", 2),
                                new ValueCount("Neutral", 1))));
    }

    @Test
    void countsAndIdentifiersAreNoAnswers() {
        SurveySuggestion survey = preview("participant,group-id,n-votes,n-agree,0,1,2\n0,1,3,2,1,1,-1\n1,0,2,0,0,,-1\n")
                .survey();
        assertThat(survey.options().answerColumns()).containsExactly("0..2");
        assertThat(survey.options().groupColumns()).containsExactly("group-id");
    }

    @ParameterizedTest
    @CsvSource({"voter,proposal_id,choice", "icpsr,rollnumber,cast_code", "lid,vraag,antwoord"})
    void recognisesARowForEachAnswer(String person, String question, String answer) {
        String file = String.join(",", person, question, answer) + "\n1,p1,1\n1,p2,6\n2,p1,6\n2,p2,6\n3,p1,1\n";
        SurveySuggestion survey = preview(file).survey();
        assertThat(List.of(
                        survey.options().answerColumns(),
                        survey.options().questionColumns(),
                        List.of(survey.nameColumn())))
                .containsExactly(List.of(answer), List.of(question), List.of(person));
    }

    @Test
    void theTextsInASecondHeaderRowAreNoWordsOfAScale() {
        SurveySuggestion survey = preview("ID,How far?,\n,Dues,Pay\n1,Agree,Agree\n2,Agree,Disagree\n")
                .survey();
        assertThat(survey.options().answerColumns()).containsExactly("Dues..Pay");
        assertThat(survey.scales().get(0).words()).extracting(ValueCount::value).containsExactly("Agree", "Disagree");
    }

    @Test
    void aGroupIsKnownByTheTextOfItsQuestion() {
        SurveySuggestion survey = preview("Q1,Q2,Q3\nWhat is your gender?,Dues,Pay\nf,1,2\nm,2,2\n")
                .survey();
        assertThat(survey.options().answerColumns()).containsExactly("Q2..Q3");
        assertThat(survey.options().groupColumns()).containsExactly("Q1");
    }

    @Test
    void oneColumnOfPositionsIsNoSurvey() {
        assertThat(preview("party,lr\na,1\nb,2\n").survey()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"voting_power", "shares", "Stake", "votingPower", "tokens"})
    void holdingsAreWeights(String name) {
        TablePreview table = preview("voter," + name + ",choice\nw1,1200.5,1\nw2,0.25,2\nw3,88,1\n");
        assertThat(table.suggestions().weight()).containsExactly(name);
        assertThat(table.suggestions().position()).startsWith("choice");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        How many years have you been a member? | 1 3 5 2 4 1
        Number of children                     | 0 1 2 1 0 3
        Age                                    | 31 45 52 19 60 44
        Total score                            | 4 5 3 2 1 5
        q1_weight                              | 1 2 1 2 1 2
        How important is this to you?          | Important Essential Important Important Essential Important
        Do you agree to our privacy policy?    | Yes Yes Yes No Yes Yes
        Would you be willing to serve?         | Yes No Yes No No No
        Anything else?                         | No No None Parking No Boats
        Browser                                | Chrome Firefox Chrome Chrome Firefox Chrome
        Övrigt                                 | Nej Bra Tack Nej Kul Hej
        """)
    void whatIsNoOpinionIsNoQuestion(String heading, String cells) {
        SurveySuggestion survey = withColumn(heading, cells);
        assertThat(survey.options().answerColumns()).containsExactly("q1..q2");
        assertThat(survey.nameColumn()).isNull();
        assertThat(survey.options().groupColumns()).allMatch(group -> cells.startsWith("Yes"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Extend the training time               | 1 3 5 2 4 1
        Racing is important                    | 1 3 5 2 4 1
        I am willing to pay more               | 1 3 5 2 4 1
        Should the newsletter go online?       | Yes No Yes No No No
        Which boat do you prefer?              | Red Blue Green Red Blue Red
        Our branch                             | Agree Agree Disagree Neutral Agree Agree
        """)
    void anOpinionIsAQuestionWhateverItMentions(String heading, String cells) {
        assertThat(withColumn(heading, cells).options().answerColumns()).containsExactly("q1.." + heading);
    }

    private static SurveySuggestion withColumn(String heading, String cells) {
        String[] own = cells.split(" ");
        return preview("q1,q2," + heading + "\n"
                        + IntStream.range(0, own.length)
                                .mapToObj(i -> (1 + i % 5) + "," + (1 + i * 2 % 5) + "," + own[i] + "\n")
                                .collect(Collectors.joining()))
                .survey();
    }

    @Test
    void noKeyIsSuggestedThatTwoNamesShare() {
        String file =
                "Name,Mail,q1,q2\nAnn,home@example.org,1,5\nBo,home@example.org,5,1\nCy,c@example.org,1,1\nDi,d@example.org,5,5\n";
        assertThat(preview(file).survey().options().onePer()).isEmpty();
        assertThat(preview(file.replace("Bo,", "ann,")).survey().options().onePer())
                .containsExactly("Mail");
        assertThat(preview(file).suggestions().name()).doesNotContain("Mail");
    }

    @Test
    void aShorterScaleIsNotGivenTheEndsOfLongerOnes() {
        assertThat(preview("q1,q2,q3\n0,0,1\n10,10,5\n4,7,3\n")
                        .survey()
                        .options()
                        .scales())
                .isEmpty();
        assertThat(preview("q1,q2,q3\n0,0,4\n10,10,9\n4,7,6\n")
                        .survey()
                        .options()
                        .scales())
                .containsExactly("q1..q3:0..10");
    }
}
