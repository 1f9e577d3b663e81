package dev.proxyline.server.web.response;

import dev.proxyline.number.Rational;
import dev.proxyline.survey.AnswerTable;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.Statute;
import dev.proxyline.survey.Survey;
import dev.proxyline.survey.SurveyCommittee;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@link Notices} that only a survey has. */
final class SurveyNotices {

    private SurveyNotices() {}

    /** On values that are allowed, but are likely to be slips. */
    static Notices of(Survey survey) {
        Statute statute = survey.statute();
        return Notices.of("tolerance", statute.tolerance())
                .and(Notices.of("minProxyShare", statute.minProxyShare()))
                .and(Notices.of("maxProxyShare", statute.maxProxyShare()))
                .and(ofIdleTolerance(survey))
                .and(ofUnknownValues(survey));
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

    private static Notices ofUnknownValues(Survey survey) {
        Map<String, Set<String>> values = new HashMap<>();
        survey.people().groups().forEach(group -> values.put(group.name(), Set.copyOf(group.distinctValues())));
        List<Quota> idle = survey.statute().quotas().stream()
                .filter(quota -> !values.getOrDefault(quota.group(), Set.of()).contains(quota.value()))
                .toList();
        if (idle.isEmpty()) {
            return Notices.NONE;
        }
        String finding = "Nobody has the value that a quota names: " + Quota.listInWords(idle) + ".";
        return Notices.of(
                finding + " Check its spelling and letter case.",
                new NoticeDetail("quota-on-nobody", finding, "quotas", null));
    }

    static Notices ofShares(SurveyCommittee committee) {
        if (committee.review().acceptable()) {
            return Notices.NONE;
        }
        String finding = (committee.noneIsAcceptable()
                        ? "It is proved that no committee of this size meets the shares."
                        : "The search found no committee that meets the shares, but it is not proved that there is none.")
                + " This is the nearest that was found.";
        return Notices.of(
                finding + " Relax the shares, or change the seats.",
                new NoticeDetail(
                        committee.noneIsAcceptable() ? "shares-impossible" : "shares-not-met",
                        finding,
                        committee.review().breaches().get(0).constraint(),
                        null));
    }
}
