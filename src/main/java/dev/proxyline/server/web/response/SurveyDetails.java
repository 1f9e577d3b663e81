package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.survey.SurveyReview;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The verifier's figures for each group, question and voter of a survey. */
public record SurveyDetails(
        @Schema(description = "For each group, each of its values in the order in which they first appear.")
        List<GroupFigures> groups,

        @Schema(description = "Each question's result; none for `distances`.")
        List<QuestionResult> questions,

        @Schema(description = "Only with `listVoters`: one for each voter, by row.") @Nullable
        List<Assignment> assignments) {

    /** One value of a group. */
    @Schema(name = "SurveyGroupFigures", description = "How the people with one value of a group fare.")
    public record GroupFigures(
            @Schema(description = "The group's name.") String group,
            @Schema(description = "The value.") String value,
            @Schema(description = "Their weight.") Quantity weight,

            @Schema(description = "The seats that they hold.")
            int seats,

            @Schema(description = "Unless none of them votes: their weighted mean gap.") @Nullable
            Quantity meanGap,

            @Schema(description = "The weight of those who are let down; 0 without a `tolerance`.")
            Quantity letDownWeight) {}

    /** One question. */
    @Schema(
            name = "SurveyQuestionResult",
            description =
                    "A question's winning answers, ascending: the weighted medians on a scale, and those with the most weight on a choice. Whoever left it open abstains.")
    public record QuestionResult(
            @Schema(description = "Only where the request gives one.") @Nullable
            String name,

            @Schema(description = "When all voters vote.") List<Quantity> direct,

            @Schema(description = "When the proxies vote, each with the weight that they carry.")
            List<Quantity> byProxy,

            @Schema(description = "When the proxies have one vote each.")
            List<Quantity> byHead) {}

    /** One voter. */
    @Schema(name = "SurveyAssignment", description = "Whom a voter follows, and how they fare.")
    public record Assignment(
            @Schema(description = "The voter's row.") int row,

            @Schema(description = "Only with `names`.") @Nullable
            String name,

            @Schema(
                    description =
                            "The nearest proxy. Of equally near ones, that with the least gap, and then the first in the lot.")
            int proxyRow,

            @Schema(description = "From the voter to that proxy.")
            Quantity distance,

            @Schema(
                    description =
                            "From the voter's favourite candidate to the proxy's, or without candidates the `distance`.")
            Quantity gap,

            @Schema(description = "Whether there is a `tolerance`, and the gap is above it.")
            boolean letDown) {}

    static SurveyDetails of(SurveyReview review, boolean listVoters) {
        return new SurveyDetails(
                ListView.map(review.groups(), SurveyDetails::of),
                ListView.map(review.questions(), SurveyDetails::of),
                listVoters ? ListView.map(review.assignments(), SurveyDetails::of) : null);
    }

    private static GroupFigures of(SurveyReview.GroupFigures group) {
        return new GroupFigures(
                group.group(),
                group.value(),
                Quantity.of(group.weight()),
                group.seats(),
                Quantity.orNull(group.meanGap()),
                Quantity.of(group.letDownWeight()));
    }

    private static QuestionResult of(SurveyReview.QuestionResult question) {
        return new QuestionResult(
                question.name(),
                ListView.map(question.direct(), Quantity::of),
                ListView.map(question.byProxy(), Quantity::of),
                ListView.map(question.byHead(), Quantity::of));
    }

    private static Assignment of(SurveyReview.Assignment voter) {
        return new Assignment(
                voter.row(),
                voter.name(),
                voter.proxyRow(),
                Quantity.of(voter.distance()),
                Quantity.of(voter.gap()),
                voter.letDown());
    }
}
