package dev.proxyline.internal.choice;

import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The best answer that a search has found, and the least loss that any answer could have. The answer is optimal exactly when the
 * two meet, so no search keeps a flag for that. Both only ever move towards each other, and are true whenever the search stops.
 *
 * @param <A> an answer
 * @param <L> its loss, which is minimised
 */
public final class Incumbent<A, L extends Comparable<L>> {

    private final Function<A, L> lossOf;
    private final Comparator<A> order;
    private @Nullable A best;
    private L lowerBound;

    /** Of two answers with the same loss, the earlier is kept. */
    public Incumbent(Function<A, L> lossOf, L lowerBound) {
        this(lossOf, Comparator.comparing(lossOf), lowerBound);
    }

    /** Of two answers with the same loss, the lesser by {@code amongEquals} is kept, or else the earlier. */
    public Incumbent(Function<A, L> lossOf, Comparator<A> amongEquals, L lowerBound) {
        this.lossOf = lossOf;
        this.lowerBound = lowerBound;
        order = Comparator.comparing(lossOf).thenComparing(amongEquals);
    }

    /** Keeps an answer if it is better than the best so far, and says whether it was. */
    public boolean offer(A answer) {
        return (best == null || order.compare(answer, best) < 0) && keep(answer);
    }

    /** As {@link #offer}, but the answer also replaces one that is exactly as good. */
    public boolean offerWinningTies(A answer) {
        return (best == null || order.compare(answer, best) <= 0) && keep(answer);
    }

    private boolean keep(A answer) {
        best = answer;
        requireBoundBelowBest();
        return true;
    }

    /** Records a proof that no answer has a smaller loss than this. A weaker bound than the present one changes nothing. */
    public void raiseLowerBound(L proved) {
        if (proved.compareTo(lowerBound) > 0) {
            lowerBound = proved;
            requireBoundBelowBest();
        }
    }

    private void requireBoundBelowBest() {
        if (best != null && loss().compareTo(lowerBound) < 0) {
            throw new IllegalStateException("An answer has a smaller loss than was proved possible");
        }
    }

    public boolean hasAnswer() {
        return best != null;
    }

    /** The best answer so far, of which there must be one. */
    public A best() {
        return Objects.requireNonNull(best, "The search has no answer yet");
    }

    /** The loss of the {@link #best} answer. */
    public L loss() {
        return lossOf.apply(best());
    }

    public L lowerBound() {
        return lowerBound;
    }

    /** Whether there is an answer, and it is proved that none has a smaller loss. */
    public boolean isOptimal() {
        return best != null && loss().compareTo(lowerBound) == 0;
    }
}
