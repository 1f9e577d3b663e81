package dev.proxyline.server.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A Python script that the service serves, saved in a folder. */
record ServedScript(Path folder) {

    /** CI has Python. Elsewhere the test is skipped without it, so that a JDK is all that the build needs. */
    static ServedScript fetch(Api api, String name, Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve(name), api.get("/" + name).text());
        ServedScript script = new ServedScript(folder);
        assumeTrue(System.getenv("CI") != null || script.hasPython());
        return script;
    }

    private boolean hasPython() throws InterruptedException {
        try {
            return python("-c", "from itertools import pairwise; print(1)").equals(List.of("1"));
        } catch (IOException missing) {
            return false;
        }
    }

    /** The lines that it prints, and then its exit code unless that is 0. */
    List<String> python(String... arguments) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        int status = new ProcessBuilder(Stream.concat(Stream.of("python3"), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start()
                .waitFor();
        return Stream.concat(
                        Files.readAllLines(output).stream(), status == 0 ? Stream.of() : Stream.of("exit " + status))
                .toList();
    }
}
