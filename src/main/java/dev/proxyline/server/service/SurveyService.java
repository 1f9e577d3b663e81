package dev.proxyline.server.service;

import dev.proxyline.internal.answer.SurveyAnswers;
import dev.proxyline.internal.answer.SurveyExtras;
import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.search.LossByLot;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.SurveyCommittee;
import dev.proxyline.survey.SurveyReview;
import dev.proxyline.survey.Votes;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The survey's questions, within the service's limits and under its meters. */
@Service
public final class SurveyService {

    /** What verifying finds. */
    public record Findings(SurveyReview review, Optional<LossByLot> lossByLot) {}

    private final Limits limits;
    private final InputLimits inputs;
    private final AnswerLimits answers;
    private final Computations computations;

    SurveyService(Limits limits, InputLimits inputs, AnswerLimits answers, Computations computations) {
        this.limits = limits;
        this.inputs = inputs;
        this.answers = answers;
        this.computations = computations;
    }

    /** Without a time limit, the search does a fixed amount of work. */
    public SurveyCommittee choose(
            Survey survey, int seats, SurveyExtras extras, boolean listVoters, @Nullable Duration timeLimit, Job job) {
        inputs.checkCount(Limit.MAX_SEATS, seats, "seats");
        admit(survey, seats, "seats", true, extras.standIns());
        // The time limit never stops a survey's first answer, so raising it would not help a search that found nothing.
        return computations.search("survey-choose", null, job, SurveyCommittee::end, () -> {
            SurveyCommittee committee = new SurveyAnswers(survey, seats, extras, timeLimit, job).choose();
            checkSize(committee.review(), listVoters);
            return committee;
        });
    }

    public Findings verify(Survey survey, List<Integer> proxyRows, boolean standIns, boolean listVoters, Job job) {
        admit(survey, proxyRows.size(), "proxyRows", standIns, standIns);
        return computations.search("survey-verify", null, job, findings -> SearchEnd.FINISHED, () -> {
            SurveyReview review = SurveyAnswers.verify(survey, proxyRows, standIns, job);
            checkSize(review, listVoters);
            return new Findings(review, SurveyAnswers.lossByLot(survey, proxyRows.size(), job));
        });
    }

    private void admit(Survey survey, int seats, String seatsField, boolean searches, boolean standIns) {
        People people = survey.people();
        for (int group = 0; group < people.groups().size(); group++) {
            inputs.checkCount(
                    Limit.MAX_SURVEY_GROUP_VALUES,
                    people.groups().get(group).distinctValues().size(),
                    "groups/" + group + "/values");
        }
        if (survey.statute().votes() == Votes.EQUAL) {
            inputs.checkCount(Limit.MAX_EQUAL_SEATS, seats, seatsField);
        }
        int sites = people.possibleProxies().length;
        if (standIns) {
            inputs.checkCount(Limit.MAX_STAND_IN_PAIRS, (long) people.voters().length * sites, "standIns");
        }
        // With candidates or shares, a search needs each voter's whole order of the sites.
        boolean needsTable = searches
                && !(people.candidates().isEmpty()
                        && survey.statute().limitsOnShares().isEmpty());
        int proxies = needsTable ? sites : Math.min(seats, people.rows());
        String field = needsTable ? "siteRows" : seatsField;
        long pairs = pairs(people, proxies);
        if (pairs > limits.maxSurveyPairs()) {
            throw new LimitExceededException(
                    Limit.MAX_SURVEY_PAIRS,
                    "There are " + people.voters().length + " voters, " + proxies
                            + (needsTable ? " possible proxies and " : " seats and ")
                            + people.candidates().size() + " candidates. That makes " + pairs
                            + " pairs to compare, and the limit is " + limits.maxSurveyPairs()
                            + (needsTable
                                    ? ". List fewer people in siteRows, or do without candidates and limits on shares."
                                    : ". Take fewer " + field + "."),
                    field,
                    needsTable
                            ? "Too many people may serve for so many voters."
                            : "There are too many seats for so many voters.");
        }
    }

    private static long pairs(People people, long proxies) {
        long voters = people.voters().length;
        return voters * proxies + (voters + proxies) * people.candidates().size();
    }

    /** A mean can have thousands of digits, and there is one for each value of each group. */
    private void checkSize(SurveyReview review, boolean listVoters) {
        AnswerSize figures = answers.sizeOf("groups and questions", "Send fewer groups");
        for (SurveyReview.GroupFigures group : review.groups()) {
            figures.add(group.group()).add(group.value()).add(group.weight()).add(group.letDownWeight());
            figures.add(Objects.requireNonNullElse(group.meanGap(), Rational.ZERO));
        }
        for (SurveyReview.QuestionResult question : review.questions()) {
            question.direct().forEach(figures::add);
            question.byProxy().forEach(figures::add);
            question.byHead().forEach(figures::add);
        }
        if (listVoters) {
            AnswerSize size = answers.sizeOfAssignments();
            review.assignments()
                    .forEach(voter ->
                            size.add(voter.name()).add(voter.distance()).add(voter.gap()));
        }
    }
}
