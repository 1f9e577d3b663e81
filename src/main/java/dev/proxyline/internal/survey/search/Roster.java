package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.survey.People;
import dev.proxyline.internal.survey.Survey;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A survey as the search numbers it. Voters and sites are indices into two lists of rows, both ascending.
 *
 * @param sites the fixed rows too
 * @param weights each voter's, as whole numbers in the same proportions
 * @param weightUnit what a weight of 1 here stands for
 * @param gaps null without candidates
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one, and lists would box every number.
record Roster(
        int[] voters,
        int[] sites,
        BitSet fixed,
        Whole[] weights,
        Rational weightUnit,
        Measure measure,
        @Nullable Gaps gaps,
        @Nullable Rational tolerance) {

    static Roster of(Survey survey, Budget budget) {
        People people = survey.people();
        int[] voters = people.voters();
        int[] sites = people.possibleProxies();
        budget.hold(160L * people.rows());
        Whole common = Whole.ZERO;
        for (int row : voters) {
            budget.spend(4L + people.weightNumerator(row).bitLength() / 16);
            common = common.equals(Whole.ONE) ? common : common.gcd(people.weightNumerator(row));
        }
        Whole divisor = common;
        Whole[] weights = IntStream.of(voters)
                .mapToObj(row -> people.weightNumerator(row).floorDiv(divisor))
                .toArray(Whole[]::new);
        Measure measure = Measure.of(survey.responses(), budget);
        int[] candidates =
                people.candidates().stream().mapToInt(Integer::intValue).toArray();
        Rational tolerance = survey.statute().tolerance();
        return new Roster(
                voters,
                sites,
                fixedAmong(sites, people),
                weights,
                Rational.of(common, people.weightDenominator()),
                measure,
                candidates.length == 0 ? null : new Gaps(measure, candidates, voters, sites, tolerance, budget),
                tolerance);
    }

    static BitSet fixedAmong(int[] sites, People people) {
        BitSet fixed = new BitSet();
        people.fixed().forEach(row -> fixed.set(Arrays.binarySearch(sites, row)));
        return fixed;
    }

    Rational totalWeight() {
        return Rational.of(Stream.of(weights).reduce(Whole.ZERO, Whole::plus), Whole.ONE);
    }

    Whole divisor(int voter) {
        return measure.divisor(voters[voter]);
    }

    Whole exact(int voter, int site) {
        return measure.exact(voters[voter], sites[site]);
    }

    /** The same with only some of the voters, who get other weights, and some of the sites. All are ascending indices. */
    Roster among(int[] someVoters, Whole[] otherWeights, Rational otherUnit, int[] someSites) {
        BitSet stillFixed = new BitSet();
        IntStream.range(0, someSites.length)
                .filter(site -> fixed.get(someSites[site]))
                .forEach(stillFixed::set);
        return new Roster(
                IntStream.of(someVoters).map(voter -> voters[voter]).toArray(),
                IntStream.of(someSites).map(site -> sites[site]).toArray(),
                stillFixed,
                otherWeights,
                otherUnit,
                measure,
                gaps,
                tolerance);
    }

    int[] freeSites() {
        return IntStream.range(0, sites.length).filter(site -> !fixed.get(site)).toArray();
    }

    long pairs() {
        return (long) voters.length * sites.length;
    }
}
