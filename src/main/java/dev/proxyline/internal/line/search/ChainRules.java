package dev.proxyline.internal.line.search;

import dev.proxyline.number.Whole;
import java.util.stream.IntStream;

/**
 * When proxies form a representative chain (Lemma 2 of the paper). A proxy in slot {@code i} may serve the voters from
 * {@code lo(i)} to {@code hi(i)}: those close to all its favourites. Neither end ever falls from one slot to the next. So
 * neighbours {@code p < q}, in slots {@code h} and {@code i}, fit together exactly when {@code lo(i) ≤ (p+q)/2 ≤ hi(h)} and,
 * with a voter distance δ, no voter stands between {@code p + δ} and {@code q - δ}.
 */
record ChainRules(Lattice lattice, Slots slots, Closeness closeness) {

    Whole lo(int slot) {
        return lattice.edge(firstServed(slot));
    }

    /** The cell that begins at {@code lo}. */
    int firstServed(int slot) {
        return closeness.first(slots.lastCell(slot));
    }

    Whole hi(int slot) {
        return lattice.edge(closeness.last(slots.firstCell(slot)) + 1);
    }

    /** Whether {@code lo(right) ≤ hi(left)}. */
    boolean meet(int left, int right) {
        return firstServed(right) <= closeness.last(slots.firstCell(left)) + 1;
    }

    /** The farthest point that fits after some proxy in {@code [from, to]}, which lies in this slot. */
    Whole reach(Whole from, Whole to, int slot) {
        Whole hi = hi(slot);
        Whole mirrored = hi.twice().minus(from);
        Whole distance = lattice.voterDistance();
        if (distance == null) {
            return mirrored;
        }
        Whole served = to.plus(distance);
        Whole reach = mirrored.min(hi.plus(distance));
        return served.isBelow(lattice.hull().to())
                ? reach.min(served.max(lattice.hull().from()).plus(distance))
                : reach;
    }

    /** The leftmost point that may come before {@code next}, as far as the voters of {@code next} are concerned. */
    Whole earliestBefore(Whole next, int slot) {
        Whole mirrored = lo(slot).twice().minus(next);
        Whole distance = lattice.voterDistance();
        if (distance == null || !next.minus(distance).isAbove(lattice.hull().from())) {
            return mirrored;
        }
        return mirrored.max(next.minus(distance).min(lattice.hull().to()).minus(distance));
    }

    /** The rightmost point that serves the leftmost voter. */
    Whole latestFirstProxy() {
        Whole point = slots.end(slots.lastUpTo(closeness.last(0)));
        Whole distance = lattice.voterDistance();
        return distance == null ? point : point.min(lattice.hull().from().plus(distance));
    }

    /** The leftmost point that serves the rightmost voter, and leaves no fixed proxy to come. */
    Whole earliestLastProxy() {
        Whole point = slots.start(slots.firstFrom(closeness.first(lattice.cellCount() - 1)));
        Whole distance = lattice.voterDistance();
        Whole serving = distance == null ? point : point.max(lattice.hull().to().minus(distance));
        return lattice.fixed().size() == 0
                ? serving
                : serving.max(lattice.fixed().last());
    }

    /**
     * Bounds that let a sweep skip slots. Element {@code r} is the leftmost slot that a proxy can be in when {@code r}
     * more follow it. It asks only that each cell has some proxy that may serve it, and ignores who is nearest, so the
     * length of the list is a lower bound on the number of proxies. The list is cut once it is longer than {@code
     * maxProxies}.
     */
    int[] earliestSlots(int maxProxies) {
        IntStream.Builder earliest = IntStream.builder();
        int unserved = lattice.cellCount() - 1;
        for (int count = 0; unserved >= 0 && count <= maxProxies; count++) {
            int slot = slots.firstFrom(closeness.first(unserved));
            earliest.add(slot);
            // Under a wide margin no slot may serve a cell at all. The sweep finds that out.
            unserved = Math.min(unserved, closeness.first(slots.lastCell(slot))) - 1;
        }
        return earliest.build().toArray();
    }
}
