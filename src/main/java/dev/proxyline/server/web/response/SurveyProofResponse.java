package dev.proxyline.server.web.response;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.survey.SurveyProof;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link SurveyProof} as it is sent. */
@Schema(
        name = "SurveyProof",
        description =
                "Shows that no acceptable committee has a loss below `bound`. The service has checked it, and so can `/check_survey.py`.")
public record SurveyProofResponse(
        @Schema(description = "What it proves. A notice says why, if that is below `lowerBound`.")
        Quantity bound,

        @Schema(description = "A fraction. Each voter's part of a loss is multiplied by it, and rounded down.")
        String scale,

        @Schema(description = "Each multiplier is multiplied by it.")
        long unit,

        @Schema(
                description =
                        "One that is split is followed by all cases of its first half, and then by those of the second.")
        List<Case> cases) {

    /** Some of the committees. */
    @Schema(name = "SurveyProofCase", description = "Some of the committees.")
    public record Case(
            @Schema(description = "Each rules out all of them, or those with or without some rows.")
            List<Step> steps,

            @Schema(description = "Unless at most one committee is left.") @Nullable
            Split split) {}

    /** One set of multipliers. */
    @Schema(name = "SurveyProofStep", description = "One set of multipliers, none of them negative.")
    public record Step(
            @Schema(description = "One for each voter, by row.")
            List<Long> voters,

            @Schema(
                    description =
                            "For each value that has a quota, one on its most seats and one on its least; then one for each split above.")
            List<Long> prices) {}

    /** How a case is parted. */
    @Schema(
            name = "SurveyProofSplit",
            description = "In the first half the `rows` hold at `most` so many seats, and in the second more.")
    public record Split(
            @Schema(description = "Rows that may serve.") List<Integer> rows,
            @Schema(description = "A number of seats.") int most,

            @Schema(
                    description =
                            "Of a single row that gets no seat: rows that could stand for it in every way, and get none either.")
            List<Integer> twins) {}

    static @Nullable SurveyProofResponse orNull(@Nullable SurveyProof proof) {
        return proof == null
                ? null
                : new SurveyProofResponse(
                        Quantity.of(proof.bound()),
                        proof.scale().toString(),
                        proof.unit(),
                        ListView.map(proof.cases(), SurveyProofResponse::of));
    }

    private static Case of(SurveyProof.Case each) {
        SurveyProof.Split split = each.split();
        return new Case(
                ListView.map(each.steps(), step -> new Step(step.voters(), step.prices())),
                split == null ? null : new Split(split.rows(), split.most(), split.twins()));
    }
}
