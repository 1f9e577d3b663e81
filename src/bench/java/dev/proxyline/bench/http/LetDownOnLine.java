package dev.proxyline.bench.http;

import dev.proxyline.bench.Family;
import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import tools.jackson.databind.JsonNode;

/**
 * {@code /minimize-let-down} over HTTP, with the default limits and a 512 MB heap. A missed target is marked in the table; a
 * refusal or a wrong answer fails the run.
 *
 * <p>Without {@link RealData}, made-up voters stand in for the Dutch ones.
 */
public final class LetDownOnLine {

    private static final String ROUTE = "minimize-let-down";
    private static final int PARTIES = 13;
    private static final int DUTCH_VOTERS = 9171;

    /** The percentages of the Dutch weight that 1 to 6 parties let down at θ = 1/20, from an independent program. */
    private static final List<String> DUTCH_CURVE =
            List.of("63.0882", "26.1991", "16.2651", "8.8546", "2.9682", "0.0109");

    /** Candidates and voters, each as the text of a JSON array. */
    private record Survey(String candidates, String voters, String weights) {

        static Survey madeUp(int candidates, int voters, int decimals) {
            return new Survey(
                    draw(Family.UNIFORM, candidates, decimals),
                    draw(Family.CAMPS, voters, decimals),
                    draw(Family.UNIFORM, voters, 3));
        }

        private static String draw(Family family, int count, int decimals) {
            return family.instance(count, decimals, "0").candidates().toString();
        }

        /** The further members each begin with a comma. */
        byte[] request(String theta, String members) {
            return ("{\"tieBreak\":\"left\",\"candidates\":" + candidates + ",\"voters\":" + voters
                            + ",\"voterWeights\":" + weights + ",\"theta\":\"" + theta + "\"" + members + "}")
                    .getBytes(StandardCharsets.UTF_8);
        }
    }

    private final RunningJar service;

    private LetDownOnLine(RunningJar service) {
        this.service = service;
    }

    public static void run() throws Exception {
        try (RunningJar service = new RunningJar("-Xms512m", "-Xmx512m", "-XX:+ExitOnOutOfMemoryError")) {
            LetDownOnLine bench = new LetDownOnLine(service);
            bench.votersAsSites();
            bench.againstVerifying();
            bench.growth();
        }
    }

    private void votersAsSites() throws Exception {
        Survey survey = RealData.isGiven() ? dutch() : Survey.madeUp(PARTIES, DUTCH_VOTERS, 15);
        Markdown.table(
                "9,171 " + (RealData.isGiven() ? "Dutch" : "made-up")
                        + " voters as their own sites: 20 seats, the curve",
                "Candidates",
                "θ",
                "Proxies",
                "First, ms",
                "Median, ms");
        Survey amongThemselves = new Survey(survey.voters, survey.voters, survey.weights);
        for (Survey electorate : List.of(survey, amongThemselves)) {
            for (String theta : List.of("1/20", "1/100")) {
                Timed timed = asking(electorate, theta, seats(20, true) + ",\"sites\":" + survey.voters);
                time(0, 1, List.of(timed));
                String first = timed.text();
                time(0, 4, List.of(timed));
                String candidates = electorate.equals(survey) ? "the parties" : "the voters";
                Markdown.row(candidates, theta, timed.answer().get("proxyCount"), first, timed.text());
            }
        }
    }

    private Survey dutch() throws Exception {
        RealData data = new RealData(service);
        String query = "positionColumn=econ&where=country:NL";
        JsonNode parties = data.table("advice_parties.csv", query);
        JsonNode voters = data.table("advice_voters.csv", query + "&weightColumn=weight");
        Survey survey = new Survey(
                parties.get("positions").toString(),
                voters.get("positions").toString(),
                voters.get("weights").toString());
        Timed curve = asking(survey, "1/20", seats(DUTCH_CURVE.size(), true));
        List<String> percentages = percentages(curve.once());
        if (!percentages.equals(DUTCH_CURVE)) {
            throw new IllegalStateException("The Dutch curve is " + percentages + ", not " + DUTCH_CURVE);
        }
        return survey;
    }

    /** The points of an answer's curve, as percentages of the voters' weight. */
    static List<String> percentages(JsonNode answer) {
        double total = answer.at("/totalWeight/approx").asDouble();
        return answer.get("curve")
                .valueStream()
                .map(point -> 100 * point.at("/letDownWeight/approx").asDouble() / total)
                .map(percent -> String.format(Locale.ROOT, "%.4f", percent))
                .toList();
    }

    /** With two decimals, as on a survey's scale, the body is quickest to read and many voters are torn. */
    private void againstVerifying() throws Exception {
        Markdown.table(
                "A million voters, 13 parties, θ = 1/20, in ms. Target: at most 3 times /verify",
                "Voters",
                "/verify",
                "5 seats",
                "Ratio",
                "13 seats and the curve",
                "Ratio");
        for (int decimals : List.of(2, 9, 15)) {
            Survey survey = Survey.madeUp(PARTIES, 1_000_000, decimals);
            againstVerifying(decimals + " decimals, weighted", survey);
            againstVerifying(
                    decimals + " decimals, one vote each", new Survey(survey.candidates, survey.voters, "null"));
        }
    }

    private void againstVerifying(String name, Survey survey) throws Exception {
        Timed committee = asking(survey, "1/20", seats(5, false));
        Timed curve = asking(survey, "1/20", seats(PARTIES, true));
        time(1, 0, List.of(committee));
        List<JsonNode> proxies = committee
                .answer()
                .get("proxies")
                .valueStream()
                .map(proxy -> proxy.at("/position/exact"))
                .toList();
        Timed verifying = new Timed(service, "verify", survey.request("1/20", ",\"proxies\":" + proxies));
        time(2, 7, List.of(verifying, committee, curve));
        if (!verifying.answer().get("letDownWeight").equals(committee.answer().get("letDownWeight"))) {
            throw new IllegalStateException("/verify disagrees with " + committee.answer());
        }
        Markdown.row(
                name,
                verifying.text(),
                committee.text(),
                ratio(committee, verifying, 3),
                curve.text(),
                ratio(curve, verifying, 3));
    }

    private void growth() throws Exception {
        Markdown.table(
                "Tenfold steps, with 20 seats and the curve, in ms. Targets: at most 15 times for voters, 100 for places",
                "What grows",
                "Small",
                "Ten times",
                "A hundred times",
                "Steps");
        series(
                "Voters, from 10,000; 13 parties",
                15,
                step -> asking(Survey.madeUp(PARTIES, 10_000 * step, 9), "1/20", seats(20, true)));
        series(
                "Voters, from 10,000; 1,000 candidates",
                15,
                step -> asking(Survey.madeUp(1000, 10_000 * step, 9), "1/100", seats(20, true)));
        series(
                "Candidates as places, from 200; 10,000 voters",
                100,
                step -> asking(Survey.madeUp(200 * step, 10_000, 9), "1/100", seats(20, true)));
        series(
                "Sites, from 200; 200 candidates and 10,000 voters",
                100,
                step -> asking(
                        Survey.madeUp(200, 10_000, 9),
                        "1/200",
                        seats(20, true) + ",\"sites\":" + Survey.draw(Family.CAMPS, 200 * step, 9)));
    }

    private static void series(String name, int target, IntFunction<Timed> atMultiple) throws Exception {
        List<Timed> sizes = List.of(atMultiple.apply(1), atMultiple.apply(10), atMultiple.apply(100));
        time(2, 5, sizes);
        List<Object> cells = new ArrayList<>(List.of(name));
        sizes.forEach(size -> cells.add(size.text()));
        cells.add(ratio(sizes.get(1), sizes.get(0), target) + ", " + ratio(sizes.get(2), sizes.get(1), target));
        Markdown.row(cells.toArray());
    }

    private Timed asking(Survey survey, String theta, String members) {
        return new Timed(service, ROUTE, survey.request(theta, members));
    }

    private static String seats(int count, boolean curve) {
        return ",\"maxProxies\":" + count + ",\"curve\":" + curve;
    }

    private static void time(int warmUps, int rounds, List<Timed> requests) throws Exception {
        Timed.inTurn(warmUps, rounds, requests);
        for (Timed request : requests) {
            if (request.isRefused()) {
                throw new IllegalStateException("Refused: " + request.answer());
            }
        }
    }

    private static String ratio(Timed above, Timed below, int target) {
        return above.against(below) + (above.median() > target * below.median() ? " MISSED" : "");
    }
}
