package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * What {@code /plane/solve} has reached after some time limits on sets that are hard to prove, in turn with the jar that the
 * property {@code released.jar} names, if any. Without {@link RealData}, uniform points stand in.
 */
public final class HardPlanes {

    private static final List<Integer> LIMITS_MILLIS = List.of(1, 100, 1000, 10_000);

    private HardPlanes() {}

    public static void run() throws Exception {
        String[] options = {"-Xms2g", "-Xmx2g", "-XX:+ExitOnOutOfMemoryError"};
        String earlier = System.getProperty("released.jar", "");
        Map<String, Points> sets = new LinkedHashMap<>();
        try (RunningJar current = new RunningJar(options);
                RunningJar released = earlier.isEmpty() ? null : new RunningJar(Path.of(earlier), options)) {
            if (RealData.isGiven()) {
                sets.put("smartvote", new RealData(current).smartvote());
                sets.put("Global Party Survey", new RealData(current).globalParties());
            }
            sets.put("1,000 uniform", Points.uniform(1000, 4));
            Markdown.table(
                    "Proxies ≥ lower bound (ms taken), by time limit",
                    "Points",
                    "θ",
                    "Jar",
                    "1 ms",
                    "100 ms",
                    "1 s",
                    "10 s");
            for (Map.Entry<String, Points> set : sets.entrySet()) {
                for (String theta : List.of("1/5", "1/10")) {
                    compare(set.getKey(), set.getValue(), theta, "this", current);
                    if (released != null) {
                        compare(set.getKey(), set.getValue(), theta, "released", released);
                    }
                }
            }
        }
        twoAtOnce(sets.values().iterator().next());
    }

    private static Timed solving(RunningJar service, Points points, String theta, int millis) {
        return new Timed(
                service, "plane/solve", points.request("'theta':'" + theta + "'", "'timeLimitMillis':" + millis));
    }

    private static String outcome(Timed solving) throws Exception {
        JsonNode solution = solving.once();
        return solution.get("proxyCount") + " ≥ " + solution.get("lowerBound") + " (" + solving.text() + ")";
    }

    private static void compare(String name, Points points, String theta, String jar, RunningJar service)
            throws Exception {
        solving(service, points, theta, 2000).once();
        List<Object> cells = new ArrayList<>(List.of(name, theta, jar));
        for (int millis : LIMITS_MILLIS) {
            cells.add(outcome(solving(service, points, theta, millis)));
        }
        Markdown.row(cells.toArray());
    }

    /** Both must answer. What they reserve is set against what the heap holds after a collection. */
    private static void twoAtOnce(Points points) throws Exception {
        try (RunningJar service = new RunningJar("-Xmx192m", "-XX:+ExitOnOutOfMemoryError")) {
            solving(service, points, "1/10", 1).once();
            long idle = service.liveHeapBytes();
            List<FutureTask<String>> both = Stream.generate(
                            () -> new FutureTask<>(() -> outcome(solving(service, points, "1/10", 15_000))))
                    .limit(2)
                    .toList();
            both.forEach(search -> new Thread(search).start());
            Thread.sleep(12_000);
            double reserved = reservedBytes(service);
            double used = service.liveHeapBytes() - idle;
            Markdown.table(
                    "Two searches of 15 s at once on a 192 MB heap",
                    "One",
                    "The other",
                    "Reserved at 12 s, MB",
                    "Used, MB");
            Markdown.row(both.get(0).get(), both.get(1).get(), reserved / (1 << 20), used / (1 << 20));
        }
    }

    private static double reservedBytes(RunningJar service) throws IOException {
        try (InputStream meters =
                service.uri().resolve("/actuator/prometheus").toURL().openStream()) {
            return Double.parseDouble(new String(meters.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("(?s).*\nproxyline_memory_reserved_bytes (\\S+).*", "$1"));
        }
    }
}
