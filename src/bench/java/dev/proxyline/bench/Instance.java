package dev.proxyline.bench;

import dev.proxyline.internal.line.search.FewestProxies;
import dev.proxyline.internal.line.search.Outcome;
import dev.proxyline.model.Budget;
import dev.proxyline.model.Candidates;
import dev.proxyline.model.Placement;
import dev.proxyline.model.Setup;
import dev.proxyline.model.TieBreak;
import dev.proxyline.model.Tolerance;
import dev.proxyline.number.Rational;
import dev.proxyline.number.RationalList;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** Each option is a JSON member. */
    public byte[] solveRequest(Placement placement, String... options) {
        return request(placed(placement) + ",\"theta\":\"" + theta + "\""
                + Stream.of(options).map(option -> "," + option).collect(Collectors.joining()));
    }

    public byte[] budgetRequest(Placement placement, int maxProxies) {
        return request(placed(placement) + ",\"maxProxies\":" + maxProxies);
    }

    private static String placed(Placement placement) {
        return ",\"placement\":\"" + placement + "\"";
    }

    /** The candidates, and then JSON members that each begin with a comma. */
    public byte[] request(String members) {
        return candidates.stream()
                .map(number -> number.contains("/") ? '"' + number + '"' : number)
                .collect(Collectors.joining(",", "{\"candidates\":[", "]" + members + "}"))
                .getBytes(StandardCharsets.UTF_8);
    }
}
