package dev.proxyline.model;

import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.util.List;

/** The candidates in ascending order. Equal positions are merged, and keep all their names in the order given. */
public final class Candidates {

    private final RationalList positions;
    private final List<String> names;
    private final int[] inputOrder;
    private final int[] runStarts;

    private Candidates(RationalList given, List<String> names) {
        this.names = names;
        inputOrder = given.ascendingOrder();
        runStarts = new int[given.size() + 1];
        positions = given.distinct(inputOrder, runStarts);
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
        if (!names.isEmpty() && names.size() != positions.size()) {
            throw new InvalidInputException(
                    "candidateNames",
                    "Give one name for each candidate: there are " + positions.size() + " candidates and "
                            + names.size() + " names.");
        }
        Candidates candidates = new Candidates(positions, names);
        if (candidates.size() < 2) {
            throw new InvalidInputException("candidates", "Give at least two distinct candidate positions.");
        }
        return candidates;
    }

    /** The number of distinct positions. */
    public int size() {
        return positions.size();
    }

    /** The distinct positions, ascending. */
    public RationalList positions() {
        return positions;
    }

    public Candidate get(int index) {
        return new Candidate(
                positions.get(index), names.isEmpty() ? List.of() : ListView.map(inputIndices(index), names::get));
    }

    /** Where this candidate stood in the given list: several places if it was merged. */
    public List<Integer> inputIndices(int index) {
        int start = runStarts[index];
        return ListView.of(runStarts[index + 1] - start, i -> inputOrder[start + i]);
    }

    /** The distance between the extreme candidates. */
    public Rational span() {
        return positions.get(size() - 1).minus(positions.get(0));
    }

    /** How many of the given candidates repeated an earlier position. */
    public int mergedCount() {
        return inputOrder.length - size();
    }
}
