package dev.proxyline.server.service;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.internal.number.RationalListBuilder;
import dev.proxyline.number.BadNumberException;
import dev.proxyline.number.Whole;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/** The values of the {@link Limit}s and the time limits. {@code docs/running.md} explains each. */
@Validated
@ConfigurationProperties("proxyline.limits")
public record Limits(
        @DefaultValue("128MB") DataSize maxBodySize,
        @DefaultValue("16") @Positive int maxNesting,
        @DefaultValue("1000000") @Positive int maxCandidates,
        @DefaultValue("1000000") @Positive int maxVoters,
        @DefaultValue("1000000") @Positive int maxSites,
        @DefaultValue("1000000") @Positive int maxProxies,
        @DefaultValue("1000000") @Positive int maxTieExceptions,
        @DefaultValue("2000000") @Positive int maxFavorites,
        @DefaultValue("5000") @Positive int maxPlaneSolvePoints,
        @DefaultValue("50000") @Positive int maxPlaneVerifyPoints,
        @DefaultValue("100000") @Positive int maxPlaneVoters,
        @DefaultValue("20000000") @Positive int maxPlaneVoterPairs,
        @DefaultValue("20000") @Positive int maxLetDownPlaces,
        @DefaultValue("200000") @Positive int maxSurveyRows,
        @DefaultValue("2000") @Positive int maxSurveyQuestions,
        @DefaultValue("10000000") @Positive int maxSurveyCells,
        @DefaultValue("40000000") @Positive int maxSurveyPairs,
        @DefaultValue("1000000000") @Positive int maxStandInPairs,
        @DefaultValue("200") @Positive int maxEqualSeats,
        @DefaultValue("20") @Positive int maxSurveyGroups,
        @DefaultValue("2000") @Positive int maxSurveyGroupValues,
        @DefaultValue("1000") @Positive int maxSeats,
        @DefaultValue("1000") @Positive int maxTradeoffPoints,
        @DefaultValue("10000") @Positive int maxViolations,
        @DefaultValue("1000") @Positive int maxNameLength,
        @DefaultValue("2000") @Positive int maxNumberLength,
        @DefaultValue("400") @Positive int maxExponent,
        @DefaultValue("500") @Positive int maxDenominatorDigits,
        @DefaultValue("1000000000") @Positive long maxWork,
        @DefaultValue("60") @Positive @Max(90) int maxHeapPercent,
        @DefaultValue("1000000") @Positive int maxTableRows,
        @DefaultValue("16384") @Positive int maxTableColumns,
        @DefaultValue("256MB") DataSize maxUnpackedSize,
        @DefaultValue("30s") Duration deadline,
        @DefaultValue("2s") Duration admissionWait,
        @DefaultValue("60s") Duration transferTimeout,
        @DefaultValue("2GB") DataSize spoolSize) {

    public NumberParser numbers() {
        return new NumberParser(maxNumberLength, maxExponent);
    }

    /** How many violations to list for a request that does not say. */
    public int defaultViolations() {
        return Math.min(100, maxViolations);
    }

    /** The value of a limit on how many there may be of something. */
    public int count(Limit limit) {
        return switch (limit) {
            case MAX_CANDIDATES -> maxCandidates;
            case MAX_VOTERS -> maxVoters;
            case MAX_SITES -> maxSites;
            case MAX_PROXIES -> maxProxies;
            case MAX_TIE_EXCEPTIONS -> maxTieExceptions;
            case MAX_PLANE_SOLVE_POINTS -> maxPlaneSolvePoints;
            case MAX_PLANE_VERIFY_POINTS -> maxPlaneVerifyPoints;
            case MAX_PLANE_VOTERS -> maxPlaneVoters;
            case MAX_PLANE_VOTER_PAIRS -> maxPlaneVoterPairs;
            case MAX_LET_DOWN_PLACES -> maxLetDownPlaces;
            case MAX_SURVEY_ROWS -> maxSurveyRows;
            case MAX_SURVEY_QUESTIONS -> maxSurveyQuestions;
            case MAX_SURVEY_CELLS -> maxSurveyCells;
            case MAX_SURVEY_PAIRS -> maxSurveyPairs;
            case MAX_STAND_IN_PAIRS -> maxStandInPairs;
            case MAX_EQUAL_SEATS -> maxEqualSeats;
            case MAX_SURVEY_GROUPS -> maxSurveyGroups;
            case MAX_SURVEY_GROUP_VALUES -> maxSurveyGroupValues;
            case MAX_SEATS -> maxSeats;
            case MAX_TRADEOFF_POINTS -> maxTradeoffPoints;
            case MAX_VIOLATIONS -> maxViolations;
            default -> throw new IllegalArgumentException(limit + " is not a count");
        };
    }

    /** Refuses a field that holds, or asks for, more than its limit. */
    public void checkCount(Limit limit, long count, String field) {
        if (count > count(limit)) {
            String things = switch (limit) {
                case MAX_PLANE_SOLVE_POINTS -> "points in each list, for solving in the plane";
                case MAX_PLANE_VERIFY_POINTS -> "points in each list, for verifying in the plane";
                case MAX_PLANE_VOTERS -> "voters, or points of their region, in the plane";
                case MAX_PLANE_VOTER_PAIRS ->
                    "for the number of voters times the number of places, when choosing for real voters in the plane";
                case MAX_LET_DOWN_PLACES -> "places to choose from on the line: sites, or else candidates";
                case MAX_SURVEY_ROWS -> "people in a survey";
                case MAX_SURVEY_QUESTIONS -> "questions in a survey";
                case MAX_SURVEY_CELLS -> "cells in a survey's table, open ones included";
                case MAX_SURVEY_PAIRS -> "for the number of pairs of people whom a survey has to compare";
                case MAX_STAND_IN_PAIRS ->
                    "for the number of voters times the number of possible proxies, when stand-ins are asked for";
                case MAX_EQUAL_SEATS -> "seats with equal votes";
                case MAX_SURVEY_GROUPS -> "groups in a survey";
                case MAX_SURVEY_GROUP_VALUES -> "different values of a group, labels of a question, or quotas";
                default -> limit.toString().substring("max-".length()).replace('-', ' ');
            };
            throw new LimitExceededException(limit, "The limit is " + count(limit) + " " + things + ".", field);
        }
    }

    void checkDenominator(Whole denominator) {
        try {
            RationalListBuilder.checkDenominator(denominator, maxDenominatorDigits);
        } catch (BadNumberException tooLarge) {
            throw new LimitExceededException(Limit.MAX_DENOMINATOR_DIGITS, tooLarge.getMessage());
        }
    }
}
