package dev.proxyline.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.util.FileSystemUtils;

/** The nginx on the path, set up as {@code docs/nginx.conf} shows, on a free loopback port. */
public final class Nginx implements AutoCloseable {

    private final Path folder = Files.createTempDirectory("proxyline-nginx");
    private final URI uri = freeAddress();
    private final Process process;

    /** For replicas that are given by their addresses, so that no name is looked up. */
    public Nginx(URI first, URI second, UnaryOperator<String> edit) throws IOException, InterruptedException {
        this(first, second, freeAddress(), edit);
    }

    public Nginx(URI first, URI second, URI nameServer, UnaryOperator<String> edit)
            throws IOException, InterruptedException {
        String site = Files.readString(Path.of("docs/nginx.conf"))
                .replace("listen 80;", "listen " + uri.getAuthority() + ";")
                .replace("replica-1:8080", first.getAuthority())
                .replace("replica-2:8080", second.getAuthority())
                .replace("127.0.0.11", nameServer.getAuthority());
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; events {}
                http {
                  client_body_temp_path body; proxy_temp_path proxy;
                  fastcgi_temp_path other; uwsgi_temp_path other; scgi_temp_path other;
                  log_format upstream $upstream_addr; access_log upstreams.log upstream;
                  %s
                }""".formatted(edit.apply(site)));
        process = new ProcessBuilder("nginx", "-p", folder.toString(), "-c", "nginx.conf", "-e", "error.log")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        while (!Files.exists(folder.resolve("nginx.pid"))) {
            if (!process.isAlive()) {
                throw new IllegalStateException(
                        "nginx did not start: " + Files.readString(folder.resolve("error.log")));
            }
            Thread.sleep(50);
        }
    }

    /** An address at which nothing listens. */
    public static URI freeAddress() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return URI.create("http://127.0.0.1:" + socket.getLocalPort());
        }
    }

    public URI uri() {
        return uri;
    }

    /** For each request so far, the replicas that were tried. */
    public List<String> upstreams() throws IOException {
        return Files.readAllLines(folder.resolve("upstreams.log"));
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        FileSystemUtils.deleteRecursively(folder);
    }
}
