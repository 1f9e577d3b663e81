package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.FutureTask;
import tools.jackson.databind.JsonNode;

/** How time and memory grow with the voters of a made-up survey with 200 sites, within the default limits and a 1 GB heap. */
public final class SurveySize {

    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private SurveySize() {}

    public static void run() throws Exception {
        Markdown.table(
                "200 sites, 30 questions, ten seats",
                "Voters",
                "First answer, s",
                "Default effort, s",
                "Bound below by",
                "Most reserved, MB");
        try (RunningJar service = new RunningJar("-Xmx1g", "-XX:+ExitOnOutOfMemoryError")) {
            for (int voters : List.of(1000, 10_000, 100_000)) {
                Timed first = new Timed(
                        service, "survey/choose", Surveys.madeUp(voters, 200, "'seats':10,'timeLimitMillis':1"));
                Timed.inTurn(voters < 100_000 ? 10 : 1, 3, List.of(first));
                Timed whole = new Timed(service, "survey/choose", Surveys.madeUp(voters, 200, "'seats':10"));
                FutureTask<JsonNode> answer = new FutureTask<>(whole::once);
                new Thread(answer).start();
                double most = 0;
                while (!answer.isDone()) {
                    most = Math.max(most, reservedBytes(service));
                    Thread.sleep(50);
                }
                Markdown.row(
                        voters,
                        first.median() / 1000,
                        whole.median() / 1000,
                        SurveyQuality.gap(answer.get()),
                        most / (1 << 20));
            }
        }
    }

    private static double reservedBytes(RunningJar service) throws Exception {
        HttpRequest meters = HttpRequest.newBuilder(service.uri().resolve("/actuator/prometheus"))
                .build();
        return HTTP.send(meters, HttpResponse.BodyHandlers.ofLines())
                .body()
                .filter(line -> line.startsWith("proxyline_memory_reserved_bytes"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }
}
