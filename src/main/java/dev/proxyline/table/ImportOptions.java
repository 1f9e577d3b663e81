package dev.proxyline.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to take from a table, and how to read it. Whatever is null is found out from the file.
 *
 * @param where filters as {@code column:value}; a row must match one value for each column named
 * @param sheet a sheet's name, or its number from 1
 * @param encoding the name of a character set
 */
public record ImportOptions(
        @Nullable String positionColumn,
        @Nullable String nameColumn,
        @Nullable String weightColumn,
        List<String> where,
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable Separator separator,
        @Nullable DecimalMark decimalMark) {}
