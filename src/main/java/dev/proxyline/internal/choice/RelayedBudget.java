package dev.proxyline.internal.choice;

import dev.proxyline.model.Budget;
import java.util.function.Consumer;

/** Passes every report on to another budget, through a relay that decides what becomes of a refusal. */
final class RelayedBudget implements Budget {

    private static final int STEPS_BETWEEN_REPORTS = 1024;

    private final Budget target;
    private final Consumer<Runnable> relay;
    private final Budget memory;
    private long unreportedSteps;

    RelayedBudget(Budget target, Consumer<Runnable> relay, Budget memory) {
        this.memory = memory;
        this.target = target;
        this.relay = relay;
    }

    @Override
    public void spend(long steps) {
        unreportedSteps += steps;
        if (unreportedSteps >= STEPS_BETWEEN_REPORTS) {
            long due = unreportedSteps;
            unreportedSteps = 0;
            relay.accept(() -> target.spend(due));
        }
    }

    @Override
    public void hold(long bytes) {
        relay.accept(() -> memory.hold(bytes));
    }

    @Override
    public void needProxies(long count) {
        relay.accept(() -> target.needProxies(count));
    }

    @Override
    public void needPieces(long count) {
        relay.accept(() -> target.needPieces(count));
    }
}
