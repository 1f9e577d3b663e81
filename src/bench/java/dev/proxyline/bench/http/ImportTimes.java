package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How an import's time grows with the rows of a made-up form, and plain imports beside an earlier release. */
public final class ImportTimes {

    private static final List<String> OPTIONS = List.of("Boats", "Oars", "Roof", "Showers", "Dock", "Trailer");
    private static final String KINDS = "import/survey?nameColumn=name&onePer=mail&answerColumns=q1..q20"
            + "&tickColumns=b1..b6&listColumns=list&rankColumns=order";

    private ImportTimes() {}

    public static void run() throws Exception {
        String[] options = {"-Xms1g", "-Xmx1g", "-XX:+ExitOnOutOfMemoryError"};
        String earlier = System.getProperty("released.jar", "");
        try (RunningJar released =
                        earlier.isEmpty() ? new RunningJar(options) : new RunningJar(Path.of(earlier), options);
                RunningJar current = new RunningJar(options)) {
            growth(current);
            Markdown.table("Plain imports", "Request", "Released, ms", "Now, ms", "Ratio");
            byte[] positions =
                    lines("name,x", 500_000, (row, random) -> "p" + row + "," + random.nextInt(1_000_000) / 1000.0);
            beside(
                    released,
                    current,
                    "500,000 named positions",
                    "import?positionColumn=x&nameColumn=name",
                    positions,
                    4);
            for (int rows : List.of(100, 20_000)) {
                byte[] form = form(rows, false);
                int rounds = rows > 100 ? 8 : 300;
                beside(
                        released,
                        current,
                        rows + " people",
                        "import/survey?nameColumn=name&answerColumns=q1..q20",
                        form,
                        rounds);
                beside(released, current, "Their preview", "import/preview", form, rounds);
            }
        }
    }

    private static void growth(RunningJar service) throws Exception {
        List<Timed> sizes = Stream.of(1000, 10_000, 100_000)
                .map(rows -> new Timed(service, KINDS, form(rows, false)))
                .toList();
        Timed.inTurn(3, 5, sizes);
        Markdown.table("A form with 20 scales, boxes, a list and a ranking", "People", "ms", "Against a tenth");
        for (int i = 0; i < sizes.size(); i++) {
            Timed timed = sizes.get(i);
            Markdown.row(
                    timed.once().at("/survey/answers").size(),
                    timed.text(),
                    i == 0 ? "" : timed.against(sizes.get(i - 1)));
        }
        Timed pieces = new Timed(service, KINDS, form(10_000, true));
        Timed.inTurn(0, 1, List.of(pieces));
        Markdown.row("10,000 with a text of their own: " + pieces.text(), pieces.median(), "");
    }

    private static void beside(
            RunningJar released, RunningJar current, String name, String route, byte[] file, int rounds)
            throws Exception {
        Timed before = new Timed(released, route, file);
        Timed now = new Timed(current, route, file);
        Timed.inTurn(rounds, rounds + 1, List.of(before, now));
        for (String part : List.of("/positions", "/survey/answers", "/columns")) {
            if (!before.answer().at(part).equals(now.answer().at(part))) {
                throw new IllegalStateException("The two builds differ in " + part + " for " + name);
            }
        }
        Markdown.row(name, before.text(), now.text(), now.against(before));
    }

    private static byte[] form(int rows, boolean withFreeText) {
        String header =
                "name,mail," + joined(20, i -> "q" + (i + 1)) + "," + joined(6, i -> "b" + (i + 1)) + ",list,order";
        return lines(header, rows, (row, random) -> {
            List<String> order = new ArrayList<>(OPTIONS);
            Collections.shuffle(order, random);
            String list =
                    String.join(";", order.subList(0, 1 + random.nextInt(3))) + (withFreeText ? ";text " + row : "");
            return "Member " + row + "," + row + ".member," + joined(20, i -> "" + (1 + random.nextInt(5))) + ","
                    + joined(6, i -> random.nextBoolean() ? "x" : "") + "," + list + "," + String.join(";", order);
        });
    }

    private static String joined(int count, IntFunction<String> cell) {
        return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining(","));
    }

    private static byte[] lines(String header, int count, BiFunction<Integer, Random, String> line) {
        Random random = new Random(count);
        return IntStream.range(0, count)
                .mapToObj(row -> line.apply(row, random))
                .collect(Collectors.joining("\n", header + "\n", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }
}
