package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** {@code /survey/choose} beside FasterPAM and spopt, which {@code peers.py} times in the Python that {@code PEERS_PYTHON} names. */
public final class SurveyPeers {

    private SurveyPeers() {}

    /** The first answer, beside FasterPAM's median run. */
    public static void fasterPam() throws Exception {
        compare(
                "fasterpam",
                Map.of("smartvote_answers.csv", 8, "vaalikone_answers.csv", 8),
                request -> request.put("timeLimitMillis", 1));
    }

    /** The proof, beside that of spopt with HiGHS. */
    public static void spopt() throws Exception {
        compare("spopt", Map.of("polis_brexit.csv", 5, "house_votes_84.csv", 6), request -> {});
    }

    private static void compare(String peer, Map<String, Integer> seatsByFile, Consumer<ObjectNode> change)
            throws Exception {
        String python = System.getenv("PEERS_PYTHON");
        if (python == null || !RealData.isGiven()) {
            System.out.println("\nThe part " + peer + " needs PEERS_PYTHON and -Ddata.");
            return;
        }
        Markdown.table(
                "Beside " + peer, "File", "Our loss", "Proved", "Our ms", "Its loss", "Its ms", "Its time over ours");
        try (RunningJar service = new RunningJar("-Xmx1g")) {
            for (Map.Entry<String, Integer> file : new TreeMap<>(seatsByFile).entrySet()) {
                ObjectNode request = Surveys.real(service, file.getKey(), file.getValue());
                change.accept(request);
                Timed ours = Surveys.call(service, request);
                Timed.inTurn(15, 21, List.of(ours));
                JsonNode theirs = ask(python, peer, request);
                double millis = 1000 * theirs.get("seconds").asDouble();
                Markdown.row(
                        file.getKey(),
                        String.format(
                                Locale.ROOT,
                                "%.7f",
                                ours.answer().at("/loss/approx").asDouble()),
                        ours.answer().get("optimal"),
                        ours.median(),
                        theirs.get("loss").asDouble() < 0
                                ? "stopped unproved"
                                : String.format(
                                        Locale.ROOT, "%.7f", theirs.get("loss").asDouble()),
                        millis,
                        Markdown.ratio(millis, ours.median()));
            }
        }
    }

    static JsonNode ask(String python, String peer, ObjectNode request) throws Exception {
        Path file = Files.createTempFile("survey", ".json");
        try {
            Files.writeString(file, request.toString());
            Process process = new ProcessBuilder(
                            python,
                            "src/bench/python/peers.py",
                            peer,
                            file.toString(),
                            request.get("seats").toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            byte[] printed = process.getInputStream().readAllBytes();
            if (process.waitFor() != 0) {
                throw new IllegalStateException(peer + " failed");
            }
            return JsonMapper.shared().readTree(printed);
        } finally {
            Files.delete(file);
        }
    }
}
