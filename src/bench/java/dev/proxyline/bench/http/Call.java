package dev.proxyline.bench.http;

import dev.proxyline.bench.Instance;
import dev.proxyline.model.Placement;
import dev.proxyline.server.web.InProcessService;
import dev.proxyline.testing.RunningJar;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A request, and what must come of it.
 *
 * @param expected {@code ok}, or the type of the problem
 * @param checksum of the right answer's bytes, which were computed and verified beforehand without any load
 */
record Call(String route, byte[] body, String expected, long checksum) {

    static final String OK = "ok";

    /** A search that found no room to go on, and has a notice that says so. */
    static final String CUT_SHORT = "cut short";

    private static final Pattern ADMISSION = Pattern.compile("\"code\":\"(cut-short-|no-loss-by-lot)");
    private static final InProcessService REFERENCE = new InProcessService();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Call solving(Instance instance, Placement placement) {
        byte[] body = instance.solveRequest(placement);
        CheckedOutputStream answer = summing();
        REFERENCE.solve(body, answer);
        return new Call("solve", body, OK, answer.getChecksum().getValue());
    }

    static Call minimizing(Instance instance, Placement placement, int maxProxies) {
        byte[] body = instance.budgetRequest(placement, maxProxies);
        CheckedOutputStream answer = summing();
        REFERENCE.minimizeTheta(body, answer);
        return new Call("minimize-theta", body, OK, answer.getChecksum().getValue());
    }

    /** A call whose right answer is the one that the service gives now, before there is any load. */
    static Call recorded(RunningJar service, String route, byte[] body) throws IOException, InterruptedException {
        Timed unloaded = new Timed(service, route, body);
        unloaded.once();
        CheckedOutputStream answer = summing();
        answer.write(unloaded.bytes());
        return new Call(route, body, OK, answer.getChecksum().getValue());
    }

    static Call refused(byte[] body, String type) {
        return new Call("solve", body, type, 0);
    }

    /** Single quotes stand for double ones. */
    static Call refused(String body, String type) {
        return refused(body.replace('\'', '"').getBytes(StandardCharsets.UTF_8), type);
    }

    /** Sends the request. The outcome is {@link #OK} for the right answer, a problem's type, or what else went wrong. */
    String send(URI service) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(service.resolve("/api/v1/" + route))
                .header("Content-Type", "application/json")
                .timeout(Duration.ofMinutes(2))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        try {
            HttpResponse<InputStream> response = HTTP.send(request, HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream answer = response.body()) {
                return response.statusCode() == 200 ? judge(answer) : problem(response);
            }
        } catch (IOException lost) {
            return "lost: " + lost;
        }
    }

    private String judge(InputStream answer) throws IOException {
        CheckedOutputStream sum = summing();
        boolean searches = route.startsWith("plane/") || route.startsWith("survey/");
        // An answer on the line can be too long to hold for each client.
        byte[] start = searches ? answer.readAllBytes() : new byte[0];
        sum.write(start);
        answer.transferTo(sum);
        if (expected.equals(OK) && sum.getChecksum().getValue() == checksum) {
            return OK;
        }
        boolean admitsIt =
                ADMISSION.matcher(new String(start, StandardCharsets.UTF_8)).find();
        return admitsIt ? CUT_SHORT : "wrong answer";
    }

    private static String problem(HttpResponse<InputStream> response) {
        if (!response.headers().firstValue("Content-Type").orElse("").startsWith("application/problem+json")) {
            return "status " + response.statusCode() + " without a problem document";
        }
        JsonNode problem = JsonMapper.shared().readTree(response.body());
        String type = problem.path("type").asString().replace("urn:proxyline:problem:", "");
        boolean complete = problem.path("status").asInt() == response.statusCode()
                && problem.has("detail")
                && (!type.equals("busy")
                        || response.headers().firstValue("Retry-After").isPresent());
        return complete ? type : "incomplete " + type;
    }

    private static CheckedOutputStream summing() {
        return new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32C());
    }
}
