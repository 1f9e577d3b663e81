package dev.proxyline.server.web;

import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.model.InvalidInputException;
import dev.proxyline.server.table.Cause;
import dev.proxyline.server.table.DecimalMark;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.Separator;
import dev.proxyline.server.web.json.Values;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The query parameters of {@code POST /import}, which its preview and {@code /import/survey} take too. */
public record ImportQuery(
        @Parameter(
                description =
                        "The column of positions, by name or as `#1` for the first. Default: the only numeric one.",
                example = "left_right")
        @Nullable
        String positionColumn,

        @Parameter(description = "The column of names. Several, or a run, are joined, as a first and a last name are.")
        @Nullable
        List<String> nameColumn,

        @Parameter(description = "The column of voter weights.") @Nullable
        String weightColumn,

        @Parameter(description = "Filters as `column:value`. A row must match one of the values for each column named.")
        @Nullable
        List<String> where,

        @Parameter(
                description =
                        "A workbook's sheet, a list in JSON or a file in a zip, by name or by number from 1. Default: the only one that fits.")
        @Nullable
        String sheet,

        @Parameter(
                description =
                        "The text's character set, such as `windows-1250` or `cp932`.  A byte-order mark overrides it. Default: detected.")
        @Nullable
        String encoding,

        @Parameter(
                description = "What stands between cells.",
                schema = @Schema(allowableValues = {"comma", "semicolon", "tab", "pipe", "space"}))
        @Nullable
        String separator,

        @Parameter(
                description = "The decimal mark. The other one is then read as a thousands separator.",
                schema = @Schema(allowableValues = {"point", "comma"}))
        @Nullable
        String decimalMark,

        @Parameter(description = "The column of second coordinates, for the plane. A row that lacks either is skipped.")
        @Nullable
        String secondPositionColumn,

        @Parameter(
                description =
                        "Values that stand for no answer, such as `77`; their rows are skipped, but among a survey's answers just that cell is left open. As `column:value`, it skips rows by any column, as in `party:Total`.")
        @Nullable
        List<String> missing,

        @Parameter(
                description = "The row that names the columns, from 1; 0 if none does.",
                schema = @Schema(type = "integer", format = "int32", minimum = "0"))
        @Nullable
        String headerRow,

        @Parameter(
                description = "The first row of data, from 1. Default: the one below the header.",
                schema = @Schema(type = "integer", format = "int32", minimum = "1"))
        @Nullable
        String firstRow,

        @Parameter(
                description =
                        "Gives a word or a code its number, as in `Strongly agree:5`, whatever its letter case and padding. It holds for positions and answers, once for each cell, after `missing`. At most 500.")
        @Nullable
        List<String> recode,

        @Parameter(
                description =
                        "What to do with a workbook's hidden rows, and with hidden columns inside a run. Without it, they are refused.",
                schema = @Schema(allowableValues = {"skip", "read"}))
        @Nullable
        String hidden,

        @Parameter(
                description =
                        "The codes of doubts about which the file is meant as it stands, such as `suspected-codes`. A refusal lists them.")
        @Nullable
        List<String> accept) {

    /** The options, with the encoding that the upload declares unless the query names one. */
    public ImportOptions options(@Nullable String declaredEncoding) {
        return new ImportOptions(
                given(positionColumn),
                given(secondPositionColumn),
                given(nameColumn),
                given(weightColumn),
                given(where),
                given(missing),
                given(recode),
                given(sheet),
                StringUtils.hasText(encoding) ? encoding : declaredEncoding,
                mark(separator, Separator.values(), Separator::symbol, "separator"),
                mark(decimalMark, DecimalMark.values(), DecimalMark::symbol, "decimalMark"),
                row(headerRow, 0, "headerRow"),
                row(firstRow, 1, "firstRow"),
                StringUtils.hasText(hidden) ? Values.choice(hidden, ImportOptions.Hidden.values(), "hidden") : null,
                given(accept).stream()
                        .map(code -> Values.choice(code, Cause.doubts(), "accept"))
                        .collect(Collectors.toSet()),
                null);
    }

    /** Forms send an empty value for a field left blank. */
    static @Nullable String given(@Nullable String parameter) {
        return StringUtils.hasText(parameter) ? parameter : null;
    }

    static List<String> given(@Nullable List<String> values) {
        return values == null
                ? List.of()
                : values.stream().filter(StringUtils::hasText).toList();
    }

    private static @Nullable Integer row(@Nullable String text, int least, String field) {
        if (text == null || text.isBlank()) {
            return null;
        }
        int row = Values.count(text, NumberParser.DEFAULT, field);
        if (row < least) {
            throw new InvalidInputException(
                    field, "Rows are counted from 1" + (least == 0 ? ", and 0 means no header." : "."));
        }
        return row;
    }

    /** A punctuation mark, given by name or as itself. */
    static <T> @Nullable T mark(@Nullable String text, T[] marks, Function<T, Character> symbol, String field) {
        if (text == null || text.isEmpty()) {
            return null;
        }
        return Stream.of(marks)
                .filter(mark -> text.equals(symbol.apply(mark).toString()))
                .findFirst()
                .orElseGet(() -> Values.choice(text, marks, field));
    }
}
