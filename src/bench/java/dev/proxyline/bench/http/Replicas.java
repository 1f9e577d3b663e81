package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.springframework.util.FileSystemUtils;

/** Two replicas behind nginx, set up as {@code docs/nginx.conf} shows. One is stopped under load, and no request may be lost. */
public final class Replicas {

    private static final Duration LENGTH = Duration.ofSeconds(30);

    private Replicas() {}

    public static void run() throws Exception {
        List<Call> calls = Load.smallCalls();
        Path folder = Files.createTempDirectory("proxyline-nginx");
        try (RunningJar first = new RunningJar("-Xmx512m");
                RunningJar second = new RunningJar("-Xmx512m")) {
            URI front = URI.create("http://127.0.0.1:" + freePort());
            Process nginx = startNginx(folder, front, first.uri(), second.uri());
            try {
                Clients clients = new Clients(16, front, calls, Set.of(), LENGTH);
                Thread.sleep(LENGTH.toMillis() / 2);
                first.close();
                clients.finish();
                long served = Files.readAllLines(folder.resolve("upstreams.log")).stream()
                        .filter(line -> line.endsWith(first.uri().getAuthority()))
                        .count();
                if (served == 0) {
                    throw new IllegalStateException("The stopped replica had served nothing");
                }
                Markdown.table("Two replicas, one stopped halfway", "Outcomes", "Served by the stopped replica");
                Markdown.row(clients.outcomes(), served);
            } finally {
                nginx.destroy();
                nginx.waitFor();
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static Process startNginx(Path folder, URI front, URI first, URI second) throws Exception {
        String site = Files.readString(Path.of("docs/nginx.conf"))
                .replace("listen 80;", "listen " + front.getAuthority() + ";")
                .replace("replica-1:8080", first.getAuthority())
                .replace("replica-2:8080", second.getAuthority());
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; events {}
                http {
                  client_body_temp_path body; proxy_temp_path proxy;
                  fastcgi_temp_path other; uwsgi_temp_path other; scgi_temp_path other;
                  log_format upstream $upstream_addr; access_log upstreams.log upstream;
                  %s
                }""".formatted(site));
        Process nginx = new ProcessBuilder("nginx", "-p", folder.toString(), "-c", "nginx.conf", "-e", "error.log")
                .inheritIO()
                .start();
        while (nginx.isAlive() && !Files.exists(folder.resolve("nginx.pid"))) {
            Thread.sleep(50);
        }
        return nginx;
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
