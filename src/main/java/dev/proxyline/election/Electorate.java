package dev.proxyline.election;

import dev.proxyline.internal.model.Weights;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.Budget;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Ties;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Voters anywhere on the line, in any order, each with a weight. Make them with {@link dev.proxyline.core.Voters#of(List) Voters.of}.
 *
 * @param positions at least one, in the order given
 * @param weights one for each voter, none negative and not all zero; null for one vote each
 * @param names one for each voter, or none
 */
public record Electorate(RationalList positions, @Nullable RationalList weights, List<String> names) {

    /**
     * Checks and keeps the voters.
     *
     * @throws InvalidInputException if they are not as stated
     */
    public Electorate {
        Weights.check(positions.size(), weights);
        names = Weights.checkNames(positions.size(), names);
    }

    /** Voters without names. */
    public Electorate(RationalList positions, @Nullable RationalList weights) {
        this(positions, weights, List.of());
    }

    /**
     * The same voters with names, which their {@linkplain dev.proxyline.model.Assignment assignments} repeat.
     *
     * @param voterNames one for each voter, or none
     * @throws IllegalArgumentException if they do not pair up with the voters
     */
    public Electorate named(List<String> voterNames) {
        return new Electorate(positions, weights, voterNames);
    }

    /** The weight of all voters together. */
    public Rational totalWeight() {
        return Rational.of(
                IntStream.range(0, positions.size()).mapToObj(this::weight).reduce(Whole.ZERO, Whole::plus),
                weightDenominator());
    }

    /** The position of the first voter, coming from the favoured side, with half of all weight on or before them. */
    public Rational median(TieBreak tieBreak, Budget budget) {
        budget.spend(4L * positions.size());
        int[] order = positions.ascendingOrder();
        WholeArray ordered = new WholeArray(order.length);
        for (int voter : order) {
            ordered.add(weight(voter));
        }
        return positions.get(order[Winners.of(RationalList.over(ordered, Whole.ONE), Rule.CONDORCET, tieBreak)[0]]);
    }

    /**
     * For each option, the weight of the voters to whom it is nearest. O(n log m) for n voters and m options.
     *
     * @param options candidates or proxies, strictly ascending
     * @param ties which way a voter goes who is halfway between two options
     * @param budget what the count may use
     */
    public RationalList tally(RationalList options, Ties ties, Budget budget) {
        RationalList bisectors = options.midpoints();
        // Each bisector in the units of the voters' numerators, rounded down, and whether a voter can stand exactly on
        // it.
        WholeArray borders = new WholeArray(bisectors.size());
        BitSet exact = new BitSet();
        for (int i = 0; i < bisectors.size(); i++) {
            budget.spend(1);
            Whole scaled = bisectors.numerator(i).times(positions.denominator());
            borders.add(scaled.floorDiv(bisectors.denominator()));
            exact.set(i, borders.last().times(bisectors.denominator()).equals(scaled));
        }
        WholeArray totals = new WholeArray(options.size());
        for (int i = 0; i < options.size(); i++) {
            totals.add(Whole.ZERO);
        }
        for (int voter = 0; voter < positions.size(); voter++) {
            budget.spend(4);
            // The option's index is the number of borders passed. Standing on one is passing it if the tie goes right.
            Whole point = positions.numerator(voter);
            int option = borders.floorIndex(point.minus(1), borders.size() / 2) + 1;
            if (exact.get(option)
                    && borders.get(option).equals(point)
                    && ties.at(positions.get(voter)) == TieBreak.RIGHT) {
                option++;
            }
            totals.set(option, totals.get(option).plus(weight(voter)));
        }
        return RationalList.over(totals, weightDenominator());
    }

    private Whole weight(int voter) {
        return weights == null ? Whole.ONE : weights.numerator(voter);
    }

    private Whole weightDenominator() {
        return weights == null ? Whole.ONE : weights.denominator();
    }

    @Override
    public String toString() {
        return "voters at " + Excerpt.numbers(positions)
                + (weights == null ? "" : " with weights " + Excerpt.numbers(weights));
    }
}
