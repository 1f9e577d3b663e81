package dev.proxyline.bench;

import static dev.proxyline.bench.Markdown.ratio;
import static dev.proxyline.bench.Markdown.row;
import static dev.proxyline.bench.Markdown.table;

import dev.proxyline.model.Placement;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Proxyline side by side with something else, each in a JVM of its own. */
final class Comparisons {

    private static final List<Family> RANDOM = List.of(Family.UNIFORM, Family.CAMPS, Family.CLUSTERED);

    private Comparisons() {}

    static void general() throws RunnerException {
        table(
                "General solvers: m = 100, θ = 1/20",
                "Family",
                "Placement",
                "Proxyline, ms",
                "Z3, ms",
                "CP-SAT, ms",
                "Against the faster");
        for (Family family : RANDOM) {
            for (Placement placement : Placement.values()) {
                Case small = new Case(family, 100, 9, "1/20", placement);
                double own = small.forked("proxyline");
                double z3 = small.shared("z3", 500).millis();
                double cpSat = small.shared("cpSat", 500).millis();
                row(family, placement, own, z3, cpSat, ratio(Math.min(z3, cpSat), own));
            }
        }
    }

    static void printed() throws RunnerException {
        table(
                "The printed algorithms: m = 2,000, θ = 1/20",
                "Family",
                "Placement",
                "Proxyline, ms",
                "Printed, ms",
                "Ratio");
        for (Family family : RANDOM) {
            for (Placement placement : Placement.values()) {
                Case medium = new Case(family, 2000, 9, "1/20", placement);
                double own = medium.forked("proxyline");
                double printed = medium.shared("printed", 1000).millis();
                row(family, placement, own, printed, ratio(printed, own));
            }
        }
    }

    static void floor() throws RunnerException {
        table(
                "The floor: m = 1,000,000, θ = 1/1000",
                "Family",
                "Decimals",
                "Floor, ms",
                "Unrestricted, ms",
                "Ratio",
                "Restricted, ms",
                "Ratio");
        for (Family family : RANDOM) {
            for (int decimals : List.of(9, 17)) {
                Case large = new Case(family, 1_000_000, decimals, "1/1000", Placement.UNRESTRICTED);
                double floor = large.forked("floor");
                double free = large.forked("whole");
                double restricted =
                        new Case(family, 1_000_000, decimals, "1/1000", Placement.RESTRICTED).forked("whole");
                row(family, decimals, floor, free, ratio(free, floor), restricted, ratio(restricted, floor));
            }
        }
    }

    static void dual() throws RunnerException {
        table(
                "The least θ: m = 100,000",
                "Family",
                "Budget from θ",
                "Placement",
                "/solve, ms",
                "/minimize-theta, ms",
                "Ratio",
                "Ratio of the solvers alone");
        for (Family family : RANDOM) {
            for (String theta : List.of("1/10", "1/1000")) {
                for (Placement placement : Placement.values()) {
                    Case large = new Case(family, 100_000, 9, theta, placement);
                    double one = large.shared("whole", 400).millis();
                    double least = large.shared("wholeMinimize", 400).millis();
                    String alone = ratio(
                            large.shared("minimize", 400).millis(),
                            large.shared("proxyline", 400).millis());
                    row(family, theta, placement, one, least, ratio(least, one), alone);
                }
            }
        }
    }
}
