package dev.proxyline.survey;

import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import java.util.List;

/**
 * The committee that a search chose. It always meets the sites, the fixed rows and the quotas. If the search found none that meets
 * the shares too, this is the nearest, and its review is not {@linkplain SurveyReview#acceptable acceptable}.
 *
 * @param lowerBound no acceptable committee has a smaller loss
 * @param noneIsAcceptable whether it is proved that no committee meets the shares
 * @param lossByLot the expected loss if the free seats were drawn evenly from the sites, without quotas or shares. It is for
 *     comparison, and is not exact.
 * @param curve if it was asked for, a point for each number of seats at which an acceptable committee was found
 * @param end why the search ended
 */
public record SurveyCommittee(
        SurveyReview review,
        Rational lowerBound,
        boolean noneIsAcceptable,
        double lossByLot,
        List<CurvePoint> curve,
        SearchEnd end) {

    /** The least loss that was found for one number of seats, and whether it is proved to be the least. */
    public record CurvePoint(int seats, Rational loss, boolean optimal) {}

    /** Whether it is acceptable, and proved that no acceptable committee has a smaller loss. */
    public boolean optimal() {
        return review.acceptable() && review.loss().equals(lowerBound);
    }
}
