package dev.proxyline.server.web.response;

import dev.proxyline.internal.survey.AnswerTable;
import dev.proxyline.internal.survey.Statute;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.search.LossByLot;
import dev.proxyline.model.CurvePoint;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.SurveyCommittee;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    static Notices of(Optional<LossByLot> byLot) {
        if (byLot.isEmpty()) {
            return plain(
                    "no-loss-by-lot",
                    "The loss by lot is left out: the sites and fixed rows make no committee of this size, or it would have held up the answer.");
        }
        int drawn = byLot.get().drawnVoters();
        return drawn == 0
                ? Notices.NONE
                : plain(
                        "loss-by-lot-estimated",
                        "The loss by lot is estimated from " + drawn + " seeded draws among the voters.");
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
