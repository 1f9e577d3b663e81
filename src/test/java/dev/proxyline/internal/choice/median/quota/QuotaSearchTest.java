package dev.proxyline.internal.choice.median.quota;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.choice.median.problem.Quotas;
import dev.proxyline.model.Budget;
import dev.proxyline.testing.Meter;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuotaSearchTest {

    private static final BitSet NONE_FIXED = new BitSet();

    private static boolean meets(int[][] values, List<Quotas.Quota> quotas, int[] sites) {
        return quotas.stream().allMatch(quota -> {
            long held = IntStream.of(sites)
                    .filter(site -> values[quota.group()][site] == quota.value())
                    .count();
            return quota.min() <= held && held <= quota.max();
        });
    }

    private static List<Quotas.Quota> forEachValue(int groups, int values, int min, int max) {
        return IntStream.range(0, groups * values)
                .mapToObj(index -> new Quotas.Quota(index / values, index % values, min, max))
                .toList();
    }

    @Test
    void itAgreesWithTryingEverySubsetWithAndWithoutTheRepair() {
        int feasible = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 31L);
            int[][] values = Stream.generate(() -> random.ints(11, 0, 4).toArray())
                    .limit(4)
                    .toArray(int[][]::new);
            List<Quotas.Quota> demands = forEachValue(4, 4, 0, 0).stream()
                    .filter(quota -> random.nextInt(3) > 0)
                    .map(quota -> new Quotas.Quota(
                            quota.group(), quota.value(), random.nextInt(3) / 2, 1 + random.nextInt(2)))
                    .toList();
            int seats = 3 + random.nextInt(3);
            BitSet fixed = BitSet.valueOf(new long[] {seed % 4 == 0 ? 1 : 0});
            boolean possible = IntStream.range(0, 1 << 11)
                    .filter(bits -> Integer.bitCount(bits) == seats && (fixed.isEmpty() || bits % 2 == 1))
                    .anyMatch(bits -> meets(
                            values,
                            demands,
                            BitSet.valueOf(new long[] {bits}).stream().toArray()));
            Quotas quotas = new Quotas(11, values, demands);
            int[] found = new QuotaSearch(quotas, fixed, seats, Budget.UNLIMITED).find(random);
            int[] byBranching = new QuotaSearch(quotas, fixed, seats, Budget.UNLIMITED).search(() -> null);
            assertThat(List.of(found != null, byBranching != null))
                    .as("seed %d", seed)
                    .containsOnly(possible);
            if (possible) {
                feasible++;
                assertThat(found)
                        .hasSize(seats)
                        .doesNotHaveDuplicates()
                        .matches(sites -> meets(values, demands, sites));
            }
        }
        assertThat(feasible).isBetween(80, 320);
    }

    @Test
    void pigeonholesAreRefutedWithLittleWork() {
        int[] districts = IntStream.range(0, 900).map(site -> site % 30).toArray();
        // Each district is fine alone, but the people of two of them all belong to one party.
        int[] parties = IntStream.range(0, 900)
                .map(site -> site % 30 < 2 ? 0 : site / 30)
                .toArray();
        Quotas quotas = new Quotas(900, new int[][] {districts, parties}, forEachValue(2, 30, 0, 1));
        assertThat(new QuotaSearch(quotas, NONE_FIXED, 31, new Meter(50_000)).find(new Random(1)))
                .isNull();
        assertThat(new QuotaSearch(quotas, NONE_FIXED, 30, new Meter(2_000_000)).find(new Random(1)))
                .isNull();
        assertThat(new QuotaSearch(quotas, NONE_FIXED, 29, new Meter(2_000_000)).find(new Random(1)))
                .hasSize(29);
    }

    /** Half a seat for each of the four would do, so no prices refute it. */
    @Test
    void aConflictOfParityTakesBranching() {
        int[][] values = {{0, 0, 1, 1}, {0, 1, 0, 1}, {0, 1, 1, 0}};
        Quotas quotas = new Quotas(4, values, forEachValue(3, 2, 1, 1));
        assertThat(new QuotaSearch(quotas, NONE_FIXED, 2, Budget.UNLIMITED).find(new Random(1)))
                .isNull();
    }
}
