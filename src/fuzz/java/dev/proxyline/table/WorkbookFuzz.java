package dev.proxyline.table;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Changed bytes rarely survive unzipping, so this target changes one XML part and zips it afterwards. */
class WorkbookFuzz {

    static Stream<byte[]> seeds() {
        Map<String, String> parts = TableProperties.workbookParts();
        return parts.keySet().stream().map(name -> Imports.utf8(name + "\n" + parts.get(name)));
    }

    @MethodSource("seeds")
    @FuzzTest
    void anyPart(byte[] nameAndContent) {
        TableProperties.checkWorkbookPart(nameAndContent);
    }
}
