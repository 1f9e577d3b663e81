package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.median.problem.Levels;
import dev.proxyline.internal.choice.median.problem.Preferences;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.problem.ShareLimits;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the exact figures by which the search compares committees, with weighted votes. The verifier later works them out in its own way. */
final class Judge implements Function<int[], Seating> {

    private final Roster roster;
    private final Preferences preferences;
    private final boolean orderIsExact;
    private final Levels levels;
    private final int slack;
    private final @Nullable ShareLimits shares;
    private final Rational totalWeight;
    private final Budget budget;

    Judge(Roster roster, Keys keys, @Nullable ShareLimits shares, Budget budget) {
        this.roster = roster;
        preferences = keys.preferences();
        this.shares = shares;
        this.budget = budget;
        orderIsExact = keys.orderIsExact();
        levels = keys.distanceLevels();
        slack = roster.measure().slack();
        totalWeight = roster.totalWeight();
    }

    @Override
    public Seating apply(int[] sites) {
        int[][] keys = IntStream.of(sites).mapToObj(preferences::keysFor).toArray(int[][]::new);
        Whole[] loads = new Whole[sites.length];
        Arrays.fill(loads, Whole.ZERO);
        Whole letDown = Whole.ZERO;
        Map<Whole, Whole> distancesByDivisor = new HashMap<>();
        Whole gapSum = Whole.ZERO;
        Gaps gaps = roster.gaps();
        for (int voter = 0; voter < roster.voters().length; voter++) {
            Whole weight = roster.weights()[voter];
            budget.spend(4L + sites.length / 8 + weight.bitLength() / 32);
            int seat = 0;
            for (int other = 1; other < sites.length; other++) {
                seat = keys[other][voter] < keys[seat][voter] ? other : seat;
            }
            loads[seat] = loads[seat].plus(weight);
            letDown = Keys.letsDown(keys[seat][voter]) ? letDown.plus(weight) : letDown;
            distancesByDivisor.merge(
                    roster.divisor(voter), distance(voter, seat, sites, keys).times(weight), Whole::plus);
            if (gaps != null) {
                gapSum = gapSum.plus(gaps.between(roster.voters()[voter], roster.sites()[sites[seat]])
                        .exact()
                        .times(weight));
            }
        }
        Rational distance = mean(distancesByDivisor, roster.measure().grain());
        Rational loss = roster.tolerance() != null
                ? Rational.of(letDown, Whole.ONE).times(roster.weightUnit())
                : gaps == null ? distance : mean(Map.of(Whole.ONE, gapSum), gaps.grain());
        Whole excess = shares == null
                ? Whole.ZERO
                : Stream.of(loads).map(shares::excess).reduce(Whole.ZERO, Whole::plus);
        return new Seating(IntStream.of(sites).boxed().toList(), excess, loss, distance);
    }

    /** To the voter's proxy. Where the order is not exact, that may be another one whose level is nearly as low. */
    private Whole distance(int voter, int seat, int[] sites, int[][] keys) {
        int level = levels.of(voter, keys[seat][voter]);
        if (slack == 0) {
            return Whole.of(level);
        }
        Whole least = roster.exact(voter, sites[seat]);
        for (int other = 0; !orderIsExact && other < sites.length; other++) {
            if (other != seat && levels.of(voter, keys[other][voter]) <= level + slack) {
                least = least.min(roster.exact(voter, sites[other]));
            }
        }
        return least;
    }

    private Rational mean(Map<Whole, Whole> numeratorsByDenominator, Rational factor) {
        Whole common = Whole.ONE;
        for (Whole denominator : numeratorsByDenominator.keySet()) {
            budget.spend((8L + common.bitLength() / 8) * (1 + denominator.bitLength() / 256));
            common = common.lcm(denominator);
        }
        Whole sum = Whole.ZERO;
        for (Map.Entry<Whole, Whole> term : numeratorsByDenominator.entrySet()) {
            budget.spend((4L + common.bitLength() / 16) * (1 + term.getKey().bitLength() / 256));
            sum = sum.plus(term.getValue().times(common.floorDiv(term.getKey())));
        }
        long words = ((long) common.bitLength() + factor.denominator().bitLength()) / 64;
        budget.spend(words * words / 4);
        return Rational.of(
                sum.times(factor.numerator()),
                common.times(factor.denominator()).times(totalWeight.numerator()));
    }
}
