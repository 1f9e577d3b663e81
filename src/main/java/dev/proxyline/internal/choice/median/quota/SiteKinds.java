package dev.proxyline.internal.choice.median.quota;

import dev.proxyline.internal.choice.median.problem.Quotas;
import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** The free sites, sorted into kinds that the quotas cannot tell apart. */
final class SiteKinds {

    private final List<List<Integer>> members;
    private final int[] examples;

    SiteKinds(Quotas quotas, BitSet fixed, Budget budget) {
        budget.spend(4L * quotas.sites());
        Map<List<Integer>, List<Integer>> byQuotas = new LinkedHashMap<>();
        for (int site = fixed.nextClearBit(0); site < quotas.sites(); site = fixed.nextClearBit(site + 1)) {
            byQuotas.computeIfAbsent(IntStream.of(quotas.of(site)).boxed().toList(), key -> new ArrayList<>())
                    .add(site);
        }
        members = List.copyOf(byQuotas.values());
        examples = members.stream().mapToInt(sites -> sites.get(0)).toArray();
    }

    int count() {
        return members.size();
    }

    int size(int kind) {
        return members.get(kind).size();
    }

    /** A site that stands for its kind. */
    int example(int kind) {
        return examples[kind];
    }

    /** So many sites of each kind, drawn at random. */
    IntStream draw(int[] seatsByKind, Random random) {
        return IntStream.range(0, count()).filter(kind -> seatsByKind[kind] > 0).flatMap(kind -> {
            List<Integer> shuffled = new ArrayList<>(members.get(kind));
            Collections.shuffle(shuffled, random);
            return shuffled.stream().limit(seatsByKind[kind]).mapToInt(Integer::intValue);
        });
    }
}
