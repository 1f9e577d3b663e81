package dev.proxyline.testing;

import dev.proxyline.number.Rational;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A transportation problem by cancelling cycles, which is neither the search's method nor the verifier's. It always takes the ring with the least mean cost. */
final class RingsOfSeats {

    private final Rational[][] costs;
    private final Rational[][] parts;
    private final int seats;

    /** From one seat to another, the voter whose move costs least. */
    private final int[][] movers;

    RingsOfSeats(Rational[][] costs, Rational[][] parts) {
        this.costs = costs;
        this.parts = parts;
        seats = costs[0].length;
        movers = new int[seats][seats];
    }

    Rational leastCost() {
        for (List<Integer> ring = bestRing(); meanCost(ring).signum() < 0; ring = bestRing()) {
            turn(ring);
        }
        return IntStream.range(0, costs.length * seats)
                .mapToObj(cell -> costs[cell / seats][cell % seats].times(parts[cell / seats][cell % seats]))
                .reduce(Rational.ZERO, Rational::plus);
    }

    private List<Integer> bestRing() {
        for (int pair = 0; pair < seats * seats; pair++) {
            int from = pair / seats;
            int to = pair % seats;
            movers[from][to] = IntStream.range(0, costs.length)
                    .filter(voter -> parts[voter][from].signum() > 0)
                    .boxed()
                    .min(Comparator.comparing(voter -> costs[voter][to].minus(costs[voter][from])))
                    .orElseThrow();
        }
        return IntStream.range(0, seats)
                .boxed()
                .flatMap(seat -> rings(List.of(seat)))
                .map(ring -> Map.entry(meanCost(ring), ring))
                .min(Map.Entry.comparingByKey())
                .orElseThrow()
                .getValue();
    }

    /** All that go on from a path through later seats, and end at its first. */
    private Stream<List<Integer>> rings(List<Integer> path) {
        return IntStream.range(path.get(0), seats).boxed().flatMap(next -> {
            List<Integer> onward = Stream.concat(path.stream(), Stream.of(next)).toList();
            return next.equals(path.get(0)) ? Stream.of(onward) : path.contains(next) ? Stream.empty() : rings(onward);
        });
    }

    private Rational meanCost(List<Integer> ring) {
        Rational sum = Rational.ZERO;
        for (int i = 1; i < ring.size(); i++) {
            Rational[] own = costs[movers[ring.get(i - 1)][ring.get(i)]];
            sum = sum.plus(own[ring.get(i)]).minus(own[ring.get(i - 1)]);
        }
        return sum.dividedBy(Rational.of(ring.size() - 1L));
    }

    private void turn(List<Integer> ring) {
        Rational amount = IntStream.range(1, ring.size())
                .mapToObj(i -> parts[movers[ring.get(i - 1)][ring.get(i)]][ring.get(i - 1)])
                .reduce(Rational::min)
                .orElseThrow();
        for (int i = 1; i < ring.size(); i++) {
            Rational[] own = parts[movers[ring.get(i - 1)][ring.get(i)]];
            own[ring.get(i - 1)] = own[ring.get(i - 1)].minus(amount);
            own[ring.get(i)] = own[ring.get(i)].plus(amount);
        }
    }
}
