package dev.proxyline.plane;

import dev.proxyline.model.Budget;
import java.time.Duration;

/** A budget that ends a search a little before another budget's time does, while there is still time to answer. */
final class SearchTime implements Budget {

    /** Ends the search; the best arrangement so far is the answer. */
    static final class Over extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int STEPS_BETWEEN_CHECKS = 1024;
    private static final Duration TO_ANSWER = Duration.ofSeconds(1);

    private final long started = System.nanoTime();
    private final Budget whole;
    private final Duration limit;
    private long unreported;

    SearchTime(Duration wanted, Budget whole) {
        this.whole = whole;
        limit = whole.timeLeft()
                .map(left -> left.minus(shorter(TO_ANSWER, left.dividedBy(4))))
                .map(left -> shorter(left, wanted))
                .orElse(wanted);
    }

    private static Duration shorter(Duration first, Duration second) {
        return first.compareTo(second) < 0 ? first : second;
    }

    @Override
    public void spend(long steps) {
        unreported += steps;
        if (unreported >= STEPS_BETWEEN_CHECKS) {
            if (limit.minusNanos(System.nanoTime() - started).isNegative()) {
                throw new Over();
            }
            whole.spend(unreported);
            unreported = 0;
        }
    }

    @Override
    public void needProxies(long count) {
        whole.needProxies(count);
    }

    @Override
    public void needPieces(long count) {
        whole.needPieces(count);
    }

    @Override
    public void hold(long bytes) {
        whole.hold(bytes);
    }
}
