package dev.proxyline.table;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.proxyline.model.Budget;
import dev.proxyline.model.Limit;
import dev.proxyline.model.LimitExceededException;
import dev.proxyline.number.NumberParser;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Imports with small limits, and with options written as {@code "name=value"}. */
final class Imports {

    static final TableLimits LIMITS = new TableLimits(200, 20, 100_000, 40, NumberParser.DEFAULT, 500);

    private Imports() {}

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static ImportedTable read(String text, String... options) {
        return read(utf8(text), options);
    }

    static ImportedTable read(byte[] file, String... options) {
        String separator = one(options, "separator");
        String mark = one(options, "decimalMark");
        return TableImport.read(
                file,
                new ImportOptions(
                        one(options, "position"),
                        one(options, "name"),
                        one(options, "weight"),
                        all(options, "where"),
                        one(options, "sheet"),
                        one(options, "encoding"),
                        separator == null ? null : Separator.valueOf(separator.toUpperCase(Locale.ROOT)),
                        mark == null ? null : DecimalMark.valueOf(mark.toUpperCase(Locale.ROOT))),
                LIMITS,
                Budget.UNLIMITED);
    }

    static TableException refusal(String text, String... options) {
        return refusal(utf8(text), options);
    }

    static TableException refusal(byte[] file, String... options) {
        return catchThrowableOfType(TableException.class, () -> read(file, options));
    }

    static Limit limitPassed(byte[] file, String... options) {
        return catchThrowableOfType(LimitExceededException.class, () -> read(file, options))
                .limit();
    }

    private static List<String> all(String[] options, String name) {
        return Stream.of(options)
                .filter(option -> option.startsWith(name + "="))
                .map(option -> option.substring(name.length() + 1))
                .toList();
    }

    private static String one(String[] options, String name) {
        return all(options, name).stream().findFirst().orElse(null);
    }
}
