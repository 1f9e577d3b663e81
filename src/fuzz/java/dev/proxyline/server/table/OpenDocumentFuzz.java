package dev.proxyline.server.table;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** As {@link WorkbookFuzz}, for ods. */
class OpenDocumentFuzz {

    static Stream<byte[]> seeds() {
        return Stream.of(Imports.utf8(TableProperties.unzipped(TableProperties.odsParts())));
    }

    @MethodSource("seeds")
    @FuzzTest
    void anyXml(byte[] parts) {
        TableProperties.checkUnzipped(new String(parts, StandardCharsets.UTF_8), TableProperties.odsParts());
    }
}
