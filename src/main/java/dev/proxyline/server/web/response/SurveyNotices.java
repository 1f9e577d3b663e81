package dev.proxyline.server.web.response;

import dev.proxyline.number.Rational;
import dev.proxyline.survey.AnswerTable;
import dev.proxyline.survey.Statute;
import dev.proxyline.survey.Survey;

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
}
