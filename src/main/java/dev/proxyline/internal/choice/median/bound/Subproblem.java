package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.MedianProblem;
import java.util.stream.IntStream;

/** A node of the {@link BranchAndBound}: the committees that hold all the open sites, and none of the closed ones. */
public final class Subproblem {

    private static final byte UNDECIDED = 0;
    private static final byte OPEN = 1;
    private static final byte CLOSED = 2;

    private final byte[] states;
    private int[] remaining;
    private boolean remainingIsStale;
    private int openCount;

    /** No committee here has a smaller rounded loss. */
    long bound;

    NearSites near;

    /** The memory of the lists of this subproblem and of those that it came from. */
    long bytesOfLists;

    /** Where to begin looking for a better bound. Subproblems share them, so they are replaced and never changed. */
    Multipliers multipliers;

    public Subproblem(MedianProblem problem, NearSites near, Multipliers multipliers) {
        this.near = near;
        this.multipliers = multipliers;
        bytesOfLists = near.bytes();
        states = new byte[problem.sites()];
        remaining = IntStream.range(0, states.length).toArray();
        problem.fixed().stream().forEach(this::open);
    }

    public Subproblem(Subproblem parent) {
        states = parent.states.clone();
        remaining = parent.remaining();
        openCount = parent.openCount;
        bound = parent.bound;
        near = parent.near;
        bytesOfLists = parent.bytesOfLists;
        multipliers = parent.multipliers;
    }

    public void open(int site) {
        states[site] = OPEN;
        openCount++;
    }

    void close(int site) {
        states[site] = CLOSED;
        remainingIsStale = true;
    }

    public boolean isOpen(int site) {
        return states[site] == OPEN;
    }

    boolean isClosed(int site) {
        return states[site] == CLOSED;
    }

    boolean isUndecided(int site) {
        return states[site] == UNDECIDED;
    }

    int openCount() {
        return openCount;
    }

    /** The sites that are not closed, ascending. The caller must not change the array. */
    public int[] remaining() {
        if (remainingIsStale) {
            remaining = IntStream.of(remaining).filter(site -> !isClosed(site)).toArray();
            remainingIsStale = false;
        }
        return remaining;
    }

    /** Whether there is more than one way to fill the seats. */
    public boolean leavesAChoiceOf(int seats) {
        return openCount < seats && remaining().length > seats;
    }
}
