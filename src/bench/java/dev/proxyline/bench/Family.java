package dev.proxyline.bench;

import dev.proxyline.internal.line.bounds.HardInstances;
import dev.proxyline.model.Placement;
import dev.proxyline.number.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The kinds of candidate sets. Each is seeded and unsorted. */
public enum Family {
    UNIFORM,
    /** Two bell-shaped camps, around 0.25 and 0.75. */
    CAMPS,
    /** Twenty clusters, each a thousandth wide. */
    CLUSTERED,
    RESTRICTED_BOUND,
    UNRESTRICTED_BOUND,
    /** Every five candidates add an interval to all later feasibility sets, unless those are thinned. */
    FRAGMENTING;

    /** The other families fix their own θ and their own digits. */
    public boolean isRandom() {
        return this == UNIFORM || this == CAMPS || this == CLUSTERED;
    }

    /** An instance with about m candidates; θ is a number or {@code 1/m}. */
    public Instance instance(int m, int decimals, String theta) {
        Random random = new Random(m);
        return switch (this) {
            case RESTRICTED_BOUND -> lowerBound(Placement.RESTRICTED, Rational.of(2, m), random);
            case UNRESTRICTED_BOUND -> lowerBound(Placement.UNRESTRICTED, Rational.of(1, m), random);
            case FRAGMENTING -> fragmenting(m, random);
            default -> new Instance(draw(m, decimals, random), Rational.parse(theta.replace("m", String.valueOf(m))));
        };
    }

    private List<String> draw(int m, int decimals, Random random) {
        long unit = BigDecimal.TEN.pow(decimals).longValueExact();
        long[] clusters = new Random(0).longs(20, 0, unit - unit / 1000).toArray();
        return Stream.generate(() -> switch (this) {
                    case CAMPS ->
                        (random.nextBoolean() ? unit / 20 : 11 * (unit / 20))
                                + random.longs(4, 0, unit / 10).sum();
                    case CLUSTERED -> clusters[random.nextInt(clusters.length)] + random.nextLong(unit / 1000);
                    default -> random.nextLong(unit);
                })
                .limit(m)
                .map(digits -> BigDecimal.valueOf(digits, decimals).toPlainString())
                .toList();
    }

    private static Instance fragmenting(int m, Random random) {
        long tolerance = 1_000_000_000;
        long[] gaps = {2 * tolerance, 5, tolerance - 1, tolerance / 2, tolerance - 2};
        List<String> candidates = new ArrayList<>(List.of("0"));
        long last = 0;
        for (int i = 0; i < m - 1; i++) {
            last += gaps[i % gaps.length];
            candidates.add(String.valueOf(last));
        }
        Collections.shuffle(candidates, random);
        return new Instance(candidates, Rational.of(tolerance, last));
    }

    private static Instance lowerBound(Placement placement, Rational theta, Random random) {
        List<String> candidates = new ArrayList<>();
        HardInstances.lowerBound(placement, theta).forEach(position -> candidates.add(position.toString()));
        Collections.shuffle(candidates, random);
        return new Instance(candidates, theta);
    }
}
