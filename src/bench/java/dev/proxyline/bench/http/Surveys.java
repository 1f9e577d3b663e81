package dev.proxyline.bench.http;

import dev.proxyline.testing.RunningJar;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;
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

    static Timed call(RunningJar service, ObjectNode request) {
        return new Timed(service, "survey/choose", JsonMapper.shared().writeValueAsBytes(request));
    }

    /** A request on made-up answers, in which the first rows may serve. Single quotes stand for double ones. */
    static byte[] madeUp(int people, int sites, String fields) {
        String answers = madeUpRows(people).collect(Collectors.joining("],[", "[[", "]]"));
        return ("{'answers':" + answers + ",'siteRows':"
                        + IntStream.range(0, sites).boxed().toList() + "," + fields + "}")
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8);
    }

    /** The same answers as CSV, in the columns q1 to q30. */
    static byte[] madeUpFile(int people) {
        String header = IntStream.rangeClosed(1, 30)
                .mapToObj(number -> "q" + number)
                .collect(Collectors.joining(",", "", "\n"));
        return madeUpRows(people)
                .collect(Collectors.joining("\n", header, "\n"))
                .replace("null", "")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** People in six camps answer 30 questions from 1 to 5, and leave one in twenty open. */
    private static Stream<String> madeUpRows(int people) {
        Random random = new Random(1);
        double[][] camps = Stream.generate(() -> random.doubles(30, 1, 5).toArray())
                .limit(6)
                .toArray(double[][]::new);
        return Stream.generate(() -> Arrays.stream(camps[random.nextInt(camps.length)])
                        .mapToLong(middle -> Math.max(1, Math.min(5, Math.round(middle + random.nextGaussian()))))
                        .mapToObj(answer -> random.nextInt(20) == 0 ? "null" : String.valueOf(answer))
                        .collect(Collectors.joining(",")))
                .limit(people);
    }
}
