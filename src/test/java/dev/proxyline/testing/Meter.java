package dev.proxyline.testing;

import dev.proxyline.model.Budget;

/** A budget that stops nothing, and counts. */
public final class Meter implements Budget {

    private long steps;
    private long pieces;

    @Override
    public void spend(long more) {
        steps += more;
    }

    @Override
    public void needProxies(long count) {}

    @Override
    public void needPieces(long count) {
        pieces = Math.max(pieces, count);
    }

    @Override
    public void hold(long bytes) {}

    public long steps() {
        return steps;
    }

    /** The most that were held at once. */
    public long pieces() {
        return pieces;
    }
}
