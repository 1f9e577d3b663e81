package dev.proxyline.bench.http;

import dev.proxyline.testing.RunningJar;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Requests for {@code /survey/choose}: real ones from the folder that {@link RealData} reads, and made-up ones. */
final class Surveys {

    private static final Map<String, String> IMPORTS = Map.of(
            "S117_votes.csv",
            "nameColumn=icpsr&questionColumn=rollnumber&answerColumns=cast_code&recode=6:0&missing=7&missing=9",
            "polis_brexit.csv",
            "answerColumns=0..49",
            "house_votes_84.csv",
            "answerColumns=%232..%2317",
            "dao_votes.csv",
            "nameColumn=voter&questionColumn=proposal_id&answerColumns=choice&choiceColumns=choice&weightColumn=voting_power"
                    + "&accept=person-changes",
            "smartvote_answers.csv",
            "answerColumns=%232..%2376",
            "vaalikone_answers.csv",
            "answerColumns=q1..q30&groupColumn=gender&groupColumn=party&groupColumn=district",
            "nonvoters.csv",
            "answerColumns=%235..%2339&missing=-1&weightColumn=weight");

    private Surveys() {}

    static ObjectNode real(RunningJar service, String nameEnd, int seats) throws Exception {
        Timed imported =
                new Timed(service, "import/survey?" + IMPORTS.get(nameEnd), Files.readAllBytes(RealData.file(nameEnd)));
        return ((ObjectNode) imported.once().get("survey")).put("seats", seats);
    }

    /** So many rows of {@code nonvoters.csv}, drawn at random, with a quarter of the answers moved by one step. */
    static ObjectNode redrawn(RunningJar service, int people, int seats) throws Exception {
        JsonNode rows = real(service, "nonvoters.csv", seats).get("answers");
        List<IntSummaryStatistics> scales = IntStream.range(0, rows.get(0).size())
                .mapToObj(question -> rows.valueStream()
                        .map(row -> row.get(question))
                        .filter(answer -> !answer.isNull())
                        .mapToInt(JsonNode::asInt)
                        .summaryStatistics())
                .toList();
        Random random = new Random(1);
        ObjectNode request = JsonMapper.shared().createObjectNode().put("seats", seats);
        for (int person = 0; person < people; person++) {
            JsonNode model = rows.get(random.nextInt(rows.size()));
            ArrayNode row = request.withArrayProperty("answers").addArray();
            for (int question = 0; question < scales.size(); question++) {
                int step = random.nextInt(4) > 0 ? 0 : 2 * random.nextInt(2) - 1;
                IntSummaryStatistics scale = scales.get(question);
                if (model.get(question).isNull()) {
                    row.addNull();
                } else {
                    row.add(Math.max(
                            scale.getMin(),
                            Math.min(scale.getMax(), model.get(question).asInt() + step)));
                }
            }
        }
        return request;
    }

    /** The club of the manual, with each question from its least answer to its greatest. */
    static ObjectNode club(RunningJar service, int seats) throws Exception {
        JsonNode imported = new Timed(
                        service,
                        "import/survey?answerColumns=Dues+should+rise..Shorten+the+season",
                        Files.readAllBytes(Path.of("docs/survey/form.csv")))
                .once();
        return JsonMapper.shared()
                .createObjectNode()
                .put("seats", seats)
                .set("answers", imported.at("/survey/answers"));
    }

    static Timed first(RunningJar service, ObjectNode request) {
        return call(service, request.deepCopy().put("timeLimitMillis", 1));
    }

    static String loss(JsonNode answer) {
        return String.format(Locale.ROOT, "%.7f", answer.at("/loss/approx").asDouble());
    }

    static String gap(JsonNode answer) {
        double part = 1
                - answer.at("/lowerBound/approx").asDouble()
                        / answer.at("/loss/approx").asDouble();
        return answer.get("optimal").asBoolean() ? "proved" : String.format(Locale.ROOT, "%.3f%%", 100 * part);
    }

    static Timed call(RunningJar service, ObjectNode request) {
        return new Timed(service, "survey/choose", JsonMapper.shared().writeValueAsBytes(request));
    }

    /** A request on made-up answers, in which the first rows may serve. Single quotes stand for double ones. */
    static byte[] withSites(int people, int sites, String fields) {
        String answers = madeUpRows(people, 30, 0.05).collect(Collectors.joining("],[", "[[", "]]"));
        return ("{'answers':" + answers + ",'siteRows':"
                        + IntStream.range(0, sites).boxed().toList() + "," + fields + "}")
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8);
    }

    /** A request on made-up answers, of which this part is open. */
    static ObjectNode madeUp(int people, int questions, double open, int seats) {
        return ((ObjectNode) JsonMapper.shared()
                        .readTree(madeUpRows(people, questions, open)
                                .collect(Collectors.joining("],[", "{\"answers\":[[", "]]}"))))
                .put("seats", seats);
    }

    /** Such answers as CSV, in the columns q1 to q30. */
    static byte[] madeUpFile(int people) {
        String header = IntStream.rangeClosed(1, 30)
                .mapToObj(number -> "q" + number)
                .collect(Collectors.joining(",", "", "\n"));
        return madeUpRows(people, 30, 0.05)
                .collect(Collectors.joining("\n", header, "\n"))
                .replace("null", "")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** People in six camps answer from 1 to 5. */
    private static Stream<String> madeUpRows(int people, int questions, double open) {
        Random random = new Random(1);
        double[][] camps = Stream.generate(() -> random.doubles(questions, 1, 5).toArray())
                .limit(6)
                .toArray(double[][]::new);
        return Stream.generate(() -> Arrays.stream(camps[random.nextInt(camps.length)])
                        .mapToLong(middle -> Math.max(1, Math.min(5, Math.round(middle + random.nextGaussian()))))
                        .mapToObj(answer -> random.nextDouble() < open ? "null" : String.valueOf(answer))
                        .collect(Collectors.joining(",")))
                .limit(people);
    }
}
