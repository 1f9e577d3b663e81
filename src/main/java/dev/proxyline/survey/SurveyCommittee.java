package dev.proxyline.survey;

import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import java.util.List;

/**
 * The committee that a search chose. It meets every condition.
 *
 * @param lowerBound no acceptable committee has a smaller loss
 * @param lossByLot the expected loss if the free seats were drawn evenly from the sites, without quotas or shares. It is for
 *     comparison, and is not exact.
 * @param curve if it was asked for, a point for each number of seats at which an acceptable committee was found
 * @param end why the search ended
 */
public record SurveyCommittee(
        SurveyReview review, Rational lowerBound, double lossByLot, List<CurvePoint> curve, SearchEnd end) {

    /** The least loss that was found for one number of seats, and whether it is proved to be the least. */
    public record CurvePoint(int seats, Rational loss, boolean optimal) {}

    /** Whether it is proved that no acceptable committee has a smaller loss. */
    public boolean optimal() {
        return review.loss().equals(lowerBound);
    }
}
