package dev.proxyline.server.web;

import dev.proxyline.server.service.ImportService;
import dev.proxyline.server.service.Job;
import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.web.intake.UploadedFile;
import dev.proxyline.server.web.response.ImportPreview;
import dev.proxyline.server.web.response.ImportResult;
import dev.proxyline.server.web.response.ImportedSurveyResult;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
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
                    "Reads CSV, TSV, a space-separated table, a bare list of numbers, JSON, xlsx or ods, also in gzip or zip, recognised by content. A file with two readings is refused, with the parameter that settles it.")
    ImportResult importTable(@ParameterObject ImportQuery query, HttpServletRequest request, @RequestAttribute Job job)
            throws IOException {
        UploadedFile file = UploadedFile.read(request, job);
        return ImportResult.of(imports.importTable(file.bytes(), query.options(file.encoding()), job));
    }

    @PostMapping(path = "/api/v1/import/survey", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Take a survey or roll calls from a file",
            description =
                    "Reads the same formats as `/import`, with a row for each person, for each answer or for each question.  The limits `max-survey-rows`, `max-survey-questions` and `max-survey-cells` hold for the result, open cells included.")
    ImportedSurveyResult importSurvey(
            @ParameterObject ImportSurveyQuery survey,
            @ParameterObject ImportQuery query,
            HttpServletRequest request,
            @RequestAttribute Job job)
            throws IOException {
        UploadedFile file = UploadedFile.read(request, job);
        return ImportedSurveyResult.of(
                imports.importSurvey(file.bytes(), query.options(file.encoding()), survey.options(), job));
    }

    @PostMapping(path = "/api/v1/import/preview", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "See what a file holds",
            description =
                    "Takes the same file and parameters as `/import` or `/import/survey`. Describes the columns, shows the first rows, and suggests which columns to take.")
    ImportPreview previewTable(
            @ParameterObject ImportQuery query,
            @ParameterObject ImportSurveyQuery survey,
            HttpServletRequest request,
            @RequestAttribute Job job)
            throws IOException {
        UploadedFile file = UploadedFile.read(request, job);
        ImportOptions options = query.options(file.encoding());
        SurveyOptions chosen = survey.options();
        boolean isSurvey = !chosen.equals(SurveyOptions.UNCHOSEN);
        return ImportPreview.of(imports.preview(file.bytes(), isSurvey ? options.forSurvey(chosen) : options, job));
    }
}
