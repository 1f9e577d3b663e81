package dev.proxyline.testing;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged service, named by the system property {@code service.jar}, as a process on a free loopback port. */
public final class RunningJar implements AutoCloseable {

    private static final Pattern STARTED = Pattern.compile("(?s)started on port (\\d+).*Started ProxylineApplication");
    private static final int PATIENCE_MILLIS = 120_000;

    private final Path log = Files.createTempFile("proxyline", ".log");
    private final Process process;
    private final int port;

    public RunningJar(String... jvmOptions) throws IOException, InterruptedException {
        this(Path.of(System.getProperty("service.jar")), jvmOptions);
    }

    /** Another build of the service. */
    public RunningJar(Path jar, String... jvmOptions) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(jvmOptions));
        command.addAll(
                List.of("-jar", jar.toAbsolutePath().toString(), "--server.address=127.0.0.1", "--server.port=0"));
        process = new ProcessBuilder(command)
                .directory(log.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        log.toFile().deleteOnExit();
        port = awaitPort();
    }

    private int awaitPort() throws IOException, InterruptedException {
        for (int waited = 0; waited < PATIENCE_MILLIS && process.isAlive(); waited += 100) {
            Matcher started = STARTED.matcher(log());
            if (started.find()) {
                return Integer.parseInt(started.group(1));
            }
            Thread.sleep(100);
        }
        process.destroy();
        throw new IllegalStateException("The service did not start:\n" + log());
    }

    public URI uri() {
        return URI.create("http://127.0.0.1:" + port);
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** What the heap holds after a full collection, which the JDK's {@code jcmd} brings about. */
    public long liveHeapBytes() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, String.valueOf(process.pid()), "GC.class_histogram").start();
        String text = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1));
    }

    public String log() throws IOException {
        return Files.readString(log);
    }

    /** Sends the signal for a graceful shutdown, and waits for the end. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
