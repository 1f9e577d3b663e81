package dev.proxyline.server.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.testing.Xlsx;
import org.junit.jupiter.api.Test;

/** Files that the fuzzer found a fault with, cut down to their cause. */
class FuzzedFilesTest {

    @Test
    void anElementWithTheXmlnsPrefixMakesADamagedWorkbook() {
        byte[] file = Xlsx.of("<xmlns:row/>");
        assertThat(Imports.refusal(file)).hasMessageContaining("damaged");
        TableProperties.check(file);
    }
}
