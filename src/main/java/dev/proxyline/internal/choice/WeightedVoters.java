package dev.proxyline.internal.choice;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Voters with exact weights. Voters with the same ranking are merged. Those whom no choice serves are set aside, since they cost
 * every choice alike.
 */
public final class WeightedVoters implements Demands {

    /** Sums of weights that fit this many bits cannot overflow a machine word in a search. */
    static final int WORD_BITS = 60;

    /** A guiding weight is at most 2 to the power of this times all lighter ones together. */
    private static final int WIDEST_STEP_BITS = 10;

    private final List<Ranking> rankings;
    private final Whole[] weights;
    private final Whole unservable;
    private final long roundingError;
    private final long stepsPerCheck;
    private final Budget budget;

    private WeightedVoters(Builder builder, long stepsPerCheck) {
        rankings = List.copyOf(builder.merged.keySet());
        weights = builder.merged.values().toArray(Whole[]::new);
        unservable = builder.unservable;
        roundingError = builder.roundedWeights;
        budget = builder.budget;
        this.stepsPerCheck = stepsPerCheck;
    }

    /** Collects voters one by one. */
    public static final class Builder {
        private final Map<Ranking, Whole> merged = new LinkedHashMap<>();
        private final Budget budget;
        private Whole unservable = Whole.ZERO;
        private long roundedWeights;

        public Builder(Budget budget) {
            this.budget = budget;
        }

        public void add(Ranking ranking, Whole weight) {
            if (ranking.length() == 0) {
                unservable = unservable.plus(weight);
            } else if (weight.signum() > 0) {
                int before = merged.size();
                merged.merge(ranking, weight, Whole::plus);
                if (merged.size() > before) {
                    budget.hold(ranking.bytes() + 96 + weight.bitLength() / 8);
                }
            }
        }

        /** Adds a voter whose true weight is above 0, and less than the given one by less than 1. */
        public void addRoundedUp(Ranking ranking, Whole weight) {
            roundedWeights++;
            add(ranking, weight);
        }

        /** See {@link Demands#stepsPerCheck}. */
        public WeightedVoters build(long stepsPerCheck) {
            return new WeightedVoters(this, stepsPerCheck);
        }
    }

    List<Ranking> rankings() {
        return rankings;
    }

    /** One for each ranking, all above 0. */
    Whole[] weights() {
        return weights;
    }

    /** The weight of the voters whom no choice serves. No other figure here includes it. */
    Whole unservable() {
        return unservable;
    }

    /** A sum of weights may be too great by less than this; 0 if none was rounded. */
    long roundingError() {
        return roundingError;
    }

    /**
     * The weights in machine words, all above 0, to guide a search that proves nothing. They are exact if they fit. Otherwise wide
     * steps from lighter weights to heavier ones are narrowed before all are rounded. Beside a voter who outweighs the rest a
     * trillion times, the rest then still differ from one another.
     */
    long[] guidingWeights() {
        Whole[] narrowed = sum(weights).bitLength() <= WORD_BITS ? weights : withNarrowSteps();
        int shift = Math.max(0, sum(narrowed).bitLength() - WORD_BITS);
        return Stream.of(narrowed)
                .mapToLong(weight -> Math.max(1, weight.shiftRight(shift).longValueExact()))
                .toArray();
    }

    private Whole[] withNarrowSteps() {
        budget.spend(32L * weights.length);
        Whole[] narrowed = new Whole[weights.length];
        Whole lighter = Whole.ZERO;
        int shift = 0;
        for (int i : IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparing(i -> weights[i]))
                .toList()) {
            if (lighter.signum() > 0) {
                shift = Math.max(shift, weights[i].bitLength() - lighter.bitLength() - WIDEST_STEP_BITS);
            }
            narrowed[i] = weights[i].shiftRight(shift);
            lighter = lighter.plus(narrowed[i]);
        }
        return narrowed;
    }

    static Whole sum(Whole[] some) {
        return Stream.of(some).reduce(Whole.ZERO, Whole::plus);
    }

    /** These voters under the fixed proxies alone, with a weight of at least 0 for each. */
    Delegation delegation(AllowedPlaces places, long[] wordWeights) {
        Delegation delegation = new Delegation(places.count(), budget);
        delegation.moveTo(places.fixed());
        for (int i = 0; i < wordWeights.length; i++) {
            if (wordWeights[i] > 0) {
                delegation.add(rankings.get(i), wordWeights[i]);
            }
        }
        return delegation;
    }

    /** The indices of the rankings that a choice lets down. */
    BitSet indicesLetDownBy(BitSet chosen) {
        budget.spend(1 + rankings.size());
        BitSet letDown = new BitSet();
        for (int i = 0; i < weights.length; i++) {
            letDown.set(i, rankings.get(i).isLetDownBy(chosen));
        }
        return letDown;
    }

    Whole weightOf(BitSet indices) {
        return indices.stream().mapToObj(i -> weights[i]).reduce(Whole.ZERO, Whole::plus);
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

    @Override
    public long stepsPerCheck() {
        return stepsPerCheck;
    }

    /** The rankings, each of which is paid for as it is read. */
    private Stream<Ranking> metered() {
        return rankings.stream().peek(voter -> budget.spend(1 + voter.length() / 8));
    }
}
