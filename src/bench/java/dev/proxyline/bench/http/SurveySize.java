package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.FutureTask;
import tools.jackson.databind.node.ObjectNode;

/** How time and memory grow where everyone may serve, for both kinds of votes, within the default limits and a 1 GB heap. */
public final class SurveySize {

    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private SurveySize() {}

    public static void run() throws Exception {
        Markdown.table(
                "Everyone may serve",
                "Survey",
                "Seats",
                "Votes",
                "First answer, s",
                "Most reserved for it, MB",
                "Default effort, s",
                "Bound below by");
        try (RunningJar service = new RunningJar("-Xmx1g", "-XX:+ExitOnOutOfMemoryError")) {
            Timed.inTurn(
                    20,
                    0,
                    List.of(
                            Surveys.first(service, Surveys.madeUp(2000, 35, 0.05, 10)),
                            Surveys.first(
                                    service, Surveys.madeUp(2000, 35, 0.05, 10).put("votes", "equal"))));
            if (RealData.isGiven()) {
                rows(service, "Finnish", Surveys.real(service, "vaalikone_answers.csv", 9));
                rows(service, "Finnish", Surveys.real(service, "vaalikone_answers.csv", 50));
                rows(service, "US respondents", Surveys.real(service, "nonvoters.csv", 10));
                for (int people : List.of(10_000, 30_000, 100_000)) {
                    rows(service, people + " redrawn", Surveys.redrawn(service, people, 10));
                }
                rows(service, "10000 redrawn", Surveys.redrawn(service, 10_000, 50));
            }
            rows(service, "5000, 1000 questions", Surveys.madeUp(5000, 1000, 0.05, 10));
            rows(service, "20000, half open", Surveys.madeUp(20_000, 35, 0.5, 10));
            rows(service, "20000", Surveys.madeUp(20_000, 35, 0.05, 100));
        }
    }

    private static void rows(RunningJar service, String name, ObjectNode request) throws Exception {
        for (String votes : List.of("weighted", "equal")) {
            Timed first = Surveys.first(service, request.put("votes", votes));
            Timed.inTurn(0, request.get("answers").size() > 10_000 ? 3 : 7, List.of(first));
            Timed whole = Surveys.call(service, request);
            Timed.inTurn(0, 1, List.of(whole));
            Markdown.row(
                    name,
                    request.get("seats"),
                    votes,
                    first.isRefused() ? "refused" : first.median() / 1000,
                    mostReserved(service, Surveys.first(service, request)) / (1 << 20),
                    whole.median() / 1000,
                    whole.isRefused() ? "refused" : Surveys.gap(whole.answer()));
        }
    }

    /** The meter is read again and again during a call of its own, as that takes a processor. */
    private static double mostReserved(RunningJar service, Timed call) throws Exception {
        HttpRequest meter = HttpRequest.newBuilder(
                        service.uri().resolve("/actuator/prometheus?includedNames=proxyline_memory_reserved_bytes"))
                .build();
        FutureTask<Boolean> answer = new FutureTask<>(() -> {
            Timed.inTurn(0, 1, List.of(call));
            return true;
        });
        new Thread(answer).start();
        double most = 0;
        while (!answer.isDone()) {
            most = Math.max(
                    most,
                    HTTP.send(meter, HttpResponse.BodyHandlers.ofLines())
                            .body()
                            .filter(line -> line.startsWith("proxyline_memory_reserved_bytes"))
                            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                            .sum());
        }
        answer.get();
        return most;
    }
}
