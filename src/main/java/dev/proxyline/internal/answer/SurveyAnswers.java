package dev.proxyline.internal.answer;

import dev.proxyline.core.UnsatisfiableException;
import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.Finding;
import dev.proxyline.internal.choice.median.MedianSearches;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.search.LotOrder;
import dev.proxyline.internal.survey.search.SurveyQuotas;
import dev.proxyline.internal.survey.search.SurveySearch;
import dev.proxyline.internal.survey.verify.SurveyVerifier;
import dev.proxyline.model.Budget;
import dev.proxyline.model.CurvePoint;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.SurveyCommittee;
import dev.proxyline.survey.SurveyReview;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches for one survey's committee, has the verifier measure it, and says what is in the way where there is none. */
public final class SurveyAnswers {

    private final Survey survey;
    private final int seats;
    private final boolean curve;
    private final SearchBudget budget;
    private final SearchBudget checks;

    /** The search sees the rows in the order of the lot, and the verifier sees them as they were given. */
    private final int[] rowsByLot;

    /** Without a time limit, the search gives up proving after a fixed amount of work. A curve gets as much again. */
    public SurveyAnswers(Survey survey, int seats, boolean curve, @Nullable Duration searchTime, Budget caller) {
        this.survey = survey;
        this.seats = seats;
        this.curve = curve;
        checkSeats();
        budget = searchTime == null
                ? SearchBudget.forEffort(MedianSearches.USUAL_EFFORT * (curve ? 2 : 1), caller)
                : SearchBudget.forTime(searchTime, caller);
        checks = budget.forChecking();
        rowsByLot = LotOrder.of(survey, caller);
    }

    /** Measures a committee that is given in any order. */
    public static SurveyReview verify(Survey survey, List<Integer> proxyRows, Budget budget) {
        List<Integer> rows = survey.people().ascending(proxyRows, "proxyRows");
        if (rows.isEmpty()) {
            throw new InvalidInputException("proxyRows", "Give at least one proxy.");
        }
        return new SurveyVerifier(survey, rows, budget).review();
    }

    public SurveyCommittee choose() {
        Survey byLot = survey.inOrder(rowsByLot);
        SurveyQuotas quotas = budget.firstAnswer(() -> new SurveyQuotas(byLot, seats, budget));
        int[] start = budget.firstAnswer(quotas::findCommittee).orElseThrow(() -> unsatisfiable(quotas.conflict()));
        SurveySearch search = budget.firstAnswer(() -> new SurveySearch(byLot, seats, quotas, budget));
        MedianSearches searches = budget.firstAnswer(
                () -> new MedianSearches(search.problem(), seats, smaller -> checkLoss(search, smaller), budget));
        SurveyReview first = budget.firstAnswer(() -> {
            searches.findFirstAnswer(start, curve);
            return review(search, searches.finding().best(), checks);
        });
        budget.refineFirstAnswer(() -> budget.until(budget::isOverdue, searches::sketchCurve));
        budget.improve(searches::improveAndProve);
        Finding finding = searches.finding();
        // The first review has shown that one can be afforded. To let the budget stop the last would throw a good
        // answer away.
        SurveyReview last = rowsOf(search, finding.best()).equals(first.proxyRows())
                ? first
                : review(search, finding.best(), Budget.UNLIMITED);
        if (!last.acceptable()) {
            throw missedShares(last, finding.noneIsAcceptable());
        }
        return new SurveyCommittee(
                last,
                finding.lowerBound(),
                search.lossByLot(),
                curve ? curveOf(searches) : List.of(),
                searches.undecidedSizes(),
                searches.isSettled() ? SearchEnd.FINISHED : budget.end());
    }

    private void checkSeats() {
        Seats.requireAtLeastOne(seats, "seats");
        People people = survey.people();
        Seats.requireRoomForFixed(seats, "seats", people.fixed().size(), "fixedRows");
        int possible = people.possibleProxies().length;
        if (seats > possible) {
            throw UnsatisfiableException.withoutChain(
                    "There are " + seats + " seats, but only " + possible + " may serve. Lower seats"
                            + (possible < people.rows() ? ", or list more people in siteRows." : "."),
                    possible < people.rows() ? List.of("seats", "siteRows") : List.of("seats"));
        }
    }

    private UnsatisfiableException unsatisfiable(SurveyQuotas.Conflict conflict) {
        List<Quota> quotas = ListView.map(conflict.quotas(), survey.statute().quotas()::get);
        return UnsatisfiableException.withoutChain(
                "No committee of " + seats + (quotas.size() == 1 ? " meets this quota" : " meets these quotas together")
                        + (conflict.fields().isEmpty() ? "" : ", given " + String.join(" and ", conflict.fields()))
                        + ": " + Quota.listInWords(quotas) + (quotas.size() == 1 ? ". Relax it" : ". Relax one of them")
                        + ", or change the seats.",
                Stream.concat(conflict.quotas().stream().map(index -> "quotas/" + index), conflict.fields().stream())
                        .toList());
    }

    private RuntimeException missedShares(SurveyReview nearest, boolean proved) {
        if (!proved && (budget.end() == SearchEnd.BUSY || budget.end() == SearchEnd.INTERRUPTED)) {
            return budget.whyCutShort();
        }
        List<String> limits = survey.statute().limitsOnShares();
        boolean moreTimeHelps = budget.end() == SearchEnd.TIME_LIMIT || budget.end() == SearchEnd.FIXED_EFFORT;
        String demand = " committee of " + seats + " that meets " + String.join(" and ", limits);
        return UnsatisfiableException.ofShares(
                (proved
                                ? "It is proved that there is no" + demand
                                : "The search found no" + demand + ", but it is not proved that there is none")
                        + ". In the nearest that it found, "
                        + nearest.breaches().get(0).detail() + " Relax the shares, or change the seats"
                        + (!proved && moreTimeHelps ? ", or allow the search more time." : "."),
                limits,
                proved,
                nearest.proxyRows());
    }

    /** As the request numbers them, ascending. */
    private List<Integer> rowsOf(SurveySearch search, Seating seating) {
        return search.rowsOf(seating).stream()
                .map(place -> rowsByLot[place])
                .sorted()
                .toList();
    }

    private SurveyReview review(SurveySearch search, Seating seating, Budget forChecking) {
        SurveyReview review = new SurveyVerifier(survey, rowsOf(search, seating), forChecking).review();
        requireAgreement(seating, review.loss(), review.breaches());
        if (review.proxies().size() != seats || !review.meanDistance().equals(seating.distance())) {
            throw new IllegalStateException("The verifier finds another size or mean distance than the search");
        }
        return review;
    }

    /** For a point of the curve. The verifier's work depends on the order of the rows, so it must not count towards the search's. */
    private void checkLoss(SurveySearch search, Seating seating) {
        checks.withOwnMemory(() -> {
            SurveyVerifier verifier = new SurveyVerifier(survey, rowsOf(search, seating), checks);
            requireAgreement(seating, verifier.loss(), verifier.breaches());
        });
    }

    public static void requireAgreement(Seating seating, Rational loss, List<SurveyReview.Breach> breaches) {
        if (!loss.equals(seating.loss())
                || breaches.isEmpty() != seating.isAcceptable()
                || !breaches.stream()
                        .allMatch(breach -> breach.constraint() == SurveyReview.Constraint.MIN_PROXY_SHARE
                                || breach.constraint() == SurveyReview.Constraint.MAX_PROXY_SHARE)) {
            throw new IllegalStateException("The verifier finds another loss or other breaches than the search");
        }
    }

    private static List<CurvePoint> curveOf(MedianSearches searches) {
        return Stream.concat(searches.smallerFindings().stream(), Stream.of(searches.finding()))
                .filter(finding -> finding.best().isAcceptable())
                .map(finding -> new CurvePoint(
                        finding.best().sites().size(), finding.best().loss(), finding.isOptimal()))
                .toList();
    }
}
