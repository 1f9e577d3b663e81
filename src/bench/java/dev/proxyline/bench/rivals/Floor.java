package dev.proxyline.bench.rivals;

import java.util.Arrays;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** The cost of merely reading a request: its numbers streamed into an array of doubles, which are not even exact, and sorted. */
public final class Floor {

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    private Floor() {}

    public static double[] readAndSort(byte[] body) {
        double[] numbers = new double[16];
        int count = 0;
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), body)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isNumeric()) {
                    numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
                    numbers[count++] = parser.getDoubleValue();
                }
            }
        }
        Arrays.sort(numbers, 0, count);
        return numbers;
    }
}
