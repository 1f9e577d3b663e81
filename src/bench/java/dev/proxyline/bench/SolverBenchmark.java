package dev.proxyline.bench;

import dev.proxyline.bench.rivals.CpSatModel;
import dev.proxyline.bench.rivals.PrintedSets;
import dev.proxyline.bench.rivals.PrintedTable;
import dev.proxyline.bench.rivals.Z3Model;
import dev.proxyline.internal.line.search.LeastTolerance;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.number.Rational;
import org.apache.commons.numbers.fraction.BigFraction;
import org.openjdk.jmh.annotations.Benchmark;

/** From sorted candidates to the optimum. Every call checks its count against Proxyline's. */
public class SolverBenchmark extends Workload {

    private Setup setup;
    private Rational tolerance;
    private BigFraction[] candidates;
    private int expected;

    @org.openjdk.jmh.annotations.Setup
    public void prepare() {
        Instance instance = instance();
        setup = instance.setup(placement);
        tolerance = instance.tolerance(setup);
        candidates = setup.candidates().positions().stream()
                .map(SolverBenchmark::plain)
                .toArray(BigFraction[]::new);
        expected = Instance.fewest(setup, tolerance);
    }

    @Benchmark
    public int proxyline() {
        return agreed(Instance.fewest(setup, tolerance));
    }

    @Benchmark
    public int printed() {
        return agreed(
                isRestricted()
                        ? PrintedTable.fewest(candidates, plain(tolerance))
                        : PrintedSets.fewest(candidates, plain(tolerance)));
    }

    @Benchmark
    public int z3() {
        return agreed(Z3Model.fewest(candidates, plain(tolerance), isRestricted()));
    }

    @Benchmark
    public int cpSat() {
        return agreed(CpSatModel.fewest(candidates, plain(tolerance), isRestricted()));
    }

    /** The least tolerance for the number of proxies that this θ needs, and the arrangement there. */
    @Benchmark
    public int minimize() {
        return agreed(Instance.fewest(setup, new LeastTolerance(setup, Budget.UNLIMITED).forSeats(expected)));
    }

    private boolean isRestricted() {
        return placement == Placement.RESTRICTED;
    }

    private int agreed(int count) {
        if (count != expected) {
            throw new IllegalStateException("Found " + count + " proxies where Proxyline finds " + expected);
        }
        return count;
    }

    private static BigFraction plain(Rational value) {
        return BigFraction.of(
                value.numerator().toBigInteger(), value.denominator().toBigInteger());
    }
}
