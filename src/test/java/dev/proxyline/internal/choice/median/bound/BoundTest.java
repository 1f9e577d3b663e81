package dev.proxyline.internal.choice.median.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.proxyline.internal.choice.median.Instance;
import dev.proxyline.internal.choice.median.problem.Certificate;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.Shortlist;
import dev.proxyline.internal.choice.median.swap.Standings;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.testing.SurveyDefinition;
import dev.proxyline.testing.SurveyDefinition.Outcome;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small problems are usually settled outright. Here they must go through the bound and the branching. */
class BoundTest {

    /** With a random first committee and no descents, the branching has to do it all, also where most sites are not on the list. */
    @ParameterizedTest
    @ValueSource(ints = {1000, 2})
    void theBoundIsTrueAfterEveryBranchAndEndsAtTheLeastLoss(int listed) {
        int[] branched = new int[2];
        for (Instance instance : Instance.samples()) {
            MedianProblem problem = instance.problem();
            Standings standings = instance.standings(new Shortlist.Lengths(listed, listed));
            standings.sharpenAims();
            BranchAndBound proof = new BranchAndBound(
                    problem, standings, (sites, among) -> {}, 1_000_000, Instance.budget(Long.MAX_VALUE));
            Optional<Rational> least = instance.best().map(Outcome::loss);
            for (int turn = 1; !proof.isExhausted(); turn++) {
                proof.advance();
                least.ifPresent(loss -> assertThat(standings.incumbent().lowerBound())
                        .as("%s", instance)
                        .isLessThanOrEqualTo(loss));
                if (Integer.bitCount(turn) == 1 && standings.incumbent().hasAnswer()) {
                    assertThatNoException().as("%s", instance).isThrownBy(() -> instance.check(proof.certificate()));
                }
            }
            assertThat(standings.incumbent().isOptimal()).as("%s", instance).isEqualTo(least.isPresent());
            least.ifPresent(loss ->
                    assertThat(standings.best().loss()).as("%s", instance).isEqualTo(loss));
            if (least.isPresent() && !problem.hasWeakBound()) {
                Certificate certificate = proof.certificate();
                assertThat(certificate.bound()).as("%s", instance).isEqualTo(least.get());
                assertThatNoException().as("%s", instance).isThrownBy(() -> instance.check(certificate));
                branched[problem.equalVotes() ? 1 : 0] += certificate.nodes().size() > 1 ? 1 : 0;
            }
        }
        assertThat(IntStream.of(branched)).allMatch(count -> count > 15);
    }

    @Test
    void aCertificateThatIsCutBackStillHolds() {
        int weaker = 0;
        for (Instance instance : Instance.samples()) {
            Standings standings = instance.standings();
            BranchAndBound proof = new BranchAndBound(
                    instance.problem(), standings, (sites, among) -> {}, 30, Instance.budget(Long.MAX_VALUE));
            while (proof.mayCertifyMore()) {
                proof.advance();
            }
            Certificate certificate = proof.certificate();
            assertThatNoException().as("%s", instance).isThrownBy(() -> instance.check(certificate));
            weaker += certificate.isCutBack()
                            && certificate.bound().isBelow(standings.best().loss())
                    ? 1
                    : 0;
        }
        assertThat(weaker).isGreaterThan(20);
    }

    /** The lists may be cut short too. */
    @ParameterizedTest
    @ValueSource(longs = {1_000_000, 40})
    void anyMultipliersGiveATrueBoundAndDecideSitesRightly(long mostEntries) {
        int positive = 0;
        for (Instance instance : Instance.samples()) {
            MedianProblem problem = instance.problem();
            RoundedAim loss = RoundedAims.forProving(problem, instance.seats(), null, Budget.UNLIMITED)
                    .loss();
            Subproblem whole = new Subproblem(problem, loss, instance.someSites());
            if (!whole.leavesAChoiceOf(instance.seats())) {
                continue;
            }
            NearSites near = NearSites.of(problem, loss, whole.remaining(), mostEntries, Budget.UNLIMITED);
            Random random = new Random(instance.seed());
            double[] multipliers = Arrays.stream(whole.multipliers)
                    .map(value -> value * 1.5 * random.nextDouble() + near.cap(0) * random.nextDouble() / 8)
                    .toArray();
            Relaxation relaxation = new Relaxation(problem, loss, instance.seats(), 0, Budget.UNLIMITED);
            long byLists = relaxation.solve(whole, near, multipliers);
            long bound = relaxation.price(whole, near, multipliers);
            assertThat(bound).as("%s", instance).isEqualTo(byLists);
            Outcome least = Collections.min(instance.all(), SurveyDefinition.BY_AIMS);
            assertThat(loss.leastExact(bound)).as("%s", instance).isLessThanOrEqualTo(least.loss());
            positive += bound > 0 ? 1 : 0;
            relaxation.decideSites(whole, loss.provingMoreThan(least.loss()), 0);
            assertThat(rowsOf(instance, IntStream.of(whole.remaining()))).containsAll(least.rows());
            assertThat(least.rows())
                    .containsAll(
                            rowsOf(instance, IntStream.of(whole.remaining()).filter(whole::isOpen)));
        }
        assertThat(positive).isGreaterThan(50);
    }

    private static List<Integer> rowsOf(Instance instance, IntStream sites) {
        return instance.search().rowsOf(sites.boxed().toList());
    }

    @Test
    void selectionAgreesWithSorting() {
        Random random = new Random(5);
        for (int size = 1; size < 200; size++) {
            long[] values = random.longs(size, -9, size).toArray();
            int[] indices = IntStream.range(0, size).toArray();
            int count = random.nextInt(size + 1);
            Selection.greatestFirst(indices, 0, count, size, values);
            assertThat(Arrays.stream(indices, count, size)
                            .mapToLong(index -> values[index])
                            .sorted()
                            .toArray())
                    .isEqualTo(
                            Arrays.stream(values).sorted().limit(size - count).toArray());
        }
    }
}
