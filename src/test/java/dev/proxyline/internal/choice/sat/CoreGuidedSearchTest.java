package dev.proxyline.internal.choice.sat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.model.Budget;
import dev.proxyline.testing.Samples;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoreGuidedSearchTest {

    /** Random clauses, with no geometry, against every choice. Clauses arrive in batches, as they do in a search. */
    @Test
    void findsTheFewestUnderAnyClausesOrRefutesThem() {
        Set<Boolean> refuted = new HashSet<>();
        Samples.repeat(300, sample -> {
            int size = sample.between(2, 11);
            BitSet fixed = new BitSet();
            sample.random().ints(Math.max(0, sample.between(-2, 2)), 0, size).forEach(fixed::set);
            CoreGuidedSearch search = new CoreGuidedSearch(size, fixed, bound -> {}, () -> {}, Budget.UNLIMITED);
            List<Clause> clauses = new ArrayList<>();
            for (int batch = 0; batch < 4 && search.lowerBound() != CoreGuidedSearch.IMPOSSIBLE; batch++) {
                for (int i = sample.between(1, 2 * size); i > 0; i--) {
                    clauses.add(clause(size, sample));
                }
                search.add(clauses);
                Optional<BitSet> chosen = Stream.generate(search::choose)
                        .filter(choice -> choice.isEmpty() || choice.get().cardinality() <= search.lowerBound())
                        .findFirst()
                        .orElseThrow();
                chosen.ifPresent(
                        choice -> assertThat(meets(choice, fixed, clauses)).isTrue());
                assertThat(search.lowerBound())
                        .isEqualTo(IntStream.range(0, 1 << size)
                                .filter(subset -> meets(BitSet.valueOf(new long[] {subset}), fixed, clauses))
                                .map(Integer::bitCount)
                                .min()
                                .orElse(CoreGuidedSearch.IMPOSSIBLE));
                refuted.add(chosen.isEmpty());
            }
        });
        assertThat(refuted).containsOnly(true, false);
    }

    private static Clause clause(int size, Samples sample) {
        boolean conditional = sample.between(0, 2) == 0;
        BitSet anyOf = new BitSet();
        sample.random().ints(sample.between(conditional ? 0 : 2, 3), 0, size).forEach(anyOf::set);
        return new Clause(conditional ? sample.between(0, size - 1) : Clause.ALWAYS, anyOf);
    }

    private static boolean meets(BitSet chosen, BitSet fixed, List<Clause> clauses) {
        return fixed.stream().allMatch(chosen::get)
                && clauses.stream()
                        .allMatch(clause -> clause.anyOf().intersects(chosen)
                                || (clause.condition() != Clause.ALWAYS && !chosen.get(clause.condition())));
    }
}
