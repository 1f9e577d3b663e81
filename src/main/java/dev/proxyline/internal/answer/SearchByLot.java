package dev.proxyline.internal.answer;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.StandIns;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.internal.survey.search.LotOrder;
import dev.proxyline.internal.survey.search.SurveyQuotas;
import dev.proxyline.internal.survey.search.SurveySearch;
import dev.proxyline.internal.survey.verify.EqualShares;
import dev.proxyline.internal.survey.verify.SurveyVerifier;
import dev.proxyline.survey.SurveyReview;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A survey's search, which sees the rows in the order of the lot, for those who speak of them as they were given. */
final class SearchByLot {

    /** A committee and its {@link #standIns}. */
    record Backed(Seating seating, Map<Integer, StandIns.StandIn> standIns) {}

    private final Survey survey;
    private final int[] rowsByLot;
    private final int[] placesInLot;
    private final Survey byLot;
    private final SearchBudget budget;
    private @Nullable SurveySearch search;

    /** The other rows are treated as sites too, but that does not move them in the lot. */
    SearchByLot(Survey survey, List<Integer> otherRows, SearchBudget budget) {
        this.survey = survey;
        this.budget = budget;
        rowsByLot = LotOrder.of(survey, budget);
        placesInLot = new int[rowsByLot.length];
        IntStream.range(0, rowsByLot.length).forEach(place -> placesInLot[rowsByLot[place]] = place);
        People people = survey.people();
        List<Integer> sites = Stream.concat(
                        IntStream.of(people.possibleProxies()).boxed(), otherRows.stream())
                .distinct()
                .toList();
        byLot = (otherRows.isEmpty() ? survey : survey.with(people.withSites(sites))).inOrder(rowsByLot);
    }

    SurveyQuotas quotas(int seats) {
        return new SurveyQuotas(byLot, seats, budget);
    }

    SurveySearch begin(SurveyQuotas quotas) {
        search = new SurveySearch(byLot, quotas, EqualShares::loss, budget);
        return search;
    }

    private SurveySearch search() {
        return Objects.requireNonNull(search, "The search has not begun");
    }

    /** Ascending. */
    List<Integer> rowsOf(List<Integer> sites) {
        return search().rowsOf(sites).stream()
                .map(place -> rowsByLot[place])
                .sorted()
                .toList();
    }

    /** For each voter by row, their index in the search. */
    int[] votersByRow() {
        int[] voters = byLot.people().voters();
        return IntStream.of(survey.people().voters())
                .map(row -> Arrays.binarySearch(voters, placesInLot[row]))
                .toArray();
    }

    /** Has the verifier measure a committee that the search has judged, and throws if they disagree. */
    void check(Seating seating, SearchBudget checks) {
        checks.withOwnMemory(() -> {
            SurveyVerifier verifier = new SurveyVerifier(survey, rowsOf(seating.sites()), checks);
            SurveyAnswers.requireAgreement(
                    seating,
                    verifier.loss(),
                    verifier.breaches().stream()
                            .filter(breach -> !isAboutWhoSits(breach))
                            .toList());
        });
    }

    /** A committee that was given may miss those, and so may its stand-ins. */
    private static boolean isAboutWhoSits(SurveyReview.Breach breach) {
        return breach.constraint() == SurveyReview.Constraint.SITE_ROWS
                || breach.constraint() == SurveyReview.Constraint.FIXED_ROWS;
    }

    /** Ascending. */
    int[] sitesOf(List<Integer> rows) {
        return rows.stream()
                .mapToInt(row -> search().siteOf(placesInLot[row]))
                .sorted()
                .toArray();
    }

    private int rowOf(int site) {
        return rowsOf(List.of(site)).get(0);
    }

    /** By the row of each member who has one. Their losses are checked. */
    Map<Integer, StandIns.StandIn> standIns(int[] members, SearchBudget checks) {
        List<Optional<StandIns.StandIn>> found =
                StandIns.of(search().problem(), members, site -> survey.people().isSite(rowOf(site)), budget);
        Map<Integer, StandIns.StandIn> byRow = new LinkedHashMap<>();
        for (int seat = 0; seat < members.length; seat++) {
            int row = rowOf(members[seat]);
            found.get(seat).ifPresent(standIn -> byRow.put(row, standIn));
        }
        byRow.values().forEach(standIn -> check(standIn.seating(), checks));
        return byRow;
    }

    /** The committee with the best stand-in for a free seat, if that has less loss. */
    Optional<Seating> bestSwap(Backed backed) {
        return backed.standIns().entrySet().stream()
                .filter(entry -> !survey.people().isFixed(entry.getKey()))
                .map(entry -> entry.getValue().seating())
                .filter(seating -> seating.loss().isBelow(backed.seating().loss()))
                .min(Seating.ORDER);
    }

    SurveyReview withStandIns(SurveyReview review, Map<Integer, StandIns.StandIn> standIns) {
        return review.withStandIns(ListView.map(
                review.proxyRows(),
                member -> Optional.ofNullable(standIns.get(member)).map(known -> {
                    int row = rowOf(known.site());
                    return new SurveyReview.StandIn(
                            row, survey.people().name(row), known.seating().loss());
                })));
    }
}
