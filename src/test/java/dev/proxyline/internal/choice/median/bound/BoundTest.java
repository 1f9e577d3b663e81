package dev.proxyline.internal.choice.median.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.choice.median.Instance;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAim;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.swap.Standings;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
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
import org.junit.jupiter.params.provider.CsvSource;

/** Small problems are usually settled outright. Here they must go through the bound and the branching. */
class BoundTest {
    /** With a random first committee and no descents, and with lists that are cut short, the branching has to do it all. */
    @ParameterizedTest
    @CsvSource({"1000000", "40", "1"})
    void theBoundIsTrueAfterEveryBranchAndEndsAtTheLeastLoss(long mostEntries) {
        int branched = 0;
        for (Instance instance : Instance.samples()) {
            MedianProblem problem = instance.problem();
            Standings standings = new Standings(problem, instance.seats(), Instance.budget(Long.MAX_VALUE));
            standings.offer(problem.judge().apply(instance.someSites()));
            standings.sharpenAims();
            NearSites near = NearSites.of(problem, standings.aims().loss(), mostEntries, Budget.UNLIMITED);
            BranchAndBound proof = new BranchAndBound(
                    problem, instance.seats(), standings, near, (sites, among) -> {}, Budget.UNLIMITED);
            Optional<Rational> least = instance.best().map(Outcome::loss);
            int nodes = 0;
            for (; !proof.isExhausted(); nodes++) {
                proof.advance();
                least.ifPresent(loss -> assertThat(standings.incumbent().lowerBound())
                        .as("%s", instance)
                        .isLessThanOrEqualTo(loss));
            }
            branched += nodes > 2 ? 1 : 0;
            assertThat(standings.incumbent().isOptimal()).as("%s", instance).isEqualTo(least.isPresent());
            least.ifPresent(loss ->
                    assertThat(standings.best().loss()).as("%s", instance).isEqualTo(loss));
        }
        assertThat(branched).isGreaterThan(50);
    }

    @Test
    void anyMultipliersGiveATrueBoundAndDecideSitesRightly() {
        int positive = 0;
        for (Instance instance : Instance.samples()) {
            MedianProblem problem = instance.problem();
            RoundedAim loss = RoundedAims.forProving(problem, instance.seats(), null, Budget.UNLIMITED)
                    .loss();
            NearSites near = NearSites.of(problem, loss, Budget.UNLIMITED);
            Multipliers around = Multipliers.from(problem, loss, instance.someSites());
            Subproblem whole = new Subproblem(problem, near, around);
            if (!whole.leavesAChoiceOf(instance.seats())) {
                continue;
            }
            Random random = new Random(instance.seed());
            double[] multipliers = Arrays.stream(around.values)
                    .map(value -> value * 1.5 * random.nextDouble() + near.cap(0) * random.nextDouble() / 8)
                    .toArray();
            Relaxation relaxation = new Relaxation(problem, loss, instance.seats(), Budget.UNLIMITED);
            long bound = relaxation.solve(whole, multipliers);
            Outcome least = Collections.min(instance.all(), SurveyDefinition.BY_AIMS);
            assertThat(loss.leastExact(bound)).as("%s", instance).isLessThanOrEqualTo(least.loss());
            positive += bound > 0 ? 1 : 0;
            relaxation.decideSites(whole, loss.provingMoreThan(least.loss()));
            assertThat(rowsOf(instance, IntStream.of(whole.remaining()))).containsAll(least.rows());
            assertThat(least.rows())
                    .containsAll(
                            rowsOf(instance, IntStream.of(whole.remaining()).filter(whole::isOpen)));
        }
        assertThat(positive).isGreaterThan(50);
    }

    private static List<Integer> rowsOf(Instance instance, IntStream sites) {
        return instance.search().rowsOf(new Seating(sites.boxed().toList(), Whole.ZERO, Rational.ZERO, Rational.ZERO));
    }

    @Test
    void selectionAgreesWithSorting() {
        Random random = new Random(5);
        for (int size = 1; size < 200; size++) {
            long[] values = random.longs(size, -9, size).toArray();
            int index = random.nextInt(size);
            long expected = Arrays.stream(values).sorted().toArray()[index];
            assertThat(Selection.nthLeast(values, size, index)).isEqualTo(expected);
        }
    }
}
