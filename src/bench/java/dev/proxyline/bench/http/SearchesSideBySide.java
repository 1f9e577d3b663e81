package dev.proxyline.bench.http;

import dev.proxyline.bench.Family;
import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * The plane's searches, and the least let-down for real voters on the line, in turn with the release that the property {@code
 * released.jar} names. Both run over HTTP in 2 GB heaps. Without that property this build stands beside itself, which shows the
 * noise. It needs {@link RealData}.
 */
public final class SearchesSideBySide {

    private static final String TENTH = "'theta':'1/10'";
    private static final String LET_DOWN = "plane/minimize-let-down";

    /** Each request is repeated for about this long, to warm up and then again to be timed. */
    private static final long MILLIS_PER_REQUEST = 700;

    private final RunningJar released;
    private final RunningJar current;
    private final RealData data;

    private SearchesSideBySide(RunningJar released, RunningJar current) {
        this.released = released;
        this.current = current;
        data = new RealData(current);
    }

    /** One of the tables. */
    private interface Part {
        void run(SearchesSideBySide both) throws Exception;
    }

    public static void inPlane() throws Exception {
        run("The plane", SearchesSideBySide::plane);
    }

    public static void atThePlanesLimits() throws Exception {
        run("The plane at its limits", SearchesSideBySide::planeLimits);
    }

    public static void onLine() throws Exception {
        run("The least let-down on the line", SearchesSideBySide::line);
    }

    private static void run(String title, Part part) throws Exception {
        String[] options = {"-Xms2g", "-Xmx2g", "-XX:+ExitOnOutOfMemoryError"};
        String earlier = System.getProperty("released.jar", "");
        try (RunningJar released =
                        earlier.isEmpty() ? new RunningJar(options) : new RunningJar(Path.of(earlier), options);
                RunningJar current = new RunningJar(options)) {
            Markdown.table(title, "Request", "Released, ms", "Now, ms", "Ratio", "Released answer", "Answer now");
            part.run(new SearchesSideBySide(released, current));
        }
    }

    private void plane() throws Exception {
        Points senate = data.senate();
        Points house = data.house();
        for (String theta : List.of("'theta':'1/5'", TENTH)) {
            compare("Senate, " + theta, "plane/solve", senate.request(theta));
            compare("House, " + theta, "plane/solve", house.request(theta));
        }
        compare("500 uniform, θ = 1/5", "plane/solve", Points.uniform(500, 3).request("'theta':'1/5'"));
        for (int seats : List.of(5, 10)) {
            compare("Senate, least θ for " + seats, "plane/minimize-theta", senate.request("'maxProxies':" + seats));
        }
        Points many = Points.uniform(5000, 4);
        compare(
                "Verifying 5,000",
                "plane/verify",
                many.request(
                        "'theta':'1/35'", "'proxies':" + new Points(many.all().subList(0, 500))));
        String dutch = "'voters':" + data.dutchVoters() + ",'voterWeights':" + data.dutchWeights();
        compare("Dutch curve", LET_DOWN, data.dutchParties().request(TENTH, dutch, "'maxProxies':13,'curve':true"));
        compare("Senate's area, 10 seats", LET_DOWN, senate.request(TENTH, "'maxProxies':10"));
        compare("House's area, 20 seats", LET_DOWN, house.request(TENTH, "'maxProxies':20"));
        compare(
                "Senate for the House, 10 seats",
                LET_DOWN,
                senate.request(TENTH, "'voters':" + house, "'maxProxies':10"));
        compare("House for itself, 15 seats", LET_DOWN, house.request(TENTH, "'voters':" + house, "'maxProxies':15"));
        compare("20 places, their hull", LET_DOWN, Points.uniform(20, 4).request(TENTH, "'maxProxies':10"));
    }

    private void planeLimits() throws Exception {
        for (int[] size : new int[][] {{20, 100_000}, {200, 100_000}, {5000, 4000}}) {
            String voters = "'voters':" + Points.drawn(Family.CAMPS, size[1], 4);
            compare(
                    size[0] + " places, " + size[1] + " voters",
                    LET_DOWN,
                    Points.uniform(size[0], 4).request(TENTH, voters, "'maxProxies':10"));
        }
        String voters = "'voters':" + Points.drawn(Family.CAMPS, 100_000, 4);
        compare(
                "20 places, 100000 voters, θ = 1/2",
                LET_DOWN,
                Points.uniform(20, 4).request("'theta':'1/2'", voters, "'maxProxies':10"));
        compare(
                "5,000 uniform, least θ for 10, after 5 s",
                "plane/minimize-theta",
                Points.uniform(5000, 4).request("'maxProxies':10,'timeLimitMillis':5000"));
    }

    /** A wide tolerance leaves the most committees tied, among which the nearest has to be found. */
    private void line() throws Exception {
        String query = "positionColumn=econ&where=country:NL";
        JsonNode voters = data.table("advice_voters.csv", query + "&weightColumn=weight");
        String dutch = "'candidates':" + data.table("advice_parties.csv", query).get("positions") + ",'voters':"
                + voters.get("positions") + ",'sites':" + voters.get("positions") + ",'voterWeights':"
                + voters.get("weights");
        compare("Dutch voters as sites, θ = 1/20", "minimize-let-down", onLine(dutch, "1/20", 20));
        String madeUp =
                "'candidates':" + positions(Family.UNIFORM, 20_000) + ",'voters':" + positions(Family.CAMPS, 50_000);
        for (String theta : List.of("2/5", "1/10", "1/100")) {
            compare(
                    "20,000 places, 50,000 voters, 20 seats, θ = " + theta,
                    "minimize-let-down",
                    onLine(madeUp, theta, 20));
        }
        compare("The same, 200 seats, θ = 1/300", "minimize-let-down", onLine(madeUp, "1/300", 200));
        String few = "'candidates':" + positions(Family.UNIFORM, 13) + ",'sites':" + positions(Family.UNIFORM, 20_000)
                + ",'voters':" + positions(Family.CAMPS, 50);
        compare("20,000 sites, 50 voters, θ = 1/5", "minimize-let-down", onLine(few, "1/5", 20));
        String million =
                "'candidates':" + positions(Family.UNIFORM, 13) + ",'voters':" + positions(Family.CAMPS, 1_000_000);
        compare("13 parties, a million voters", "minimize-let-down", onLine(million, "1/20", 5));
    }

    private static String positions(Family family, int count) {
        return family.instance(count, 9, "0").candidates().toString();
    }

    private static byte[] onLine(String problem, String theta, int seats) {
        return ("{" + problem + ",'theta':'" + theta + "','tieBreak':'left','maxProxies':" + seats + "}")
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8);
    }

    private void compare(String name, String route, byte[] body) throws Exception {
        Timed before = new Timed(released, route, body);
        Timed now = new Timed(current, route, body);
        long start = System.nanoTime();
        Timed.inTurn(0, 1, List.of(new Timed(released, route, body), new Timed(current, route, body)));
        long millisEach = 1 + Duration.ofNanos(System.nanoTime() - start).toMillis() / 2;
        int repeats = (int) (MILLIS_PER_REQUEST / millisEach);
        Timed.inTurn(repeats, millisEach > 4 * MILLIS_PER_REQUEST ? 1 : Math.max(3, repeats), List.of(before, now));
        Markdown.row(
                name, before.text(), now.text(), now.against(before), outcome(before.answer()), outcome(now.answer()));
    }

    private static String outcome(JsonNode answer) {
        return Stream.of("/proxyCount", "/optimal", "/letDownWeight/approx", "/letDownShare/approx", "/theta")
                .map(answer::at)
                .filter(JsonNode::isValueNode)
                .limit(3)
                .map(JsonNode::asString)
                .collect(Collectors.joining(", "));
    }
}
