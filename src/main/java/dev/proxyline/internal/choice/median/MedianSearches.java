package dev.proxyline.internal.choice.median;

import dev.proxyline.internal.choice.SearchBudget;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The way into this package: a {@link MedianSearch} for the number of seats that is asked for, and for a curve one for each smaller
 * number too. Each of the two public methods is one phase of the {@link SearchBudget}.
 */
public final class MedianSearches {

    /** The steps that a search takes to prove its answer where it has no time limit: a few seconds' worth. */
    public static final long USUAL_EFFORT = 120_000_000;

    private final MedianProblem problem;
    private final int seats;
    private final MedianSearch.Thresholds thresholds;
    private final Consumer<Seating> check;
    private final SearchBudget budget;

    /** By number of seats. A number is missing if no committee of that size meets the quotas. */
    private final TreeMap<Integer, MedianSearch> searches = new TreeMap<>();

    private final Map<Integer, Finding> checkedSmaller = new TreeMap<>();

    /**
     * Prepares the searches.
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
    }

    /**
     * Finds a sensible committee for the seats, and perhaps for each smaller number.
     *
     * @param start the sites of any committee of that size that meets the quotas, from {@link QuotaSearch}
     */
    public void findFirstAnswers(int[] start, boolean curve) {
        budget.hold(3 * Following.bytesFor(problem, seats));
        RoundedAims guide = RoundedAims.forGuiding(problem, seats, budget);
        begin(start, guide, thresholds);
        MedianSearch.Thresholds sparing = new MedianSearch.Thresholds(
                thresholds.looksOfASmallProblem(), thresholds.looksInPlaceOfAWeakBound(), 0);
        for (int fewer = Math.max(1, problem.fixed().cardinality()); curve && fewer < seats; fewer++) {
            int[] smaller = new QuotaSearch(problem.quotas(), problem.fixed(), fewer, budget).find(new Random(fewer));
            if (smaller != null) {
                begin(smaller, guide, sparing);
            }
        }
        searches.keySet().forEach(this::learnAndReport);
    }

    private void begin(int[] start, RoundedAims guide, MedianSearch.Thresholds limits) {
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
     */
    public void improveAndProve() {
        if (searches.size() == 1) {
            searchFor(seats).improveAndProve();
            return;
        }
        long half = USUAL_EFFORT;
        do {
            budget.attempt(half, searchFor(seats)::improveAndProve);
            long end = budget.steps() + half;
            long waiting = checkedSmaller.values().stream()
                    .filter(finding -> !finding.isSettled())
                    .count();
            for (int size : searches.keySet()) {
                if (size < seats && !searchFor(size).finding().isSettled()) {
                    budget.attempt((end - budget.steps()) / Math.max(1, waiting--), searchFor(size)::improveAndProve);
                }
                learnAndReport(size);
            }
            half *= 2;
        } while (!isSettled());
    }

    /** Whether nothing is left to prove for any number of seats. */
    public boolean isSettled() {
        return finding().isSettled() && checkedSmaller.values().stream().allMatch(Finding::isSettled);
    }

    /** For the seats that were asked for. */
    public Finding finding() {
        return searchFor(seats).finding();
    }

    /** For each smaller number of seats that can meet the quotas, ascending. */
    public List<Finding> smallerFindings() {
        return List.copyOf(checkedSmaller.values());
    }

    private MedianSearch searchFor(int size) {
        return Objects.requireNonNull(searches.get(size));
    }
}
