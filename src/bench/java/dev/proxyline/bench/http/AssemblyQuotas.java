package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Quotas as a citizens' assembly sets them, beside HiGHS in the Python that {@code PEERS_PYTHON} names. */
public final class AssemblyQuotas {
    private static final int[] VALUES_OF_GROUPS = {2, 4, 5, 6, 3, 4, 7, 12};
    private static final int[] SEATS = {20, 30, 40, 60, 100};
    private static final int POOLS = 20;

    private AssemblyQuotas() {}

    public static void run() throws Exception {
        String python = System.getenv("PEERS_PYTHON");
        if (python == null) {
            System.out.println("\nThe part quotas needs PEERS_PYTHON.");
            return;
        }
        Map<String, ObjectNode> pools = new LinkedHashMap<>();
        for (String name : List.of("quotas-40-seats", "quotas-50-seats", "quotas-impossible")) {
            pools.put(name, (ObjectNode)
                    JsonMapper.shared().readTree(Path.of("src/test/resources/requests", name + ".json")));
        }
        IntStream.range(0, POOLS).forEach(seed -> pools.put("pool " + seed, pool(seed)));
        Markdown.table(
                "Quotas, in s. Target: at most twice HiGHS's time and a second",
                "Pool",
                "People",
                "Seats",
                "Met",
                "Ours",
                "HiGHS",
                "Target");
        try (RunningJar service = new RunningJar("-Xmx1g")) {
            for (Map.Entry<String, ObjectNode> pool : pools.entrySet()) {
                compare(pool.getKey(), pool.getValue(), service, python);
            }
        }
    }

    private static void compare(String name, ObjectNode request, RunningJar service, String python) throws Exception {
        long started = System.nanoTime();
        int status = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(service.uri().resolve("/api/v1/survey/choose"))
                                .header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofString(request.toString()))
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .statusCode();
        double ours = (System.nanoTime() - started) / 1e9;
        JsonNode theirs = SurveyPeers.ask(python, "highs", request);
        JsonNode met = theirs.get("met");
        if (met.isBoolean() && status == (met.asBoolean() ? 422 : 200)) {
            throw new IllegalStateException("HiGHS disagrees on " + name);
        }
        double seconds = theirs.get("seconds").asDouble();
        boolean decided = status == 200 || status == 422;
        Markdown.row(
                name,
                request.get("answers").size(),
                request.get("seats").asInt(),
                decided ? status == 200 : "undecided",
                ours,
                seconds,
                decided && ours <= 2 * seconds + 1 ? "met" : "MISSED");
    }

    /** Volunteers, among whom some values are rarer than in the population. Each value is held to its share of the population. */
    static ObjectNode pool(int seed) {
        Random random = new Random(7919L * seed + 1);
        int seats = SEATS[seed % SEATS.length];
        int people = seats * (3 + seed / SEATS.length);
        ObjectNode request =
                JsonMapper.shared().createObjectNode().put("seats", seats).put("timeLimitMillis", 1);
        ArrayNode answers = request.putArray("answers");
        IntStream.range(0, people).forEach(row -> random.ints(12, 1, 6).forEach(answers.addArray()::add));
        for (int group = 0; group < VALUES_OF_GROUPS.length; group++) {
            double[] shares = random.doubles(VALUES_OF_GROUPS[group], 1, 3).toArray();
            double[] amongVolunteers = Arrays.stream(shares)
                    .map(share -> share * Math.exp(0.4 * random.nextGaussian()))
                    .toArray();
            List<String> values = new ArrayList<>();
            int[] volunteers = apportion(people, amongVolunteers);
            int[] owed = apportion(seats, shares);
            for (int value = 0; value < shares.length; value++) {
                values.addAll(Collections.nCopies(volunteers[value], "v" + value));
                request.withArrayProperty("quotas")
                        .addObject()
                        .put("group", "g" + group)
                        .put("value", "v" + value)
                        .put("min", owed[value])
                        .put("max", owed[value]);
            }
            Collections.shuffle(values, random);
            values.forEach(request.withArrayProperty("groups")
                    .addObject()
                    .put("name", "g" + group)
                    .putArray("values")::add);
        }
        return request;
    }

    /** By Adams's method, which gives each at least one. */
    private static int[] apportion(int total, double[] shares) {
        int[] parts = new int[shares.length];
        for (int given = 0; given < total; given++) {
            parts[
                    IntStream.range(0, parts.length)
                            .boxed()
                            .min(Comparator.comparingDouble(value -> parts[value] / shares[value]))
                            .orElseThrow()]++;
        }
        return parts;
    }
}
