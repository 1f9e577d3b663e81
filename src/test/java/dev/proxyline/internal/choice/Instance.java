package dev.proxyline.internal.choice;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import dev.proxyline.testing.Samples;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded problem by index alone, with every figure worked out from the definitions. Distances are random, and often tie. */
record Instance(AllowedPlaces places, long[][] ways, BitSet[] serving, Whole[] weights) implements VoterDistances {

    /** The three aims, in their order. */
    record Aims(Whole loss, int size, Whole distance) implements Comparable<Aims> {
        @Override
        public int compareTo(Aims other) {
            return Comparator.comparing(Aims::loss)
                    .thenComparing(Aims::size)
                    .thenComparing(Aims::distance)
                    .compare(this, other);
        }
    }

    /** So coarse that many rough comparisons are in doubt. */
    private static final int ROUGH_UNIT = 2;

    /** Voters and places stand on a small grid. A place tends to serve those who are near it. */
    static Instance of(int places, int voters, Samples sample) {
        BitSet fixed = new BitSet();
        sample.random().ints(Math.max(0, sample.between(-3, 2)), 0, places).forEach(fixed::set);
        int[] xs = sample.random().ints(places, 0, 20).toArray();
        int[] ys = sample.random().ints(places, 0, 20).toArray();
        long[][] ways = new long[voters][places];
        BitSet[] serving = new BitSet[voters];
        int reach = sample.between(20, 200);
        for (int voter = 0; voter < voters; voter++) {
            long x = sample.between(0, 19);
            long y = sample.between(0, 19);
            serving[voter] = new BitSet();
            for (int place = 0; place < places; place++) {
                ways[voter][place] = (x - xs[place]) * (x - xs[place]) + (y - ys[place]) * (y - ys[place]);
                serving[voter].set(place, ways[voter][place] < sample.between(0, 2 * reach));
            }
        }
        return new Instance(new AllowedPlaces(places, fixed), ways, serving, weights(voters, sample));
    }

    /** Small, or in tiers that lie far more than a machine word apart, or long and nearly equal. */
    private static Whole[] weights(int count, Samples sample) {
        int kind = sample.between(0, 2);
        return Stream.generate(() -> switch (kind) {
                    case 0 -> BigInteger.valueOf(sample.between(1, 5));
                    case 1 ->
                        BigInteger.valueOf(sample.between(1, 50)).shiftLeft(140 * Math.max(0, sample.between(-8, 2)));
                    default -> BigInteger.ONE.shiftLeft(130).add(BigInteger.valueOf(sample.between(-3, 3)));
                })
                .limit(count)
                .map(Whole::of)
                .toArray(Whole[]::new);
    }

    WeightedVoters ranked() {
        WeightedVoters.Builder builder = new WeightedVoters.Builder(Budget.UNLIMITED);
        for (int voter = 0; voter < weights.length; voter++) {
            int from = voter;
            int[] order = IntStream.range(0, places.count())
                    .boxed()
                    .sorted(Comparator.comparingLong((Integer place) -> ways[from][place])
                            .thenComparing((Integer place) -> serving[from].get(place)))
                    .mapToInt(Integer::intValue)
                    .toArray();
            builder.add(Ranking.of(order, serving[voter], places), weights[voter]);
        }
        return builder.build(0);
    }

    Aims aimsOf(BitSet chosen) {
        Whole loss = Whole.ZERO;
        Whole distance = Whole.ZERO;
        for (int voter = 0; voter < weights.length; voter++) {
            long least = Long.MAX_VALUE;
            boolean served = false;
            for (int place = chosen.nextSetBit(0); place >= 0; place = chosen.nextSetBit(place + 1)) {
                if (ways[voter][place] <= least) {
                    served = serving[voter].get(place) && (served || ways[voter][place] < least);
                    least = ways[voter][place];
                }
            }
            loss = served ? loss : loss.plus(weights[voter]);
            distance = distance.plus(weights[voter].times(least));
        }
        return new Aims(loss, chosen.cardinality(), distance);
    }

    /** Every choice of at most this size. */
    Stream<BitSet> choices(int seats) {
        return extensions(places.fixed(), 0, seats).filter(chosen -> !chosen.isEmpty());
    }

    private Stream<BitSet> extensions(BitSet chosen, int from, int seats) {
        return Stream.concat(
                Stream.of(chosen),
                IntStream.range(from, chosen.cardinality() < seats ? places.count() : 0)
                        .filter(place -> !chosen.get(place))
                        .boxed()
                        .flatMap(place -> extensions(flipped(chosen, place), place + 1, seats)));
    }

    Aims best(int seats) {
        return choices(seats).map(this::aimsOf).min(Comparator.naturalOrder()).orElseThrow();
    }

    static BitSet flipped(BitSet chosen, int... some) {
        BitSet other = (BitSet) chosen.clone();
        IntStream.of(some).forEach(other::flip);
        return other;
    }

    @Override
    public int voterCount() {
        return weights.length;
    }

    @Override
    public Whole weight(int voter) {
        return weights[voter];
    }

    @Override
    public Whole distance(int voter, int place) {
        return Whole.of(ways[voter][place]);
    }

    @Override
    public long rough(int voter, int place) {
        return ways[voter][place] / ROUGH_UNIT + (31L * voter + place) % (DOUBT - 2);
    }

    @Override
    public int stepsPerDistance() {
        return 1;
    }
}
