package dev.proxyline.internal.choice.median;

import dev.proxyline.internal.choice.SearchBudget;
import dev.proxyline.internal.choice.median.problem.Certificate;
import dev.proxyline.internal.choice.median.problem.MedianProblem;
import dev.proxyline.internal.choice.median.problem.RoundedAims;
import dev.proxyline.internal.choice.median.problem.Seating;
import dev.proxyline.internal.choice.median.quota.QuotaSearch;
import dev.proxyline.internal.choice.median.swap.Following;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The way into this package: a {@link MedianSearch} for the number of seats that is asked for, and for a curve one for each smaller
 * number too. The phases of the {@link SearchBudget} are {@link #findFirstAnswer}, {@link #sketchCurve} and {@link #improveAndProve}.
 */
public final class MedianSearches {

    /** A few seconds' worth. */
    private static final long USUAL_EFFORT = 120_000_000;

    /** What is added to it where a pass over all pairs takes much of that. */
    private static final long MOST_FOR_PASSES = 380_000_000;

    private final MedianProblem problem;
    private final int seats;
    private final MedianSearch.Thresholds thresholds;
    private final Consumer<Seating> check;
    private final SearchBudget budget;

    /** By number of seats. A number is missing if no committee of that size meets the quotas. */
    private final TreeMap<Integer, MedianSearch> searches = new TreeMap<>();

    private final Map<Integer, Finding> checkedSmaller = new TreeMap<>();
    private final RoundedAims guide;

    /** The curve lacks a first answer for the sizes from this one up to the seats. */
    private int nextSize;

    /**
     * Prepares the searches, within a phase.
     *
     * @param seats at least one, and from the number of fixed sites to that of all sites
     * @param check is shown each committee with fewer seats before it is reported, and throws if its figures are wrong
     */
    public MedianSearches(MedianProblem problem, int seats, Consumer<Seating> check, SearchBudget budget) {
        this(problem, seats, MedianSearch.Thresholds.USUAL, check, budget);
    }

    MedianSearches(
            MedianProblem problem,
            int seats,
            MedianSearch.Thresholds thresholds,
            Consumer<Seating> check,
            SearchBudget budget) {
        this.problem = problem;
        this.seats = seats;
        this.thresholds = thresholds;
        this.check = check;
        this.budget = budget;
        guide = RoundedAims.forGuiding(problem, seats, budget);
    }

    /** The steps that a search takes to prove its answer where it has no time limit. A curve gets as much again. */
    public static long usualEffort(long pairs, boolean withCurve) {
        return USUAL_EFFORT * (withCurve ? 2 : 1) + Math.min(MOST_FOR_PASSES, pairs / 2);
    }

    /**
     * Finds a sensible committee for the seats.
     *
     * @param start the sites of any committee of that size that meets the quotas, from {@link QuotaSearch}
     */
    public void findFirstAnswer(int[] start, boolean withCurve) {
        budget.hold(3 * Following.bytesFor(problem, seats));
        begin(start, thresholds);
        nextSize = withCurve ? Math.max(1, problem.fixed().cardinality()) : seats;
    }

    /** Finds a sensible committee for each smaller number of seats, from the least. It may be stopped, and called again. */
    public void sketchCurve() {
        MedianSearch.Thresholds sparing = thresholds.withoutRestarts();
        for (; nextSize < seats; nextSize++) {
            int[] smaller =
                    new QuotaSearch(problem.quotas(), problem.fixed(), nextSize, budget).find(new Random(nextSize));
            if (smaller != null) {
                begin(smaller, sparing);
                learnAndReport(nextSize);
            }
        }
        learnAndReport(seats);
    }

    private void begin(int[] start, MedianSearch.Thresholds limits) {
        budget.hold(16L * problem.voters() + 4L * problem.sites());
        searches.put(start.length, MedianSearch.findFirstAnswer(problem, start, guide, limits, budget));
    }

    private void learnAndReport(int size) {
        MedianSearch search = searchFor(size);
        Map.Entry<Integer, MedianSearch> smaller = searches.lowerEntry(size);
        if (smaller != null) {
            Seating known = smaller.getValue().finding().best();
            if (known.loss().isBelow(search.finding().best().loss())) {
                search.learnFrom(known);
            }
        }
        if (size < seats) {
            Finding now = search.finding();
            Finding before = checkedSmaller.get(size);
            if (before == null || !before.best().equals(now.best())) {
                check.accept(now.best());
            }
            checkedSmaller.put(size, now);
        }
    }

    /**
     * Goes on until all is settled. With a curve it works in rounds, each twice as long as the one before. The seats that were
     * asked for get half of a round, and the smaller numbers share the rest.
     *
     * @param numbersToKeep how long a {@link #certificate} may be; 0 if none is wanted
     */
    public void improveAndProve(long numbersToKeep) {
        if (nextSize < seats) {
            sketchCurve();
        }
        if (searches.size() == 1) {
            searchFor(seats).improveAndProve(numbersToKeep);
            return;
        }
        long half = USUAL_EFFORT;
        do {
            budget.attempt(half, () -> searchFor(seats).improveAndProve(numbersToKeep));
            long end = budget.steps() + half;
            long waiting = checkedSmaller.values().stream()
                    .filter(finding -> !finding.isSettled())
                    .count();
            for (int size : searches.keySet()) {
                if (size < seats && !searchFor(size).finding().isSettled()) {
                    budget.attempt(
                            (end - budget.steps()) / Math.max(1, waiting--),
                            () -> searchFor(size).improveAndProve(0));
                }
                learnAndReport(size);
            }
            half *= 2;
        } while (!isSettled());
    }

    /** Whether nothing is left to prove for any number of seats. */
    public boolean isSettled() {
        return nextSize == seats
                && finding().isSettled()
                && checkedSmaller.values().stream().allMatch(Finding::isSettled);
    }

    /** For the seats that were asked for. */
    public Finding finding() {
        return searchFor(seats).finding();
    }

    /** For the seats that were asked for. */
    public Certificate certificate() {
        return searchFor(seats).certificate();
    }

    /** For each smaller number of seats that can meet the quotas, ascending. */
    public List<Finding> smallerFindings() {
        return List.copyOf(checkedSmaller.values());
    }

    /** The smaller numbers of seats for which there is neither an acceptable committee nor a proof that there is none, ascending. */
    public List<Integer> undecidedSizes() {
        Stream<Integer> missingShares = checkedSmaller.keySet().stream().filter(size -> {
            Finding finding = Objects.requireNonNull(checkedSmaller.get(size));
            return !finding.best().isAcceptable() && !finding.noneIsAcceptable();
        });
        return Stream.concat(missingShares, IntStream.range(nextSize, seats).boxed())
                .toList();
    }

    private MedianSearch searchFor(int size) {
        return Objects.requireNonNull(searches.get(size));
    }
}
