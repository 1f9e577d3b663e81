package dev.proxyline.plane.search;

import dev.proxyline.model.Budget;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Voters with weights that fit machine words. Voters with the same ranking are merged. Those whom no choice serves are left out,
 * since they cost every choice alike.
 */
final class WeightedVoters implements Demands {

    private static final int WEIGHT_BITS = 60;

    private final List<Ranking> rankings;
    private final long[] weights;
    private final long roundingError;
    private final Budget budget;

    private WeightedVoters(List<Ranking> rankings, long[] weights, long roundingError, Budget budget) {
        this.rankings = rankings;
        this.weights = weights;
        this.roundingError = roundingError;
        this.budget = budget;
    }

    /** Collects voters one by one. */
    static final class Builder {
        private final Map<Ranking, Whole> merged = new LinkedHashMap<>();
        private final Budget budget;
        private long roundedWeights;

        Builder(Budget budget) {
            this.budget = budget;
        }

        void add(Ranking ranking, Whole weight) {
            if (ranking.length() > 0 && weight.signum() > 0) {
                int before = merged.size();
                merged.merge(ranking, weight, Whole::plus);
                if (merged.size() > before) {
                    budget.hold(ranking.bytes() + 96 + weight.bitLength() / 8);
                }
            }
        }

        /** Adds a voter whose true weight is less than the given one by less than 1. */
        void addRoundedUp(Ranking ranking, Whole weight) {
            roundedWeights++;
            add(ranking, weight);
        }

        WeightedVoters build() {
            Whole total = merged.values().stream().reduce(Whole.ZERO, Whole::plus);
            int shift = Math.max(0, total.bitLength() - WEIGHT_BITS);
            Whole unit = Whole.of(BigInteger.ONE.shiftLeft(shift));
            return new WeightedVoters(
                    List.copyOf(merged.keySet()),
                    merged.values().stream()
                            .mapToLong(weight -> weight.ceilDiv(unit).longValueExact())
                            .toArray(),
                    roundedWeights + (shift > 0 ? merged.size() : 0),
                    budget);
        }
    }

    /** The layout's real voters, with a weight for each. */
    static WeightedVoters real(Layout layout, ServingPlaces serving, RationalList weights) {
        Builder builder = new Builder(layout.budget());
        List<Spot> voters = layout.voters();
        for (int i = 0; i < voters.size(); i++) {
            layout.budget().spend(2L * layout.ruler().stepsPerExactTest());
            Spot voter = voters.get(i);
            BitSet servers = serving.ofAny(layout.favoritesAt(voter));
            builder.add(Ranking.of(voter, servers, Ranking.Tie.FAILING_FIRST, layout), weights.numerator(i));
        }
        return builder.build();
    }

    List<Ranking> rankings() {
        return rankings;
    }

    /** One for each ranking, all above 0. */
    long[] weights() {
        return weights;
    }

    /** The weights were rounded up, so a sum of them may be too great by less than this; 0 if none was rounded. */
    long roundingError() {
        return roundingError;
    }

    long total() {
        return Arrays.stream(weights).sum();
    }

    /** These voters under the fixed proxies alone. */
    Delegation delegation(Layout layout) {
        Delegation delegation = new Delegation(layout.placeCount(), layout.budget());
        delegation.moveTo(layout.fixed());
        for (int i = 0; i < weights.length; i++) {
            delegation.add(rankings.get(i), weights[i]);
        }
        return delegation;
    }

    @Override
    public List<Ranking> letDownBy(BitSet chosen) {
        return metered().filter(voter -> voter.isLetDownBy(chosen)).toList();
    }

    @Override
    public List<BitSet> coveringSets() {
        BitSet nobody = new BitSet();
        return metered().map(voter -> voter.clauseAgainst(nobody).anyOf()).toList();
    }

    /** The rankings, each of which is paid for as it is read. */
    private Stream<Ranking> metered() {
        return rankings.stream().peek(voter -> budget.spend(1 + voter.length() / 8));
    }
}
