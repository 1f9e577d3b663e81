package dev.proxyline.bench;

import dev.proxyline.bench.Case.Cost;
import dev.proxyline.model.Placement;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** How the time and the allocation of a whole request grow with each tenfold step in the number of candidates. */
final class Scaling {

    private Scaling() {}

    static void run() throws RunnerException {
        for (Placement placement : Placement.values()) {
            new Case(Family.UNIFORM, 1000, 9, "1/m", placement).shared("whole", 1000);
            new Case(Family.UNIFORM, 1000, 17, "1/10", placement).shared("whole", 1000);
        }
        Markdown.table(
                "Growth of a whole request, in ms",
                "Family",
                "Decimals",
                "θ",
                "Placement",
                "100",
                "1,000",
                "10,000",
                "100,000",
                "1,000,000",
                "Worst step: time",
                "Memory");
        for (Family family : Family.values()) {
            for (int decimals : family.isRandom() ? List.of(9, 17) : List.of(0)) {
                for (String theta : family.isRandom() ? List.of("1/10", "1/1000", "1/m") : List.of("own")) {
                    for (Placement placement : Placement.values()) {
                        series(family, decimals, theta, placement);
                    }
                }
            }
        }
    }

    private static void series(Family family, int decimals, String theta, Placement placement) throws RunnerException {
        List<Object> cells = new ArrayList<>(List.of(family, decimals == 0 ? "own" : decimals, theta, placement));
        double time = 0;
        double memory = 0;
        Cost before = null;
        // The printed algorithms fail the run if they find another count.
        new Case(family, 100, decimals, theta, placement).shared("printed", 1);
        for (int m = 100; m <= 1_000_000; m *= 10) {
            Cost cost = new Case(family, m, decimals, theta, placement).shared("whole", 200);
            if (before != null) {
                time = Math.max(time, cost.millis() / before.millis());
                memory = Math.max(memory, cost.bytes() / before.bytes());
            }
            cells.add(cost.millis());
            before = cost;
        }
        cells.addAll(List.of(Markdown.ratio(time, 1), Markdown.ratio(memory, 1)));
        Markdown.row(cells.toArray());
    }
}
