package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether a survey of 2,000 people is answered within its time limit and a second, and a large one is verified promptly. */
public final class SurveyOnTime {
    private static final String LIMITED = ",\"timeLimitMillis\":500";

    private SurveyOnTime() {}

    public static void run() throws Exception {
        Markdown.table(
                "In ms. Target: at most 1,500, with a time limit of 500 on choosing",
                "Request",
                "Questions",
                "Short answers",
                "17 digits",
                "Thirds as doubles");
        try (RunningJar service = new RunningJar("-Xmx1g")) {
            row(service, "choose", 2000, 30, "\"seats\":20,\"curve\":true" + LIMITED);
            row(service, "choose", 2000, 30, "\"seats\":1000,\"curve\":true" + LIMITED);
            row(service, "choose", 2000, 30, "\"seats\":20,\"candidateRows\":[0,1,2,3,4,5,6,7]" + LIMITED);
            row(service, "choose", 2000, 30, "\"seats\":20,\"maxProxyShare\":0.2" + LIMITED);
            for (int questions : List.of(30, 100)) {
                row(
                        service,
                        "choose",
                        2000,
                        questions,
                        "\"seats\":20,\"candidateRows\":"
                                + IntStream.range(0, 100).boxed().toList() + LIMITED);
            }
            row(service, "choose", 2000, 30, "\"seats\":20,\"votes\":\"equal\"" + LIMITED);
            row(service, "verify", 6324, 30, "\"proxyRows\":[0,1,2]");
        }
    }

    private static void row(RunningJar service, String route, int people, int questions, String fields)
            throws Exception {
        Random random = new Random(people);
        Timed brief =
                new Timed(service, "survey/" + route, request(people, questions, () -> random.nextInt(5), fields));
        Timed wide = new Timed(service, "survey/" + route, request(people, questions, random::nextDouble, fields));
        Timed thirds = new Timed(
                service, "survey/" + route, request(people, questions, () -> random.nextInt(4) / 3.0, fields));
        Timed.inTurn(1, 3, List.of(brief, wide, thirds));
        Markdown.row(
                route + ", " + people + " people, " + fields.replaceAll("\\[.*]", "[…]"),
                questions,
                brief.text(),
                wide.text(),
                thirds.text());
    }

    private static byte[] request(int people, int questions, Supplier<Number> answer, String fields) {
        List<List<Number>> answers = Stream.generate(
                        () -> Stream.generate(answer).limit(questions).toList())
                .limit(people)
                .toList();
        return ("{\"answers\":" + answers + "," + fields + "}").getBytes(StandardCharsets.UTF_8);
    }
}
