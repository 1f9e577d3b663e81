package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.survey.SurveyReview;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The verifier's figures for a survey's committee as a whole. */
public record SurveyFigures(
        @Schema(description = "The committee, by row.") List<Proxy> proxies,

        @Schema(
                description =
                        "`letDownWeight` if there is a `tolerance`, and otherwise `meanGap`. With equal `votes`, the same after sharing out the voters.")
        Quantity loss,

        @Schema(description = "The weighted mean of the voters' gaps.")
        Quantity meanGap,

        @Schema(
                description =
                        "The weighted mean distance from the voters to their proxies. Without candidates it is `meanGap`.")
        Quantity meanDistance,

        @Schema(description = "The greatest gap of any voter.")
        Quantity worstGap,

        @Schema(description = "The weight of the voters whose gap is above the `tolerance`; 0 without one.")
        Quantity letDownWeight,

        @Schema(description = "The weight of the voters whose proxy only the lot decides.")
        Quantity tiedWeight,

        @Schema(description = "The weight of all voters.") Quantity totalWeight,

        @Schema(description = "Whether the sites, the fixed rows, the quotas and the shares are all met.")
        boolean acceptable,

        @Schema(description = "The conditions that are not met.")
        List<Breach> breaches) {

    /** One member of the committee. */
    @Schema(name = "SurveyProxy", description = "A member of a survey's committee.")
    public record Proxy(
            @Schema(description = "Their row, from 0.") int row,

            @Schema(description = "Only with `names`.") @Nullable
            String name,

            @Schema(description = "The weight of the voters who follow them, themselves included.")
            Quantity weight,

            @Schema(description = "That weight as a share of `totalWeight`.")
            Quantity share,

            @Schema(description = "Only with `candidateRows`: the candidates who are nearest to them.") @Nullable
            List<Integer> favoriteRows,

            @Schema(description = "Only with `standIns`, and where there is one.") @Nullable
            StandIn standIn) {}

    /** Who would step in for a member. */
    @Schema(
            name = "SurveyStandIn",
            description =
                    "The site that gives the least loss in a proxy's place, with the others staying and the quotas and shares met. Among equals the lot decides.")
    public record StandIn(
            @Schema(description = "Their row, from 0.") int row,

            @Schema(description = "Only with `names`.") @Nullable
            String name,

            @Schema(description = "The committee's loss with them.")
            Quantity loss) {

        static @Nullable StandIn orNull(SurveyReview.@Nullable StandIn standIn) {
            return standIn == null ? null : new StandIn(standIn.row(), standIn.name(), Quantity.of(standIn.loss()));
        }
    }

    /** One condition that is missed. */
    @Schema(name = "SurveyBreach", description = "A condition that a survey's committee misses.")
    public record Breach(
            @Schema(
                    description =
                            "The request's field: `siteRows`, `fixedRows`, `quotas`, `minProxyShare` or `maxProxyShare`.")
            String constraint,

            @Schema(description = "Except for a quota: the person concerned.") @Nullable
            Integer row,

            @Schema(description = "Only for a quota: its index in `quotas`.") @Nullable
            Integer quota,

            @Schema(description = "The same for people to read. The wording may change.")
            String detail) {}

    static SurveyFigures of(SurveyReview review) {
        return new SurveyFigures(
                ListView.map(
                        review.proxies(),
                        proxy -> new Proxy(
                                proxy.row(),
                                proxy.name(),
                                Quantity.of(proxy.weight()),
                                Quantity.of(proxy.share()),
                                proxy.favoriteRows().isEmpty() ? null : proxy.favoriteRows(),
                                StandIn.orNull(proxy.standIn()))),
                Quantity.of(review.loss()),
                Quantity.of(review.meanGap()),
                Quantity.of(review.meanDistance()),
                Quantity.of(review.worstGap()),
                Quantity.of(review.letDownWeight()),
                Quantity.of(review.tiedWeight()),
                Quantity.of(review.totalWeight()),
                review.acceptable(),
                ListView.map(
                        review.breaches(),
                        breach -> new Breach(
                                breach.constraint().toString(), breach.row(), breach.quota(), breach.detail())));
    }
}
