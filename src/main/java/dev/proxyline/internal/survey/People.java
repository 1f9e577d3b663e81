package dev.proxyline.internal.survey;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.internal.model.Weights;
import dev.proxyline.internal.number.Excerpt;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.number.RationalList;
import dev.proxyline.number.Whole;
import dev.proxyline.number.WholeArray;
import dev.proxyline.survey.Group;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Who is who in a survey. Rows are kept in ascending order.
 *
 * @param names one for each row, or none
 * @param tieSeed with the names, it draws the lot that settles ties
 * @param weights one for each row, or null for 1 each and 0 for a candidate
 * @param sites null for every row that is no candidate
 */
public record People(
        int rows,
        List<String> names,
        String tieSeed,
        @Nullable RationalList weights,
        List<Group> groups,
        List<Integer> candidates,
        @Nullable List<Integer> sites,
        List<Integer> fixed) {

    /** So many people, who all vote with the same weight and may all serve. */
    public static People of(int rows) {
        return new People(rows, List.of(), "", null, List.of(), List.of(), null, List.of());
    }

    public People withNames(List<String> others) {
        if (!others.isEmpty()) {
            requireOneForEachRow(others.size(), "names", "name");
        }
        return new People(
                rows, List.copyOf(others), others.isEmpty() ? "" : tieSeed, weights, groups, candidates, sites, fixed);
    }

    public People withTieSeed(String other) {
        if (names.isEmpty()) {
            throw new InvalidInputException(
                    "tieSeed",
                    "The lot is drawn from tieSeed and each row's name. Give names, or leave out tieSeed.",
                    "The lot can only be drawn anew for people who have names.");
        }
        return new People(rows, names, other, weights, groups, candidates, sites, fixed);
    }

    /** The same people in another order: first the row {@code order[0]}, and so on. */
    public People inOrder(int[] order) {
        List<Integer> rowsInOrder = ListView.of(rows, place -> order[place]);
        return new People(
                rows,
                names.isEmpty() ? names : ListView.map(rowsInOrder, names::get),
                tieSeed,
                weights == null ? null : weightsOf(rowsInOrder),
                groups.stream()
                        .map(group -> new Group(
                                group.name(),
                                rowsInOrder.stream().map(group.values()::get).toList()))
                        .toList(),
                placesOf(candidates, order),
                sites == null ? null : placesOf(sites, order),
                placesOf(fixed, order));
    }

    private RationalList weightsOf(List<Integer> someRows) {
        WholeArray numerators = new WholeArray(someRows.size());
        someRows.forEach(row -> numerators.add(weightNumerator(row)));
        return RationalList.over(numerators, weightDenominator());
    }

    private static List<Integer> placesOf(List<Integer> ascendingRows, int[] order) {
        return IntStream.range(0, order.length)
                .filter(place -> Collections.binarySearch(ascendingRows, order[place]) >= 0)
                .boxed()
                .toList();
    }

    public People withWeights(RationalList others) {
        requireOneForEachRow(others.size(), "weights", "weight");
        Weights.checkSigns(others, "weights");
        return new People(rows, names, tieSeed, others, groups, candidates, sites, fixed);
    }

    public People withGroups(List<Group> others) {
        Set<String> taken = new HashSet<>();
        for (Group group : others) {
            String path = "groups/" + taken.size();
            requireOneForEachRow(group.values().size(), path + "/values", "value");
            if (!taken.add(group.name())) {
                throw new InvalidInputException(
                        path + "/name", "There are two groups called " + Excerpt.quote(group.name()) + ". Rename one.");
            }
        }
        return new People(rows, names, tieSeed, weights, List.copyOf(others), candidates, sites, fixed);
    }

    public People withCandidates(List<Integer> others) {
        if (others.isEmpty()) {
            throw new InvalidInputException(
                    "candidateRows",
                    "Give at least one candidate, or leave candidateRows out to compare voters with their proxies directly.",
                    "Give at least one candidate.");
        }
        return new People(rows, names, tieSeed, weights, groups, ascending(others, "candidateRows"), sites, fixed);
    }

    public People withSites(List<Integer> others) {
        return new People(rows, names, tieSeed, weights, groups, candidates, ascending(others, "siteRows"), fixed);
    }

    public People withFixed(List<Integer> others) {
        return new People(rows, names, tieSeed, weights, groups, candidates, sites, ascending(others, "fixedRows"));
    }

    private void requireOneForEachRow(int count, String field, String thing) {
        if (count != rows) {
            throw new InvalidInputException(
                    field,
                    "Give one " + thing + " for each row: there are " + rows + " rows and " + count + " " + thing
                            + "s.");
        }
    }

    /** Sorts a list of rows, and refuses one that does not exist or is repeated. */
    public List<Integer> ascending(List<Integer> given, String field) {
        BitSet seen = new BitSet();
        int index = 0;
        for (int row : given) {
            if (row < 0 || row >= rows) {
                throw new InvalidInputException(
                        field + "/" + index, "There is no row " + row + ". The rows are 0 to " + (rows - 1) + ".");
            }
            if (seen.get(row)) {
                throw new InvalidInputException(field + "/" + index, "Row " + row + " is listed twice. List it once.");
            }
            seen.set(row);
            index++;
        }
        return seen.stream().boxed().toList();
    }

    public @Nullable String name(int row) {
        return names.isEmpty() ? null : names.get(row);
    }

    /** A row's weight times the {@link #weightDenominator}. */
    public Whole weightNumerator(int row) {
        if (weights != null) {
            return weights.numerator(row);
        }
        return isCandidate(row) ? Whole.ZERO : Whole.ONE;
    }

    public Whole weightDenominator() {
        return weights == null ? Whole.ONE : weights.denominator();
    }

    public boolean isCandidate(int row) {
        return Collections.binarySearch(candidates, row) >= 0;
    }

    /** Whether a row may be chosen. One that is fixed may sit even if not. */
    public boolean isSite(int row) {
        return sites == null ? !isCandidate(row) : Collections.binarySearch(sites, row) >= 0;
    }

    public boolean isFixed(int row) {
        return Collections.binarySearch(fixed, row) >= 0;
    }

    /** The sites and the fixed rows. */
    public int[] possibleProxies() {
        return IntStream.range(0, rows)
                .filter(row -> isSite(row) || isFixed(row))
                .toArray();
    }

    /** The rows whose weight is above 0. It refuses a survey that has none. */
    public int[] voters() {
        int[] voters = IntStream.range(0, rows)
                .filter(row -> weightNumerator(row).signum() > 0)
                .toArray();
        if (voters.length == 0) {
            throw new InvalidInputException(
                    "candidateRows",
                    "Every row is a candidate, so nobody votes. Give weights to let candidates vote too.",
                    "Everyone is a candidate, so nobody votes.");
        }
        return voters;
    }
}
