package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Nine delegates are chosen on half of the questions, and vote on the rest. How often do they give the result of a vote of all? */
public final class UnaskedQuestions {

    private static final int SEATS = 9;
    private static final int SPLITS = 20;
    private static final int LOTS = 5;

    private final RunningJar service;

    /** The same people's answers to each half. */
    private final ObjectNode asked = JsonMapper.shared().createObjectNode();

    private final ObjectNode unasked = JsonMapper.shared().createObjectNode();

    /** Whoever answered nothing in one of the halves is left out. */
    private UnaskedQuestions(RunningJar service, JsonNode answers, Random random) {
        this.service = service;
        List<Integer> columns = new ArrayList<>(
                IntStream.range(0, answers.get(0).size()).boxed().toList());
        Collections.shuffle(columns, random);
        for (JsonNode row : answers) {
            List<JsonNode> cells = columns.stream().map(row::get).toList();
            List<JsonNode> first = cells.subList(0, cells.size() / 2);
            List<JsonNode> second = cells.subList(first.size(), cells.size());
            if (!first.stream().allMatch(JsonNode::isNull) && !second.stream().allMatch(JsonNode::isNull)) {
                asked.withArrayProperty("answers").addArray().addAll(first);
                unasked.withArrayProperty("answers").addArray().addAll(second);
            }
        }
    }

    public static void run() throws Exception {
        Markdown.table(
                "The same result as all, in %",
                "File", "Equal votes", "Weighted, by head", "Weighted, with weights", "By lot");
        try (RunningJar service = new RunningJar("-Xmx1g")) {
            for (String file :
                    List.of("S117_votes.csv", "smartvote_answers.csv", "vaalikone_answers.csv", "polis_brexit.csv")) {
                JsonNode answers = Surveys.real(service, file, SEATS).get("answers");
                Random random = new Random(1);
                double[] means = new double[4];
                for (int split = 0; split < SPLITS; split++) {
                    double[] parts = new UnaskedQuestions(service, answers, random).agreements(random);
                    Arrays.setAll(means, kind -> means[kind] + 100 * parts[kind] / SPLITS);
                }
                Markdown.row(file, means[0], means[1], means[2], means[3]);
            }
        }
    }

    private double[] agreements(Random random) throws Exception {
        List<JsonNode> byAll = results(unasked);
        JsonNode weighted = choose("weighted");
        double byLot = 0;
        for (int lot = 0; lot < LOTS; lot++) {
            byLot += agreement(
                            byAll,
                            random.ints(0, asked.get("answers").size())
                                    .distinct()
                                    .limit(SEATS)
                                    .boxed()
                                    .collect(Collectors.toMap(row -> row, row -> 1)))
                    / LOTS;
        }
        return new double[] {
            agreement(byAll, votes(choose("equal"), proxy -> 1)),
            agreement(byAll, votes(weighted, proxy -> 1)),
            agreement(byAll, votes(weighted, proxy -> proxy.at("/weight/exact").asInt())),
            byLot
        };
    }

    private JsonNode choose(String votes) throws Exception {
        return Surveys.call(
                        service,
                        asked.deepCopy().put("seats", SEATS).put("votes", votes).put("timeLimitMillis", 1000))
                .once();
    }

    private static Map<Integer, Integer> votes(JsonNode answer, Function<JsonNode, Integer> votesOf) {
        return answer.get("proxies")
                .valueStream()
                .collect(Collectors.toMap(proxy -> proxy.get("row").asInt(), votesOf));
    }

    private double agreement(List<JsonNode> byAll, Map<Integer, Integer> votesByRow) throws Exception {
        List<JsonNode> byThem = results(unasked.deepCopy()
                .putPOJO(
                        "weights",
                        IntStream.range(0, unasked.get("answers").size())
                                .map(row -> votesByRow.getOrDefault(row, 0))
                                .toArray()));
        return IntStream.range(0, byAll.size())
                        .filter(question -> byAll.get(question).equals(byThem.get(question)))
                        .count()
                / (double) byAll.size();
    }

    /** Of a vote of all who have a weight. */
    private List<JsonNode> results(ObjectNode survey) throws Exception {
        byte[] request = JsonMapper.shared()
                .writeValueAsBytes(
                        survey.deepCopy().putPOJO("proxyRows", List.of(0)).putPOJO("siteRows", List.of(0)));
        return new Timed(service, "survey/verify", request).once().findValues("direct");
    }
}
