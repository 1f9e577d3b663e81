package dev.proxyline.internal.line.search;

import dev.proxyline.internal.model.ListView;
import dev.proxyline.model.Interval;
import dev.proxyline.number.Whole;
import java.util.List;
import java.util.stream.IntStream;

/** Puts layers back into the user's units, where an odd lattice point at the end of a piece means an open end. */
record LayerReport(Layers layers, Lattice lattice) {

    /** Each layer as maximal intervals, or as single points when proxies are restricted to sites. */
    List<List<Interval>> feasibilitySets() {
        return ListView.of(layers.count(), layer -> {
            int start = layers.start(layer);
            int end = layers.end(layer);
            int[] breaks = IntStream.rangeClosed(start, end)
                    .filter(i -> i == start
                            || i == end
                            || layers.from(i).isAbove(layers.to(i - 1).plus(1)))
                    .toArray();
            return ListView.of(breaks.length - 1, i -> interval(layers.from(breaks[i]), layers.to(breaks[i + 1] - 1)));
        });
    }

    /** How far the layers get, when none of them can end the chain. */
    Outcome.BrokenChain brokenChain() {
        if (layers.count() == 0) {
            return new Outcome.BrokenChain(lattice.candidates().get(0), 0);
        }
        int farthest = 0;
        for (int layer = 1; layer < layers.count(); layer++) {
            if (lastPoint(layer).isAbove(lastPoint(farthest))) {
                farthest = layer;
            }
        }
        return new Outcome.BrokenChain(
                interval(lastPoint(farthest), lastPoint(farthest)).to(), farthest + 1);
    }

    private Whole lastPoint(int layer) {
        return layers.to(layers.end(layer) - 1);
    }

    private Interval interval(Whole from, Whole to) {
        return new Interval(
                lattice.position(from.isOdd() ? from.minus(1) : from),
                lattice.position(to.isOdd() ? to.plus(1) : to),
                !from.isOdd(),
                !to.isOdd());
    }
}
