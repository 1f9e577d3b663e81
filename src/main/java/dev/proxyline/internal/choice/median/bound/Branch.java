package dev.proxyline.internal.choice.median.bound;

import dev.proxyline.internal.choice.median.problem.Certificate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree of subproblems. It says how it was parted from its parent, and for a {@link Certificate} what was found in it.
 * Unless one is being kept, nothing leads from a node to its children, so those that are dealt with take no memory.
 */
final class Branch {

    /**
     * Parts the committees into those that give some sites at most so many seats, and those that give them more.
     *
     * @param twins of a single site that gets no seat: these get none either
     */
    record Split(List<Integer> sites, int most, List<Integer> twins) {}

    final @Nullable Branch parent;
    final @Nullable Split origin;

    /** No committee here has a smaller rounded loss. */
    long bound;

    /** The multipliers that decided sites, in order, and those that gave the bound unless it is the parent's. */
    final List<Certificate.Step> decisions = new ArrayList<>();

    Certificate.@Nullable Step strongest;

    /** With at most so many seats, and with more. */
    List<Branch> halves = List.of();

    /** Whether it left no choice, and its one committee, if any, has been judged. */
    boolean isJudged;

    /** Whether it is kept for a certificate. */
    boolean isKept;

    Branch(@Nullable Branch parent, @Nullable Split origin) {
        this.parent = parent;
        this.origin = origin;
        bound = parent == null ? 0 : parent.bound;
    }

    boolean descendsFrom(Branch other) {
        Branch branch = this;
        while (branch != null && !branch.equals(other)) {
            branch = branch.parent;
        }
        return branch != null;
    }
}
