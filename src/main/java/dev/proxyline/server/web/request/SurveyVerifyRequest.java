package dev.proxyline.server.web.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The body of {@code POST /survey/verify}. */
@Schema(description = "People's answers or distances, a committee, and the conditions on it.")
public record SurveyVerifyRequest(
        @JsonUnwrapped @LimitedBy(Limit.MAX_SURVEY_ROWS) SurveyFields survey,

        @LimitedBy(Limit.MAX_SEATS)
        @AlsoLimitedBy(Limit.MAX_SURVEY_PAIRS)
        @Schema(description = "The committee's rows, in any order.")
        List<Integer> proxyRows,

        @JsonUnwrapped StatuteFields statute,
        @JsonUnwrapped VoterListFields voterList,
        @JsonUnwrapped StandInFields standIns)
        implements ApiRequest {

    public Survey toSurvey(Budget budget) {
        return survey.toSurvey(statute, budget);
    }
}
