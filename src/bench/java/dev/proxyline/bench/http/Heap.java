package dev.proxyline.bench.http;

import dev.proxyline.bench.Family;
import dev.proxyline.bench.Markdown;
import dev.proxyline.model.Placement;
import dev.proxyline.testing.RunningJar;
import java.util.ArrayList;
import java.util.List;

/** Whether a million candidates are answered over HTTP within a given heap. A refusal is reported; running out of memory fails. */
public final class Heap {

    private Heap() {}

    public static void run() throws Exception {
        Markdown.table("1,000,000 uniform candidates over HTTP", "Heap", "Decimals", "θ", "Unrestricted", "Restricted");
        trial("512m", 9);
        trial("2g", 17);
    }

    private static void trial(String heap, int decimals) throws Exception {
        try (RunningJar service = new RunningJar("-Xmx" + heap, "-XX:+ExitOnOutOfMemoryError")) {
            for (String theta : List.of("1/1000", "1/m", "0")) {
                List<Object> cells = new ArrayList<>(List.of(heap, decimals, theta));
                for (Placement placement : List.of(Placement.UNRESTRICTED, Placement.RESTRICTED)) {
                    Call call = Call.solving(Family.UNIFORM.instance(1_000_000, decimals, theta), placement);
                    long started = System.nanoTime();
                    String outcome = call.send(service.uri());
                    if (!outcome.equals(Call.OK) && !outcome.equals("limit-exceeded")) {
                        throw new IllegalStateException(outcome + "\n" + service.log());
                    }
                    cells.add(outcome + ", " + Markdown.text((System.nanoTime() - started) / 1e9) + " s");
                }
                Markdown.row(cells.toArray());
            }
        }
    }
}
