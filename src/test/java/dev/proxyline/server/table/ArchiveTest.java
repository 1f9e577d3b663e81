package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.fixture;
import static dev.proxyline.server.table.Imports.limitPassed;
import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.refusal;
import static dev.proxyline.server.table.Imports.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.testing.Xlsx;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packed = new GZIPOutputStream(bytes)) {
            packed.write(content);
        }
        return bytes.toByteArray();
    }

    @Test
    void sheetChoosesAmongSeveralTables() {
        byte[] file = Xlsx.zip(Map.of("a.csv", "1\n2", "b.tsv", "3\n4", "README.txt", "5"));
        assertThat(refusal(file).sheets()).containsExactlyInAnyOrder("a.csv", "b.tsv");
        assertThat(read(file, "sheet=b.tsv").positions()).containsExactly("3", "4");
        assertThat(refusal(Xlsx.zip(Map.of("a.pdf", "", "b.png", "")))).hasMessageContaining("no table");
    }

    @Test
    void namesMayBeInADosCodePage() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("IBM850"))) {
            for (String name : List.of("Bø.csv", "Bä.csv")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(utf8("n,x\n" + name + ",1\n"));
            }
        }
        assertThat(refusal(bytes.toByteArray()).sheets()).containsExactly("Bø.csv", "Bä.csv");
        assertThat(read(bytes.toByteArray(), "sheet=Bä.csv", "name=n").names()).containsExactly("Bä.csv");
    }

    @Test
    void halfOfAJapaneseCharacterIsNoBackslash() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("windows-31j"))) {
            zip.putNextEntry(new ZipEntry("表.csv"));
            zip.write(utf8("1\n2\n"));
        }
        assertThat(read(bytes.toByteArray()).positions()).containsExactly("1", "2");
    }

    @Test
    void tablesWhoseNamesDifferInCaseAreTwo() {
        byte[] file = Xlsx.zip(Map.of("a.csv", "1\n2", "A.csv", "3\n4"));
        assertThat(read(file, "sheet=a.csv").positions()).containsExactly("1", "2");
        assertThat(read(file, "sheet=A.csv").positions()).containsExactly("3", "4");
        assertThat(refusal(file).reason().cause()).isEqualTo(Cause.SHEET_NEEDED);
    }

    @Test
    void theOnlyTableMayBeNamedToo() {
        assertThat(read(Xlsx.zip(Map.of("a.csv", "1\n2")), "sheet=a.csv").positions())
                .containsExactly("1", "2");
    }

    @Test
    void zerosMayFollowAGzipMemberButNothingElse() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (String member : List.of("1\n", "2\n")) {
            file.write(gzip(utf8(member)));
            file.write(new byte[10_240]);
        }
        assertThat(read(file.toByteArray()).positions()).containsExactly("1", "2");
        file.write('x');
        assertThat(refusal(file.toByteArray()).reason().cause()).isEqualTo(Cause.DAMAGED_FILE);
    }

    @Test
    void unpacksWithinTheLimit() throws IOException {
        String large = "1\n" + "\n".repeat(100_000);
        assertThat(limitPassed(gzip(utf8(large)))).isEqualTo(Limit.MAX_UNPACKED_SIZE);
        assertThat(limitPassed(Xlsx.zip(Map.of("a.csv", large)))).isEqualTo(Limit.MAX_UNPACKED_SIZE);
        assertThat(read(gzip(gzip(utf8("1\n2")))).positions()).hasSize(2);
        assertThat(refusal(gzip(gzip(gzip(utf8("1\n2")))))).hasMessageContaining("inside one another");
    }

    @Test
    void aPartThatIsLargerThanItSaysIsDamaged() {
        byte[] file = Xlsx.zip(Map.of("a.csv", "1\n".repeat(100)));
        int directory = new String(file, StandardCharsets.ISO_8859_1).indexOf("PK\u0001\u0002");
        file[directory + 24] = 10;
        assertThat(refusal(file)).hasMessageContaining("damaged");
    }

    @Test
    void aLongRunOfGzipMembersIsOneFile() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        byte[] empty = gzip(new byte[0]);
        members.write(gzip(utf8("1\n")));
        for (int i = 0; i < 20_000; i++) {
            members.write(empty);
        }
        members.write(gzip(utf8("2\n")));
        assertThat(read(members.toByteArray()).positions()).containsExactly("1", "2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pd.csv.gz", "pd.csv.zip"})
    void noChangedByteChangesThePositions(String name) {
        byte[] sound = fixture("written/" + name);
        List<String> positions = read(sound, "position=lr").positions();
        int refused = 0;
        for (int i = 0; i < sound.length; i++) {
            byte[] file = sound.clone();
            file[i] ^= 0x41;
            try {
                assertThat(read(file, "position=lr").positions()).isEqualTo(positions);
            } catch (TableException | LimitExceededException damaged) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(sound.length / 3);
        assertThat(refusal(Arrays.copyOf(sound, sound.length - 30))).hasMessageContaining("damaged");
    }
}
