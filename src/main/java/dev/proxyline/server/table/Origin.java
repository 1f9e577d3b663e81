package dev.proxyline.server.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in what kind of file a table was found.
 *
 * @param sheets the tables that the file holds, if its format has several
 * @param sheet the one of them that was read
 * @param separator null unless the file is text with several columns
 */
public record Origin(
        Format format,
        List<String> sheets,
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable Separator separator) {

    /** The formats that are read. */
    public enum Format {
        TEXT,
        JSON,
        XLSX,
        ODS
    }
}
