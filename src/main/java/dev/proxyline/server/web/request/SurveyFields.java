package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.DistanceTable;
import dev.proxyline.internal.survey.NumberTable;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Responses;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.RationalList;
import dev.proxyline.survey.Group;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A survey's table, and who is who in it. */
public record SurveyFields(
        @TableOf(columns = Limit.MAX_SURVEY_QUESTIONS, openCells = true)
        @Schema(
                description =
                        "A row for each person, with a number or `null` for each question. Every row answers at least one. Rows are counted from 0. Give this or `distances`.")
        @Nullable
        NumberTable answers,

        @LimitedBy(Limit.MAX_SURVEY_QUESTIONS)
        @Schema(description = "One for each column of `answers`. Default: scales of equal weight.")
        @Nullable
        List<SurveyQuestion> questions,

        @TableOf(columns = Limit.MAX_SURVEY_ROWS, openCells = false)
        @Schema(
                description =
                        "In place of `answers` and `questions`: a square table, from the row to the column. It is 0 on the diagonal and nowhere negative, but need not be symmetric.")
        @Nullable
        NumberTable distances,

        @Schema(description = "One for each row.") @Nullable List<String> names,

        @Schema(
                description =
                        "Any text, which needs `names`. Ties go by lot, and never by the order of the rows: to the least SHA-256 of this text, a line feed and the name. Default: empty.")
        @Nullable
        String tieSeed,

        @Schema(
                description =
                        "One for each row. Voters are the rows whose weight is above 0. Default: 1, and 0 for a candidate.")
        @Nullable
        RationalList weights,

        @LimitedBy(Limit.MAX_SURVEY_GROUPS)
        @Schema(description = "The answer says how each value of each group fares, and `quotas` may name them.")
        @Nullable
        List<SurveyGroup> groups,

        @AlsoLimitedBy(Limit.MAX_SURVEY_PAIRS)
        @Schema(
                description =
                        "The parties or options that the proxies will vote on. With them, a gap is the distance from the voter's favourite to their proxy's. Without, it is that from the voter to the proxy.")
        @Nullable
        List<Integer> candidateRows,

        @AlsoLimitedBy(Limit.MAX_SURVEY_PAIRS)
        @Schema(description = "Who may be chosen. Default: every row that is no candidate.")
        @Nullable
        List<Integer> siteRows,

        @Schema(description = "Who has a seat already. They count, and need not be among `siteRows`.") @Nullable
        List<Integer> fixedRows) {

    Survey toSurvey(StatuteFields statute, Budget budget) {
        Responses responses = toResponses(budget);
        People people = People.of(responses.table().rows());
        people = names == null ? people : people.withNames(names);
        people = tieSeed == null ? people : people.withTieSeed(tieSeed);
        people = weights == null ? people : people.withWeights(weights);
        people = groups == null
                ? people
                : people.withGroups(groups.stream()
                        .map(group -> new Group(group.name(), group.values()))
                        .toList());
        people = candidateRows == null ? people : people.withCandidates(candidateRows);
        people = siteRows == null ? people : people.withSites(siteRows);
        people = fixedRows == null ? people : people.withFixed(fixedRows);
        return new Survey(responses, people, statute.toStatute());
    }

    private Responses toResponses(Budget budget) {
        if (distances == null && answers != null) {
            return new AnswerTable(
                    answers, questions == null ? null : ListView.map(questions, SurveyQuestion::toQuestion), budget);
        }
        if (distances == null) {
            throw new InvalidInputException("answers", "Give answers, or else distances.", "This is required.");
        }
        if (answers != null || questions != null) {
            String other = answers != null ? "answers" : "questions";
            throw new InvalidInputException(
                    other,
                    "Give " + other + " or distances, but not both.",
                    "This does not go with a table of distances.");
        }
        return new DistanceTable(distances, budget);
    }
}
