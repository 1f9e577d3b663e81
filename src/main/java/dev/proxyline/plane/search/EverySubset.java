package dev.proxyline.plane.search;

import dev.proxyline.model.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Weighs every choice up to some size. The weights may be rounded, so it names all the choices that could be the best of their
 * size, and leaves the exact comparison of those few to the caller.
 */
final class EverySubset {

    /** Up to this many free places, a table with a slot for each subset takes at most 8 MB. */
    static final int MOST_PLACES_FOR_TABLE = 20;

    /** What walking through the choices among more places may cost: about a tenth of a second. */
    private static final long MOST_STEPS_FOR_WALK = 4_000_000;

    /** A choice, with the rounded weight that it lets down. */
    private record Weighed(BitSet chosen, long loss) {}

    private final Layout layout;
    private final WeightedVoters voters;
    private final Budget budget;
    private final int[] free;
    private final int fixedCount;
    private final int mostAdded;

    /** By the number of free places chosen: the least loss so far, and the choices that came close to it. */
    private final long[] least;

    private final List<List<Weighed>> close = new ArrayList<>();

    private EverySubset(Layout layout, WeightedVoters voters, int seats) {
        this.layout = layout;
        this.voters = voters;
        budget = layout.budget();
        free = layout.freePlaces();
        fixedCount = layout.placeCount() - free.length;
        mostAdded = Math.min(free.length, seats - fixedCount);
        least = new long[mostAdded + 1];
        Arrays.fill(least, Long.MAX_VALUE / 2);
        for (int added = 0; added <= mostAdded; added++) {
            close.add(new ArrayList<>());
        }
    }

    /** The most seats, up to the given number, for which weighing every choice is quick. */
    static int affordableSeats(Layout layout, WeightedVoters voters, int seats) {
        int free = layout.freePlaces().length;
        if (free <= MOST_PLACES_FOR_TABLE) {
            return seats;
        }
        long stepsPerChoice = 1L + (free + voters.rankings().size()) / 4;
        int added = 1;
        for (long choices = free; added < free / 2 && choices * stepsPerChoice <= MOST_STEPS_FOR_WALK; ) {
            added++;
            choices = choices * (free - added + 1) / added;
        }
        return Math.min(seats, layout.placeCount() - free + added);
    }

    /** Hands over, smallest first, choices among which is a best and smallest one for each number of seats up to this. */
    static void finalists(Layout layout, WeightedVoters voters, int seats, Consumer<BitSet> action) {
        EverySubset search = new EverySubset(layout, voters, seats);
        if (search.free.length <= MOST_PLACES_FOR_TABLE) {
            search.weighByTable();
        } else {
            Delegation delegation = voters.delegation(layout);
            search.note(0, delegation.loss(), layout::fixed);
            search.walk(delegation, 0, 0);
        }
        search.handOver(action);
    }

    /**
     * A voter goes to the place q exactly if the choice avoids the set A of nearer places, but does not avoid A with q. So the
     * weight that a choice serves is a sum of terms, one for each set that it avoids. Summing the table over subsets, one place
     * at a time, gives that for all 2<sup>n</sup> choices in n·2<sup>n</sup> additions, however many voters there are.
     */
    private void weighByTable() {
        budget.hold(8L << free.length);
        long[] served = new long[1 << free.length];
        for (int i = 0; i < voters.weights().length; i++) {
            Ranking ranking = voters.rankings().get(i);
            budget.spend(ranking.length());
            int nearer = 0;
            for (int rank = 0; rank < ranking.length(); rank++) {
                long weight = ranking.serves(rank) ? voters.weights()[i] : 0;
                served[nearer] += weight;
                // A fixed proxy is never avoided, and ends the ranking.
                if (!layout.isFixed(ranking.place(rank))) {
                    nearer |= 1 << Arrays.binarySearch(free, ranking.place(rank));
                    served[nearer] -= weight;
                }
            }
        }
        for (int bit = 1; bit < served.length; bit *= 2) {
            budget.spend(served.length / 16);
            for (int avoided = bit; avoided < served.length; avoided = (avoided + 1) | bit) {
                served[avoided] += served[avoided ^ bit];
            }
        }
        long total = voters.total();
        budget.spend(served.length / 4);
        for (int i = 0; i < served.length; i++) {
            int subset = i;
            if (Integer.bitCount(subset) <= mostAdded) {
                note(Integer.bitCount(subset), total - served[served.length - 1 - subset], () -> choiceOf(subset));
            }
        }
    }

    private BitSet choiceOf(int subset) {
        BitSet chosen = layout.fixed();
        BitSet.valueOf(new long[] {subset}).stream().forEach(bit -> chosen.set(free[bit]));
        return chosen;
    }

    /** Weighs each way to add one of the free places from an index on. The last place of a choice is never really flipped. */
    private void walk(Delegation delegation, int added, int from) {
        budget.spend(1 + (free.length - from) / 8);
        for (int i = from; i < free.length && added < mostAdded; i++) {
            int place = free[i];
            note(added + 1, delegation.loss() + delegation.costOfFlip(place), () -> {
                BitSet chosen = (BitSet) delegation.chosen().clone();
                chosen.set(place);
                return chosen;
            });
            if (added + 1 < mostAdded) {
                delegation.flip(place);
                walk(delegation, added + 1, i + 1);
                delegation.flip(place);
            }
        }
    }

    private void note(int added, long loss, Supplier<BitSet> chosen) {
        if (added + fixedCount > 0 && mayBeat(loss, least[added])) {
            if (!mayBeat(least[added], loss)) {
                close.get(added).clear();
            }
            budget.spend(8);
            budget.hold(80 + layout.placeCount() / 8);
            close.get(added).add(new Weighed(chosen.get(), loss));
            least[added] = Math.min(least[added], loss);
        }
    }

    /** Whether the true loss behind one rounded loss can be below that behind another. Only nothing is rounded up to 0. */
    private boolean mayBeat(long loss, long other) {
        return other > 0 && loss < other + voters.roundingError();
    }

    /** Choices that let down the very same voters are exactly as good, so only the first of them is handed over. */
    private void handOver(Consumer<BitSet> action) {
        Set<BitSet> outcomes = new HashSet<>();
        long best = Long.MAX_VALUE / 2;
        for (List<Weighed> ofOneSize : close) {
            ofOneSize.sort(Comparator.comparingLong(Weighed::loss));
            for (Weighed choice : ofOneSize) {
                if (mayBeat(choice.loss(), best) && outcomes.add(votersLetDownBy(choice.chosen()))) {
                    budget.hold(96 + voters.weights().length / 8);
                    action.accept(choice.chosen());
                    best = Math.min(best, choice.loss());
                }
            }
        }
    }

    private BitSet votersLetDownBy(BitSet chosen) {
        budget.spend(1 + voters.weights().length);
        BitSet letDown = new BitSet();
        for (int i = 0; i < voters.weights().length; i++) {
            letDown.set(i, voters.rankings().get(i).isLetDownBy(chosen));
        }
        return letDown;
    }
}
