package dev.proxyline.bench.rivals;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A cell and an integer position for each proxy, tied by element constraints, for each k from a lower bound up. */
public final class CpSatModel {

    static {
        Loader.loadNativeLibraries();
    }

    private final Line line;
    private final boolean restricted;
    private final BigInteger scale;

    private CpSatModel(Line line, boolean restricted) {
        this.line = line;
        this.restricted = restricted;
        BigInteger common = BigInteger.ONE;
        for (BigFraction candidate : line.candidates) {
            common = common.divide(common.gcd(candidate.getDenominator())).multiply(candidate.getDenominator());
        }
        scale = common.shiftLeft(2);
    }

    public static int fewest(BigFraction[] candidates, BigFraction tolerance, boolean restricted) {
        CpSatModel model = new CpSatModel(new Line(candidates, tolerance), restricted);
        int proxies = model.line.lowerBound();
        while (!model.isFeasible(proxies)) {
            proxies++;
        }
        return proxies;
    }

    private boolean isFeasible(int proxies) {
        long[] sites = table(i -> line.candidates[i]);
        long[] before = table(i -> line.edges[i]);
        long[] ends = table(i -> line.edges[i + 1]);
        long[] twiceLo = table(i -> line.lo(i).multiply(2));
        long[] twiceHi = table(i -> line.hi(i).multiply(2));
        CpModel model = new CpModel();
        IntVar[] cells = new IntVar[proxies];
        IntVar[] points = new IntVar[proxies];
        for (int j = 0; j < proxies; j++) {
            cells[j] = model.newIntVar(0, line.size - 1, "");
            if (restricted) {
                points[j] = element(model, cells[j], sites);
            } else {
                points[j] = model.newIntVar(before[0], ends[line.size - 1], "");
                model.addGreaterThan(points[j], element(model, cells[j], before));
                model.addLessOrEqual(points[j], element(model, cells[j], ends));
            }
            if (j > 0) {
                LinearExpr sum = LinearExpr.sum(new LinearArgument[] {points[j - 1], points[j]});
                model.addLessOrEqual(cells[j - 1], cells[j]);
                model.addLessThan(points[j - 1], points[j]);
                model.addGreaterOrEqual(sum, element(model, cells[j], twiceLo));
                model.addLessOrEqual(sum, element(model, cells[j - 1], twiceHi));
            }
        }
        model.addLessOrEqual(cells[0], line.lastClose[0]);
        model.addGreaterOrEqual(cells[proxies - 1], line.firstClose[line.size - 1]);
        CpSolverStatus status = new CpSolver().solve(model);
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.INFEASIBLE) {
            throw new IllegalStateException("CP-SAT ended with " + status);
        }
        return status == CpSolverStatus.OPTIMAL;
    }

    private long[] table(IntFunction<BigFraction> value) {
        return IntStream.range(0, line.size)
                .mapToLong(i -> value.apply(i).multiply(scale).longValue())
                .toArray();
    }

    private static IntVar element(CpModel model, IntVar index, long[] ascending) {
        IntVar value = model.newIntVar(ascending[0], ascending[ascending.length - 1], "");
        model.addElement(index, ascending, value);
        return value;
    }
}
