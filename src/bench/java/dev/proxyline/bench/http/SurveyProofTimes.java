package dev.proxyline.bench.http;

import dev.proxyline.bench.Markdown;
import dev.proxyline.core.Proxysurvey;
import dev.proxyline.survey.SurveyProof;
import dev.proxyline.survey.Votes;
import dev.proxyline.testing.RunningJar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What a proof and stand-ins cost, and how long the script takes over a proof. */
public final class SurveyProofTimes {

    private SurveyProofTimes() {}

    public static void run() throws Exception {
        Markdown.table(
                "Eight seats, in ms",
                "File",
                "Votes",
                "First answer",
                "With stand-ins",
                "Default effort",
                "With a proof",
                "Of that, its check",
                "Proof, MB",
                "Script",
                "It proves the loss");
        try (RunningJar service = new RunningJar("-Xmx1g")) {
            for (String file : List.of("smartvote_answers.csv", "vaalikone_answers.csv")) {
                for (Votes votes : Votes.values()) {
                    row(service, file, votes);
                }
            }
        }
    }

    private static void row(RunningJar service, String file, Votes votes) throws Exception {
        ObjectNode request =
                Surveys.real(service, file, 8).put("votes", votes.toString()).without("groups");
        Timed first = Surveys.first(service, request);
        Timed backed = Surveys.first(service, request.deepCopy().put("standIns", true));
        Timed.inTurn(15, 15, List.of(first, backed));
        Timed plain = Surveys.call(service, request);
        Timed proved = Surveys.call(service, request.put("prove", true));
        Timed.inTurn(1, 3, List.of(plain, proved));
        JsonNode answer = proved.answer();
        Markdown.row(
                file,
                votes,
                first.median(),
                backed.median(),
                plain.median(),
                proved.median(),
                millisOfTheCheck(request, votes),
                proved.bytes().length / 1e6,
                millisOfTheScript(request, proved.bytes()),
                answer.at("/proof/bound").equals(answer.get("loss")));
    }

    /** In the library, which has the same checker. */
    private static double millisOfTheCheck(ObjectNode request, Votes votes) {
        Proxysurvey survey = Proxysurvey.ofAnswers(JsonMapper.shared()
                        .treeToValue(request.get("answers"), new TypeReference<List<List<String>>>() {}))
                .votes(votes);
        SurveyProof proof = Objects.requireNonNull(survey.withProof().choose(8).proof());
        survey.check(proof, 8);
        long started = System.nanoTime();
        survey.check(proof, 8);
        return (System.nanoTime() - started) / 1e6;
    }

    private static double millisOfTheScript(ObjectNode request, byte[] answer) throws Exception {
        Path asked = Files.writeString(Files.createTempFile("request", ".json"), request.toString());
        Path answered = Files.write(Files.createTempFile("answer", ".json"), answer);
        try {
            long started = System.nanoTime();
            if (new ProcessBuilder(
                                    "python3",
                                    "src/main/resources/static/check_survey.py",
                                    asked.toString(),
                                    answered.toString())
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    != 0) {
                throw new IllegalStateException("The script rejects the proof");
            }
            return (System.nanoTime() - started) / 1e6;
        } finally {
            Files.delete(asked);
            Files.delete(answered);
        }
    }
}
