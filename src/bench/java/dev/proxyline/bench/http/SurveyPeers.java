package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.testing.RunningJar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** {@code /survey/choose} beside other tools, which {@code peers.py} times in the Python that {@code PEERS_PYTHON} names. */
public final class SurveyPeers {

    private interface Requests {
        List<ObjectNode> of(RunningJar service) throws Exception;
    }

    private SurveyPeers() {}

    /** The first answer, beside FasterPAM's median run. */
    public static void fasterPam() throws Exception {
        compare(
                "fasterpam",
                request -> request.put("timeLimitMillis", 1),
                service -> List.of(
                        Surveys.real(service, "smartvote_answers.csv", 8),
                        Surveys.real(service, "vaalikone_answers.csv", 8).without("groups"),
                        Surveys.redrawn(service, 10_000, 10)));
    }

    /** The proof, beside that of spopt with HiGHS. */
    public static void spopt() throws Exception {
        compare(
                "spopt",
                request -> {},
                service -> List.of(
                        Surveys.real(service, "polis_brexit.csv", 5), Surveys.real(service, "house_votes_84.csv", 6)));
    }

    /** The proof with equal votes, beside that of HiGHS for the same integer programme. */
    public static void monroe() throws Exception {
        compare(
                "monroe",
                request -> request.put("votes", "equal"),
                service -> List.of(
                        Surveys.club(service, 4),
                        Surveys.club(service, 5),
                        Surveys.club(service, 9),
                        Surveys.real(service, "S117_votes.csv", 5),
                        Surveys.real(service, "S117_votes.csv", 9),
                        Surveys.real(service, "polis_brexit.csv", 5),
                        Surveys.real(service, "polis_brexit.csv", 9)));
    }

    private static void compare(String peer, Consumer<ObjectNode> change, Requests requests) throws Exception {
        String python = System.getenv("PEERS_PYTHON");
        if (python == null || !RealData.isGiven()) {
            System.out.println("\nThe part " + peer + " needs PEERS_PYTHON and -Ddata.");
            return;
        }
        Markdown.table(
                "Beside " + peer,
                "People",
                "Seats",
                "Our loss",
                "Proved",
                "Our ms",
                "Its loss",
                "Its ms",
                "Its time over ours");
        try (RunningJar service = new RunningJar("-Xmx1g")) {
            for (ObjectNode request : requests.of(service)) {
                change.accept(request);
                Timed ours = Surveys.call(service, request);
                Timed.inTurn(100, 21, List.of(ours));
                JsonNode theirs = ask(python, peer, request);
                double millis = 1000 * theirs.get("seconds").asDouble();
                double loss = theirs.get("loss").asDouble();
                Markdown.row(
                        request.get("answers").size(),
                        request.get("seats"),
                        Surveys.loss(ours.answer()),
                        ours.answer().get("optimal"),
                        ours.median(),
                        loss < 0 ? "stopped unproved" : String.format(Locale.ROOT, "%.7f", loss),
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
