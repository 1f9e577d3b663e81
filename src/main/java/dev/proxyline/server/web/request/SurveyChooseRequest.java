package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Min;

/** The body of {@code POST /survey/choose}. */
@Schema(description = "People's answers or distances, a number of seats, and the conditions on the committee.")
public record SurveyChooseRequest(
        @JsonUnwrapped @LimitedBy(Limit.MAX_SURVEY_ROWS) SurveyFields survey,

        @Min(1) @AlsoLimitedBy(Limit.MAX_SEATS) @Schema(description = "The committee has exactly so many members.")
        int seats,

        @JsonUnwrapped StatuteFields statute,
        @JsonUnwrapped CurveFields curve,
        @JsonUnwrapped VoterListFields voterList,
        @JsonUnwrapped TimeLimitFields time)
        implements ApiRequest {

    public Survey toSurvey(Budget budget) {
        return survey.toSurvey(statute, budget);
    }
}
