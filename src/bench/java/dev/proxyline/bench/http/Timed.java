package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One request to one service, timed from the client. */
final class Timed {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final HttpRequest request;
    private final List<Double> millis = new ArrayList<>();
    private byte[] answer = {};
    private boolean refused;

    Timed(RunningJar service, String route, byte[] body) {
        request = HttpRequest.newBuilder(service.uri().resolve("/api/v1/" + route))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
    }

    /** Sends all requests in turn, so that a slow spell of the machine falls on all alike. The first rounds warm up. */
    static void inTurn(int warmUps, int rounds, Collection<Timed> all) throws IOException, InterruptedException {
        for (int round = -warmUps; round < rounds; round++) {
            for (Timed timed : all) {
                timed.send(round >= 0);
            }
        }
    }

    /** Sends the request one more time, and fails on a refusal. */
    JsonNode once() throws IOException, InterruptedException {
        send(true);
        if (refused) {
            throw new IllegalStateException("Refused: " + answer());
        }
        return answer();
    }

    private void send(boolean counts) throws IOException, InterruptedException {
        if (refused) {
            return;
        }
        long started = System.nanoTime();
        HttpResponse<byte[]> response = HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
        if (counts) {
            millis.add((System.nanoTime() - started) / 1e6);
        }
        answer = response.body();
        refused = response.statusCode() != 200;
        if (refused && !answer().path("type").asString().matches(".*(limit-exceeded|out-of-time)")) {
            throw new IllegalStateException(answer().toString());
        }
    }

    JsonNode answer() {
        return JsonMapper.shared().readTree(answer);
    }

    byte[] bytes() {
        return answer;
    }

    boolean isRefused() {
        return refused;
    }

    double median() {
        return millis.stream().sorted().toList().get(millis.size() / 2);
    }

    /** The median in ms. */
    String text() {
        return refused ? "refused" : Markdown.text(median());
    }

    String against(Timed other) {
        return refused || other.refused ? "" : Markdown.ratio(median(), other.median());
    }
}
