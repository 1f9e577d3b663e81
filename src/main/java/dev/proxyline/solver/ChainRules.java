package dev.proxyline.solver;

import dev.proxyline.number.Whole;

/**
 * When proxies form a representative chain (Lemma 2 of the paper). A proxy in cell {@code i} may serve the voters from
 * {@code lo(i)} to {@code hi(i)}: the outer edges of the cells of the candidates close to its favourite. So neighbours
 * {@code p < q}, in cells {@code h} and {@code i}, fit together exactly when {@code lo(i) ≤ (p+q)/2 ≤ hi(h)} and, with a
 * voter distance δ, {@code q - p ≤ 2δ}.
 */
record ChainRules(Lattice lattice, Closeness closeness) {

    Whole lo(int cell) {
        return lattice.edge(closeness.first(cell));
    }

    Whole hi(int cell) {
        return lattice.edge(closeness.last(cell) + 1);
    }

    /** The farthest point that fits after some proxy in {@code [from, to]}, all of which share this {@code hi}. */
    Whole reach(Whole from, Whole to, Whole hi) {
        Whole mirrored = hi.twice().minus(from);
        Whole distance = lattice.voterDistance();
        return distance == null
                ? mirrored
                : mirrored.min(to.plus(distance.twice())).min(hi.plus(distance));
    }

    /** The leftmost point that may come before {@code next}, as far as the voters of {@code next} are concerned. */
    Whole earliestBefore(Whole next, int cell) {
        Whole mirrored = lo(cell).twice().minus(next);
        Whole distance = lattice.voterDistance();
        return distance == null ? mirrored : mirrored.max(next.minus(distance.twice()));
    }

    /** The rightmost point that serves the leftmost voter. */
    Whole latestFirstProxy() {
        Whole point = lattice.cellEnd(closeness.last(0));
        Whole distance = lattice.voterDistance();
        return distance == null ? point : point.min(lattice.hull().from().plus(distance));
    }

    /** The leftmost point that serves the rightmost voter. */
    Whole earliestLastProxy() {
        Whole point = lattice.cellStart(closeness.first(lattice.candidates().size() - 1));
        Whole distance = lattice.voterDistance();
        return distance == null ? point : point.max(lattice.hull().to().minus(distance));
    }
}
