package dev.proxyline.internal.survey.verify;

import dev.proxyline.internal.number.Quotient;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.HashMap;
import java.util.Map;

/** The weights and the weighted means of some voters. */
final class Tally {

    private final Whole weightDenominator;
    private final Budget budget;
    private Whole weight = Whole.ZERO;
    private Whole letDownWeight = Whole.ZERO;

    /** Numerators by their denominators. Those are few, so most additions need no common one. */
    private final Map<Whole, Whole> gaps = new HashMap<>();

    private final Map<Whole, Whole> distances = new HashMap<>();

    Tally(Whole weightDenominator, Budget budget) {
        this.weightDenominator = weightDenominator;
        this.budget = budget;
    }

    void add(Followers.Follower voter) {
        weight = weight.plus(voter.weight());
        letDownWeight = voter.letDown() ? letDownWeight.plus(voter.weight()) : letDownWeight;
        add(gaps, voter.gap(), voter.weight());
        add(distances, voter.distance(), voter.weight());
    }

    private void add(Map<Whole, Whole> sums, Quotient term, Whole factor) {
        int bits = term.denominator().bitLength() + factor.bitLength();
        budget.spend(2L + bits / 64);
        int before = sums.size();
        sums.merge(term.denominator(), term.numerator().times(factor), Whole::plus);
        if (sums.size() > before) {
            budget.hold(128L + bits / 4);
        }
    }

    Rational weight() {
        return Rational.of(weight, weightDenominator);
    }

    Rational letDownWeight() {
        return Rational.of(letDownWeight, weightDenominator);
    }

    /** There must be a voter. */
    Rational meanGap() {
        return mean(gaps);
    }

    Rational meanDistance() {
        return mean(distances);
    }

    private Rational mean(Map<Whole, Whole> sums) {
        return sum(sums, budget).dividedBy(Rational.of(weight, Whole.ONE));
    }

    /** Of numerators by their denominators. */
    static Rational sum(Map<Whole, Whole> sums, Budget budget) {
        Rational total = Rational.ZERO;
        for (Map.Entry<Whole, Whole> term : sums.entrySet()) {
            budget.spend((8L + total.denominator().bitLength() / 16)
                    * (1 + term.getKey().bitLength() / 256));
            total = total.plus(Rational.of(term.getValue(), term.getKey()));
        }
        long words = total.denominator().bitLength() / 64;
        budget.spend(words * words / 4);
        return total;
    }
}
