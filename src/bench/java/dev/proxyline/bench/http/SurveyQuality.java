package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The committees for real surveys, with the default limits and effort, beside the least losses that are known. */
public final class SurveyQuality {

    /** The known losses are given to seven decimals. */
    private static final double ROUNDING = 5e-8;

    private SurveyQuality() {}

    public static void run() throws Exception {
        if (!RealData.isGiven()) {
            System.out.println("\nThe part survey needs -Ddata.");
            return;
        }
        table("Real surveys, 1 GB heap");
        try (RunningJar service = new RunningJar("-Xmx1g", "-XX:+ExitOnOutOfMemoryError")) {
            Timed.inTurn(5, 0, List.of(Surveys.call(service, Surveys.real(service, "house_votes_84.csv", 6))));
            Consumer<ObjectNode> plain = request -> {};
            row(service, "S117_votes.csv", 5, "", plain, 0.0560858);
            row(service, "S117_votes.csv", 8, "", plain, 0.0496220);
            row(service, "S117_votes.csv", 5, "share 3/10", request -> request.put("maxProxyShare", "3/10"), 0.0604490);
            row(service, "polis_brexit.csv", 5, "", plain, 0.1608371);
            row(service, "polis_brexit.csv", 8, "", plain, 0.1450527);
            row(service, "polis_brexit.csv", 5, "tolerance 1/5", request -> request.put("tolerance", "1/5"), 47);
            row(service, "house_votes_84.csv", 6, "", plain, 0.1336477);
            row(service, "dao_votes.csv", 3, "", plain, 0.0815413);
            row(service, "smartvote_answers.csv", 8, "", plain, 0.1665438);
            row(
                    service,
                    "smartvote_answers.csv",
                    8,
                    "share 1/6",
                    request -> request.put("maxProxyShare", "1/6"),
                    0.1675119);
            row(service, "vaalikone_answers.csv", 8, "", plain, 0.1893979);
            row(service, "vaalikone_answers.csv", 8, "quotas", SurveyQuality::addQuotas, 0.1920512);
            row(service, "nonvoters.csv", 10, "", plain, 0.1735110);
        }
    }

    /** With equal votes, by default and with nearly all the time that the service allows. */
    public static void equalVotes() throws Exception {
        table("Equal votes, 1 GB heap");
        try (RunningJar service = new RunningJar("-Xmx1g", "-XX:+ExitOnOutOfMemoryError")) {
            Consumer<ObjectNode> equal = request -> request.put("votes", "equal");
            Timed.inTurn(
                    5,
                    0,
                    List.of(Surveys.first(
                            service,
                            Surveys.real(service, "house_votes_84.csv", 6).put("votes", "equal"))));
            row(service, "S117_votes.csv", 5, "", equal, 0.0922503);
            row(service, "S117_votes.csv", 9, "", equal, 0.0675728);
            row(service, "polis_brexit.csv", 5, "", equal, 0.1618660);
            row(service, "polis_brexit.csv", 9, "", equal, 0.1444776);
            for (String condition : List.of("", "30 s")) {
                Consumer<ObjectNode> change =
                        condition.isEmpty() ? equal : equal.andThen(request -> request.put("timeLimitMillis", 29_000));
                row(service, "house_votes_84.csv", 9, condition, change, 0.1276592);
                row(service, "smartvote_answers.csv", 9, condition, change, 0.1694066);
                row(service, "vaalikone_answers.csv", 9, condition, change, 0.1880740);
            }
        }
    }

    /** At least four women, and at most one from any party or district. */
    private static void addQuotas(ObjectNode request) {
        ArrayNode quotas = request.putArray("quotas");
        quotas.addObject().put("group", "gender").put("value", "FEMALE").put("min", 4);
        for (JsonNode group : request.get("groups")) {
            String name = group.get("name").asString();
            group.get("values")
                    .valueStream()
                    .filter(value -> !name.equals("gender") && !value.isNull())
                    .distinct()
                    .forEach(value ->
                            quotas.addObject().put("group", name).put("max", 1).set("value", value));
        }
    }

    private static void table(String title) {
        Markdown.table(title, "File", "Rows", "Seats", "Condition", "Loss", "Known", "By lot", "Bound below by", "s");
    }

    private static void row(
            RunningJar service, String file, int seats, String condition, Consumer<ObjectNode> change, double known)
            throws Exception {
        ObjectNode request = Surveys.real(service, file, seats);
        change.accept(request);
        Timed call = Surveys.call(service, request);
        JsonNode answer = call.once();
        double loss = answer.at("/loss/approx").asDouble();
        if (loss > known + ROUNDING || !answer.get("acceptable").asBoolean()) {
            throw new IllegalStateException(file + " " + condition + ": " + loss + " is worse than " + known);
        }
        Markdown.row(
                file,
                request.get("answers").size(),
                seats,
                condition,
                Surveys.loss(answer),
                String.format(Locale.ROOT, "%.7f", known),
                answer.get("lossByLot").asDouble(),
                Surveys.gap(answer),
                call.median() / 1000);
    }
}
