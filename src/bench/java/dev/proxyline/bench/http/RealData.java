package dev.proxyline.bench.http;

import dev.proxyline.core.Proxyplane;
import dev.proxyline.testing.RunningJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Public data sets, which the project does not ship. The property {@code data} names a folder with files whose names end as
 * {@code docs/benchmarks.md} lists. The service's own import reads them.
 */
final class RealData {

    private static final String NOMINATE = "positionColumn=nominate_dim1&secondPositionColumn=nominate_dim2";
    private static final String DUTCH = "positionColumn=econ&secondPositionColumn=cult&where=country:NL";

    private final RunningJar service;

    RealData(RunningJar service) {
        this.service = service;
    }

    static boolean isGiven() {
        return !System.getProperty("data", "").isEmpty();
    }

    Points senate() throws Exception {
        return points("S117_members.csv", NOMINATE + "&where=chamber:Senate");
    }

    Points house() throws Exception {
        return points("H116_members.csv", NOMINATE);
    }

    Points smartvote() throws Exception {
        return points("smartvote_nominate.csv", "positionColumn=x&secondPositionColumn=y");
    }

    Points globalParties() throws Exception {
        return points("global_party_survey.csv", "positionColumn=x&secondPositionColumn=y");
    }

    Points dutchParties() throws Exception {
        return points("advice_parties.csv", DUTCH);
    }

    Points dutchVoters() throws Exception {
        return points("advice_voters.csv", DUTCH);
    }

    /** As the text of a JSON array. */
    String dutchWeights() throws Exception {
        return table("advice_voters.csv", DUTCH + "&weightColumn=weight")
                .get("weights")
                .toString();
    }

    JsonNode table(String nameEnd, String query) throws Exception {
        return new Timed(service, "import?" + query, Files.readAllBytes(file(nameEnd))).once();
    }

    static Path file(String nameEnd) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("data")))) {
            return files.filter(path -> path.toString().endsWith(nameEnd))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("The data folder has no " + nameEnd));
        }
    }

    private Points points(String nameEnd, String query) throws Exception {
        JsonNode table = table(nameEnd, query);
        return new Points(IntStream.range(0, table.get("positions").size())
                .mapToObj(i -> Proxyplane.point(
                        table.get("positions").get(i).asString(),
                        table.get("secondPositions").get(i).asString()))
                .toList());
    }
}
