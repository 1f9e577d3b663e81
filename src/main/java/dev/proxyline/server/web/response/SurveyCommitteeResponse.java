package dev.proxyline.server.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.survey.SurveyCommittee;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /survey/choose}. */
@Schema(
        name = "SurveyCommittee",
        description =
                "The committee with the least loss that was found. Every figure but `lowerBound` and `lossByLot` is checked by the verifier.")
public record SurveyCommitteeResponse(
        @JsonUnwrapped SurveyFigures figures,

        @Schema(description = "No acceptable committee has a smaller loss.")
        Quantity lowerBound,

        @Schema(description = "Whether the loss meets `lowerBound`.")
        boolean optimal,

        @Schema(
                description =
                        "The expected loss if the free seats were drawn evenly from the sites, without quotas or shares. A notice says where it is estimated from seeded draws.")
        double lossByLot,

        @Schema(
                description =
                        "Only with `curve`: a point for each number of seats up to `seats` at which an acceptable committee was found.")
        @Nullable
        List<Point> curve,

        @Schema(
                description =
                        "Only where a `curve` was cut short: the numbers of seats that lack a point for that reason.")
        @Nullable
        List<Integer> missingSeats,

        @JsonUnwrapped SurveyDetails details,

        @Schema(description = "Only with `prove`.") @Nullable
        SurveyProofResponse proof,

        @JsonUnwrapped NoticeFields notices) {

    /** One point of the curve. */
    @Schema(name = "SurveyCurvePoint", description = "The least loss that was found for one number of seats.")
    public record Point(
            @Schema(description = "The number of seats.") int seats,
            @Schema(description = "The loss.") Quantity loss,

            @Schema(description = "Whether it is proved that no acceptable committee of this size has a smaller one.")
            boolean optimal) {}

    public static SurveyCommitteeResponse of(
            Survey survey, SurveyCommittee committee, boolean curve, boolean listVoters) {
        return new SurveyCommitteeResponse(
                SurveyFigures.of(committee.review()),
                Quantity.of(committee.lowerBound()),
                committee.optimal(),
                committee.lossByLot(),
                curve
                        ? ListView.map(
                                committee.curve(),
                                point -> new Point(point.maxProxies(), Quantity.of(point.letDown()), point.optimal()))
                        : null,
                committee.missingSeats().isEmpty() ? null : committee.missingSeats(),
                SurveyDetails.of(committee.review(), listVoters),
                SurveyProofResponse.orNull(committee.proof()),
                NoticeFields.of(Notices.of(committee.end())
                        .and(SurveyNotices.ofCurve(committee))
                        .and(SurveyNotices.of(survey))
                        .and(SurveyNotices.ofTies(survey, committee.review()))
                        .and(SurveyNotices.ofStandIns(survey, committee))
                        .and(SurveyNotices.ofProof(committee))
                        .and(SurveyNotices.ofDraws(survey, committee.drawsByLot()))));
    }
}
