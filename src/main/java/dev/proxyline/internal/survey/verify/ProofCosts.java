package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import dev.proxyline.survey.Votes;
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

    private final boolean equalVotes;
    private final int seats;
    private final Whole[] weights;
    private final double[] approximateWeights;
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
        approximateWeights = Stream.of(weights)
                .mapToDouble(weight -> Rational.of(weight, totalWeight).approximate())
                .toArray();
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
        long sum = 0;
        for (int i = 0; i < lengths[site]; i += 2) {
            sum = Math.addExact(sum, Math.max(0, multipliers[(int) own[i]] - own[i + 1]));
        }
        return equalVotes ? Math.min(sum, worthOfOnePart(site, multipliers)) : sum;
    }

    /**
     * With equal votes a site takes only a seat's part of the weight. At any price for weight, it gains no more than that part's
     * price, and what voters gain beyond the price of their own weight. Floating point only picks the voter whose gain sets the price.
     */
    private long worthOfOnePart(int site, long[] multipliers) {
        long[] own = entries[site];
        int[] voters = new int[lengths[site] / 2];
        long[] gains = new long[voters.length];
        double[] rates = new double[voters.length];
        int count = 0;
        double weight = 0;
        for (int i = 0; i < lengths[site]; i += 2) {
            voters[count] = (int) own[i];
            gains[count] = multipliers[voters[count]] - own[i + 1];
            if (gains[count] > 0) {
                rates[count] = gains[count] / approximateWeights[voters[count]];
                weight += approximateWeights[voters[count++]];
            }
        }
        if (weight * seats < 1 - 1e-9) {
            return Long.MAX_VALUE;
        }
        budget.spend(4L * count);
        int marginal = marginal(voters, rates, count);
        Whole divisor = weights[voters[marginal]];
        Whole beyond = Whole.ZERO;
        for (int i = 0; i < count; i++) {
            beyond = beyond.plus(divisor.times(gains[i])
                    .minus(weights[voters[i]].times(gains[marginal]))
                    .max(Whole.ZERO));
        }
        Whole worth =
                beyond.times(seats).plus(totalWeight.times(gains[marginal])).ceilDiv(divisor.times(seats));
        return worth.min(Whole.of(Long.MAX_VALUE)).longValueExact();
    }

    /** The voter at whom those with the greatest rates fill a seat. */
    private int marginal(int[] voters, double[] rates, int count) {
        Integer[] byRate = IntStream.range(0, count).boxed().toArray(Integer[]::new);
        Arrays.sort(byRate, (first, second) -> Double.compare(rates[second], rates[first]));
        int place = 0;
        for (double weight = approximateWeights[voters[byRate[0]]]; weight * seats < 1 && place + 1 < count; ) {
            weight += approximateWeights[voters[byRate[++place]]];
        }
        return byRate[place];
    }
}
