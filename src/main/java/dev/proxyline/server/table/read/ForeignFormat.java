package dev.proxyline.server.table.read;

import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DataFile;
import dev.proxyline.server.table.TableException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Formats that are known by their first bytes but not read. They are data, in the resource {@code foreign-formats.txt}. */
record ForeignFormat(Pattern signature, String description, String advice) {

    private static final int LONGEST_SIGNATURE = 300;
    private static final List<String> LINES = DataFile.lines("foreign-formats.txt");
    private static final List<ForeignFormat> ALL = IntStream.iterate(0, i -> i < LINES.size(), i -> i + 3)
            .mapToObj(i -> new ForeignFormat(
                    Pattern.compile(LINES.get(i), Pattern.DOTALL), LINES.get(i + 1), LINES.get(i + 2)))
            .toList();

    static void refuseIfKnown(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, LONGEST_SIGNATURE), StandardCharsets.ISO_8859_1);
        for (ForeignFormat format : ALL) {
            if (format.signature.matcher(start).lookingAt()) {
                throw refusal(format.description, format.advice);
            }
        }
    }

    static TableException refusal(String description, String advice) {
        return Cause.OTHER_FORMAT.refusal("The file is " + description + ", which is not read here. " + advice);
    }
}
