package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.Nginx;
import dev.proxyline.testing.RunningJar;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Two replicas behind nginx, set up as {@code docs/nginx.conf} shows. One is stopped under load, and no request may be lost. */
public final class Replicas {

    private static final Duration LENGTH = Duration.ofSeconds(30);

    private Replicas() {}

    public static void run() throws Exception {
        List<Call> calls = Load.smallCalls();
        try (RunningJar first = new RunningJar("-Xmx512m");
                RunningJar second = new RunningJar("-Xmx512m");
                Nginx nginx = new Nginx(first.uri(), second.uri(), site -> site)) {
            Clients clients = new Clients(16, nginx.uri(), calls, Set.of(), LENGTH);
            Thread.sleep(LENGTH.toMillis() / 2);
            first.close();
            clients.finish();
            long served = nginx.upstreams().stream()
                    .filter(line -> line.endsWith(first.uri().getAuthority()))
                    .count();
            if (served == 0) {
                throw new IllegalStateException("The stopped replica had served nothing");
            }
            Markdown.table("Two replicas, one stopped halfway", "Outcomes", "Served by the stopped replica");
            Markdown.row(clients.outcomes(), served);
        }
    }
}
