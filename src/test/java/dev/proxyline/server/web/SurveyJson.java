package dev.proxyline.server.web;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Statute;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.survey.Question;
import java.util.Objects;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/** Writes a survey as a client would. */
final class SurveyJson {

    private SurveyJson() {}

    static ObjectNode of(Survey survey) {
        ObjectNode json = Api.JSON.createObjectNode();
        NumberTable table = survey.responses().table();
        json.putPOJO(
                survey.responses() instanceof AnswerTable ? "answers" : "distances",
                ListView.of(
                        table.rows(),
                        row -> IntStream.range(0, table.columns())
                                .mapToObj(column -> Objects.toString(table.get(row, column), null))
                                .toList()));
        if (survey.responses() instanceof AnswerTable answers) {
            for (Question question : answers.questions()) {
                json.withArrayProperty("questions")
                        .addObject()
                        .put("kind", question.kind().toString())
                        .put("weight", question.weight().toString())
                        .put("from", Objects.toString(question.from(), null))
                        .put("to", Objects.toString(question.to(), null));
            }
        }
        addPeople(json, survey.people());
        Statute statute = survey.statute();
        json.put("votes", statute.votes().toString()).put("tolerance", Objects.toString(statute.tolerance(), null));
        if (!statute.limitsOnShares().isEmpty()) {
            json.put("minProxyShare", statute.minProxyShare().toString())
                    .put("maxProxyShare", statute.maxProxyShare().toString());
        }
        return json.putPOJO("quotas", statute.quotas());
    }

    private static void addPeople(ObjectNode json, People people) {
        json.putPOJO(
                        "weights",
                        ListView.of(
                                people.rows(), row -> people.weightNumerator(row) + "/" + people.weightDenominator()))
                .putPOJO(
                        "siteRows",
                        IntStream.range(0, people.rows()).filter(people::isSite).toArray())
                .putPOJO("fixedRows", people.fixed())
                .putPOJO("groups", people.groups());
        if (!people.candidates().isEmpty()) {
            json.putPOJO("candidateRows", people.candidates());
        }
        if (!people.names().isEmpty()) {
            json.putPOJO("names", people.names()).put("tieSeed", people.tieSeed());
        }
    }
}
