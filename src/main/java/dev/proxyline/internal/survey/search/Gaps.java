package dev.proxyline.internal.survey.search;

import dev.proxyline.internal.choice.median.problem.KeyRows;
import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.number.Whole;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * With candidates, the gap between each voter and each site. It depends only on their favourites, so people with the same
 * favourites form a camp, and the gaps are worked out between camps.
 */
final class Gaps {

    /**
     * One value of a gap.
     *
     * @param exact in multiples of the {@link #grain}
     * @param level times the {@link #unit} is not above it
     */
    record Gap(Whole exact, int level, double approximate, boolean letsDown) {}

    /** From one camp of voters to each camp of sites, with ranks from 0 that are in the order of the gaps. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes one.
    private record FromCamp(Gap[] gaps, int[] ranks) {}

    private final Measure measure;

    /** In multiples of the grain, rounded down. */
    private final @Nullable Whole tolerance;

    private final Whole commonDivisor;
    private final Rational levelsInAGrain;
    private final Budget budget;
    private final Rational grain;
    private final Rational unit;
    private final List<List<Integer>> siteCamps = new ArrayList<>();
    /** By row. */
    private final int[] campOfSite;

    private final int[] campOfVoter;
    private final List<List<Integer>> voterCamps = new ArrayList<>();
    private final @Nullable FromCamp[] fromCamps;
    private final Map<Whole, Gap> values = new HashMap<>();

    Gaps(Measure measure, int[] candidates, int[] voters, int[] sites, @Nullable Rational tolerance, Budget budget) {
        this.measure = measure;
        this.budget = budget;
        Whole common = Whole.ONE;
        for (int candidate : candidates) {
            budget.spend(4L + common.bitLength() / 16);
            common = common.lcm(measure.divisor(candidate));
        }
        grain = measure.grain().times(Rational.of(Whole.ONE, common));
        Rational finest = measure.greatestDistance().dividedBy(Rational.of(Measure.MOST));
        unit = grain.isBelow(finest) ? finest : grain;
        commonDivisor = common;
        levelsInAGrain = grain.dividedBy(unit);
        this.tolerance = tolerance == null ? null : tolerance.dividedBy(grain).floorTimes(Whole.ONE);
        int[] rows = IntStream.concat(IntStream.of(voters), IntStream.of(sites))
                .distinct()
                .toArray();
        budget.hold((16 + 4L * rows.length) * candidates.length);
        Measure.Gauge gauge = measure.from(rows);
        int[][] levels = new int[candidates.length][rows.length];
        IntStream.range(0, candidates.length).forEach(index -> gauge.fill(candidates[index], levels[index]));
        Map<Integer, List<Integer>> favorites = new HashMap<>();
        new KeyRows(rows.length, levels)
                .forEach((index, own) -> favorites.put(rows[index], favoritesOf(rows[index], candidates, own)));
        campOfSite = sortIntoCamps(sites, favorites, siteCamps);
        campOfVoter = sortIntoCamps(voters, favorites, voterCamps);
        fromCamps = new FromCamp[voterCamps.size()];
    }

    /** Takes ascending rows. */
    private int[] sortIntoCamps(int[] rows, Map<Integer, List<Integer>> favoritesByRow, List<List<Integer>> camps) {
        Map<List<Integer>, Integer> known = new HashMap<>();
        int[] campOf = new int[rows[rows.length - 1] + 1];
        for (int row : rows) {
            campOf[row] = known.computeIfAbsent(Objects.requireNonNull(favoritesByRow.get(row)), favorites -> {
                budget.hold(96 + 24L * favorites.size());
                camps.add(favorites);
                return camps.size() - 1;
            });
        }
        return campOf;
    }

    private List<Integer> favoritesOf(int row, int[] candidates, int[] levels) {
        budget.spend(8 + candidates.length / 4);
        int near = IntStream.of(levels).min().orElseThrow() + measure.slack();
        List<Integer> nearest = IntStream.range(0, candidates.length)
                .filter(i -> levels[i] <= near)
                .mapToObj(i -> candidates[i])
                .toList();
        if (measure.slack() == 0 || nearest.size() == 1) {
            return nearest;
        }
        TreeMap<Whole, List<Integer>> byDistance = nearest.stream()
                .collect(Collectors.groupingBy(
                        candidate -> measure.exact(row, candidate), TreeMap::new, Collectors.toList()));
        return byDistance.firstEntry().getValue();
    }

    private FromCamp measureFrom(List<Integer> favorites) {
        budget.hold(64 + 12L * siteCamps.size());
        Map<Integer, Whole> leastTo = new HashMap<>();
        Gap[] gaps = new Gap[siteCamps.size()];
        for (int camp = 0; camp < gaps.length; camp++) {
            budget.spend(16L + 2L * siteCamps.get(camp).size());
            Whole greatest = siteCamps.get(camp).stream()
                    .map(theirs -> leastTo.computeIfAbsent(theirs, to -> leastDistance(favorites, to)))
                    .max(Whole::compareTo)
                    .orElseThrow();
            gaps[camp] = values.computeIfAbsent(greatest, this::describe);
        }
        List<Whole> ascending =
                Stream.of(gaps).map(Gap::exact).distinct().sorted().toList();
        return new FromCamp(
                gaps,
                Stream.of(gaps)
                        .mapToInt(gap -> Collections.binarySearch(ascending, gap.exact()))
                        .toArray());
    }

    private Whole leastDistance(List<Integer> favorites, int to) {
        budget.spend(favorites.size() * (8L + grain.denominator().bitLength() / 64));
        return favorites.stream()
                .map(from -> measure.exact(from, to).times(commonDivisor.floorDiv(measure.divisor(from))))
                .min(Whole::compareTo)
                .orElseThrow();
    }

    private Gap describe(Whole gap) {
        budget.hold(192L + gap.bitLength() / 8);
        budget.spend(8L + gap.bitLength() / 32);
        return new Gap(
                gap,
                (int) levelsInAGrain.floorTimes(gap).longValueExact(),
                approximate(gap),
                tolerance != null && gap.isAbove(tolerance));
    }

    /** As {@link Rational#approximate}, without bringing a long fraction to lowest terms first. */
    private double approximate(Whole gap) {
        BigInteger numerator = gap.times(grain.numerator()).toBigInteger();
        BigInteger denominator = grain.denominator().toBigInteger();
        int shift = Long.SIZE + denominator.bitLength() - numerator.bitLength();
        return Math.min(
                Double.MAX_VALUE,
                Math.scalb(numerator.shiftLeft(shift).divide(denominator).doubleValue(), -shift));
    }

    private FromCamp from(int voterRow) {
        FromCamp known = fromCamps[campOfVoter[voterRow]];
        if (known == null) {
            known = measureFrom(voterCamps.get(campOfVoter[voterRow]));
            fromCamps[campOfVoter[voterRow]] = known;
        }
        return known;
    }

    Gap between(int voterRow, int siteRow) {
        return from(voterRow).gaps()[campOfSite[siteRow]];
    }

    /** A number that orders one voter's gaps. It is below {@link #ranks}. */
    int rank(int voterRow, int siteRow) {
        return from(voterRow).ranks()[campOfSite[siteRow]];
    }

    int ranks() {
        return siteCamps.size();
    }

    /** Every gap is a multiple of it. */
    Rational grain() {
        return grain;
    }

    Rational unit() {
        return unit;
    }

    /** Of the gaps that have been asked for. */
    int greatestLevel() {
        return values.values().stream().mapToInt(Gap::level).max().orElseThrow();
    }
}
