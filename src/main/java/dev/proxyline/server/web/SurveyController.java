package dev.proxyline.server.web;

import dev.proxyline.internal.answer.SurveyExtras;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.service.SurveyService;
import dev.proxyline.server.web.request.SurveyChooseRequest;
import dev.proxyline.server.web.request.SurveyVerifyRequest;
import dev.proxyline.server.web.response.SurveyCommitteeResponse;
import dev.proxyline.server.web.response.SurveyVerification;
import dev.proxyline.survey.SurveyCommittee;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(
        path = "/api/v1/survey",
        consumes = MediaType.APPLICATION_JSON_VALUE,
        produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Survey")
final class SurveyController {

    private final SurveyService surveys;

    SurveyController(SurveyService surveys) {
        this.surveys = surveys;
    }

    @PostMapping("/choose")
    @Operation(
            summary = "Delegates from answers to any number of questions",
            description =
                    "Fills exactly `seats` so that the mean gap, or with a `tolerance` the weight that is let down, is least. It gives up proving after a fixed amount of work, which repeats exactly, or else at `timeLimitMillis`. `lowerBound` is true either way. `/import/survey` makes the request from a file.")
    SurveyCommitteeResponse chooseFromSurvey(@RequestBody SurveyChooseRequest request, @RequestAttribute Job job) {
        Survey survey = request.toSurvey(job);
        SurveyExtras extras = request.toExtras();
        boolean listVoters = request.voterList().isAsked();
        SurveyCommittee committee = surveys.choose(
                survey, request.seats(), extras, listVoters, request.time().toTimeLimit(), job);
        return SurveyCommitteeResponse.of(survey, committee, extras.curve(), listVoters);
    }

    @PostMapping("/verify")
    @Operation(
            summary = "Check your own delegates against a survey",
            description =
                    "Gives the same figures for the committee in `proxyRows`, and lists the conditions that it misses. The status is 200 either way.")
    SurveyVerification verifyWithSurvey(@RequestBody SurveyVerifyRequest request, @RequestAttribute Job job) {
        Survey survey = request.toSurvey(job);
        boolean listVoters = request.voterList().isAsked();
        return SurveyVerification.of(
                survey,
                surveys.verify(survey, request.proxyRows(), request.standIns().isAsked(), listVoters, job),
                listVoters);
    }
}
