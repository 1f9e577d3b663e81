package dev.proxyline.server.service;

import dev.proxyline.server.table.ImportOptions;
import dev.proxyline.server.table.ImportedTable;
import dev.proxyline.server.table.SurveyLimits;
import dev.proxyline.server.table.SurveyOptions;
import dev.proxyline.server.table.SurveyTable;
import dev.proxyline.server.table.TableLimits;
import dev.proxyline.server.table.TablePreview;
import dev.proxyline.server.table.extract.TableImport;
import org.springframework.stereotype.Service;

/** Takes positions and surveys out of users' files, within the limits. */
@Service
public final class ImportService {
    private final TableLimits limits;

    private final Computations computations;

    ImportService(Limits limits, Computations computations) {
        this.limits = new TableLimits(
                limits.maxTableRows(),
                limits.maxTableColumns(),
                limits.maxUnpackedSize().toBytes(),
                limits.maxNameLength(),
                limits.numbers(),
                limits.maxDenominatorDigits(),
                new SurveyLimits(
                        limits.maxSurveyRows(),
                        limits.maxSurveyQuestions(),
                        limits.maxSurveyCells(),
                        limits.maxSurveyGroups(),
                        limits.maxSurveyGroupValues(),
                        limits.maxBodySize().toBytes()));
        this.computations = computations;
    }

    public ImportedTable importTable(byte[] file, ImportOptions options, Job job) {
        return computations.run("import", job, () -> TableImport.read(file, options, limits, job));
    }

    public SurveyTable importSurvey(byte[] file, ImportOptions options, SurveyOptions survey, Job job) {
        return computations.run("import/survey", job, () -> TableImport.survey(file, options, survey, limits, job));
    }

    public TablePreview preview(byte[] file, ImportOptions options, Job job) {
        return computations.run("preview", job, () -> TableImport.preview(file, options, limits, job));
    }
}
