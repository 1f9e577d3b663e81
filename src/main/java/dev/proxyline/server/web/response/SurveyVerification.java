package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.search.LossByLot;
import dev.proxyline.server.service.SurveyService;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /survey/verify}. */
@Schema(description = "How a given committee serves a survey's voters.")
public record SurveyVerification(
        @JsonUnwrapped SurveyFigures figures,

        @Schema(
                description =
                        "The expected loss if as many seats were drawn by lot, as on `/survey/choose`. In a large survey, or with equal votes, it is estimated from seeded draws. A notice says so, or why it is absent.")
        @Nullable
        Double lossByLot,

        @JsonUnwrapped SurveyDetails details,
        @JsonUnwrapped NoticeFields notices) {

    public static SurveyVerification of(Survey survey, SurveyService.Findings findings, boolean listVoters) {
        return new SurveyVerification(
                SurveyFigures.of(findings.review()),
                findings.lossByLot().map(LossByLot::loss).orElse(null),
                SurveyDetails.of(findings.review(), listVoters),
                NoticeFields.of(SurveyNotices.of(survey)
                        .and(SurveyNotices.ofTies(survey, findings.review()))
                        .and(SurveyNotices.of(survey, findings.lossByLot()))));
    }
}
