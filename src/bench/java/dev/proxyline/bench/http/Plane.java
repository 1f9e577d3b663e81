package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Solving and verifying in the plane, over HTTP. Without {@link RealData}, the chambers are left out. */
public final class Plane {

    private static final List<String> THETAS = List.of("1/3", "1/5", "1/10");
    private static final String SQUARE = "'voterRegion':[[-1,-1],[1,-1],[1,1],[-1,1]]";
    private static final String HULL = "'voterRegion':[]";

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
            RealData data = new RealData(service);
            if (RealData.isGiven()) {
                plane.chamber("117th Senate", data.senate(), HULL, List.of(4, 19, 46));
                plane.chamber("117th Senate, the whole square", data.senate(), SQUARE, List.of(4, 24));
                plane.chamber("116th House", data.house(), HULL, List.of(5, 20, 59));
            }
            for (String theta : THETAS) {
                plane.solve("500 uniform", Points.uniform(500, 3), HULL, theta, 1);
            }
            if (RealData.isGiven()) {
                Markdown.table("The least tolerance for the 117th Senate", "Seats", "θ", "Proved", "Median, ms");
                plane.leastTolerance(data.senate(), 5, "14417/50000");
                plane.leastTolerance(data.senate(), 10, "36341/200000");
            }
            plane.growth();
        }
    }

    /** The counts are those of an independent program, with HiGHS for its optimiser. */
    private void chamber(String name, Points points, String region, List<Integer> counts) throws Exception {
        for (int i = 0; i < counts.size(); i++) {
            JsonNode solution = solve(name, points, region, THETAS.get(i), 3);
            if (counts.get(i) < solution.get("lowerBound").asInt()
                    || counts.get(i) > solution.get("proxyCount").asInt()) {
                throw new IllegalStateException(name + " needs " + counts.get(i) + " proxies: " + solution);
            }
        }
    }

    private JsonNode solve(String name, Points points, String region, String theta, int rounds) throws Exception {
        String tolerance = "'theta':'" + theta + "'";
        Timed solving = new Timed(service, "plane/solve", points.request(region, tolerance));
        JsonNode solution = solving.once();
        String first = solving.text();
        Timed.inTurn(0, rounds - 1, List.of(solving));
        Timed verifying = new Timed(
                service, "plane/verify", points.request(region, tolerance, "'proxies':" + Points.proxiesOf(solution)));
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

    private void leastTolerance(Points points, int seats, String expectedSquare) throws Exception {
        Timed minimizing = new Timed(service, "plane/minimize-theta", points.request("'maxProxies':" + seats));
        Timed.inTurn(0, 3, List.of(minimizing));
        JsonNode least = minimizing.answer();
        if (!least.at("/toleranceSquared/exact").asString().equals(expectedSquare)) {
            throw new IllegalStateException("The least square is " + expectedSquare + ": " + least);
        }
        Markdown.row(seats, least.get("theta").asDouble(), least.get("optimal"), minimizing.text());
    }

    /** Every tenth point is a proxy, and θ shrinks with the cells, so that a like share of the voters is let down. */
    private void growth() throws Exception {
        Markdown.table("Verifying uniform points, in ms", "Decimals", "500", "5,000", "50,000", "Steps");
        for (int decimals : List.of(4, 9, 17)) {
            List<Timed> sizes = Stream.of(500, 5000, 50_000)
                    .map(count -> {
                        Points points = Points.uniform(count, decimals);
                        return new Timed(
                                service,
                                "plane/verify",
                                points.request(
                                        "'theta':'1/" + Math.round(Math.sqrt(count) / 2) + "'",
                                        "'proxies':" + new Points(points.all().subList(0, count / 10))));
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
}
