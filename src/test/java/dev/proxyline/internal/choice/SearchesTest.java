package dev.proxyline.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.testing.Samples;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each method on its own, against trying every choice, and each running sum against the definition. */
class SearchesTest {

    private static SearchBudget unlimited() {
        return SearchBudget.forEffort(Long.MAX_VALUE, Budget.UNLIMITED);
    }

    private static void anyNeighbours(int place, BitSet among, int count, IntConsumer action) {
        among.stream().forEach(action);
    }

    private static int seats(Instance instance, int most, Samples sample) {
        return sample.between(
                instance.places().fixedCount() + 1, instance.places().fixedCount() + most);
    }

    @Test
    void aDelegationsSumsStayThoseOfTheDefinition() {
        Samples.repeat(40, sample -> {
            Instance given = Instance.of(10, 25, sample);
            Whole[] small = Stream.generate(() -> Whole.of(sample.between(1, 9)))
                    .limit(25)
                    .toArray(Whole[]::new);
            Instance instance = new Instance(given.places(), given.ways(), given.serving(), small);
            WeightedVoters voters = instance.ranked();
            Delegation delegation = voters.delegation(instance.places(), voters.guidingWeights());
            int[] free = instance.places().free();
            for (int move = 0; move < 30; move++) {
                List<Delegation.Voter> boosted =
                        delegation.letDown().stream().limit(2).toList();
                boosted.forEach(voter -> delegation.reweigh(voter, 100));
                delegation.flip(free[sample.between(0, free.length - 1)]);
                boosted.forEach(voter -> delegation.reweigh(voter, -100));
                BitSet chosen = delegation.chosen();
                Whole loss = instance.aimsOf(chosen).loss();
                assertThat(voters.unservable().plus(delegation.loss())).isEqualTo(loss);
                assertThat(delegation.letDown().stream().map(voter -> voter.ranking))
                        .containsExactlyInAnyOrderElementsOf(voters.letDownBy(chosen));
                for (int place : free) {
                    assertThat(loss.plus(delegation.costOfFlip(place)))
                            .isEqualTo(instance.aimsOf(Instance.flipped(chosen, place))
                                    .loss());
                }
            }
        });
    }

    @Test
    void theTableMeetsAllThreeAimsWithWeightsOfAnyLength() {
        Samples.repeat(150, sample -> {
            Instance instance = Instance.of(sample.between(3, 9), sample.between(1, 20), sample);
            int seats = seats(instance, 6, sample);
            EverySubset every = new EverySubset(instance.places(), instance.ranked(), seats, unlimited());
            List<BitSet> finalists = every.finalists(true);
            for (BitSet finalist : finalists) {
                assertThat(instance.aimsOf(finalist).loss())
                        .isEqualTo(instance.best(finalist.cardinality()).loss());
            }
            assertThat(every.finalists(false)).containsExactly(finalists.get(0));
            assertThat(instance.aimsOf(every.nearest(finalists.get(0).cardinality(), instance)))
                    .isEqualTo(instance.best(seats));
        });
    }

    @Test
    void theWalkFindsTheLeastLossWithWeightsOfAnyLength() {
        Samples.repeat(30, sample -> {
            Instance instance = Instance.of(sample.between(23, 25), 15, sample);
            int seats = seats(instance, 3, sample);
            assertThat(EverySubset.fitsTable(instance.places())).isFalse();
            Instance.Aims found =
                    instance.aimsOf(new EverySubset(instance.places(), instance.ranked(), seats, unlimited())
                            .finalists(false)
                            .get(0));
            Instance.Aims best = instance.best(seats);
            assertThat(List.of(found.loss(), found.size())).isEqualTo(List.of(best.loss(), best.size()));
        });
    }

    /** Some weights are too great for a machine word. The table, which is tested above, gives the optimum. */
    @Test
    void swappingFindsTheLeastLoss() {
        int[] needingKicks = {0};
        Samples.repeat(80, sample -> {
            Instance given = Instance.of(16, 60, sample);
            Whole[] weights = Stream.generate(() -> Whole.of(
                            BigInteger.valueOf(sample.between(1, 9)).shiftLeft(sample.between(0, 29) == 0 ? 200 : 0)))
                    .limit(60)
                    .toArray(Whole[]::new);
            Instance instance = new Instance(given.places(), given.ways(), given.serving(), weights);
            int seats = seats(instance, 10, sample);
            WeightedVoters voters = instance.ranked();
            SwapSearch swaps = new SwapSearch(instance.places(), voters, SearchesTest::anyNeighbours, unlimited());
            List<BitSet> found =
                    new ArrayList<>(List.of(swaps.settle(instance.places().fixed(), seats)));
            swaps.improve(found.get(0), seats, found::add);
            needingKicks[0] += instance.aimsOf(found.get(0))
                            .loss()
                            .equals(instance.aimsOf(found.get(found.size() - 1)).loss())
                    ? 0
                    : 1;
            BitSet best = new EverySubset(instance.places(), voters, seats, unlimited())
                    .finalists(false)
                    .get(0);
            assertThat(found)
                    .allMatch(chosen -> chosen.cardinality() <= seats
                            && chosen.intersects(instance.places().fixed())
                                    == (instance.places().fixedCount() > 0));
            assertThat(instance.aimsOf(found.get(found.size() - 1)).loss())
                    .isEqualTo(instance.aimsOf(best).loss());
        });
        assertThat(needingKicks[0]).isGreaterThan(10);
    }

    @Test
    void theDescentOnlyGainsAndEndsWhereNoSingleChangeHelps() {
        Samples.repeat(150, sample -> {
            Instance instance = Instance.of(12, sample.between(1, 25), sample);
            int seats = seats(instance, 5, sample);
            int[] free = instance.places().free();
            List<BitSet> way = new ArrayList<>(List.of(Instance.flipped(
                    instance.places().fixed(),
                    Arrays.copyOf(
                            free, sample.between(1, seats - instance.places().fixedCount())))));
            new ExactDescent(instance.places(), instance.ranked(), instance, way.get(0), seats, Budget.UNLIMITED)
                    .run(way::add);
            assertThat(way.stream().map(instance::aimsOf).toList())
                    .doesNotHaveDuplicates()
                    .isSortedAccordingTo(Comparator.reverseOrder());
            BitSet end = way.get(way.size() - 1);
            Instance.Aims reached = instance.aimsOf(end);
            for (int one : free) {
                for (int other : free) {
                    BitSet near = one == other ? Instance.flipped(end, one) : Instance.flipped(end, one, other);
                    if (!near.isEmpty()
                            && near.cardinality() <= seats
                            && (one == other || end.get(one) != end.get(other))) {
                        assertThat(instance.aimsOf(near)).isGreaterThanOrEqualTo(reached);
                    }
                }
            }
        });
    }

    @Test
    void theLocalSearchAloneFindsTheFewestWhoServeAll() {
        int[] solvable = {0};
        Samples.repeat(100, sample -> {
            Instance instance = Instance.of(10, 14, sample);
            WeightedVoters voters = instance.ranked();
            Instance.Aims best = instance.best(10);
            if (best.loss().equals(voters.unservable())) {
                solvable[0]++;
                LocalSearch local = new LocalSearch(
                        instance.places(), voters, instance.places().fixed(), Budget.UNLIMITED);
                BitSet found = Stream.generate(() -> local.move(best.size()))
                        .limit(5000)
                        .flatMap(Optional::stream)
                        .findFirst()
                        .orElseThrow();
                assertThat(found.cardinality()).isLessThanOrEqualTo(best.size());
                assertThat(instance.aimsOf(found).loss()).isEqualTo(best.loss());
            }
        });
        assertThat(solvable[0]).isGreaterThan(30);
    }

    @Test
    void aRoundedLossThatIsTooCloseToAnotherProvesNothing() {
        for (int gap : new int[] {1, 3}) {
            BestChoices<BitSet> best = new BestChoices<>(
                    new AllowedPlaces(2, new BitSet()),
                    1,
                    chosen -> new BestChoices.Measured<>(
                            chosen, Rational.of(chosen.get(0) ? 10 : 10 + gap), Rational.of(2), Rational.ZERO));
            best.offer(BitSet.valueOf(new long[] {1}));
            best.offer(BitSet.valueOf(new long[] {2}));
            best.provedExhausted(1);
            assertThat(List.of(best.isOptimal(), best.isLeast(1))).containsOnly(gap > 2);
        }
    }
}
