package dev.proxyline.model;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.number.Bisection;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import java.util.List;

/** The candidates in ascending order. Equal positions are merged, and keep all their names in the order given. */
public record Candidates(Places places) {

    /** Refuses fewer than two distinct positions. */
    public Candidates {
        if (places.positions().size() < 2) {
            throw new InvalidInputException("candidates", "Give at least two distinct candidate positions.");
        }
    }

    public static Candidates of(RationalList positions) {
        return of(positions, List.of());
    }

    /**
     * Sorts and merges the positions.
     *
     * @param names empty, or one for each position
     * @throws InvalidInputException if the names do not pair up, or fewer than two positions are distinct
     */
    public static Candidates of(RationalList positions, List<String> names) {
        return new Candidates(Places.of(positions, names, "candidateNames", "candidate", "candidates"));
    }

    /** The number of distinct positions. */
    public int size() {
        return positions().size();
    }

    /** The distinct positions, ascending. */
    public RationalList positions() {
        return places.positions();
    }

    public Candidate get(int index) {
        return new Candidate(positions().get(index), places.names(index));
    }

    /** A run of neighbours: {@code count} candidates from {@code first} on. */
    public List<Candidate> run(int first, int count) {
        return ListView.of(count, i -> get(first + i));
    }

    /** The {@code count} candidates nearest to a point, from left to right. O(log m). */
    public List<Candidate> nearest(Rational point, int count, Ties ties) {
        RationalList positions = positions();
        Whole doubled = point.numerator().times(positions.denominator()).twice();
        int first = Bisection.firstTrue(0, size() - count, i -> {
            int order = doubled.compareTo(
                    positions.numerator(i).plus(positions.numerator(i + count)).times(point.denominator()));
            return order < 0 || (order == 0 && ties.at(point) == TieBreak.LEFT);
        });
        return run(first, count);
    }

    /** Where this candidate stood in the given list: several places if it was merged. */
    public List<Integer> inputIndices(int index) {
        return places.inputIndices(index);
    }

    /** The distance between the extreme candidates. */
    public Rational span() {
        return positions().get(size() - 1).minus(positions().get(0));
    }

    /** How many of the given candidates repeated an earlier position. */
    public int mergedCount() {
        return places.mergedCount();
    }

    @Override
    public String toString() {
        return places.toString();
    }
}
