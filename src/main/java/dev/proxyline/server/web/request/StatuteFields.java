package dev.proxyline.server.web.request;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.Statute;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.Votes;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a survey's committee is held to, beyond who may serve. */
public record StatuteFields(
        @Schema(
                description =
                        "A voter whose gap is greater is let down, and the loss is their weight. Between `answers`, a gap is from 0 to 1. Default: none, and the loss is the mean gap.")
        @MayBeFraction
        @Nullable
        Rational tolerance,

        @LimitedBy(Limit.MAX_SURVEY_GROUP_VALUES)
        @Schema(description = "Limits on seats. Several groups may overlap.")
        @Nullable
        List<SurveyQuota> quotas,

        @Schema(description = "The least share of the total weight that one proxy may carry. Default: 0.")
        @MayBeFraction
        @Nullable
        Rational minProxyShare,

        @Schema(description = "The greatest share of the total weight that one proxy may carry. Default: 1.")
        @MayBeFraction
        @Nullable
        Rational maxProxyShare,

        @AlsoLimitedBy(Limit.MAX_EQUAL_SEATS)
        @Schema(
                description =
                        "With `weighted`, the default, each proxy casts their followers' weight. With `equal` each has one vote, and the loss is the least that can be had by sharing out the voters so that each proxy gets the same weight.")
        @Nullable
        Votes votes) {

    Statute toStatute() {
        List<SurveyQuota> given = Objects.requireNonNullElse(quotas, List.of());
        return new Statute(
                tolerance,
                ListView.of(given.size(), index -> given.get(index).toQuota(index)),
                Objects.requireNonNullElse(minProxyShare, Rational.ZERO),
                Objects.requireNonNullElse(maxProxyShare, Rational.ONE),
                Objects.requireNonNullElse(votes, Votes.WEIGHTED));
    }
}
