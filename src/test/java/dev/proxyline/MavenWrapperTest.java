package dev.proxyline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class MavenWrapperTest {

    @TempDir
    private Path folder;

    private String shell(String command) throws Exception {
        Process process = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes());
    }

    @Test
    void runsOnlyTheArchiveWithThePinnedChecksum() throws Exception {
        assumeTrue(!shell("command -v curl").isBlank(), "only curl reads a repository on disk");
        Files.copy(Path.of("mvnw"), folder.resolve("mvnw"));
        String archive = "org/apache/maven/apache-maven/1/apache-maven-1-bin.tar.gz";
        shell("""
                mkdir -p .mvn apache-maven-1/bin $(dirname %s)
                echo 1 > .mvn/maven-version
                echo 0 > .mvn/maven-sha512
                echo 'echo stand-in ran' > apache-maven-1/bin/mvn
                chmod +x apache-maven-1/bin/mvn
                tar -czf %<s apache-maven-1""".formatted(archive));
        String mvnw = "MAVEN_USER_HOME=$PWD/home MVNW_REPOURL=file://$PWD sh mvnw";
        assertThat(shell(mvnw)).contains("does not match").doesNotContain("stand-in ran");

        byte[] sum = MessageDigest.getInstance("SHA-512").digest(Files.readAllBytes(folder.resolve(archive)));
        Files.writeString(folder.resolve(".mvn/maven-sha512"), HexFormat.of().formatHex(sum));
        assertThat(shell(mvnw)).contains("stand-in ran");
    }
}
