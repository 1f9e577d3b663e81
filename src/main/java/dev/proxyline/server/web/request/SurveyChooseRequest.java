package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.answer.SurveyExtras;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /survey/choose}. */
@Schema(description = "People's answers or distances, a number of seats, and the conditions on the committee.")
public record SurveyChooseRequest(
        @JsonUnwrapped @LimitedBy(Limit.MAX_SURVEY_ROWS) SurveyFields survey,

        @Min(1) @AlsoLimitedBy(Limit.MAX_SEATS) @Schema(description = "The committee has exactly so many members.")
        int seats,

        @JsonUnwrapped StatuteFields statute,
        @JsonUnwrapped CurveFields curve,
        @JsonUnwrapped VoterListFields voterList,
        @JsonUnwrapped StandInFields standIns,

        @Schema(
                description =
                        "Whether to add a `proof` that no acceptable committee has a loss below `proof.bound`. Default: false.")
        @Nullable
        Boolean prove,

        @JsonUnwrapped TimeLimitFields time)
        implements ApiRequest {

    public SurveyExtras toExtras() {
        return new SurveyExtras(curve.isAsked(), standIns.isAsked(), Boolean.TRUE.equals(prove));
    }

    public Survey toSurvey(Budget budget) {
        return survey.toSurvey(statute, budget);
    }
}
