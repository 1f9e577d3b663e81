package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.preview;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.server.table.TablePreview.Scale;
import dev.proxyline.server.table.TablePreview.SurveySuggestion;
import dev.proxyline.server.table.TablePreview.ValueCount;
import java.util.List;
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
        assertThat(survey.answerColumns()).containsExactly("Dues should rise..Will you come?");
        assertThat(survey.nameColumn()).isEqualTo("Name");
        assertThat(survey.weightColumn()).isEqualTo("weight");
        assertThat(survey.groupColumns()).containsExactly("Region");
        assertThat(survey.questionColumn()).isNull();
        assertThat(survey.scales())
                .containsExactly(
                        new Scale(
                                List.of("Dues should rise", "We need more time off"),
                                List.of(
                                        new ValueCount("Agree", 2),
                                        new ValueCount("Disagree", 2),
                                        new ValueCount("Neutral", 1))),
                        new Scale(
                                List.of("Will you come?"), List.of(new ValueCount("No", 2), new ValueCount("Yes", 1))));
    }

    @Test
    void countsAndIdentifiersAreNoAnswers() {
        SurveySuggestion survey = preview("participant,group-id,n-votes,n-agree,0,1,2\n0,1,3,2,1,1,-1\n1,0,2,0,0,,-1\n")
                .survey();
        assertThat(survey.answerColumns()).containsExactly("0..2");
        assertThat(survey.groupColumns()).containsExactly("group-id");
    }

    @ParameterizedTest
    @CsvSource({"voter,proposal_id,choice", "icpsr,rollnumber,cast_code", "lid,vraag,antwoord"})
    void recognisesARowForEachAnswer(String person, String question, String answer) {
        String file = String.join(",", person, question, answer) + "\n1,p1,1\n1,p2,6\n2,p1,6\n2,p2,6\n3,p1,1\n";
        assertThat(preview(file).survey())
                .isEqualTo(new SurveySuggestion(List.of(answer), question, person, null, List.of(), List.of()));
    }

    @Test
    void theTextsInASecondHeaderRowAreNoWordsOfAScale() {
        SurveySuggestion survey = preview("ID,How far?,\n,Dues,Pay\n1,Agree,Agree\n2,Agree,Disagree\n")
                .survey();
        assertThat(survey.answerColumns()).containsExactly("Dues..Pay");
        assertThat(survey.scales().get(0).words()).extracting(ValueCount::value).containsExactly("Agree", "Disagree");
    }

    @Test
    void aGroupIsKnownByTheTextOfItsQuestion() {
        SurveySuggestion survey = preview("Q1,Q2,Q3\nWhat is your gender?,Dues,Pay\nf,1,2\nm,2,2\n")
                .survey();
        assertThat(survey.answerColumns()).containsExactly("Q2..Q3");
        assertThat(survey.groupColumns()).containsExactly("Q1");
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
}
