package dev.proxyline.bench.rivals;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.RealExpr;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** One real variable for each proxy. Proxies are added to one incremental solver until the last can end the chain. */
public final class Z3Model {

    private Z3Model() {}

    public static int fewest(BigFraction[] candidates, BigFraction tolerance, boolean restricted) {
        Line line = new Line(candidates, tolerance);
        try (Context z3 = new Context()) {
            Solver solver = z3.mkSimpleSolver();
            RatNum[] sites = Arrays.stream(candidates).map(at -> number(z3, at)).toArray(RatNum[]::new);
            RatNum[] edges = Arrays.stream(line.edges).map(at -> number(z3, at)).toArray(RatNum[]::new);
            RealExpr previous = z3.mkRealConst("p1");
            solver.add(z3.mkLe(previous, edges[line.lastClose[0] + 1]));
            for (int proxies = 1; ; proxies++) {
                RealExpr last = previous;
                if (restricted) {
                    solver.add(z3.mkOr(Arrays.stream(sites)
                            .map(site -> z3.mkEq(last, site))
                            .toArray(BoolExpr[]::new)));
                }
                BoolExpr ends = z3.mkBoolConst("end" + proxies);
                if (!line.canEnd(0)) {
                    solver.add(z3.mkImplies(ends, z3.mkGt(last, edges[line.firstClose[line.size - 1]])));
                }
                if (proxies >= line.lowerBound() && solver.check(ends) == Status.SATISFIABLE) {
                    return proxies;
                }
                RealExpr next = z3.mkRealConst("p" + (proxies + 1));
                var bisector = z3.mkMul(z3.mkReal(1, 2), z3.mkAdd(last, next));
                solver.add(z3.mkLt(last, next));
                for (int i = 0; i < line.size; i++) {
                    if (!line.canStart(i)) {
                        solver.add(z3.mkImplies(z3.mkGt(next, edges[i]), z3.mkGe(bisector, edges[line.firstClose[i]])));
                    }
                    if (!line.canEnd(i)) {
                        solver.add(z3.mkImplies(
                                z3.mkLe(last, edges[i + 1]), z3.mkLe(bisector, edges[line.lastClose[i] + 1])));
                    }
                }
                previous = next;
            }
        }
    }

    private static RatNum number(Context z3, BigFraction value) {
        return z3.mkReal(value.getNumerator() + "/" + value.getDenominator());
    }
}
