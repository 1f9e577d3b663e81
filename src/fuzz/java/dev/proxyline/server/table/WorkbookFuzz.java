package dev.proxyline.server.table;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Changed bytes rarely survive unzipping, so this target changes the XML and zips it afterwards. */
class WorkbookFuzz {

    static Stream<byte[]> seeds() {
        return Stream.of(Imports.utf8(TableProperties.unzipped(TableProperties.xlsxParts())));
    }

    @MethodSource("seeds")
    @FuzzTest
    void anyXml(byte[] parts) {
        TableProperties.checkUnzipped(new String(parts, StandardCharsets.UTF_8), TableProperties.xlsxParts());
    }
}
