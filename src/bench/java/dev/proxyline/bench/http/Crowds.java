package dev.proxyline.bench.http;

import dev.proxyline.bench.Family;
import dev.proxyline.bench.Markdown;
import dev.proxyline.model.Placement;
import dev.proxyline.testing.RunningJar;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hundreds of clients against a 512 MB heap: some that stall, and some that all want work done. A broken promise ends the run. */
public final class Crowds {

    private static final int STALLED = 900;
    private static final Duration PHASE = Duration.ofSeconds(10);
    private static final double MOST_LIVENESS_MILLIS = 500;
    private static final double LEAST_SHARE_OF_PEAK = 0.7;

    private final RunningJar service;
    private final List<String> broken = new ArrayList<>();

    private Crowds(RunningJar service) {
        this.service = service;
    }

    private interface Trial {
        void run(Crowds crowds) throws Exception;
    }

    public static void stalled() throws Exception {
        onFreshService(Crowds::stallEverywhere);
    }

    public static void overload() throws Exception {
        onFreshService(Crowds::addClients);
    }

    private static void onFreshService(Trial trial) throws Exception {
        // The stalled clients must outlast the measurement.
        String patient = "-Dproxyline.limits.transfer-timeout=10m";
        try (RunningJar service = new RunningJar("-Xmx512m", "-XX:+ExitOnOutOfMemoryError", patient)) {
            Crowds crowds = new Crowds(service);
            try {
                trial.run(crowds);
            } catch (IOException lost) {
                crowds.broken.add(lost.toString());
            }
            if (!crowds.broken.isEmpty() || service.log().contains(" ERROR ")) {
                throw new IllegalStateException(
                        crowds.broken + "\n" + service.log().replaceAll(".* INFO .*\\R", ""));
            }
        }
    }

    /** Beside each crowd, one client sends small requests and another large ones. Each must get every answer. */
    private void stallEverywhere() throws Exception {
        List<Call> small = Load.smallCalls();
        List<Call> large = List.of(Call.solving(Family.UNIFORM.instance(300_000, 9, "1/1000"), Placement.UNRESTRICTED));
        measureBeside(List.of(), small, large);
        Markdown.table(
                "Stalled clients on a 512 MB heap",
                "Stalled",
                "Small, a second",
                "Large, a second",
                "Slowest liveness, ms",
                "Live heap, MB");
        report("none", measureBeside(List.of(), small, large));

        String upload = head("solve", 2 << 20) + " ".repeat(1 << 20);
        report(STALLED + " uploads, after 1 MB", measureBeside(stall(upload, false), small, large));

        String table = "1e400\n".repeat(4500);
        String download = head("import", table.length()) + table;
        report(STALLED + " readers of 1.8 MB", measureBeside(stall(download, true), small, large));
    }

    private static String head(String route, int length) {
        return "POST /api/v1/" + route
                + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: " + length
                + "\r\n\r\n";
    }

    /** Opens the connections one by one. A reader stops once its first answer has begun. */
    private List<Socket> stall(String request, boolean isReader) throws IOException {
        List<Socket> sockets = new ArrayList<>();
        while (sockets.size() < STALLED) {
            Socket socket = new Socket();
            sockets.add(socket);
            socket.setReceiveBufferSize(4096);
            socket.setSoTimeout(30_000);
            socket.connect(
                    new InetSocketAddress(service.uri().getHost(), service.uri().getPort()));
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            if (isReader
                    && !new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8).endsWith("200")) {
                throw new IllegalStateException("Reader " + sockets.size() + " was refused");
            }
        }
        return sockets;
    }

    private record Beside(Clients small, Clients large, double livenessMillis, long heapBytes) {}

    private Beside measureBeside(List<Socket> stalled, List<Call> smallCalls, List<Call> largeCalls) throws Exception {
        try {
            long heap = service.liveHeapBytes();
            Clients small = new Clients(1, service.uri(), smallCalls, Set.of(), PHASE);
            Clients large = new Clients(1, service.uri(), largeCalls, Set.of(), PHASE);
            double liveness = slowestLiveness();
            return new Beside(small.finish(), large.finish(), liveness, heap);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    private void report(String crowd, Beside beside) {
        Markdown.row(
                crowd,
                beside.small.perSecond(),
                beside.large.perSecond(),
                beside.livenessMillis,
                beside.heapBytes >> 20);
        checkLiveness(crowd, beside.livenessMillis);
    }

    /** Ever more clients send one mid-sized request without pause, even when they are told to retry later. */
    private void addClients() throws Exception {
        List<Call> calls = List.of(Call.recorded(service, "survey/verify", midSizedSurvey()));
        new Clients(4, service.uri(), calls, Set.of("busy", Call.CUT_SHORT), PHASE.multipliedBy(3)).finish();
        slowestLiveness();
        Markdown.table(
                "Overload on a 512 MB heap", "Clients", "Answers a second", "Told to retry", "Slowest liveness, ms");
        List<Double> rates = new ArrayList<>();
        for (int count : List.of(2, 4, 16, 50, 200, 500)) {
            long started = System.nanoTime();
            Clients clients = new Clients(count, service.uri(), calls, Set.of("busy", Call.CUT_SHORT), PHASE);
            double liveness = slowestLiveness();
            int answers = clients.finish().outcomes().getOrDefault(Call.OK, 0);
            double rate = answers * 1e9 / (System.nanoTime() - started);
            Markdown.row(count, rate, clients.outcomes().getOrDefault("busy", 0), liveness);
            checkLiveness(count + " clients", liveness);
            rates.add(rate);
            if (rate <= LEAST_SHARE_OF_PEAK * Collections.max(rates)) {
                broken.add("The answers fell off at " + count + " clients");
            }
        }
    }

    /** 8,500 people with six answers each, in 120 KB. It looks small, and proves to be large while it is computed. */
    private static byte[] midSizedSurvey() {
        Random random = new Random(1);
        String answers = Stream.generate(
                        () -> random.ints(6, 1, 6).boxed().toList().toString().replace(" ", ""))
                .limit(8500)
                .collect(Collectors.joining(","));
        return ("{\"answers\":[" + answers
                        + "],\"listVoters\":true,\"siteRows\":[0,1,2,3,4,5,6,7,8,9],\"proxyRows\":[0,1,2]}")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Probes ten times a second for one phase, on a new connection each time, as Kubernetes does. */
    private double slowestLiveness() throws IOException, InterruptedException {
        long slowest = 0;
        for (long end = System.nanoTime() + PHASE.toNanos(); System.nanoTime() < end; Thread.sleep(100)) {
            long started = System.nanoTime();
            try (Socket socket =
                    new Socket(service.uri().getHost(), service.uri().getPort())) {
                socket.setSoTimeout(30_000);
                socket.getOutputStream()
                        .write("GET /actuator/health/liveness HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.UTF_8));
                if (!new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).contains("UP")) {
                    broken.add("Liveness failed");
                }
            }
            slowest = Math.max(slowest, System.nanoTime() - started);
        }
        return slowest / 1e6;
    }

    private void checkLiveness(String crowd, double millis) {
        if (millis > MOST_LIVENESS_MILLIS) {
            broken.add("Liveness was slow beside " + crowd);
        }
    }
}
