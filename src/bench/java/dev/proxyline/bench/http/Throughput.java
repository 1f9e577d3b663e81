package dev.proxyline.bench.http;

import dev.proxyline.bench.Family;
import dev.proxyline.bench.Markdown;
import dev.proxyline.model.Placement;
import dev.proxyline.testing.RunningJar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small solves against the health endpoint, measured with wrk, which takes little of the processors itself. */
public final class Throughput {

    private static final int ROUNDS = 5;

    /** On two busy cores, the rate climbs for over a minute while the JVM compiles. */
    private static final int WARM_UP_SECONDS = 100;

    private Throughput() {}

    public static void run() throws Exception {
        Call call = Call.solving(Family.UNIFORM.instance(100, 9, "1/20"), Placement.UNRESTRICTED);
        Path script = Files.createTempFile("proxyline", ".lua");
        Files.writeString(script, """
                wrk.method = "POST"
                wrk.headers["Content-Type"] = "application/json"
                wrk.body = '%s'
                """.formatted(new String(call.body(), StandardCharsets.UTF_8)));
        try (RunningJar service = new RunningJar("-Xmx512m")) {
            String[] health = {service.uri() + "/actuator/health"};
            String[] solve = {"-s", script.toString(), service.uri() + "/api/v1/solve"};
            if (!call.send(service.uri()).equals(Call.OK)) {
                throw new IllegalStateException("The service's answer is wrong");
            }
            wrk(20, health);
            wrk(WARM_UP_SECONDS, solve);
            double[] healthRates = new double[ROUNDS];
            double[] solveRates = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                healthRates[round] = wrk(5, health);
                solveRates[round] = wrk(5, solve);
            }
            Markdown.table("Requests a second over HTTP", "Health", "Solve: m = 100, θ = 1/20", "Ratio");
            Markdown.row(
                    median(healthRates), median(solveRates), Markdown.ratio(median(solveRates), median(healthRates)));
        } finally {
            Files.delete(script);
        }
    }

    private static double wrk(int seconds, String... target) throws IOException {
        List<String> command = new ArrayList<>(List.of("wrk", "-t1", "-c8", "-d" + seconds + "s"));
        command.addAll(List.of(target));
        Process wrk = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher rate = Pattern.compile("Requests/sec:\\s+([\\d.]+)").matcher(output);
        if (!rate.find() || output.contains("Non-2xx")) {
            throw new IllegalStateException(output);
        }
        return Double.parseDouble(rate.group(1));
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
