package dev.proxyline.bench.http;

import dev.proxyline.bench.Family;
import dev.proxyline.bench.Markdown;
import dev.proxyline.bench.rivals.CpSatLetDown;
import dev.proxyline.number.Rational;
import dev.proxyline.testing.RunningJar;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/**
 * {@code /plane/minimize-let-down} over HTTP, with the default limits and a 512 MB heap. The expected values are an independent
 * program's. Without {@link RealData}, only the made-up cases run.
 */
public final class LetDownInPlane {

    private static final String ROUTE = "plane/minimize-let-down";
    private static final String TENTH = "'theta':'1/10'";

    /** The percentages of the Dutch weight that 1 to 6 parties let down at θ = 1/10. */
    private static final List<String> DUTCH_CURVE =
            List.of("55.4984", "14.7256", "5.9634", "3.4037", "1.4667", "0.6903");

    private final RunningJar service;

    private LetDownInPlane(RunningJar service) {
        this.service = service;
    }

    public static void run() throws Exception {
        try (RunningJar service = new RunningJar("-Xms512m", "-Xmx512m", "-XX:+ExitOnOutOfMemoryError")) {
            LetDownInPlane bench = new LetDownInPlane(service);
            if (RealData.isGiven()) {
                RealData data = new RealData(service);
                bench.dutchCurve(data);
                bench.areas(data.senate(), data.house());
                bench.againstCpSat(data.senate(), data.house());
            }
            bench.atTheLimits();
        }
    }

    private void dutchCurve(RealData data) throws Exception {
        Points parties = data.dutchParties();
        String voters = "'voters':" + data.dutchVoters() + ",'voterWeights':" + data.dutchWeights();
        Timed curve = new Timed(service, ROUTE, parties.request(TENTH, voters, "'maxProxies':13,'curve':true"));
        JsonNode best = curve.once();
        List<String> percentages = LetDownOnLine.percentages(best).subList(0, DUTCH_CURVE.size());
        if (!percentages.equals(DUTCH_CURVE)
                || best.findValuesAsString("optimal").contains("false")) {
            throw new IllegalStateException("The Dutch curve is " + best.get("curve"));
        }
        Points four =
                Points.proxiesOf(new Timed(service, ROUTE, parties.request(TENTH, voters, "'maxProxies':4")).once());
        Timed verifying = new Timed(service, "plane/verify", parties.request(TENTH, voters, "'proxies':" + four));
        Timed.inTurn(10, 15, List.of(verifying, curve));
        Markdown.table(
                "13 Dutch parties and 9,171 voters, in ms. Target: at most 20 times",
                "Verifying 4",
                "The whole curve",
                "Ratio");
        Markdown.row(verifying.text(), curve.text(), curve.against(verifying));
    }

    private void areas(Points senate, Points house) throws Exception {
        Markdown.table(
                "The least share of the hull, θ = 1/10. Target: within 0.2 points",
                "Chamber",
                "Seats",
                "Best known, %",
                "Found, %",
                "Median, ms");
        area("Senate", senate, 10, "20.51");
        area("Senate", senate, 20, "5.74");
        area("House", house, 20, "4.65");
    }

    private void area(String name, Points chamber, int seats, String known) throws Exception {
        Timed search = new Timed(service, ROUTE, chamber.request(TENTH, "'maxProxies':" + seats));
        Timed.inTurn(0, 3, List.of(search));
        double found = 100 * search.answer().at("/letDownShare/approx").asDouble();
        Markdown.row(name, seats, known, String.format(Locale.ROOT, "%.2f", found), search.text());
    }

    private void againstCpSat(Points senate, Points house) throws Exception {
        Markdown.table(
                "The House's rows as voters, in ms. Target: a tenth of CP-SAT's time",
                "Candidates",
                "θ",
                "Seats",
                "Let down",
                "Proxyline",
                "CP-SAT reaches it",
                "Ratio",
                "CP-SAT ends",
                "Ratio");
        chamber("Senate", senate, house, Rational.of(1, 5), 4, 11);
        chamber("Senate", senate, house, Rational.of(1, 10), 10, 35);
        chamber("House", house, house, Rational.of(1, 10), 10, 34);
        chamber("House", house, house, Rational.of(1, 10), 15, 8);
    }

    private void chamber(String name, Points candidates, Points voters, Rational theta, int seats, int optimum)
            throws Exception {
        Timed search = new Timed(
                service,
                ROUTE,
                candidates.request("'theta':'" + theta + "'", "'voters':" + voters, "'maxProxies':" + seats));
        Timed.inTurn(5, 5, List.of(search));
        int found = search.answer().at("/letDownWeight/approx").asInt();
        CpSatLetDown.Run rival = CpSatLetDown.minimize(candidates.all(), voters.all(), theta, seats);
        if (found != optimum || rival.letDown() < optimum || (rival.proved() && rival.letDown() != optimum)) {
            throw new IllegalStateException("The optimum is " + optimum + ", not " + found + " or " + rival);
        }
        Markdown.row(
                name,
                theta,
                seats,
                found,
                search.text(),
                rival.letDown() == optimum ? rival.millisToBest() : "never",
                rival.letDown() == optimum ? Markdown.ratio(rival.millisToBest(), search.median()) : "",
                Markdown.text(rival.millisToEnd()) + (rival.proved() ? "" : ", unproved"),
                Markdown.ratio(rival.millisToEnd(), search.median()));
    }

    private void atTheLimits() throws Exception {
        Markdown.table(
                "Made-up requests at the default limits, θ = 1/10 and 10 seats", "Places", "Voters", "Proved", "ms");
        for (int[] size :
                new int[][] {{20, 0}, {5000, 0}, {20, 100_000}, {200, 100_000}, {2000, 10_000}, {5000, 4000}}) {
            Timed search = new Timed(
                    service,
                    ROUTE,
                    Points.uniform(size[0], 4)
                            .request(TENTH, "'voters':" + Points.drawn(Family.CAMPS, size[1], 4), "'maxProxies':10"));
            JsonNode best = search.once();
            Markdown.row(size[0], size[1] == 0 ? "the hull" : size[1], best.get("optimal"), search.text());
        }
    }
}
