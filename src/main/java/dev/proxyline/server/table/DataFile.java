package dev.proxyline.server.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** Reads the lists of words and formats that are kept as resources. */
public final class DataFile {

    private DataFile() {}

    /** The lines of a resource, without the blank ones and the comments. */
    public static List<String> lines(String name) {
        String text = Uncheck.get(() -> IOUtils.resourceToString("/" + name, StandardCharsets.UTF_8));
        return text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }
}
