package dev.proxyline.internal.answer;

import dev.proxyline.core.UnsatisfiableException;
import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.Finding;
import dev.proxyline.internal.choice.median.MedianSearches;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.search.LossByLot;
import dev.proxyline.internal.survey.search.SurveyQuotas;
import dev.proxyline.internal.survey.search.SurveySearch;
import dev.proxyline.internal.survey.verify.EqualShares;
import dev.proxyline.internal.survey.verify.SurveyProofChecker;
import dev.proxyline.internal.survey.verify.SurveyVerifier;
import dev.proxyline.model.Budget;
import dev.proxyline.model.CurvePoint;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.SearchEnd;
import dev.proxyline.number.Rational;
import dev.proxyline.survey.Quota;
import dev.proxyline.survey.SurveyCommittee;
import dev.proxyline.survey.SurveyProof;
import dev.proxyline.survey.SurveyReview;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches for one survey's committee, has the verifier measure it, and says what is in the way where there is none. */
public final class SurveyAnswers {

    private static final int MOST_LATE_SWAPS = 20;
    private static final long BYTES_OF_A_REVIEWED_VOTER = 200;

    private final Survey survey;
    private final int seats;
    private final SurveyExtras extras;
    private final long pairs;
    private final SearchBudget budget;
    private final SearchBudget checks;

    /** Where stand-ins or a proof follow, the search leaves them half of the caller's time. */
    private final BooleanSupplier mustLeaveTime;

    private final SearchByLot byLot;

    /** Without a time limit, the search gives up proving after a fixed amount of work. */
    public SurveyAnswers(Survey survey, int seats, SurveyExtras extras, @Nullable Duration searchTime, Budget caller) {
        this.survey = survey;
        this.seats = seats;
        this.extras = extras;
        checkSeats();
        pairs = (long) survey.people().voters().length * survey.people().possibleProxies().length;
        budget = searchTime == null
                ? SearchBudget.forEffort(MedianSearches.usualEffort(pairs, extras.curve()), caller)
                : SearchBudget.forTime(searchTime, caller);
        checks = budget.forChecking();
        Optional<Duration> half = caller.timeLeft()
                .filter(left -> extras.standIns() || extras.proof())
                .map(left -> left.dividedBy(2));
        mustLeaveTime =
                () -> half.isPresent() && caller.timeLeft().orElseThrow().compareTo(half.get()) < 0;
        byLot = budget.firstAnswer(() -> new SearchByLot(survey, List.of(), budget));
    }

    /** Measures a committee that is given in any order. */
    public static SurveyReview verify(Survey survey, List<Integer> proxyRows, boolean standIns, Budget caller) {
        List<Integer> rows = survey.people().ascending(proxyRows, "proxyRows");
        if (rows.isEmpty()) {
            throw new InvalidInputException("proxyRows", "Give at least one proxy.");
        }
        SurveyReview review = new SurveyVerifier(survey, rows, caller).review();
        SearchBudget budget = SearchBudget.forEffort(Long.MAX_VALUE, caller);
        return !standIns
                ? review
                : budget.firstAnswer(() -> {
                    SearchByLot byLot = new SearchByLot(survey, rows, budget);
                    byLot.begin(byLot.quotas(rows.size()));
                    return byLot.withStandIns(review, byLot.standIns(byLot.sitesOf(rows), budget));
                });
    }

    /** For a committee that was not searched for. Nothing if there is none of this size, or no room to work it out. */
    public static Optional<LossByLot> lossByLot(Survey survey, int seats, Budget caller) {
        return LossByLot.of(survey, seats, EqualShares::loss, caller);
    }

    /** Returns only if the proof holds for committees of this size. */
    public static void check(Survey survey, int seats, SurveyProof proof, Budget caller) {
        Seats.requireAtLeastOne(seats, "seats");
        SearchBudget budget = SearchBudget.forEffort(Long.MAX_VALUE, caller);
        budget.firstAnswer(() -> {
            SurveyProofChecker.check(survey, seats, proof, budget, budget::withOwnMemory);
            return proof;
        });
    }

    public SurveyCommittee choose() {
        SurveyQuotas quotas = budget.firstAnswer(() -> byLot.quotas(seats));
        int[] start = budget.firstAnswer(quotas::findCommittee).orElseThrow(() -> unsatisfiable(quotas.conflict()));
        SurveySearch search = budget.firstAnswer(() -> byLot.begin(quotas));
        MedianSearches searches = budget.firstAnswer(
                () -> new MedianSearches(search.problem(), seats, smaller -> byLot.check(smaller, checks), budget));
        SurveyReview first = budget.firstAnswer(() -> {
            searches.findFirstAnswer(start, extras.curve());
            budget.hold(BYTES_OF_A_REVIEWED_VOTER * survey.people().voters().length);
            return budget.withOwnMemory(() -> review(searches.finding().best(), budget));
        });
        LossByLot[] lot = {budget.firstAnswer(() -> search.lossByLot(seats))};
        budget.refineFirstAnswer(() -> budget.until(budget::mustHurry, searches::sketchCurve));
        SearchEnd end = improve(() -> {
            lot[0] = lot[0].draws() == 0 ? lot[0] : search.lossByLotOfAll(seats).orElse(lot[0]);
            searches.improveAndProve(extras.proof() ? SurveyProofs.numbersToKeep(pairs) : 0);
        });
        Optional<SearchByLot.Backed> backed =
                extras.standIns() && searches.finding().best().isAcceptable()
                        ? withStandIns(searches.finding().best())
                        : Optional.empty();
        Finding finding = backed.map(SearchByLot.Backed::seating)
                .map(searches.finding()::with)
                .orElse(searches.finding());
        // The first review has shown that one can be afforded. To let the budget stop the last would throw a good
        // answer away.
        SurveyReview last = byLot.rowsOf(finding.best().sites()).equals(first.proxyRows())
                ? first
                : review(finding.best(), Budget.UNLIMITED);
        if (!last.acceptable()) {
            throw missedShares(last, finding.noneIsAcceptable());
        }

        SurveyProofs.Checked proof = extras.proof()
                ? SurveyProofs.of(survey, finding, searches.certificate(), byLot, search.problem(), checks)
                : null;
        return new SurveyCommittee(
                backed.map(found -> byLot.withStandIns(last, found.standIns())).orElse(last),
                finding.lowerBound(),
                lot[0].loss(),
                lot[0].draws(),
                extras.curve() ? curveOf(searches.smallerFindings(), finding) : List.of(),
                searches.undecidedSizes(),
                extras.standIns() && backed.isEmpty(),
                searches.isSettled() || (finding.isOptimal() && !extras.curve()) ? SearchEnd.FINISHED : end,
                proof == null ? null : proof.proof(),
                proof == null ? null : proof.whyWeaker());
    }

    /** A search that was cut short may have missed a swap. So a stand-in who does better takes the seat, while there is time to look anew. */
    private Optional<SearchByLot.Backed> withStandIns(Seating best) {
        Function<Seating, Optional<SearchByLot.Backed>> back = seating -> budget.unlessRefused(
                () -> new SearchByLot.Backed(seating, byLot.standIns(seating.siteArray(), checks)));
        Optional<SearchByLot.Backed> backed = back.apply(best);
        for (int swap = 0; swap < MOST_LATE_SWAPS && !budget.isOverdue(); swap++) {
            Optional<SearchByLot.Backed> next = backed.flatMap(byLot::bestSwap).flatMap(back);
            if (next.isEmpty()) {
                break;
            }
            backed = next;
        }
        return backed;
    }

    private SearchEnd improve(Runnable work) {
        budget.improve(() -> budget.until(mustLeaveTime, work));
        return budget.end() == SearchEnd.FINISHED && mustLeaveTime.getAsBoolean() ? SearchEnd.DEADLINE : budget.end();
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

    private SurveyReview review(Seating seating, Budget forChecking) {
        SurveyReview review = new SurveyVerifier(survey, byLot.rowsOf(seating.sites()), forChecking).review();
        requireAgreement(seating, review.loss(), review.breaches());
        if (review.proxies().size() != seats || !review.meanDistance().equals(seating.distance())) {
            throw new IllegalStateException("The verifier finds another size or mean distance than the search");
        }
        return review;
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

    private static List<CurvePoint> curveOf(List<Finding> smaller, Finding last) {
        return Stream.concat(smaller.stream(), Stream.of(last))
                .filter(finding -> finding.best().isAcceptable())
                .map(finding -> new CurvePoint(
                        finding.best().sites().size(), finding.best().loss(), finding.isOptimal()))
                .toList();
    }
}
