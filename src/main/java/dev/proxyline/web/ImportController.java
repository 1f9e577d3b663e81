package dev.proxyline.web;

import dev.proxyline.service.ImportService;
import dev.proxyline.service.Job;
import dev.proxyline.table.DecimalMark;
import dev.proxyline.table.ImportOptions;
import dev.proxyline.table.Separator;
import dev.proxyline.web.intake.UploadedFile;
import dev.proxyline.web.json.Values;
import dev.proxyline.web.response.ImportResult;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Importing")
final class ImportController {

    private final ImportService imports;

    ImportController(ImportService imports) {
        this.imports = imports;
    }

    @PostMapping(path = "/api/v1/import", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Take positions from a file",
            description =
                    "Reads CSV, TSV, xlsx or a bare list of numbers, recognised by content. A file with two readings is refused, with the parameter that settles it.")
    ImportResult importTable(
            @Parameter(description = "The column of positions. Default: the only numeric one.", example = "left_right")
                    @RequestParam(required = false)
                    @Nullable
                    String positionColumn,
            @Parameter(description = "The column of names.", example = "party")
                    @RequestParam(required = false)
                    @Nullable
                    String nameColumn,
            @Parameter(description = "The column of voter weights.") @RequestParam(required = false) @Nullable
                    String weightColumn,
            @Parameter(
                            description =
                                    "Filters as `column:value`. A row must match one of the values for each column named.")
                    @RequestParam(required = false)
                    @Nullable
                    List<String> where,
            @Parameter(description = "A workbook's sheet, by name or by number from 1. Default: the first visible one.")
                    @RequestParam(required = false)
                    @Nullable
                    String sheet,
            @Parameter(
                            description =
                                    "The text's character set, such as `windows-1250`. A byte-order mark overrides it.")
                    @RequestParam(required = false)
                    @Nullable
                    String encoding,
            @Parameter(
                            description = "What stands between cells.",
                            schema = @Schema(allowableValues = {"comma", "semicolon", "tab", "pipe"}))
                    @RequestParam(required = false)
                    @Nullable
                    String separator,
            @Parameter(
                            description = "The decimal mark. The other one is then read as a thousands separator.",
                            schema = @Schema(allowableValues = {"point", "comma"}))
                    @RequestParam(required = false)
                    @Nullable
                    String decimalMark,
            HttpServletRequest request,
            @RequestAttribute Job job)
            throws IOException {
        // Spring splits a single value at its commas, which "name:Doe, Jane" would not survive.
        List<String> filters = where == null
                ? List.of()
                : Stream.of(request.getParameterValues("where"))
                        .filter(StringUtils::hasText)
                        .toList();
        ImportOptions options = new ImportOptions(
                given(positionColumn),
                given(nameColumn),
                given(weightColumn),
                filters,
                given(sheet),
                StringUtils.hasText(encoding) ? encoding : UploadedFile.declaredEncoding(request),
                mark(separator, Separator.values(), Separator::symbol, "separator"),
                mark(decimalMark, DecimalMark.values(), DecimalMark::symbol, "decimalMark"));
        return ImportResult.of(imports.importTable(UploadedFile.read(request, job), options, job));
    }

    /** Forms send an empty value for a field left blank. */
    private static @Nullable String given(@Nullable String parameter) {
        return StringUtils.hasText(parameter) ? parameter : null;
    }

    /** A punctuation mark, given by name or as itself. */
    private static <T> @Nullable T mark(@Nullable String text, T[] marks, Function<T, Character> symbol, String field) {
        if (text == null || text.isEmpty()) {
            return null;
        }
        return Stream.of(marks)
                .filter(mark -> text.equals(symbol.apply(mark).toString()))
                .findFirst()
                .orElseGet(() -> Values.choice(text, marks, field));
    }
}
