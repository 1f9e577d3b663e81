package dev.proxyline.internal.plane;

import dev.proxyline.model.Budget;
import dev.proxyline.number.Rational;
import dev.proxyline.plane.PlaneCandidates;
import dev.proxyline.plane.PlaneSetup;
import dev.proxyline.plane.PlaneTolerance;
import dev.proxyline.plane.PlaneVerdict;
import dev.proxyline.plane.Point;
import dev.proxyline.testing.Samples;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A seeded problem with every option present some of the time. It is small enough to try every subset of its places. */
record SmallProblem(PlaneSetup setup, PlaneTolerance tolerance, int seats) {

    static SmallProblem of(Shapes shape, Samples sample) {
        PlaneCandidates candidates = Shapes.candidates(shape.spanning(sample.between(3, 7), sample));
        Shapes other = sample.random().nextBoolean() ? shape : Shapes.GRID;
        PlaneSetup setup = PlaneSetup.of(candidates)
                .withVoterRegion(other.any(Math.max(0, sample.between(-3, 4)), sample))
                .withFixedProxies(other.any(Math.max(0, sample.between(-3, 2)), sample), List.of(), Budget.UNLIMITED);
        if (sample.between(0, 2) == 0) {
            setup = setup.withSites(other.any(sample.between(1, 7), sample), List.of(), Budget.UNLIMITED);
        }
        return new SmallProblem(
                setup,
                PlaneTolerance.ofTheta(Rational.of(sample.between(0, 10), 12), candidates),
                Math.max(setup.fixedProxies().size(), sample.between(1, 5)));
    }

    /** Every arrangement that the sites and the fixed proxies allow, smallest first. */
    List<List<Point>> arrangements() {
        List<Point> places = Points.positionsOf(setup.places());
        return IntStream.range(1, 1 << places.size())
                .mapToObj(subset -> BitSet.valueOf(new long[] {subset}).stream()
                        .mapToObj(places::get)
                        .toList())
                .filter(proxies -> proxies.containsAll(Points.positionsOf(setup.fixedProxies())))
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }

    PlaneVerdict verify(List<Point> proxies) {
        return PlaneVerifier.verify(setup, tolerance, proxies, 0, Budget.UNLIMITED);
    }

    PlaneDefinition.Result byDefinition(List<Point> proxies) {
        return PlaneDefinition.check(setup.candidates().positions(), setup.voterRegion(), proxies, tolerance.squared());
    }
}
