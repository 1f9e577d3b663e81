package dev.proxyline.internal.choice;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Whole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Weighs every choice up to some size, with a {@link SubsetTable} among few places and with a {@link SubsetWalk} among many. */
final class EverySubset {

    /** A choice, with the weight that it lets down. */
    private record Weighed(BitSet chosen, Whole loss) {}

    private static final long STEPS_OF_A_ROUND = 1_000_000;

    private final AllowedPlaces places;
    private final WeightedVoters voters;
    private final int mostAdded;
    private final Enumeration choices;
    private final Shortlists shortlists;
    private final Budget budget;

    /** Whether the choices of one size are all within the rounding error of each other. */
    private final boolean listsAreFinal;

    /** Does the weighing. */
    EverySubset(AllowedPlaces places, WeightedVoters voters, int seats, SearchBudget budget) {
        this.places = places;
        this.voters = voters;
        this.budget = budget;
        mostAdded = Math.min(places.count(), seats) - places.fixedCount();
        choices = fitsTable(places)
                ? new SubsetTable(places, voters.rankings(), mostAdded, budget)
                : new SubsetWalk(places, voters, mostAdded, budget);
        shortlists = new Shortlists(mostAdded, fitsTable(places), budget);
        // Rounded weights need an exact comparison of the finalists anyway, which for a few is quicker than further
        // rounds.
        long fewEnough = voters.roundingError() == 0 ? 0 : STEPS_OF_A_ROUND / (1 + voters.weights().length);
        listsAreFinal = shortlists.keepLeast(voters.weights(), voters.roundingError(), fewEnough, choices::weighLosses);
    }

    static boolean fitsTable(AllowedPlaces places) {
        return places.count() - places.fixedCount() <= SubsetTable.MOST_FREE_PLACES;
    }

    /** The most seats, up to the given number, for which weighing every choice is quick. */
    static int affordableSeats(AllowedPlaces places, WeightedVoters voters, int seats) {
        int free = places.count() - places.fixedCount();
        return fitsTable(places)
                ? seats
                : Math.min(
                        seats,
                        places.fixedCount()
                                + SubsetWalk.affordable(free, voters.rankings().size()));
    }

    /**
     * Choices among which is a best and smallest one, largest first. With exact weights each is the best of its size. With rounded
     * ones, they are all that could be, and the caller compares those few exactly.
     *
     * @param forEachSize whether that is wanted for every number of seats, and not only for all of them
     */
    List<BitSet> finalists(boolean forEachSize) {
        List<Weighed> finalists = new ArrayList<>();
        // Choices that let down the very same voters are exactly as good, so only the first of them is a finalist.
        Set<BitSet> outcomes = new HashSet<>();
        Whole doubt = Whole.of(voters.roundingError());
        Whole least = WeightedVoters.sum(voters.weights()).plus(1);
        for (int added = places.fewestSeats() - places.fixedCount();
                added <= mostAdded && least.signum() > 0;
                added++) {
            for (int number : shortlists.of(added)) {
                BitSet chosen = choices.choice(number);
                BitSet letDown = voters.indicesLetDownBy(chosen);
                Whole loss = voters.weightOf(letDown);
                if (loss.isBelow(least.plus(doubt)) && outcomes.add(letDown)) {
                    budget.hold(96 + voters.weights().length / 8);
                    finalists.add(0, new Weighed(chosen, loss));
                    least = least.min(loss);
                }
                boolean restIsNoBetter =
                        listsAreFinal && (doubt.signum() == 0 || loss.isAbove(least.plus(doubt.twice())));
                // Only nothing is rounded up to 0.
                if (restIsNoBetter || loss.signum() == 0) {
                    break;
                }
            }
        }
        Whole mostForAllSeats = least.plus(doubt);
        return finalists.stream()
                .filter(finalist -> forEachSize || !finalist.loss().isAbove(mostForAllSeats))
                .map(Weighed::chosen)
                .toList();
    }

    /**
     * Of the best choices of one size, the one with the least weighted distance. If several are exactly as near, it is the one that
     * is nearer to the first voter who can tell them apart, so the order of the places does not decide. It needs the table, and
     * can be asked once.
     */
    BitSet nearest(int size, VoterDistances distances) {
        SubsetTable table = (SubsetTable) choices;
        int added = size - places.fixedCount();
        shortlists.dropAllSizesBut(added);
        if (shortlists.of(added).length > 1) {
            Map<Integer, Whole> detours = detours(table, distances);
            int[] sets = detours.keySet().stream().mapToInt(Integer::intValue).toArray();
            shortlists.keepLeast(
                    detours.values().toArray(Whole[]::new),
                    0,
                    0,
                    (weights, visitor) -> table.weighAvoided(sets, weights, visitor));
        }
        BitSet best = null;
        for (int number : shortlists.of(added)) {
            BitSet chosen = table.choice(number);
            best = best == null || favoursEarlierVoter(chosen, best, distances) ? chosen : best;
        }
        return Objects.requireNonNull(best);
    }

    /**
     * A voter's distance is that to their nearest place, and a detour for each next one that they have to go on to. They do so
     * if the choice avoids all the places before it. This sums the weighted detours by that set of places.
     */
    private Map<Integer, Whole> detours(SubsetTable table, VoterDistances distances) {
        Map<Integer, Whole> detours = new LinkedHashMap<>();
        Whole[] ways = new Whole[places.count()];
        Integer[] order = IntStream.range(0, ways.length).boxed().toArray(Integer[]::new);
        for (int voter = 0; voter < distances.voterCount(); voter++) {
            budget.spend((long) ways.length * distances.stepsPerDistance());
            int from = voter;
            Arrays.setAll(ways, place -> distances.distance(from, place));
            Arrays.sort(order, Comparator.comparing(place -> ways[place]));
            int before = detours.size();
            int avoided = 0;
            for (int rank = 1; rank < order.length && !places.isFixed(order[rank - 1]); rank++) {
                avoided |= table.bitOf(order[rank - 1]);
                Whole detour = ways[order[rank]].minus(ways[order[rank - 1]]);
                detours.merge(avoided, detour.times(distances.weight(voter)), Whole::plus);
            }
            budget.hold((detours.size() - before) * (160L + ways[0].bitLength() / 4));
        }
        return detours;
    }

    private boolean favoursEarlierVoter(BitSet one, BitSet other, VoterDistances distances) {
        int order = 0;
        for (int voter = 0; voter < distances.voterCount() && order == 0; voter++) {
            budget.spend(2L * one.cardinality() * distances.stepsPerDistance());
            order = distanceOf(voter, one, distances).compareTo(distanceOf(voter, other, distances));
        }
        return order < 0;
    }

    private static Whole distanceOf(int voter, BitSet chosen, VoterDistances distances) {
        return chosen.stream()
                .mapToObj(place -> distances.distance(voter, place))
                .reduce(Whole::min)
                .orElseThrow();
    }
}
