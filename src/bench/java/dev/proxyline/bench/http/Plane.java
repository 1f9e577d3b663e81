package dev.proxyline.bench.http;

import dev.proxyline.bench.Family;
import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * The plane's routes over HTTP. The property {@code voteview} names a folder with Voteview's member files, whose names end
 * in {@code S117_members.csv} and {@code H116_members.csv}. Without it, the chambers are left out.
 */
public final class Plane {

    private static final List<String> THETAS = List.of("1/3", "1/5", "1/10");

    private final RunningJar service;

    private Plane(RunningJar service) {
        this.service = service;
    }

    public static void run() throws Exception {
        try (RunningJar service = new RunningJar("-Xms2g", "-Xmx2g", "-XX:+ExitOnOutOfMemoryError")) {
            Plane plane = new Plane(service);
            Markdown.table(
                    "Solving in the plane",
                    "Points",
                    "θ",
                    "Proxies",
                    "Lower bound",
                    "First, ms",
                    "Median, ms",
                    "Verifying them, ms");
            String folder = System.getProperty("voteview", "");
            if (!folder.isEmpty()) {
                plane.chamber(
                        "117th Senate", plane.members(folder, "S117", "&where=chamber:Senate"), List.of(4, 19, 46));
                plane.chamber("116th House", plane.members(folder, "H116", ""), List.of(5, 20, 59));
            }
            for (String theta : THETAS) {
                plane.solve("500 uniform", uniform(500, 3), theta, 1);
            }
            plane.growth();
        }
    }

    private List<String> members(String folder, String congress, String filter) throws Exception {
        Path file;
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            file = files.filter(path -> path.toString().endsWith(congress + "_members.csv"))
                    .findFirst()
                    .orElseThrow();
        }
        Timed reading = new Timed(
                service,
                "import?positionColumn=nominate_dim1&secondPositionColumn=nominate_dim2" + filter,
                Files.readAllBytes(file));
        Timed.inTurn(0, 1, List.of(reading));
        JsonNode table = reading.answer();
        return IntStream.range(0, table.get("positions").size())
                .mapToObj(i -> point(
                        table.get("positions").get(i),
                        table.get("secondPositions").get(i)))
                .toList();
    }

    /** The counts are those of an independent program, with HiGHS for its optimiser. */
    private void chamber(String name, List<String> points, List<Integer> counts) throws Exception {
        for (int i = 0; i < THETAS.size(); i++) {
            JsonNode solution = solve(name, points, THETAS.get(i), 3);
            if (counts.get(i) < solution.get("lowerBound").asInt()
                    || counts.get(i) > solution.get("proxyCount").asInt()) {
                throw new IllegalStateException(name + " needs " + counts.get(i) + " proxies: " + solution);
            }
        }
    }

    private JsonNode solve(String name, List<String> points, String theta, int rounds) throws Exception {
        Timed solving = new Timed(service, "plane/solve", body(points, theta, ""));
        Timed.inTurn(0, 1, List.of(solving));
        String first = solving.text();
        Timed.inTurn(0, rounds - 1, List.of(solving));
        JsonNode solution = solving.answer();
        Timed verifying = verifying(
                points,
                theta,
                solution.get("proxies")
                        .valueStream()
                        .map(proxy -> point(proxy.at("/x/exact"), proxy.at("/y/exact")))
                        .toList());
        Timed.inTurn(0, 5, List.of(verifying));
        if (!verifying.answer().get("representative").asBoolean()) {
            throw new IllegalStateException("Not representative: " + solution);
        }
        Markdown.row(
                name,
                theta,
                solution.get("proxyCount"),
                solution.get("lowerBound"),
                first,
                solving.text(),
                verifying.text());
        return solution;
    }

    /** Every tenth point is a proxy, and θ shrinks with the cells, so that a like share of the voters is let down. */
    private void growth() throws Exception {
        Markdown.table("Verifying uniform points, in ms", "Decimals", "500", "5,000", "50,000", "Steps");
        for (int decimals : List.of(4, 9, 17)) {
            List<Timed> sizes = Stream.of(500, 5000, 50_000)
                    .map(count -> {
                        List<String> points = uniform(count, decimals);
                        return verifying(
                                points, "1/" + Math.round(Math.sqrt(count) / 2), points.subList(0, count / 10));
                    })
                    .toList();
            Timed.inTurn(2, 3, sizes);
            Markdown.row(
                    decimals,
                    sizes.get(0).text(),
                    sizes.get(1).text(),
                    sizes.get(2).text(),
                    sizes.get(1).against(sizes.get(0)) + ", " + sizes.get(2).against(sizes.get(1)));
        }
    }

    private Timed verifying(List<String> points, String theta, List<String> proxies) {
        return new Timed(service, "plane/verify", body(points, theta, ",\"proxies\":" + proxies));
    }

    private static List<String> uniform(int count, int decimals) {
        List<String> coordinates =
                Family.UNIFORM.instance(2 * count, decimals, "0").candidates();
        return IntStream.range(0, count)
                .mapToObj(i -> point(coordinates.get(2 * i), coordinates.get(2 * i + 1)))
                .toList();
    }

    private static String point(Object x, Object y) {
        return "{\"x\":" + x + ",\"y\":" + y + "}";
    }

    private static byte[] body(List<String> points, String theta, String more) {
        return ("{\"candidates\":" + points + ",\"theta\":\"" + theta + "\"" + more + "}")
                .getBytes(StandardCharsets.UTF_8);
    }
}
