package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Statute;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.SurveyReview;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The conditions that a committee misses: first the sites and the fixed rows, then the quotas, then the shares. */
final class Breaches {

    private final People people;
    private final List<SurveyReview.Breach> found = new ArrayList<>();

    private Breaches(People people) {
        this.people = people;
    }

    static List<SurveyReview.Breach> of(
            Survey survey, List<SurveyReview.Proxy> proxies, List<SurveyReview.GroupFigures> groups) {
        Breaches breaches = new Breaches(survey.people());
        breaches.checkWhoSits(proxies);
        breaches.checkQuotas(survey.statute().quotas(), groups);
        breaches.checkShares(survey.statute(), proxies);
        return breaches.found;
    }

    private void checkWhoSits(List<SurveyReview.Proxy> proxies) {
        Set<Integer> seated = new HashSet<>();
        for (SurveyReview.Proxy proxy : proxies) {
            seated.add(proxy.row());
            if (!people.isSite(proxy.row()) && !people.isFixed(proxy.row())) {
                add(SurveyReview.Constraint.SITE_ROWS, proxy.row(), "is not among those who may be chosen.");
            }
        }
        for (int row : people.fixed()) {
            if (!seated.contains(row)) {
                add(SurveyReview.Constraint.FIXED_ROWS, row, "has a seat already, but is not in the committee.");
            }
        }
    }

    private void checkQuotas(List<Quota> quotas, List<SurveyReview.GroupFigures> groups) {
        Map<List<String>, Integer> seats = new HashMap<>();
        groups.forEach(figures -> seats.put(List.of(figures.group(), figures.value()), figures.seats()));
        for (int index = 0; index < quotas.size(); index++) {
            Quota quota = quotas.get(index);
            int held = seats.getOrDefault(List.of(quota.group(), quota.value()), 0);
            if (held < quota.min() || held > quota.max()) {
                found.add(new SurveyReview.Breach(
                        SurveyReview.Constraint.QUOTAS,
                        null,
                        index,
                        "The quota is " + quota.inWords() + ", but they hold " + held + "."));
            }
        }
    }

    private void checkShares(Statute statute, List<SurveyReview.Proxy> proxies) {
        for (SurveyReview.Proxy proxy : proxies) {
            if (proxy.share().isBelow(statute.minProxyShare())) {
                add(SurveyReview.Constraint.MIN_PROXY_SHARE, proxy.row(), carries("less", statute.minProxyShare()));
            }
            if (proxy.share().isAbove(statute.maxProxyShare())) {
                add(SurveyReview.Constraint.MAX_PROXY_SHARE, proxy.row(), carries("more", statute.maxProxyShare()));
            }
        }
    }

    private static String carries(String comparison, Rational limit) {
        return "carries " + comparison + " than " + Excerpt.shorten(limit.toDecimalOrFraction()) + " of the weight.";
    }

    private void add(SurveyReview.Constraint constraint, int row, String predicate) {
        String name = people.name(row);
        String who = name == null ? "Row " + row : Excerpt.quote(name);
        found.add(new SurveyReview.Breach(constraint, row, null, who + " " + predicate));
    }
}
