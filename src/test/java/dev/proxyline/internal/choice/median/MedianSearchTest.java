package dev.proxyline.internal.choice.median;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.problem.Shortlist;
import dev.proxyline.internal.choice.median.swap.Standings;
import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Budget;
import dev.proxyline.testing.SurveyDefinition;
import dev.proxyline.testing.SurveyDefinition.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small problems are usually settled outright. Here they must go through the swaps, the bound and the branching. */
class MedianSearchTest {

    private static final MedianSearch.Thresholds NEVER_ENUMERATE = new MedianSearch.Thresholds(0, 0, 0, null);

    @Test
    void swapsAndBranchingReachAndProveTheLeastLoss() {
        int firstWasBest = 0;
        for (Instance instance : Instance.samples()) {
            SearchBudget budget = Instance.budget(Long.MAX_VALUE);
            MedianSearches searches =
                    new MedianSearches(instance.problem(), instance.seats(), NEVER_ENUMERATE, seating -> {}, budget);
            searches.findFirstAnswer(instance.someSites(), false);
            Seating first = searches.finding().best();
            assertNoSwapHelps(instance, first);
            searches.improveAndProve(0);
            Finding finding = searches.finding();
            assertNoSwapHelps(instance, finding.best());
            assertThat(List.of(finding.isOptimal(), !finding.noneIsAcceptable()))
                    .as("%s", instance)
                    .containsOnly(instance.best().isPresent());
            instance.best()
                    .ifPresent(best ->
                            assertThat(finding.best().loss()).as("%s", instance).isEqualTo(best.loss()));
            firstWasBest += first.loss().equals(finding.best().loss()) ? 1 : 0;
        }
        assertThat(firstWasBest)
                .isBetween(
                        Instance.samples().size() * 8 / 10, Instance.samples().size() - 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aShortlistOfAFewSitesLosesNothing(int length) {
        MedianSearch.Thresholds tiny = new MedianSearch.Thresholds(0, 0, 0, new Shortlist.Lengths(length, length));
        int overflowed = 0;
        for (Instance instance : Instance.samples()) {
            MedianSearches searches = new MedianSearches(
                    instance.problem(), instance.seats(), tiny, seating -> {}, Instance.budget(Long.MAX_VALUE));
            searches.findFirstAnswer(instance.someSites(), false);
            searches.improveAndProve(0);
            Finding finding = searches.finding();
            assertThat(finding.isSettled()).as("%s", instance).isTrue();
            assertThat(Optional.of(finding).filter(Finding::isOptimal).map(Finding::lowerBound))
                    .as("%s", instance)
                    .isEqualTo(instance.best().map(Outcome::loss));
            overflowed += instance.problem().sites() > instance.seats() + length ? 1 : 0;
        }
        assertThat(overflowed).isGreaterThan(Instance.samples().size() / 2);
    }

    @Test
    void theRoundsOfACurveReachAndProveEveryPoint() {
        for (Instance instance : Instance.samples().subList(0, 60)) {
            List<List<Finding>> curves = Stream.of(NEVER_ENUMERATE, MedianSearch.Thresholds.USUAL)
                    .map(thresholds -> {
                        MedianSearches searches = new MedianSearches(
                                instance.problem(),
                                instance.seats(),
                                thresholds,
                                seating -> {},
                                Instance.budget(Long.MAX_VALUE));
                        searches.findFirstAnswer(instance.someSites(), true);
                        searches.improveAndProve(0);
                        assertThat(searches.undecidedSizes()).isEmpty();
                        return searches.smallerFindings().stream()
                                .filter(Finding::isOptimal)
                                .toList();
                    })
                    .toList();
            assertThat(ListView.map(curves.get(0), Finding::lowerBound))
                    .as("%s", instance)
                    .isEqualTo(ListView.map(curves.get(1), Finding::lowerBound));
        }
    }

    private static void assertNoSwapHelps(Instance instance, Seating seating) {
        Outcome found = instance.outcomeOf(seating);
        assertThat(List.of(seating.loss(), seating.distance(), seating.isAcceptable()))
                .as("%s", instance)
                .isEqualTo(List.of(found.loss(), found.meanDistance(), found.meetsShares()));
        assertThat(instance.all())
                .as("%s", instance)
                .noneMatch(other -> other.meetsShares()
                        && other.rows().stream()
                                        .filter(row -> !found.rows().contains(row))
                                        .count()
                                == 1
                        && (!found.meetsShares() || SurveyDefinition.BY_AIMS.compare(other, found) < 0));
    }

    @Test
    void skippingHopelessCommitteesLosesNoBetterOne() {
        for (Instance instance : Instance.samples()) {
            Standings standings = instance.standings();
            EveryCommittee.run(instance.problem(), instance.seats(), standings, Budget.UNLIMITED);
            instance.best()
                    .ifPresent(best -> assertThat(instance.outcomeOf(standings.best()))
                            .as("%s", instance)
                            .usingComparator(SurveyDefinition.BY_AIMS)
                            .isEqualTo(best));
        }
    }
}
