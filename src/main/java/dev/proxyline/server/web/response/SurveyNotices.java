package dev.proxyline.server.web.response;

import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.Statute;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.search.LossByLot;
import dev.proxyline.model.CurvePoint;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.SurveyCommittee;
import dev.proxyline.survey.SurveyReview;
import dev.proxyline.survey.Votes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The {@link Notices} that only a survey has. */
final class SurveyNotices {

    private SurveyNotices() {}

    /** Says how the limits were read. */
    static Notices of(Survey survey) {
        Statute statute = survey.statute();
        return Notices.of("tolerance", statute.tolerance())
                .and(Notices.of("minProxyShare", statute.minProxyShare()))
                .and(Notices.of("maxProxyShare", statute.maxProxyShare()))
                .and(ofIdleTolerance(survey));
    }

    private static Notices ofIdleTolerance(Survey survey) {
        Rational tolerance = survey.statute().tolerance();
        if (tolerance == null || tolerance.isBelow(Rational.ONE) || !(survey.responses() instanceof AnswerTable)) {
            return Notices.NONE;
        }
        String finding = "A gap between answers is at most 1, so this tolerance lets nobody down.";
        return Notices.of(
                finding + " Write a fifth as 0.2 or 20%.",
                new NoticeDetail("idle-tolerance", finding, "tolerance", null));
    }

    static Notices of(Survey survey, Optional<LossByLot> byLot) {
        if (byLot.isEmpty()) {
            return plain(
                    "no-loss-by-lot",
                    "The loss by lot is left out: the sites and fixed rows make no committee of this size, or it would have held up the answer.");
        }
        return ofDraws(survey, byLot.get().draws());
    }

    static Notices ofDraws(Survey survey, int draws) {
        String drawn =
                survey.statute().votes() == Votes.EQUAL ? " of a committee." : " among the voters and the sites.";
        return draws == 0
                ? Notices.NONE
                : plain(
                        "loss-by-lot-estimated",
                        "The loss by lot is estimated from " + draws + " seeded draws" + drawn);
    }

    /** Says that a free seat could go to its stand-in at no loss. */
    static Notices ofTies(Survey survey, SurveyReview review) {
        long tied = countStandIns(survey, review, review.loss()::equals);
        String finding = "Another committee has the same loss: " + tied + (tied == 1 ? " seat" : " seats")
                + " could go to the stand-in.";
        return tied == 0
                ? Notices.NONE
                : Notices.of(
                        finding
                                + " Where the mean distance is the same too, the lot decides, and tieSeed draws it anew.",
                        new NoticeDetail("tied-committee", finding, "tieSeed", null));
    }

    static Notices ofStandIns(Survey survey, SurveyCommittee committee) {
        if (committee.lacksStandIns()) {
            return plain("no-stand-ins", "The stand-ins are left out, as there was no time or room to find them.");
        }
        return countStandIns(survey, committee.review(), committee.review().loss()::isAbove) == 0
                ? Notices.NONE
                : plain(
                        "better-stand-in",
                        "A stand-in would do better than their delegate, so search for longer before you appoint this committee.");
    }

    /** Of the free seats. */
    private static long countStandIns(Survey survey, SurveyReview review, Predicate<Rational> byLoss) {
        return review.proxies().stream()
                .filter(proxy -> !survey.people().isFixed(proxy.row()))
                .map(SurveyReview.Proxy::standIn)
                .filter(standIn -> standIn != null && byLoss.test(standIn.loss()))
                .count();
    }

    static Notices ofProof(SurveyCommittee committee) {
        String why = committee.whyProofIsWeaker();
        return why == null ? Notices.NONE : plain("proof-weaker", why);
    }

    /** Says which points a search that was cut short has left out of the curve, or has not proved. */
    static Notices ofCurve(SurveyCommittee committee) {
        List<Integer> rough = committee.curve().stream()
                .filter(point -> !point.optimal())
                .map(CurvePoint::maxProxies)
                .toList();
        List<Integer> missing = committee.missingSeats();
        return (missing.isEmpty()
                        ? Notices.NONE
                        : plain(
                                "curve-missing",
                                "The search ended before it had a point of the curve for these numbers of seats: "
                                        + inRuns(missing) + "."))
                .and(
                        rough.isEmpty()
                                ? Notices.NONE
                                : plain(
                                        "curve-rough",
                                        "The curve has the best that was found, without a proof, for these numbers of seats: "
                                                + inRuns(rough) + "."));
    }

    /** Ascending numbers, such as {@code 2, 5 to 9}. */
    private static String inRuns(List<Integer> numbers) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= numbers.size(); end++) {
            if (end == numbers.size() || numbers.get(end) > numbers.get(end - 1) + 1) {
                runs.add(numbers.get(start) + (end - start > 1 ? " to " + numbers.get(end - 1) : ""));
                start = end;
            }
        }
        return String.join(", ", runs);
    }

    private static Notices plain(String code, String finding) {
        return Notices.of(finding, new NoticeDetail(code, finding, null, null));
    }
}
