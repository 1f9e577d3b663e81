package dev.proxyline.survey;

import dev.proxyline.model.CurvePoint;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The committee that a search chose. It meets every condition.
 *
 * @param lowerBound no acceptable committee has a smaller loss
 * @param lossByLot the expected loss if the free seats were drawn evenly from the sites, without quotas or shares. It is for
 *     comparison, and is not exact.
 * @param drawsByLot the number of seeded draws from which that is estimated, or 0 if it is worked out from all
 * @param curve if it was asked for, a point for each number of seats at which an acceptable committee was found
 * @param missingSeats the numbers of seats that lack a point only because the search was cut short, ascending
 * @param lacksStandIns whether stand-ins were asked for, but there was no time or room to find them
 * @param end why the search ended
 * @param proof if it was asked for. It has been checked.
 * @param whyProofIsWeaker a sentence, only if the bound of the proof is below {@code lowerBound}
 */
public record SurveyCommittee(
        SurveyReview review,
        Rational lowerBound,
        double lossByLot,
        int drawsByLot,
        List<CurvePoint> curve,
        List<Integer> missingSeats,
        boolean lacksStandIns,
        SearchEnd end,
        @Nullable SurveyProof proof,
        @Nullable String whyProofIsWeaker) {
    /** Copies the lists. */
    public SurveyCommittee {
        curve = List.copyOf(curve);
        missingSeats = List.copyOf(missingSeats);
    }

    /** Whether it is proved that no acceptable committee has a smaller loss. */
    public boolean optimal() {
        return review.loss().equals(lowerBound);
    }
}
