package dev.proxyline.bench;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import dev.proxyline.solver.FewestProxies;
import dev.proxyline.solver.Outcome;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Candidates as a user would write them, and a θ. Ties go left throughout the benchmarks. */
public record Instance(List<String> candidates, Rational theta) {

    public Setup setup(Placement placement) {
        RationalList positions =
                RationalList.copyOf(candidates.stream().map(Rational::parse).toList());
        return Setup.of(Candidates.of(positions), placement, TieBreak.LEFT);
    }

    public Rational tolerance(Setup setup) {
        return Tolerance.ofTheta(theta, setup.candidates()).distance();
    }

    /** The number of proxies that Proxyline's solver finds. */
    public static int fewest(Setup setup, Rational tolerance) {
        return ((Outcome.Solved) FewestProxies.solve(setup, tolerance, Budget.UNLIMITED))
                .proxies()
                .size();
    }

    public byte[] solveRequest(Placement placement) {
        return request(placement, "\"theta\":\"" + theta + "\"");
    }

    public byte[] budgetRequest(Placement placement, int maxProxies) {
        return request(placement, "\"maxProxies\":" + maxProxies);
    }

    private byte[] request(Placement placement, String field) {
        return candidates.stream()
                .map(number -> number.contains("/") ? '"' + number + '"' : number)
                .collect(Collectors.joining(
                        ",", "{\"candidates\":[", "],\"placement\":\"" + placement + "\"," + field + "}"))
                .getBytes(StandardCharsets.UTF_8);
    }
}
