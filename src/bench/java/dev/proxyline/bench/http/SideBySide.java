package dev.proxyline.bench.http;

import dev.proxyline.bench.Family;
import dev.proxyline.bench.Instance;
import dev.proxyline.bench.Markdown;
import dev.proxyline.model.Placement;
import dev.proxyline.testing.RunningJar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * This build beside an earlier release, named by the property {@code released.jar}, over HTTP in 2 GB heaps. Without
 * that property it stands beside itself, which shows the noise.
 */
public final class SideBySide {

    private static final int MILLION = 1_000_000;

    /** One request to both services. */
    private record Pair(String name, Timed before, Timed now) {}

    private final RunningJar released;
    private final RunningJar current;

    private SideBySide(RunningJar released, RunningJar current) {
        this.released = released;
        this.current = current;
    }

    public static void run() throws Exception {
        String[] options = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch", "-XX:+ExitOnOutOfMemoryError"};
        String earlier = System.getProperty("released.jar", "");
        try (RunningJar released =
                        earlier.isEmpty() ? new RunningJar(options) : new RunningJar(Path.of(earlier), options);
                RunningJar current = new RunningJar(options)) {
            SideBySide both = new SideBySide(released, current);
            both.placements();
            for (Placement placement : Placement.values()) {
                both.options(placement);
                both.curve(placement);
            }
            both.fragmenting();
        }
    }

    /** The search for a nicer optimum is long on about one instance in fifteen, such as the last two. */
    private void placements() throws Exception {
        List<Pair> pairs = new ArrayList<>();
        for (int m : List.of(10_000, 10_009, 10_017)) {
            Instance instance = Family.UNIFORM.instance(m, 9, "1/2000");
            for (Placement placement : List.of(Placement.RESTRICTED, Placement.UNRESTRICTED)) {
                pairs.add(pair(m + ", " + placement, "solve", instance.solveRequest(placement)));
            }
        }
        time(40, 31, pairs);
        report("Unrestricted against restricted: θ = 1/2000", pairs, i -> i - i % 2);
    }

    private void options(Placement placement) throws Exception {
        Instance instance = Family.UNIFORM.instance(MILLION, 9, "1/1000");
        String thousand = String.join(",", instance.candidates().subList(0, 1000));
        Pair plain = pair("none", "solve", instance.solveRequest(placement));
        Map<String, Timed> others = new LinkedHashMap<>();
        for (String option : List.of(
                "\"margin\":0",
                "\"margin\":0.0001",
                "\"topK\":10",
                "\"topK\":1000",
                "\"tieExceptions\":[" + thousand + "]",
                "\"fixedProxies\":[" + thousand + "]",
                "\"prove\":true")) {
            others.put(
                    option.replace(thousand, "1,000 of them"),
                    new Timed(current, "solve", instance.solveRequest(placement, option)));
        }
        Timed.inTurn(
                3,
                9,
                Stream.concat(Stream.of(plain.before, plain.now), others.values().stream())
                        .toList());
        checkAgreement(plain);
        Markdown.table(
                "Options, " + placement + ": m = 1,000,000, θ = 1/1000", "Option", "ms", "Against the release without");
        Markdown.row("none, released", plain.before.text(), "");
        Markdown.row("none", plain.now.text(), plain.now.against(plain.before));
        others.forEach((name, timed) -> Markdown.row(name, timed.text(), timed.against(plain.before)));
    }

    private void curve(Placement placement) throws Exception {
        Instance instance = Family.UNIFORM.instance(10_000, 9, "0");
        Pair cells = pair("/cells", "cells", instance.request(""));
        Pair curve = pair("/tradeoff", "tradeoff", instance.budgetRequest(placement, 1000));
        time(60, 41, List.of(cells));
        time(1, 3, List.of(curve));
        report("The curve, " + placement + ": m = 10,000, 1,000 budgets", List.of(cells, curve), i -> 0);
    }

    private void fragmenting() throws Exception {
        List<Pair> pairs = Stream.of(10_000, 100_000, MILLION)
                .map(m -> pair(
                        Markdown.text(m),
                        "solve",
                        Family.FRAGMENTING.instance(m, 0, "").solveRequest(Placement.UNRESTRICTED)))
                .toList();
        time(2, 5, pairs);
        report("The fragmenting family, against a tenth of the size", pairs, i -> Math.max(0, i - 1));
    }

    private Pair pair(String name, String route, byte[] body) {
        return new Pair(name, new Timed(released, route, body), new Timed(current, route, body));
    }

    private static void time(int warmUps, int rounds, List<Pair> pairs) throws Exception {
        Timed.inTurn(
                warmUps,
                rounds,
                pairs.stream().flatMap(pair -> Stream.of(pair.before, pair.now)).toList());
        pairs.forEach(SideBySide::checkAgreement);
    }

    private static void checkAgreement(Pair pair) {
        for (String field : List.of("proxyCount", "points")) {
            if (!pair.before.isRefused()
                    && !pair.before
                            .answer()
                            .path(field)
                            .equals(pair.now.answer().path(field))) {
                throw new IllegalStateException("The two builds differ in " + field + " for " + pair.name);
            }
        }
    }

    /** Each row is compared with the row that {@code base} gives for its index. */
    private static void report(String title, List<Pair> pairs, IntUnaryOperator base) {
        Markdown.table(title, "Request", "Released, ms", "Ratio", "Now, ms", "Ratio");
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            Pair other = pairs.get(base.applyAsInt(i));
            Markdown.row(
                    pair.name,
                    pair.before.text(),
                    pair.before.against(other.before),
                    pair.now.text(),
                    pair.now.against(other.now));
        }
    }
}
