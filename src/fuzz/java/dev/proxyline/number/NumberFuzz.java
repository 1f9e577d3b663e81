package dev.proxyline.number;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

class NumberFuzz {

    static Stream<byte[]> seeds() {
        return Stream.of(" 2 / -6 ", "−.875", "1.5e-3%", "0,35", "170141183460469231731687303715884105727.5")
                .map(text -> text.getBytes(StandardCharsets.UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest
    void anyText(byte[] text) {
        NumberProperties.check(new String(text, StandardCharsets.UTF_8));
    }
}
