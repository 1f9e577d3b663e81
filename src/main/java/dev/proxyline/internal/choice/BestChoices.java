package dev.proxyline.internal.choice;

import dev.proxyline.number.Rational;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The incumbent of a search for the least let-down, and its curve. Every choice is measured by the caller's verifier before it
 * counts. The aims are, in this order: the least loss, the fewest proxies, the least distance.
 *
 * <p>The lower bound is a loss with a size. It says that no choice lets down less, and that no smaller choice lets down as little.
 * An answer is optimal when it has just that loss and that size. Only the three methods named {@code proved…} raise the bound.
 *
 * @param <A> a choice as the verifier has measured it
 */
public final class BestChoices<A> {

    /**
     * What the verifier says of a choice.
     *
     * @param error the true loss is less than the given one by less than this; 0 if that is exact
     * @param distance 0 without real voters
     */
    public record Measured<A>(A answer, Rational loss, Rational error, Rational distance) {}

    private record Score(Rational loss, int size) implements Comparable<Score> {
        @Override
        public int compareTo(Score other) {
            int byLoss = loss.compareTo(other.loss);
            return byLoss != 0 ? byLoss : Integer.compare(size, other.size);
        }
    }

    private record Entry<A>(BitSet chosen, Measured<A> measured) {
        Score score() {
            return new Score(measured.loss(), chosen.cardinality());
        }
    }

    private record LossRange(Rational from, Rational to) {}

    private final Function<BitSet, Measured<A>> verifier;
    private final int seats;
    private final Incumbent<Entry<A>, Score> incumbent;
    private final Map<BitSet, LossRange> losses = new HashMap<>();

    /** The sizes at which the least loss falls. */
    private final NavigableMap<Integer, Rational> leastBySize = new TreeMap<>();

    private int exhaustedUpTo;

    /** The seats are enough for the fixed places. */
    public BestChoices(AllowedPlaces places, int seats, Function<BitSet, Measured<A>> verifier) {
        this.verifier = verifier;
        this.seats = Math.min(seats, places.count());
        incumbent = new Incumbent<>(
                Entry::score,
                Comparator.comparing(entry -> entry.measured().distance()),
                new Score(Rational.ZERO, places.fewestSeats()));
    }

    /** The seats that can be filled. */
    int seats() {
        return seats;
    }

    void offer(BitSet chosen) {
        if (!losses.containsKey(chosen)) {
            measure(chosen, false);
        }
    }

    /** As {@link #offer}, for a choice that is also to replace an incumbent who is exactly as good. */
    void prefer(BitSet chosen) {
        if (!chosen.equals(bestChoice())) {
            measure(chosen, true);
        }
    }

    private void measure(BitSet chosen, boolean winsTies) {
        Measured<A> measured = verifier.apply(chosen);
        losses.put(chosen, new LossRange(measured.loss().minus(measured.error()), measured.loss()));
        int size = chosen.cardinality();
        if (leastBySize.floorKey(size) == null || measured.loss().isBelow(leastLoss(size))) {
            leastBySize.tailMap(size).values().removeIf(loss -> !loss.isBelow(measured.loss()));
            leastBySize.put(size, measured.loss());
        }
        Entry<A> entry = new Entry<>(chosen, measured);
        if (winsTies) {
            incumbent.offerWinningTies(entry);
        } else {
            incumbent.offer(entry);
        }
    }

    /** Every choice lets down at least this much. */
    void provedUnavoidable(Rational loss, int fewestSeats) {
        incumbent.raiseLowerBound(new Score(loss, fewestSeats));
    }

    /** It takes at least this many proxies to let down no more than is unavoidable. */
    void provedToServeAllTakes(int proxies) {
        incumbent.raiseLowerBound(new Score(incumbent.lowerBound().loss(), proxies));
    }

    /** A best and smallest choice of at most this size has been offered. It proves nothing if rounding hides which one it is. */
    void provedExhausted(int size) {
        if (!areLossesOrdered()) {
            return;
        }
        exhaustedUpTo = size;
        if (size == seats) {
            incumbent.raiseLowerBound(incumbent.loss());
        } else if (leastLoss(size).isAbove(incumbent.lowerBound().loss())) {
            provedToServeAllTakes(size + 1);
        }
    }

    /** False if a rounded loss is too close to another for them to be compared. */
    private boolean areLossesOrdered() {
        List<LossRange> all = List.copyOf(losses.values());
        return all.stream()
                .filter(rounded -> rounded.from().isBelow(rounded.to()))
                .allMatch(rounded -> all.stream()
                                .filter(other -> !other.to().isBelow(rounded.from())
                                        && !other.from().isAbove(rounded.to()))
                                .count()
                        == 1);
    }

    BitSet bestChoice() {
        return incumbent.best().chosen();
    }

    /** Whether the best choice lets down no more than is unavoidable, although a smaller one may do so too. */
    boolean hasLeastLoss() {
        return isLeast(seats);
    }

    public A best() {
        return incumbent.best().measured().answer();
    }

    /** Whether it is proved that no choice lets down less than the best, and that no smaller one lets down as little. */
    public boolean isOptimal() {
        return incumbent.isOptimal();
    }

    /** The least loss that was found with at most this many proxies. A choice that small must have been offered. */
    public Rational leastLoss(int size) {
        return Objects.requireNonNull(leastBySize.floorEntry(size)).getValue();
    }

    /** Whether it is proved that no choice of at most this size lets down less than {@link #leastLoss}. */
    public boolean isLeast(int size) {
        return Math.min(size, seats) <= exhaustedUpTo
                || leastLoss(size).equals(incumbent.lowerBound().loss());
    }
}
