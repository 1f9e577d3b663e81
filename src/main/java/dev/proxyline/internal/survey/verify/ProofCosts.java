package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Votes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each site costs each voter, on a proof's scale and rounded down. Only costs below a voter's greatest multiplier can matter, and
 * only those are kept.
 */
final class ProofCosts {

    private record Gain(long amount, Whole weight) {}

    private final boolean equalVotes;
    private final int seats;
    private final Whole[] weights;

    private final Whole totalWeight;
    private final Budget budget;

    /** By site: pairs of a voter and a cost. */
    private final long[][] entries;

    private final int[] lengths;

    /** Every committee's loss is a multiple of it. It is 0 if all costs are. */
    private final Rational step;

    ProofCosts(
            Survey survey, List<Integer> sites, int seats, Rational scale, long[] greatestMultipliers, Budget budget) {
        this.seats = seats;
        this.budget = budget;
        equalVotes = survey.statute().votes() == Votes.EQUAL;
        int[] voters = survey.people().voters();
        weights =
                IntStream.of(voters).mapToObj(survey.people()::weightNumerator).toArray(Whole[]::new);
        totalWeight = Costs.totalWeight(survey.people());

        entries = new long[sites.size()][0];
        lengths = new int[sites.size()];
        Rational factor = Costs.factor(survey);
        Costs costs = new Costs(survey, sites, budget);
        Map<Whole, Whole> commonByDenominator = new HashMap<>();
        for (int voter = 0; voter < voters.length; voter++) {
            Rational perCost = scale.times(factor).times(Rational.of(weights[voter], Whole.ONE));
            keep(voter, costs.from(voters[voter]), perCost, greatestMultipliers[voter], commonByDenominator);
        }
        Rational grain = commonByDenominator.entrySet().stream()
                .map(entry -> Rational.of(entry.getValue(), entry.getKey()))
                .reduce(Rational.ZERO, this::greatestCommonDivisor);
        // With equal votes some best sharing-out splits the weights no finer than by the seats, as for any flow in
        // whole numbers.
        Whole ofWeights = Stream.of(weights).reduce(Whole.ZERO, Whole::gcd);
        step = grain.times(factor).times(Rational.of(ofWeights, Whole.of(equalVotes ? seats : 1)));
    }

    private Rational greatestCommonDivisor(Rational first, Rational second) {
        budget.spend(16L + first.denominator().bitLength() / 8);
        return Rational.of(
                first.numerator().gcd(second.numerator()), first.denominator().lcm(second.denominator()));
    }

    /** On the way it notes what the numerators over each denominator have in common. */
    private void keep(
            int voter, Quotient[] costs, Rational perCost, long greatest, Map<Whole, Whole> commonByDenominator) {
        budget.spend(costs.length * (1L + costs[0].denominator().bitLength() / 64));
        Whole denominator = Whole.ZERO;
        Whole common = Whole.ZERO;
        Whole divisor = Whole.ONE;
        Whole tooDear = Whole.ZERO;
        for (int site = 0; site < costs.length; site++) {
            Whole numerator = costs[site].numerator();
            if (!costs[site].denominator().equals(denominator)) {
                denominator = costs[site].denominator();
                common = commonByDenominator.getOrDefault(denominator, Whole.ZERO);
                divisor = denominator.times(perCost.denominator());
                tooDear = divisor.times(greatest).ceilDiv(perCost.numerator());
            }
            if (common.signum() == 0 || !numerator.isMultipleOf(common)) {
                common = common.gcd(numerator);
                commonByDenominator.put(denominator, common);
            }
            if (numerator.isBelow(tooDear)) {
                add(
                        site,
                        voter,
                        numerator.times(perCost.numerator()).floorDiv(divisor).longValueExact());
            }
        }
    }

    private void add(int site, int voter, long cost) {
        budget.spend(2);
        if (lengths[site] == entries[site].length) {
            budget.hold(8L * lengths[site] + 64);
            entries[site] = Arrays.copyOf(entries[site], 2 * lengths[site] + 8);
        }
        entries[site][lengths[site]++] = voter;
        entries[site][lengths[site]++] = cost;
    }

    Rational step() {
        return step;
    }

    /** No less than what the voters whom a site takes gain there, each their multiplier less their cost. */
    long worth(int site, long[] multipliers) {
        budget.spend(1 + lengths[site] / 32);
        long[] own = entries[site];
        List<Gain> gains = new ArrayList<>();
        long sum = 0;
        for (int i = 0; i < lengths[site]; i += 2) {
            long gain = Math.max(0, multipliers[(int) own[i]] - own[i + 1]);
            sum = Math.addExact(sum, gain);
            if (equalVotes && gain > 0) {
                gains.add(new Gain(gain, weights[(int) own[i]]));
            }
        }
        return equalVotes ? worthOfOnePart(gains) : sum;
    }

    /** With equal votes a site takes only a seat's part of the weight: at best, those who gain most for theirs. */
    private long worthOfOnePart(List<Gain> gains) {
        budget.spend(gains.size() * (4L + totalWeight.bitLength() / 16));
        gains.sort((first, second) -> first.weight().equals(second.weight())
                ? Long.compare(second.amount(), first.amount())
                : first.weight()
                        .times(second.amount())
                        .compareTo(second.weight().times(first.amount())));
        long worth = 0;
        Whole room = totalWeight;
        for (Gain gain : gains) {
            Whole supply = gain.weight().times(seats);
            if (!supply.isBelow(room)) {
                return worth + room.times(gain.amount()).ceilDiv(supply).longValueExact();
            }
            worth += gain.amount();
            room = room.minus(supply);
        }
        return worth;
    }
}
